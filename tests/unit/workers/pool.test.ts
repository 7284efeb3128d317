import { describe, expect, it, vi } from "vitest";
import { InputError } from "../../../src/case/localized";
import { ALGORITHMS } from "../../../src/search/parameters";
import { runWhole } from "../../../src/search/run-whole";
import { type RunProgress, startRun } from "../../../src/workers/run-session";
import { builtIn, CLASSICAL, highs } from "../../support/engine";
import { compiled, poolOf } from "../../support/pool";
import { specFor, untimed } from "../../support/runs";

const spec = specFor(builtIn("garver6"), {}, { population: 40, archive: 5 });
const expected = untimed(runWhole(highs, spec));

describe("a run on a pool", () => {
  it.each(ALGORITHMS)("of %s is the same on any number of workers", async (algorithm) => {
    const own = { ...spec, search: { ...spec.search, algorithm, maxGenerations: 20 } };
    const alone = untimed(runWhole(highs, own));
    for (const size of [1, 2, 5])
      expect(untimed(await startRun(poolOf(size).pool, own).result)).toEqual(alone);
  });

  it("is the same on any number of workers while the penalty rises", async () => {
    const own = specFor(builtIn("colombia93"), CLASSICAL, { population: 30, maxGenerations: 70 });
    const alone = untimed(runWhole(highs, own));
    expect(alone.history.some((record) => record.raisedAlpha)).toBe(true);
    for (const size of [1, 3]) expect(untimed(await startRun(poolOf(size).pool, own).result)).toEqual(alone);
  });

  it.each(["score", "advanceRun", "finishRun"])("is the same when a worker dies in %s", async (method) => {
    let calls = 0;
    const fatal = method === "finishRun" ? 1 : 12;
    const { pool, threads } = poolOf(2, (name) => name === method && ++calls === fatal);
    expect(untimed(await startRun(pool, spec).result)).toEqual(expected);
    expect(calls).toBeGreaterThan(fatal);
    expect(threads.alive.size).toBeLessThan(threads.started);
  });

  it("is the same when the pool changes size under it", async () => {
    const { pool, threads } = poolOf(4);
    const onProgress = ({ history }: RunProgress) => pool.resize(history.length > 3 ? 1 : 4);
    expect(untimed(await startRun(pool, spec, { onProgress }).result)).toEqual(expected);
    expect(threads.alive.size).toBe(2);
  });

  it("steps one generation at a time, and then resumes to the same end", async () => {
    const pauses: number[] = [];
    const session = startRun(poolOf(2).pool, spec, {
      paused: true,
      onProgress: ({ paused, history }) => {
        if (!paused) return;
        pauses.push(history.length);
        setTimeout(pauses.length < 3 ? session.step : session.resume);
      },
    });
    expect(untimed(await session.result)).toEqual(expected);
    expect(pauses).toEqual([1, 2, 3]);
  });

  it("keeps the best so far when stopped, and leaves the pool fit for another run", async () => {
    const { pool } = poolOf(2);
    const session = startRun(pool, spec, { onProgress: ({ best }) => best?.feasible && session.stop() });
    const { plans, history, stopReason } = await session.result;
    expect(stopReason).toBe("stopped");
    expect(history).toEqual(expected.history.slice(0, history.length));
    expect(plans[0].investment).toBe(history[history.length - 1].bestFeasible);
    expect(untimed(await startRun(pool, spec).result)).toEqual(expected);
  });

  it("counts the plans that it evaluated, and keeps their best, when stopped in its first population", async () => {
    let seen = 0;
    const session = startRun(poolOf(1).pool, spec, {
      onProgress({ evaluations }) {
        seen = evaluations;
        if (evaluations > 0) session.stop();
      },
    });
    const { evaluations, history, plans, nearest } = await session.result;
    expect(history).toEqual([]);
    expect(evaluations).toBe(seen);
    expect(seen).toBeGreaterThan(0);
    expect(seen).toBeLessThan(spec.search.population);
    // A population of that size holds just the plans that were drawn first.
    const same = runWhole(highs, {
      ...spec,
      search: { ...spec.search, population: seen, maxGenerations: 0, refinement: false },
    });
    expect({ plans, nearest }).toEqual({ plans: same.plans, nearest: same.nearest });
  });

  it("can be stopped before it has judged anything", async () => {
    const session = startRun(poolOf(2).pool, spec);
    session.stop();
    expect(await session.result).toMatchObject({ plans: [], nearest: null, stopReason: "stopped" });
  });
});

describe("a pool", () => {
  it("gives up, in words, on a job that kills every worker", async () => {
    const { pool } = poolOf(2, (name) => name === "score");
    await expect(startRun(pool, spec).result).rejects.toThrow(/workers keep failing/);
  });

  it("reports a solver that fails to load, and tries again on the next run", async () => {
    const compile = vi.fn(() => WebAssembly.compile(new TextEncoder().encode("<html>")));
    const { pool } = poolOf(2, undefined, compile);
    await expect(startRun(pool, spec).result).rejects.toThrow(/HiGHS solver .* could not be loaded/);
    compile.mockImplementation(() => compiled);
    expect(untimed(await startRun(pool, spec).result)).toEqual(expected);
  });

  it("compiles the solver once for all workers", async () => {
    const compile = vi.fn(() => compiled);
    await startRun(poolOf(3, undefined, compile).pool, spec).result;
    expect(compile).toHaveBeenCalledTimes(1);
  });

  it("carries an input error across in both languages", async () => {
    const error = await startRun(poolOf(1).pool, { ...spec, startPlans: ["1-99"] }).result.catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(InputError);
    expect(error.text.pt).toContain("não tem o corredor 1-99");
  });

  it("rejects a waiting job that is aborted, and all jobs once disposed", async () => {
    const { pool, threads } = poolOf(1);
    const endless = pool.run(() => new Promise(() => {}));
    const stopping = new AbortController();
    const waiting = pool.run(async () => 1, stopping.signal);
    stopping.abort();
    await expect(waiting).rejects.toThrow(/abort/);
    pool.dispose();
    await expect(endless).rejects.toThrow(/abort/);
    expect(threads.alive.size).toBe(0);
  });
});
