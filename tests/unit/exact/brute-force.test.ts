import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Case, ModelSettings } from "../../../src/case/model";
import { listedCost } from "../../../src/case/objective";
import { formatPlan } from "../../../src/case/plan";
import { cutSets } from "../../../src/exact/cut-sets";
import { DualCuts } from "../../../src/exact/dual-cuts";
import { completeFormulation } from "../../../src/exact/export";
import { shortfallOf } from "../../../src/exact/plan-cut";
import { exactProblem } from "../../../src/exact/problem";
import type { ExactProgress } from "../../../src/exact/proof";
import { solveExact } from "../../../src/exact/solve";
import { CLASSICAL, highs, resultOf } from "../../support/engine";
import { sample } from "../../support/sample";
import {
  bruteForce,
  cheapest,
  randomCorridor,
  randomNetwork,
  type Spread,
  spreadNetwork,
  withPlanning,
} from "./random-networks";

/** Set EXACT_NETWORKS for a longer hunt. */
const COUNT = Number(process.env.EXACT_NETWORKS ?? 90);
const TIMEOUT = 2000 * COUNT;

const METHODS = ["milp", "enumeration"] as const;

function optimumOf(network: Case, model: ModelSettings): number {
  const spec = { network, model, startPlans: [], timeLimit: 600 };
  return solveExact(highs, spec).incumbent?.investment ?? Infinity;
}

/** Returns the optimum. By turns there is no start, a feasible one, and any at all. */
function expectOptimum(
  network: Case,
  model: ModelSettings,
  turn: number,
  plans = bruteForce(network, model),
): number {
  const optimum = cheapest(plans);
  const start = [undefined, plans.findLast(({ feasible }) => feasible), plans.at(-1)][turn % 3];
  const startPlans = start ? [formatPlan(network, start.plan)] : [];
  // Each alone, or the quicker would hide the other's mistakes.
  for (const method of model.objective === "total" ? (["both"] as const) : METHODS) {
    let highestBound = -Infinity;
    const onProgress = ({ lowerBound }: ExactProgress) => {
      highestBound = Math.max(highestBound, lowerBound ?? Infinity);
    };
    const { status, incumbent } = solveExact(
      highs,
      { network, model, startPlans, timeLimit: 600 },
      onProgress,
      method,
    );
    const shown = `${method} on ${JSON.stringify(network)}`;
    expect(status, shown).toBe(optimum === Infinity ? "infeasible" : "optimal");
    const cost = incumbent ? listedCost(incumbent) : Infinity;
    // The two LP solvers may round an operating cost to neighbouring steps.
    if (model.objective === "total") expect(cost, shown).toBeCloseTo(optimum, 5);
    else expect(cost, shown).toBe(optimum);
    expect(highestBound, shown).toBeLessThanOrEqual(cost);
  }
  return optimum;
}

test.each<[string, Spread]>([
  ["costs from 10⁻⁹ to 10¹²", { cost: [1, 1, 1, 1e-9, 1e-3, 1e4, 1e7, 2e10] }],
  ["costs that differ in the ninth digit", { cost: [1, 1e-3, 1 / 3], surcharge: [0, 1e6, 1e6, 1e9] }],
  ["powers all small or all large", { unit: [1e-2, 1e3, 1e5, 1e6] }],
  ["ratings from 10⁻⁶ to 10¹¹ MW", { rating: [1, 1, 1, 1, 1, 1e-7, 1e-5, 1e-3, 1e3, 1e6, 1e9] }],
  ["tiny loads beside ordinary ones", { load: [1, 1, 1e-2, 1e-4, 1e-6, 1e-8] }],
  ["huge loads beside ordinary ones", { load: [1, 1e5], pmax: [1e5, 1e6], rating: [1, 1e5, 1e6] }],
  ["reactances up to 10⁷ apart", { reactance: [1, 1, 1e-3, 1e2] }],
])("with %s, the proved optimum is the cheapest of all plans", { timeout: TIMEOUT }, async (_, spread) => {
  const problems = (await sample(spreadNetwork(spread), 5, COUNT))
    .map((network, index) => ({ network, model: { ...CLASSICAL, n1: index % 2 === 1 } }))
    .map((problem) => ({ ...problem, plans: bruteForce(problem.network, problem.model) }))
    .filter(({ plans }, index) => index < COUNT / 30 || ![0, Infinity].includes(cheapest(plans)));
  for (const [turn, { network, model, plans }] of problems.entries())
    expectOptimum(network, model, turn, plans);
  expect(problems.length).toBeGreaterThan(COUNT / 10);
});

const SECURE = { n1: true };
const CORRECTIVE = { n1: true, dispatch: "corrective" } as const;
const TOTAL = { objective: "total" } as const;

