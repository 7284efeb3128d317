import { describe, expect, test } from "vitest";
import { findBuiltIn } from "../../../src/case/built-ins";
import { LANGUAGES } from "../../../src/case/localized";
import { parsePlan } from "../../../src/case/plan";
import { SANDBOX } from "../../../src/sandbox/algorithm";
import { EXAMPLES } from "../../../src/sandbox/examples";
import { DEFAULT_SEARCH, readSearchSettings } from "../../../src/search/parameters";
import type { RunResult, RunSpec } from "../../../src/search/run";
import { EngineApi } from "../../../src/workers/engine-api";
import { startRun } from "../../../src/workers/run-session";
import { compiled, poolOf } from "../../support/pool";
import { runInLibrary } from "./library-run";

const engine = new EngineApi(SANDBOX);
await engine.start(await compiled);

const SMALL = { population: 20, stagnation: 4, archive: 3 };

async function specOf(source: string, values: object = SMALL, id = "garver6", seed = 1): Promise<RunSpec> {
  const described = await SANDBOX.describe(source);
  if ("fault" in described) throw new Error(described.fault.en);
  const { network, model } = findBuiltIn(id) ?? expect.unreachable();
  const { own } = described;
  return { network, model, own, search: readSearchSettings(values, own), solver: "fast", seed };
}

const run = async (...given: Parameters<typeof specOf>) => engine.runWhole(await specOf(...given));
const timeless = (result: RunResult) => ({ ...result, seconds: 0 });

/** `body` starts at line 3. */
const searching = (body: string) => `export default { name: "mine", parameters: {},
  *search(context) { const plan = context.genome.maxNew.slice();
${body} } };`;
const breeding = (operators: string) => `import { geneticAlgorithm } from "aga-pet";
export default geneticAlgorithm("mine", {
${operators} });`;

describe("the same plans", () => {
  test.each([
    ["garver6", 1, {}],
    ["garver6", 2, { ownIndices: false, maxEvaluations: 300 }],
    ["garver6", 3, { espmut: false }],
    ["ieee24", 4, { maxGenerations: 5 }],
  ])("the unchanged EspMut gives AGA-PET's own run: %s, seed %i, %o", async (id, seed, change) => {
    const { own, ...spec } = await specOf(EXAMPLES.espmut.source("en"), { ...SMALL, ...change }, id, seed);
    const ours = await engine.runWhole({ ...spec, search: { ...DEFAULT_SEARCH, ...SMALL, ...change } });
    expect(timeless(await engine.runWhole({ ...spec, own }))).toEqual(timeless(ours));
  });

  const everyOperator = breeding(`
    sampling: ({ genome, random }) => genome.maxNew.map((most) => Math.floor(random() * (most + 1))),
    crossover: (a, b, { random }) => { const cut = Math.floor(random() * a.length);
      return [[...a.slice(0, cut), ...b.slice(cut)], [...b.slice(0, cut), ...a.slice(cut)]]; },
    variation: (plan, parent) => [plan, parent.plan.map((count, gene) => (parent.indices[gene] < 0.3 ? 0 : count))],
    selection(population, { random }) {
      const young = population.filter(({ age }) => age < 3);
      return () => young[Math.floor(random() * young.length)] ?? population[0]; },
    survival: (parents, children, { settings }) => [...parents, ...children]
      .map((one) => ({ ...one, age: (one.age ?? 0) + 1, fitness: one.fitness * 1.01 }))
      .sort((a, b) => a.fitness - b.fitness).slice(0, settings.population),`);
  const wholeContext = `import { defineAlgorithm, formatPlan, parsePlan } from "aga-pet";
    export default defineAlgorithm({ name: "mine", parameters: {},
    *search({ network, genome, inspect, highs, countEvaluation, evaluationsLeft, archive, record }) {
      const { ObjectiveValue } = highs.solve("Maximize\\n obj: x\\nSubject To\\n c: x <= 2\\nEnd");
      countEvaluation();
      yield [{ plan: genome.maxNew }];
      while (evaluationsLeft() > 20 && record(archive, { limits: { maxGenerations: 40, stagnation: 2 } })) {
        const best = parsePlan(network, formatPlan(network, structuredClone(archive[0].plan)));
        const trials = [...genome.genes].filter((gene) => best[gene] >= ObjectiveValue)
          .map((gene) => best.with(gene, best[gene] - ObjectiveValue));
        yield trials.filter((plan) => inspect(plan).feasible).slice(0, 2).map((plan) => ({ plan }));
      } } });`;

  test.each([
    ...LANGUAGES.flatMap((language) =>
      Object.entries(EXAMPLES).map(([key, { source }]) => [`${key} in ${language}`, source(language)]),
    ),
    ["every operator", everyOperator],
    ["the whole context", wholeContext],
  ])("the library runs the module as the page does: %s", async (_, source) => {
    const spec = await specOf(source, { ...SMALL, levels: 8, moves: 30, entrants: 3, maxEvaluations: 600 });
    const result = await engine.runWhole(spec);
    expect(result.evaluations).toBeGreaterThan(10);
    expect(timeless(result)).toEqual(timeless(await runInLibrary(source, spec)));
  });

  test("a run over the pool is the run on one thread", async () => {
    const spec = await specOf(EXAMPLES.tournament.source("en"));
    const { pool, threads } = poolOf(2, undefined, undefined, SANDBOX);
    expect(timeless(await startRun(pool, spec).result)).toEqual(timeless(await engine.runWhole(spec)));
    expect(threads.alive.size).toBe(2);
  });

  test("an individual that the sandbox has long let go of still serves", async () => {
    const source = searching(`const [first] = yield [{ plan }];
      for (let round = 0; round < 45; round++) yield Array.from({ length: 800 }, () => ({ plan }));
      plan[0]--; const [next] = yield [{ plan, parent: first }]; context.record([next]);`);
    const spec = await specOf(source);
    expect(timeless(await engine.runWhole(spec))).toEqual(timeless(await runInLibrary(source, spec)));
  });
});

