/** The built library, as a program meets it. */

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type * as Library from "../../../src/library";
import { outputOf } from "../../support/command";
import { highs } from "../../support/engine";
import { library } from "../../support/library";
import { evaluatePlainly } from "../../support/reference/evaluate";

const { defineAlgorithm, evaluate, exact, geneticAlgorithm, InputError, loadCase, parsePlan, run, study } =
  library;

const network = await loadCase("garver6");
const CLASSICAL = { losses: false, n1: false };
const SMALL = { population: 20, maxGenerations: 5, solver: "fast", workers: 1 } as const;

const untimed = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, field) => (/seconds$/i.test(key) ? 0 : field)));
const printed = (line: string) => untimed(JSON.parse(outputOf(`${line} --json`)));

const algorithmOf = (search: Library.Algorithm["search"]) => ({ name: "own", parameters: {}, search });

it("exports what the manual describes, and no more", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "InputError approaches defineAlgorithm evaluate exact exportStudy formatPlan geneticAlgorithm loadCase parsePlan reliability run study",
  );
});

it("returns what the command line prints", async () => {
  const small = "--population 20 --max-generations 5 --solver fast --workers 1";
  expect(untimed(await evaluate(network, "3-5", { n1: false }))).toEqual(
    printed("evaluate garver6 --plan 3-5 --no-n1"),
  );
  expect(untimed(await run(network, { ...SMALL, seed: 3, plan: "2-6x3" }))).toEqual(
    printed(`run garver6 ${small} --seed 3 --plan 2-6x3`),
  );
  expect(untimed(await study(network, { ...SMALL, runs: 2, sweep: { mutation: [0.1, 0.2] } }))).toEqual(
    printed(`study garver6 ${small} --runs 2 --sweep mutation=0.1,0.2`),
  );
  expect(untimed(await exact(network, { ...CLASSICAL, population: 20 }))).toEqual(
    printed("exact garver6 --no-losses --no-n1 --population 20"),
  );
});

it("can be imported by a program that is given on the command line", () => {
  const program = `import { loadCase, run } from "./dist-cli/index.js";
    console.log((await run(await loadCase("garver6"), ${JSON.stringify(SMALL)})).stopReason);`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" });
  expect(output.trim()).toBe("generation-limit");
});

describe("loadCase", () => {
  const path = "tests/fixtures/formats/triangle.m";

  it("reads a path, bytes, a File and an object alike", async () => {
    const fromPath = await loadCase(path);
    const bytes = readFileSync(path);
    expect(fromPath.buses).toHaveLength(3);
    expect(await loadCase({ name: "triangle.m", bytes })).toEqual(fromPath);
    expect(await loadCase([new File([bytes], "triangle.m")])).toEqual(fromPath);
    expect(await loadCase(fromPath)).toEqual(fromPath);
  });

  it("gives a copy, and a change to it counts", async () => {
    const mine = await loadCase("garver6");
    expect((await evaluate(mine, "", CLASSICAL)).loadShed).toBeCloseTo(370);
    for (const bus of mine.buses) bus.load = 0;
    expect((await evaluate(mine, "", CLASSICAL)).feasible).toBe(true);
    expect(await loadCase("garver6")).toEqual(network);
  });
});

const proposing = (yielded: unknown) =>
  run(network, {
    algorithm: algorithmOf(function* () {
      yield yielded as never;
    }),
  });

it.each<[() => Promise<unknown>, RegExp]>([
  [() => loadCase("garver7"), /garver7: no such file.*garver6/],
  [() => loadCase({ ...network, buses: [] }), /bus/i],
  [() => loadCase(undefined as never), /case/i],
  [() => loadCase("garver6", { decimel: "point" } as never), /option decimel is unknown/],
  [() => loadCase("garver6", { decimal: "," } as never), /option decimal must be one of point, comma/],
  [() => evaluate(network, "1-9"), /no corridor 1-9/],
  [() => evaluate(network, [1, 2] as never), /plan must be text/],
  [() => evaluate("garver6" as never), /await loadCase/],
  [() => evaluate({ ...network, swingBus: 99 }), /99/],
  [() => evaluate(network, "", { n1: "no" as never }), /option n1 must be true or false/],
  [() => run(network, { populaton: 5 } as never), /option populaton is unknown.*population/],
  [() => run(network, { population: 1 }), /option population must be a whole number from 2/],
  [() => run(network, { algorithm: "tabu" as never }), /option algorithm must be one of aga-pet/],
  [() => run(network, { signal: new AbortController() as never }), /option signal must be an AbortSignal/],
  [() => run(network, { onProgress: true as never }), /option onProgress must be a function/],
  [() => exact(network, { timeLimit: -1 }), /option timeLimit/],
  [() => study(network, { cooling: 0.9 }), /option cooling is unknown/],
  [() => study(network, { preset: "table1" }), /is for the case ieee24/],
  [() => study(network, { populations: [2, 3, 4, 5, 6, 7, 8] }), /from 1 to 12 tests/],
  [() => study(network, { sweep: { seed: [1] } }), /option sweep names seed/],
  [() => proposing([{ plan: [1] }]), /own: a plan must be an array of 15 numbers/],
  [() => proposing([{ plan: new Uint8Array(15).fill(255) }]), /255 new circuits on 1-2/],
  [() => proposing({ plan: new Uint8Array(15) }), /must yield an array/],
  [() => run(network, { algorithm: algorithmOf(async function* () {} as never) }), /not async/],
  [
    () =>
      run(network, { algorithm: geneticAlgorithm("mine", { mutation: () => undefined as never }), ...SMALL }),
    /mine, mutation: a plan must be/,
  ],
  [async () => geneticAlgorithm("mine", { mutate: () => {} } as never), /mutate is unknown/],
  [async () => geneticAlgorithm("agc", {}), /built-in algorithm has this name/],
  [
    async () =>
      defineAlgorithm({
        ...algorithmOf(function* () {}),
        parameters: { alpha: { kind: "switch", default: true } },
      }),
    /cannot be called alpha/,
  ],
])("refuses bad input with an InputError (%#)", async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect((error as Error).message).toMatch(message);
});

