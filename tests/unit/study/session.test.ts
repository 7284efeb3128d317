import { expect, test, vi } from "vitest";
import type { RunResult, RunSpec } from "../../../src/search/run";
import { runId } from "../../../src/study/finished-run";
import type { WorkerPool } from "../../../src/workers/pool";
import { runStudy, type StudyOptions } from "../../../src/workers/study-session";
import { studyOf } from "./examples";

const RESULT: RunResult = {
  plans: Array.from({ length: 12 }, (_, rank) => ({ plan: `plan ${rank}`, investment: rank })),
  nearest: null,
  history: [],
  generations: 0,
  evaluations: 0,
  seconds: 0,
  stopReason: "stagnation",
};

/** A study on a pool whose runs end when the test says so. */
function heldStudy(size: number, options: Partial<StudyOptions> = {}) {
  const jobs: { name: string; signal: AbortSignal; end(): void; fail(error: Error): void }[] = [];
  const pool = {
    size,
    run: (job: (worker: object) => Promise<RunResult>, signal: AbortSignal) =>
      job({
        runWhole: ({ search, seed }: RunSpec) =>
          new Promise((resolve, fail) => {
            jobs.push({ name: `${search.algorithm} ${seed}`, signal, end: () => resolve(RESULT), fail });
            signal.addEventListener("abort", () => fail(signal.reason));
          }),
      }),
  };
  const onRun = vi.fn<StudyOptions["onRun"]>();
  const spec = studyOf([{}, { algorithm: "agc" }], { runs: 2 });
  const done = runStudy(pool as unknown as WorkerPool, spec, { onRun, ...options });
  return { jobs, pool, done, runs: () => onRun.mock.calls.map(([run]) => run) };
}

test("each worker gets the next pending run, and each run is reported as it ends", async () => {
  const { jobs, done, runs } = heldStudy(2, { finished: [{ test: 1, seed: 1 }] });
  expect(jobs.map(({ name }) => name)).toEqual(["aga-pet 1", "aga-pet 2"]);
  jobs[1].end();
  await vi.waitUntil(() => jobs.length === 3);
  expect(runs().map(runId)).toEqual(["0/2"]);
  jobs[0].end();
  jobs[2].end();
  await done;
  expect(runs().map(runId)).toEqual(["0/2", "0/1", "1/2"]);
  expect(runs()[0].plans).toHaveLength(10);
});

test("more workers join in the middle of a study", async () => {
  const { jobs, pool } = heldStudy(1);
  pool.size = 3;
  jobs[0].end();
  await vi.waitFor(() => expect(jobs).toHaveLength(4));
});

test("stopping drops the runs in hand and starts no more", async () => {
  const stop = new AbortController();
  const { jobs, done, runs } = heldStudy(2, { signal: stop.signal });
  stop.abort();
  await done;
  expect(jobs.map(({ signal }) => signal.aborted)).toEqual([true, true]);
  expect(runs()).toEqual([]);
});

test("an error in one run ends the others, and is passed on", async () => {
  const { jobs, done } = heldStudy(2);
  jobs[0].fail(new Error("out of memory"));
  await expect(done).rejects.toThrow("out of memory");
  expect(jobs[1].signal.aborted).toBe(true);
});
