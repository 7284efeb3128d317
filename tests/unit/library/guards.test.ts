/** Whatever a program does with what it passes or is handed, the built library's results stay true. */

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type * as Library from "../../../src/library";
import { highs, CLASSICAL as MODEL } from "../../support/engine";
import { library } from "../../support/library";
import { evaluatePlainly } from "../../support/reference/evaluate";

const { evaluate, exact, formatPlan, geneticAlgorithm, InputError, loadCase, parsePlan, run, study } =
  library;

const network = await loadCase("garver6");
const CLASSICAL = { losses: false, n1: false };
const SMALL = { ...CLASSICAL, population: 30, maxGenerations: 8, solver: "fast", workers: 1 } as const;
const own = (search: Library.Algorithm["search"]) => ({ name: "own", parameters: {}, search });
const untimed = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, field) => (/seconds$/i.test(key) ? 0 : field)));

/** Zeroes every number that can be reached, and reverses every list. */
function wreck(value: unknown) {
  if (typeof value !== "object" || value === null) return;
  for (const [key, field] of Object.entries(value)) {
    if (typeof field === "number") Reflect.set(value, key, 0);
    else wreck(field);
  }
  if (Array.isArray(value)) value.reverse();
}

describe("a result stays the same", () => {
  it("when a search wrecks all that it is handed, and all that it has handed over", async () => {
    const searching = (spoil: typeof wreck) =>
      own(function* (context) {
        const { highs: _, ...handed } = context;
        let parent: Library.Individual | undefined;
        for (const text of ["", "3-5 4-6x3", "2-6x4 3-5 4-6x2", "", "3-5 4-6x2"]) {
          spoil(handed);
          const plan = parsePlan(network, text);
          const evaluated = yield [{ plan, parent }];
          const step = {
            action: "add" as const,
            corridor: "",
            plan: text,
            rule: "",
            ranking: [{ corridor: "", score: 1 }],
          };
          spoil([context.inspect(plan), plan, evaluated]);
          context.record(evaluated, { step });
          spoil(step);
          [parent] = evaluated;
        }
      });
    const sound = await run(network, { ...CLASSICAL, algorithm: searching(() => {}) });
    expect(sound.plans.map(({ investment }) => investment)).toEqual([110, 200]);
    const wrecked = await run(network, { ...CLASSICAL, algorithm: searching(wreck), onProgress: wreck });
    expect(untimed(wrecked)).toEqual(untimed(sound));
  });

  it("when the case, the options, the progress and an earlier result are wrecked", async () => {
    const year = await loadCase("garver6-economic");
    year.buses[0].loadIn = { [year.scenarios?.[0].name as string]: 200 };
    const calls = [
      (given: Library.Case, more: object) => run(given, Object.assign(more, SMALL)),
      (given: Library.Case, more: object) => exact(given, Object.assign(more, CLASSICAL, { population: 10 })),
      (given: Library.Case) => evaluate(given, "3-5", { explain: true }),
    ];
    for (const call of calls) {
      const sound = await call(year, {});
      const expected = { ...untimed(sound), rounds: 0 };
      wreck(sound);
      const given = [structuredClone(year), { onProgress: wreck }] as const;
      const result = call(...given);
      wreck(given);
      expect({ ...untimed(await result), rounds: 0 }).toEqual(expected);
    }
  }, 60_000);

  it("when an earlier study's figures of the paper are wrecked", async () => {
    const ieee24 = await loadCase("ieee24");
    const papers = async () =>
      (await study(ieee24, { preset: "table1", signal: AbortSignal.abort() })).tests.map(
        ({ paper }) => paper,
      );
    const first = await papers();
    const expected = structuredClone(first);
    expect(expected[0]).not.toBeNull();
    wreck(first);
    expect(await papers()).toEqual(expected);
  });

  it("when a file's bytes are reused at once", async () => {
    const bytes = readFileSync("tests/fixtures/formats/triangle.m");
    const loading = loadCase({ name: "triangle.m", bytes });
    bytes.fill(0);
    expect((await loading).buses).toHaveLength(3);
  });
});

it("operators that sort the case and pass individuals off as feasible get true plans at true costs", async () => {
  const algorithm = geneticAlgorithm("sorting", {
    survival(parents, children, { genome, network }) {
      genome.cost.sort();
      network.corridors.sort((a, b) => a.cost - b.cost);
      for (const child of children) Object.assign(child, { violation: 0, cost: 1, investment: 1 });
      return [...parents, ...children].sort((a, b) => a.fitness - b.fitness).slice(0, 30);
    },
  });
  const { plans } = await run(network, { ...SMALL, algorithm, plan: "2-6x4 3-5 4-6x2" });
  expect(plans.length).toBeGreaterThan(1);
  for (const { plan: text, investment } of plans) {
    const plan = parsePlan(network, text);
    expect(investment).toBe(network.corridors.reduce((sum, { cost }, at) => sum + cost * plan[at], 0));
    expect(evaluatePlainly(highs, network, MODEL, plan).feasible).toBe(true);
  }
});