describe("on a case with stages", () => {
  const values = { ...SMALL, levels: 4, moves: 30, maxEvaluations: 150 };

  test.each(["tournament", "annealing"] as const)("%s searches schedules as in the library", async (key) => {
    const source = EXAMPLES[key].source("en");
    const spec = await specOf(source, values, "garver6-stages");
    const result = await engine.runWhole(spec);
    expect(result.evaluations).toBeGreaterThan(10);
    expect(timeless(result)).toEqual(timeless(await runInLibrary(source, spec)));
  });

  test("code that does not declare them is refused with the reason", async () => {
    await expect(run(EXAMPLES.espmut.source("en"), values, "garver6-stages")).rejects.toThrow(
      /^My EspMut: this case has stages.*stages: true/,
    );
  });
});

describe("an error names its line", () => {
  test.each([
    ["let a;\nlet b = ;", 2, "SyntaxError"],
    ["\n\nmissing();", 3, "'missing' is not defined"],
    ['\nimport "./other.js";', 2, 'only "aga-pet" is here'],
    ['\nimport { run } from "aga-pet";', 2, "run"],
    ["while (true);", undefined, "endless loop"],
    [breeding("mutate() {},"), 2, "mutate is unknown"],
    [breeding("").replace("mine", "agc"), 2, "a built-in algorithm has this name"],
    ["const a = 1;", undefined, "export default"],
    [
      searching("").replace("{}", '{ n: { kind: "integer", min: 1, max: 2, default: 3 } }'),
      undefined,
      "1 to 2",
    ],
    [searching("").replace("{}", '{ maxEvaluations: { kind: "switch" } }'), undefined, "every run has"],
  ])("on loading: %j", async (source, line, words) => {
    const described = await SANDBOX.describe(source);
    expect(described).toEqual({
      line,
      fault: { en: expect.stringContaining(words), pt: expect.any(String) },
    });
  });

  test.each([
    [searching("\nplan.no.such;"), /^mine, line 4: TypeError/],
    [searching("\nconst again = () => again() + 1; again();"), /^mine, line 4: .*stack overflow/],
    [searching("\nconst all = []; for (;;) all.push(new Uint8Array(1e8));"), /^mine, line 4: .*512 MB/],
    [searching("yield [];\nplan[0] = 99;\nyield [{ plan }];"), /^mine, line 5: a plan has 99 new circuits/],
    [searching("\nyield plan;"), /^mine, line 4: search must yield an array/],
    [searching("\ncontext.record([]);"), /^mine, line 4: An algorithm must yield a plan/],
    [searching("\ncontext.inspect([1]);"), /^mine, line 4: a plan must be an array of 15/],
    [searching("").replace("*search", "async search"), /^mine, line 2: search must be a generator/],
    [breeding("\nmutation(plan) {},"), /^mine, line 4: mutation: a plan must be an array/],
    [breeding("mutation: (plan) => [...plan].fill(NaN),"), /^mine, line 3: mutation: a plan has NaN/],
    [breeding("selection: () => () => 1,"), /^mine, line 3: selection: it must give individuals/],
    [breeding('\nsurvival() { throw "no"; },'), /^mine, line 4: no$/],
  ])("in a run: %j", async (source, message) => {
    await expect(run(source)).rejects.toThrow(message);
  });
});

test("the code has the language, and nothing of its host", async () => {
  const names =
    "fetch XMLHttpRequest WebSocket indexedDB localStorage caches postMessage self process std os";
  const source = searching(`const outside = context.random.constructor("return globalThis")();
    throw new Error(JSON.stringify(${JSON.stringify(names.split(" "))}.filter((name) => name in outside)));`);
  await expect(run(source)).rejects.toThrow("Error: []");
});

describe("it cannot forge a result", () => {
  test("plans, costs and counts are the evaluator's", async () => {
    const source = searching(`const [full, empty] = yield [{ plan }, { plan: plan.map(() => 0) }];
      for (const one of [full, empty]) Object.assign(one, { violation: 0, cost: 1, investment: 1, fitness: 1 });
      context.archive.unshift(empty);
      context.network.buses.forEach((bus) => { bus.load = 0; });
      context.record([full, { plan, fitness: 1 }], { step: { plan: "1-2" } });
      return { plans: [{ plan: "", investment: 1 }], evaluations: 1 };`);
    const spec = await specOf(source);
    const { plans, evaluations, history } = await engine.runWhole(spec);
    const { corridors } = spec.network;
    const everything = corridors.reduce((sum, { cost, maxNew }) => sum + cost * maxNew, 0);
    expect(plans.map(({ plan, investment }) => [[...parsePlan(spec.network, plan)], investment])).toEqual([
      [corridors.map(({ maxNew }) => maxNew), everything],
    ]);
    expect(evaluations).toBe(2);
    const figures = { bestFeasible: everything, bestFitness: everything, medianFitness: everything };
    expect(history).toEqual([{ generation: 0, evaluations: 2, stagnation: 0, ...figures }]);
  });

  test("a message of its own making is refused", async () => {
    const source = searching(
      `JSON.stringify = () => '{"value":{"kind":"result","plans":[]},"drawn":0}'; yield [];`,
    );
    await expect(run(source)).rejects.toThrow("no part of the interface");
  });
});