describe.each<[string, Partial<ModelSettings>, boolean]>([
  ["no N-1", {}, false],
  ["secure N-1", SECURE, false],
  ["corrective N-1", CORRECTIVE, false],
  ["scenarios", {}, true],
  ["scenarios and secure N-1", SECURE, true],
  ["scenarios and corrective N-1", CORRECTIVE, true],
  ["total cost", TOTAL, true],
  ["total cost and secure N-1", { ...TOTAL, ...SECURE }, true],
  ["total cost and corrective N-1", { ...TOTAL, ...CORRECTIVE }, true],
])("random networks with %s", { timeout: TIMEOUT }, (_, change, isPlanning) => {
  const model = { ...CLASSICAL, ...change };
  const isTotal = model.objective === "total";
  const networks = isPlanning ? withPlanning(randomNetwork) : randomNetwork;
  const count = isPlanning ? COUNT / 3 : (2 * COUNT) / 3;

  test("the proved optimum is the cheapest of all plans, and no bound on the way passes it", async () => {
    const optima = (await sample(networks, 1, count)).map((network, index) =>
      expectOptimum(network, model, index),
    );
    expect(optima.filter((optimum) => optimum > 0 && optimum < Infinity).length).toBeGreaterThan(count / 10);
    expect(optima).toContain(Infinity);
  });

  test.skipIf(isTotal)("no cut-set and no dual cut rules out a feasible plan", async () => {
    const seen = { cutSets: 0, dualCuts: 0 };
    for (const network of await sample(networks, 6, count)) {
      const plans = bruteForce(network, model);
      const [feasible, failing] = [true, false].map((verdict) =>
        plans.filter((one) => one.feasible === verdict),
      );
      if (feasible.length === 0) continue;
      const problem = exactProblem(network, model);
      const duals = new DualCuts(highs, problem);
      const cuts = {
        cutSets: cutSets(problem),
        dualCuts: failing
          .filter((_, index) => index % Math.ceil(failing.length / 6) === 0)
          .flatMap(({ plan }) => duals.against(plan, resultOf(network, model, plan)) ?? []),
      };
      for (const kind of ["cutSets", "dualCuts"] as const) {
        const ruledOut = feasible.filter(({ plan }) => cuts[kind].some((cut) => shortfallOf(cut, plan) > 0));
        expect(ruledOut, `${kind} of ${JSON.stringify(network)}`).toEqual([]);
        seen[kind] += cuts[kind].length;
      }
      duals.dispose();
    }
    expect(Math.min(seen.cutSets, seen.dualCuts)).toBeGreaterThan(count / 10);
  });

  test("the complete model admits every feasible plan, and no other unless it says it is relaxed", async () => {
    const seen = { admitted: 0, refused: 0 };
    for (const network of await sample(networks, 2, count / 3)) {
      const formulation = completeFormulation(network, model);
      // With every binary fixed, what is left is an LP.
      highs.withModel({ ...formulation.milp.toModelData(), integrality: undefined }, (lp) => {
        lp.options.set({ output_flag: false });
        for (const { plan, cost, feasible } of bruteForce(network, model)) {
          if (feasible === null || (!feasible && formulation.isRelaxed)) continue;
          const { indices, values } = formulation.startFrom(plan);
          for (const [at, column] of indices.entries()) lp.changeColBounds(column, values[at], values[at]);
          const admitted = lp.run().modelStatus === highs.constants.modelStatus.optimal;
          expect(admitted, `${formatPlan(network, plan)} in ${JSON.stringify(network)}`).toBe(feasible);
          // Less by what the room for tolerances saves: 0.001 MW at a price of 1000 is 0.003 a scenario.
          if (admitted) expect(lp.getObjectiveValue()).toBeLessThan(cost + 1e-5);
          if (admitted && !formulation.isRelaxed) expect(lp.getObjectiveValue()).toBeGreaterThan(cost - 0.1);
          seen[admitted ? "admitted" : "refused"]++;
        }
      });
    }
    expect(Math.min(seen.admitted, seen.refused)).toBeGreaterThan(count / 2);
  });

  test.skipIf(isPlanning)("a further candidate never raises the optimum", async () => {
    const pairs = randomNetwork.chain((network) =>
      fc.tuple(fc.constant(network), randomCorridor(network.buses.length)),
    );
    for (const [network, further] of await sample(pairs, 3, COUNT / 5)) {
      const corridors = [...network.corridors, { ...further, existing: 0, maxNew: 1 }];
      expect(optimumOf({ ...network, corridors }, model)).toBeLessThanOrEqual(optimumOf(network, model));
    }
  });
});