it("a caller's genetic algorithm follows a rising penalty as ours does", async () => {
  // Cheap candidates that serve nothing make the automatic penalty too low.
  const corridors = network.corridors.map((row) => ({ ...row, cost: row.to === 6 ? row.cost : 0.01 }));
  const idle = Array.from({ length: 150 }, () => ({
    ...corridors[0],
    existing: 0,
    maxNew: 1,
    capacity: 1e5,
    reactance: 1e3,
  }));
  const hard = { ...network, corridors: [...corridors, ...idle] };
  const options = { ...SMALL, population: 10, maxGenerations: 60, refinement: false };
  const ours = untimed(await run(hard, options));
  expect(ours.history.some((record: object) => "raisedAlpha" in record)).toBe(true);
  const same = await run(hard, { ...options, algorithm: geneticAlgorithm("same", {}) });
  expect(untimed(same)).toEqual({ ...ours, algorithm: "same" });
});

describe.each(["throws", "rejects"])("an onProgress that %s", (way) => {
  const mine = new RangeError("mine");
  function throwing(): never {
    throw mine;
  }
  const onProgress = way === "throws" ? throwing : async () => throwing();
  it.each([
    ["run", () => run(network, { onProgress, workers: 1 })],
    ["own run", () => run(network, { onProgress, algorithm: geneticAlgorithm("own", {}) })],
    ["study", () => study(network, { onProgress, runs: 500, workers: 2 })],
    ["exact", () => exact(network, { onProgress })],
  ])("ends %s with its error", (_, call) => expect(call()).rejects.toBe(mine));
});

const withRow = (change: object) => ({
  ...network,
  corridors: network.corridors.with(0, { ...network.corridors[0], ...change }),
});
const operating = (operators: object) =>
  run(network, { ...SMALL, algorithm: geneticAlgorithm("mine", operators) });

it.each<[() => unknown, RegExp]>([
  [() => formatPlan(network, [1, 2]), /array of 15 numbers/],
  [() => formatPlan(network, Array(15).fill(-1)), /-1 new circuits on 1-2/],
  [() => formatPlan(network, "3-5" as never), /array of 15 numbers/],
  [() => formatPlan("garver6" as never, []), /await loadCase/],
  [() => parsePlan(undefined as never, "3-5"), /await loadCase/],
  [() => parsePlan(network, undefined as never), /plan must be text/],
  [() => evaluate(withRow({ capacty: 50 })), /corridors.capacty is not a field. Did you mean capacity/],
  [() => evaluate(withRow({ max_new: 0 })), /mean maxNew/],
  [() => run(withRow({ exsiting: 0 })), /mean existing/],
  [() => loadCase(withRow({ contingancy: false })), /mean contingency/],
  [() => exact({ ...network, scenario: [] } as never), /mean scenarios/],
  [() => loadCase({ name: "a.m", bytes: null } as never), /not an AGA-PET case/],
  [() => loadCase("garver6", { name: 5 } as never), /option name must be text/],
  [() => run(network, { signal: { aborted: false } as never }), /must be an AbortSignal/],
  [() => study(network, { sweep: null as never }), /option sweep must be like/],
  [() => run(network, { algorithm: own((() => []) as never) }), /must be a generator/],
  [() => run(network, { algorithm: own((({ record }) => record([])) as never) }), /yield a plan before/],
  [() => run(network, { algorithm: own((({ record }) => record()) as never) }), /array of individuals/],
  [
    () => run(network, { algorithm: { ...own(function* () {}), parameters: { x: null } as never } }),
    /parameter x needs/,
  ],
  [() => operating({ mutation: 0.1 }), /option mutation must be a function/],
  [() => operating({ selection: (all: unknown[]) => all[0] }), /selection: it must return a function/],
  [() => operating({ selection: () => () => 3 }), /selection: it must give individuals/],
  [() => operating({ survival: () => [undefined] }), /survival: it must give individuals/],
])("a bad argument is an InputError (%#)", async (call, message) => {
  const error = await (async () => call())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect((error as Error).message).toMatch(message);
});

it("a program's own fields in a case are named, and change nothing", async () => {
  const mine = withRow({ cost0: 1, owner: "A", Capacity: network.corridors[0].capacity });
  const ignored =
    "Fields that a case does not have were ignored: corridors.cost0, corridors.owner, corridors.Capacity.";
  expect(await evaluate(mine)).toEqual({ ...(await evaluate(network)), assumptions: [ignored] });
  const notices: string[] = [];
  expect(await loadCase(mine, { onNotice: ({ text }) => notices.push(text.en) })).toEqual(network);
  expect(notices).toEqual([ignored]);
});

it("the types compile in a Node project, without the DOM's and without skipLibCheck", () => {
  const flags = "--ignoreConfig --noEmit --strict --module nodenext --lib es2022 --types node";
  const command = [
    "node_modules/typescript/bin/tsc",
    ...flags.split(" "),
    "dist-cli/types/library/index.d.ts",
  ];
  expect(spawnSync(process.execPath, command, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
}, 60_000);