describe("a signal", () => {
  const endless = {
    population: 50,
    stagnation: 10_000,
    maxGenerations: 10_000,
    solver: "fast",
    workers: 1,
  } as const;

  it.each(["aga-pet", geneticAlgorithm("mine", {})] as const)(
    "ends a run with its best so far (%#)",
    async (algorithm) => {
      const stop = new AbortController();
      const onProgress = ({ best }: { best: { feasible: boolean } | null }) => best?.feasible && stop.abort();
      const { stopReason, plans } = await run(network, {
        ...endless,
        algorithm,
        signal: stop.signal,
        onProgress,
      });
      expect(stopReason).toBe("stopped");
      expect((await evaluate(network, plans[0].plan)).feasible).toBe(true);
    },
  );

  it("reaches an algorithm that proposes only known plans, and its `finally`", async () => {
    const stop = new AbortController();
    let wasEnded = false;
    const algorithm = algorithmOf(function* ({ genome }) {
      setTimeout(() => stop.abort());
      try {
        for (;;) yield [{ plan: new Uint8Array(genome.width) }];
      } finally {
        wasEnded = true;
      }
    });
    expect((await run(network, { algorithm, signal: stop.signal })).stopReason).toBe("stopped");
    expect(wasEnded).toBe(true);
  });

  it("that has aborted already ends each function at once", async () => {
    const signal = AbortSignal.abort();
    expect((await run(network, { ...endless, signal })).stopReason).toBe("stopped");
    expect((await exact(network, { signal })).status).toBe("stopped");
    const { tests } = await study(network, {
      ...endless,
      algorithms: ["agc", geneticAlgorithm("mine", {})],
      signal,
    });
    expect(tests.map((test) => test.runs)).toEqual([0, 0]);
  });
});

describe("a caller's own", () => {
  it("genetic algorithm with no operator replaced is AGA-PET, in a run and in a study", async () => {
    const same = geneticAlgorithm("same", {});
    const options = { ...SMALL, population: 40 };
    const ours = untimed(await run(network, options));
    expect(untimed(await run(network, { ...options, algorithm: same }))).toEqual({
      ...ours,
      algorithm: "same",
    });
    const { tests } = await study(network, { ...options, runs: 2, algorithms: ["aga-pet", same] });
    expect(tests.map((test) => test.label)).toEqual(["AGA-PET", "same"]);
    expect(untimed(tests[1].results)).toEqual(untimed(tests[0].results));
  });

  it("survival need not be elitist, and a mutation may work in place", async () => {
    const generational = geneticAlgorithm("generational", {
      survival: (_, children) => [...children],
      mutation(plan, parent, { genome, random }) {
        expect(parent.indices).toHaveLength(3 * genome.width);
        const gene = Math.floor(random() * genome.width);
        plan[gene] = Math.floor(random() * (genome.maxNew[gene] + 1));
        return plan;
      },
    });
    const { plans } = await run(network, {
      ...SMALL,
      ...CLASSICAL,
      maxGenerations: 20,
      algorithm: generational,
    });
    expect(plans.length).toBeGreaterThan(0);
    for (const { plan, investment } of plans.slice(0, 5)) {
      expect(await evaluate(network, plan, CLASSICAL)).toMatchObject({ investment, feasible: true });
      const model = { ...CLASSICAL, dispatch: "secure", alpha: null } as never;
      expect(evaluatePlainly(highs, network, model, parsePlan(network, plan)).feasible).toBe(true);
    }
  });

  it("algorithm gets its parameters, can be swept, and may reuse one array for its plans", async () => {
    const filling = defineAlgorithm({
      name: "filling",
      parameters: { circuits: { kind: "integer", min: 1, max: 3, default: 1 } },
      *search({ genome, settings, record, inspect }) {
        const plan = new Uint8Array(genome.width);
        for (const gene of genome.genes) {
          plan[gene] = settings.circuits;
          const [one] = yield [{ plan }];
          expect(inspect(plan)?.fitness).toBeCloseTo(one.fitness, 3);
          record([one]);
        }
      },
    });
    const result = await run(network, { algorithm: filling, circuits: 2 });
    expect(result).toMatchObject({ stopReason: "finished", evaluations: 15, generations: 14 });
    for (const { plan, investment } of result.plans)
      expect((await evaluate(network, plan)).investment).toBe(investment);

    const { tests } = await study(network, { algorithm: filling, runs: 1, sweep: { circuits: [2, 3] } });
    expect(tests.map((test) => test.label)).toEqual(["filling, circuits 2", "filling, circuits 3"]);
    expect(tests[0].results[0].plan).toBe(result.plans[0].plan);
  });

  it("error comes through as it is, and ends the study", async () => {
    const mine = new RangeError("mine");
    const algorithm = algorithmOf(function* () {
      yield [];
      throw mine;
    });
    await expect(study(network, { algorithms: ["aga-pet", algorithm], runs: 500 })).rejects.toBe(mine);
  });
});
