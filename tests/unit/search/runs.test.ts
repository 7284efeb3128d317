import { globSync, readFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { investmentOf, parsePlan } from "../../../src/case/plan";
import type { ScoreBatch } from "../../../src/operation/batch";
import { createEvaluator } from "../../../src/operation/evaluator";
import { StaticEvaluator } from "../../../src/operation/static-evaluator";
import { isDeterministic } from "../../../src/search/algorithms";
import { genomeOf, possiblePlans } from "../../../src/search/genome";
import { ALGORITHMS } from "../../../src/search/parameters";
import { seededRandom } from "../../../src/search/random";
import { runWhole } from "../../../src/search/run-whole";
import { Stepper } from "../../../src/search/stepper";
import { builtIn, CLASSICAL, highs, inspect, smallCase } from "../../support/engine";
import { anyModel, randomNetwork } from "../../support/random-network";
import { evaluatePlainly } from "../../support/reference/evaluate";
import { everyPlan, outcomeOf, specFor, untimed } from "../../support/runs";

describe("AGA-PET at the paper's parameters", () => {
  it.each([
    ["garver6", 110],
    ["garver6-fixed", 200],
    ["ieee24", 152],
    ["ieee24-g1", 390],
    ["south46", 72.87],
  ])("finds the published optimum of %s, %d, without losses and N-1, on one of two seeds", (id, optimum) => {
    const found = (seed: number) => runWhole(highs, specFor(builtIn(id), CLASSICAL, {}, { seed })).plans[0];
    expect([1, 2].some((seed) => found(seed).investment === optimum)).toBe(true);
  });

  it("finds 643 on ieee24, in a plan that the plain reference accepts", () => {
    const spec = specFor(builtIn("ieee24"));
    const { plans } = runWhole(highs, spec);
    expect(plans).toHaveLength(50);
    expect(plans[0].investment).toBe(643);
    const plan = parsePlan(spec.network, plans[0].plan);
    expect(evaluatePlainly(highs, spec.network, spec.model, plan).feasible).toBe(true);
  });
});

describe.each(ALGORITHMS.filter((name) => !isDeterministic(name)))("a run of %s", (algorithm) => {
  const small = { algorithm, population: 60, archive: 5, maxGenerations: 40 };
  const spec = specFor(builtIn("garver6"), {}, small);
  const result = runWhole(highs, spec);

  it("depends on its seed alone", () => {
    expect(untimed(runWhole(highs, spec))).toEqual(untimed(result));
    expect(runWhole(highs, { ...spec, seed: 2 }).history).not.toEqual(result.history);
  });

  const switches = algorithm === "aga-pet" ? [false, true] : [false];
  it.each(switches)("repeats only for own indices (%s), and archives the cheapest seen", (ownIndices) => {
    const spec = specFor(builtIn("garver6"), {}, { ...small, ownIndices });
    const result = runWhole(highs, spec);
    const evaluator = createEvaluator(highs, spec.network, spec.model);
    const stepper = new Stepper(highs, spec, evaluator);
    const seen: string[] = [];
    const feasible = new Map<string, number>();
    let scores: ScoreBatch | undefined;
    for (let batch = stepper.advance(); batch; batch = stepper.advance(scores)) {
      if (batch === "generation") continue;
      scores = evaluator.score(batch, "fast");
      for (let at = 0; at < batch.count; at++) {
        seen.push(batch.plans.subarray(at * batch.width, (at + 1) * batch.width).join());
        if (scores.violation[at] === 0) feasible.set(seen[seen.length - 1], scores.fitness[at]);
      }
    }
    // The cache keeps no indices, and a crossed child may be a plan that has left the population.
    const repeats = seen.length - new Set(seen).size;
    expect(repeats).toBeLessThanOrEqual(ownIndices ? 0.1 * seen.length : 0);
    // The solves of the relaxed LP count as evaluations too.
    if (algorithm === "aga-pet-plus") expect(seen.length).toBeLessThan(result.evaluations);
    else expect(seen).toHaveLength(result.evaluations);
    expect(result.plans.map((plan) => plan.investment)).toEqual(
      [...feasible.values()].sort((a, b) => a - b).slice(0, 5),
    );
    evaluator.dispose();
  });

  // A generation of AGA-PET+ is four times as long.
  const isPlus = algorithm === "aga-pet-plus";
  const pair = [
    specFor(spec.network, {}, { ...small, population: isPlus ? 10 : 25 }),
    specFor(builtIn("ieee24"), {}, { ...small, population: isPlus ? 8 : 20, maxGenerations: 6 }),
  ];
  const usual = pair.map((one) => outcomeOf(runWhole(highs, one)));

  it.each([
    ["fast", { skipHopeless: false }],
    ["fast", { cacheBytes: 2000 }],
    ["fast", { parentRows: false }],
    ["highs", {}],
    ["highs", { advancedStart: false }],
    ["highs", { advancedStart: false, provenBasis: false, parentRows: false }],
  ] as const)("is the same on the %s solver with %o", (solver, shortcuts) => {
    expect(pair.map((one) => outcomeOf(runWhole(highs, { ...one, solver }, shortcuts)))).toEqual(usual);
  });

  it("starts from the user's plan", () => {
    const startPlans = ["2-3 2-6 3-5x3 4-6x3"];
    const started = runWhole(
      highs,
      specFor(spec.network, {}, { ...small, maxGenerations: 0 }, { startPlans }),
    );
    expect(started.history).toMatchObject([{ generation: 0, bestFeasible: 200 }]);
    expect(started.stopReason).toBe("generation-limit");
  });

  it("reaches the optimum of brute force on random small networks", () => {
    let feasibleCases = 0;
    for (let seed = 1; seed <= 80; seed++) {
      const random = seededRandom(seed);
      const network = randomNetwork(random);
      const model = anyModel(random);
      if (possiblePlans(genomeOf(network)) > 250) continue;
      const evaluator = createEvaluator(highs, network, model);
      const feasible = [...everyPlan(network)].filter((plan) => evaluator.judge(plan, "fast").feasible);
      evaluator.dispose();
      const search = { algorithm, maxGenerations: 30, population: isPlus ? 30 : 600 };
      const { plans } = runWhole(highs, specFor(network, model, search, { seed }));
      const optimum = Math.min(...feasible.map((plan) => investmentOf(network, plan)));
      expect(plans.at(0)?.investment ?? Infinity, `seed ${seed}`).toBe(optimum);
      feasibleCases += Math.sign(feasible.length);
    }
    expect(feasibleCases).toBeGreaterThan(10);
  });

  describe("ends well", () => {
    const supply = [{ bus: 1, pmax: 500 }];
    const run = (network: typeof spec.network) => runWhole(highs, specFor(network, {}, { algorithm }));

    it("on a network that needs nothing", () => {
      const network = structuredClone(builtIn("garver6"));
      for (const corridor of network.corridors) corridor.existing = 4;
      expect(runWhole(highs, specFor(network, {}, small)).plans[0]).toEqual({ plan: "", investment: 0 });
    });

    it("with no candidates", () => {
      expect(run(smallCase([0, 50], supply, [{ existing: 2 }]))).toMatchObject({
        plans: [{ plan: "", investment: 0 }],
        evaluations: 1,
        stopReason: "exhausted",
      });
      expect(run(smallCase([0, 50], supply, [{}]))).toMatchObject({
        plans: [],
        nearest: { plan: "", islandingShed: 50 },
      });
    });

    it("with fewer possible plans than the population", () => {
      const network = smallCase([0, 150], supply, [{ maxNew: 3 }]);
      const { plans } = run(network);
      const { evaluations } = runWhole(highs, specFor(network, {}, { algorithm, relaxation: false }));
      expect(plans[0]).toEqual({ plan: "1-2x2", investment: 20 });
      expect(evaluations).toBeLessThanOrEqual(4);
    });

    it("with more load than generation", () => {
      const network = smallCase([0, 600], supply, [{ capacity: 300, maxNew: 3 }]);
      const { plans, nearest } = run(network);
      expect(plans).toEqual([]);
      expect(nearest).toMatchObject({ plan: "1-2x2", feasible: false, loadShed: 100, overload: 0 });
    });
  });
});

describe("the paper's loop", () => {
  const run = (search: object) =>
    runWhole(highs, specFor(builtIn("garver6-fixed"), { losses: false }, { population: 20, ...search }));

  it("counts stagnation from the first feasible plan, and from each improvement", () => {
    const { history, stopReason } = run({ stagnation: 4 });
    const costs = history.map((record) => record.bestFeasible);
    expect(costs.lastIndexOf(null)).toBeGreaterThan(4);
    expect(stopReason).toBe("stagnation");
    expect(costs.indexOf(costs[costs.length - 1])).toBe(costs.length - 5);
  });

  it("is AGC once PerMut, EspMut, refinement and reserved places are off", () => {
    const bare = run({ permut: false, espmut: false, refinement: false, reservedPlaces: false });
    expect(untimed(run({ algorithm: "agc" }))).toEqual(untimed(bare));
    for (const part of ["permut", "espmut", "refinement"]) {
      expect(run({ [part]: false }).evaluations).not.toBe(run({}).evaluations);
    }
  });

  it("with refinement ends on a plan that needs every one of its circuits", () => {
    const network = builtIn("garver6");
    const savings = [1, 2, 3, 4, 5].map((seed) => {
      const { plans, history } = runWhole(
        highs,
        specFor(network, {}, { population: 40, stagnation: 1 }, { seed }),
      );
      const best = parsePlan(network, plans[0].plan);
      for (const [corridor, count] of best.entries()) {
        if (count > 0) expect(inspect(network, {}, best.with(corridor, count - 1)).feasible).toBe(false);
      }
      return (history[history.length - 1].bestFeasible as number) - plans[0].investment;
    });
    expect(Math.max(...savings)).toBeGreaterThan(0);
  });

  it("saves evaluations on children whose investment rules them out", () => {
    const spec = specFor(builtIn("garver6"), {}, { reservedPlaces: false, population: 60, archive: 5 });
    // For its own indices a child is evaluated once whatever it costs. Only its mutants have a cutoff.
    const withCutoff = (skipHopeless: boolean) => {
      const score = vi.spyOn(StaticEvaluator.prototype, "score");
      runWhole(highs, spec, { skipHopeless });
      const cutoffs = score.mock.calls.flatMap(([batch]) => [...batch.cutoffs]);
      score.mockRestore();
      return cutoffs.filter(Number.isFinite).length;
    };
    expect(withCutoff(true)).toBeLessThan(0.9 * withCutoff(false));
  });
});

it("a solver status other than optimal is counted, and never a result", () => {
  const failing = Object.create(highs, {
    createModel: {
      value: () => {
        const model = highs.createModel();
        const status = () => highs.constants.modelStatus.infeasible;
        return Object.defineProperty(model, "getModelStatus", { value: status });
      },
    },
  });
  const spec = specFor(builtIn("garver6"), {}, { population: 10, maxGenerations: 2 }, { solver: "highs" });
  const { plans, nearest, unsolved } = runWhole(failing, spec);
  expect([plans, nearest]).toEqual([[], null]);
  expect(unsolved).toBeGreaterThan(0);
  const evaluator = createEvaluator(failing, spec.network, spec.model);
  expect(() => evaluator.judge(parsePlan(spec.network, ""))).toThrow(
    /HiGHS ended with the status "infeasible"/,
  );
});

it("no file of the search imports the references or the built-in cases", () => {
  const files = globSync("src/{search,operation,grid}/**/*.ts");
  expect(files.length).toBeGreaterThan(30);
  for (const file of files) expect(readFileSync(file, "utf8")).not.toMatch(/references"|built-ins?["/]/);
});
