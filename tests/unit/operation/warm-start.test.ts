import { describe, expect, it } from "vitest";
import { type Case, DEFAULT_MODEL, type ModelSettings } from "../../../src/case/model";
import { parsePlan } from "../../../src/case/plan";
import { createPlanBatch, type ScoreBatch } from "../../../src/operation/batch";
import { createEvaluator } from "../../../src/operation/evaluator";
import { genomeOf } from "../../../src/search/genome";
import { coinToss, mutate } from "../../../src/search/operators/mutation";
import { randomPlan } from "../../../src/search/operators/start";
import { seededRandom } from "../../../src/search/random";
import { builtIn, HIGHS_ALONE, highs } from "../../support/engine";
import { anyModel, anyPlan, randomNetwork } from "../../support/random-network";
import { tiledCase } from "../../support/tiled-case";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 250);

function batchOf(plans: Uint8Array[]) {
  const batch = createPlanBatch(plans.length, plans[0].length);
  for (const [at, plan] of plans.entries()) batch.plans.set(plan, at * batch.width);
  return batch;
}

/** The fast solver on each child, started from its parent's optimum, beside HiGHS from nothing. */
function scoreChildren(network: Case, model: ModelSettings, parents: Uint8Array[], children: Uint8Array[]) {
  const evaluator = createEvaluator(highs, network, model, HIGHS_ALONE);
  const { fast: fastSolver } = evaluator.subproblem.point.solvers;
  const { activeSets } = evaluator.score(batchOf(parents), "highs");
  const cold = batchOf(children);
  evaluator.score(cold, "fast");
  const coldPivots = fastSolver.pivots;
  const warm = evaluator.score({ ...cold, activeSets }, "fast");
  const general = evaluator.score(cold, "highs");
  evaluator.dispose();
  return {
    warm,
    general,
    coldPivots,
    warmPivots: fastSolver.pivots - coldPivots,
    ...evaluator.subproblem.point.solvers,
  };
}

function expectSame(actual: ScoreBatch, expected: ScoreBatch, label: string) {
  for (const field of ["violation", "indices"] as const) {
    const gap = actual[field].reduce(
      (most, value, at) => Math.max(most, Math.abs(value - expected[field][at])),
      0,
    );
    expect(gap, `${label}: ${field}`).toBeLessThan(1e-3);
  }
}

describe("the fast solver, started from another plan's optimum,", () => {
  it("agrees with HiGHS on random networks, however unlike the plans", () => {
    let handedOver = 0;
    for (let seed = 1; seed <= RUNS; seed++) {
      const random = seededRandom(seed);
      const network = randomNetwork(random, seed % 2 === 0);
      const draw = () => Array.from({ length: 4 }, () => anyPlan(network, random));
      const scores = scoreChildren(network, anyModel(random), draw(), draw());
      expectSame(scores.warm, scores.general, `seed ${seed}`);
      handedOver += scores.handedOver;
    }
    expect(handedOver).toBeLessThanOrEqual(RUNS / 250);
  });

  it.each([
    ["ieee24", 1, 40],
    ["south46", 1, 40],
    ["colombia93", 1, 20],
    ["south46", 4, 4],
  ])("agrees with HiGHS on %s × %i, in fewer pivots", (id, copies, count) => {
    const network = tiledCase(builtIn(id), copies);
    const genome = genomeOf(network);
    const random = seededRandom(3);
    const parents = Array.from({ length: count }, () => randomPlan(genome, random));
    const children = parents.map((plan) => mutate(plan, 0.05, coinToss, genome, random));
    const scores = scoreChildren(network, DEFAULT_MODEL, parents, children);
    expectSame(scores.warm, scores.general, id);
    expect(scores.handedOver).toBe(0);
    expect(scores.warmPivots).toBeLessThan(scores.coldPivots);
  });
});

it("a plan above its cutoff keeps its fitness, and leaves its place for indices to the next", () => {
  const network = builtIn("ieee24");
  const random = seededRandom(1);
  const batch = batchOf(Array.from({ length: 3 }, () => randomPlan(genomeOf(network), random)));
  const evaluator = createEvaluator(highs, network, DEFAULT_MODEL, HIGHS_ALONE);
  const all = evaluator.score(batch, "fast");
  const some = evaluator.score({ ...batch, cutoffs: all.fitness.with(0, all.fitness[0] - 1) }, "fast");
  evaluator.dispose();
  expect(some).toEqual({
    ...all,
    indices: all.indices.slice(3 * batch.width),
    activeSets: all.activeSets.slice(batch.width),
  });
});

it("rounding in the duals, after a small pivot, does not decide the dispatch", () => {
  const network = builtIn("ieee24");
  const circuits = "1-2 1-8 2-6 3-24 4-9 6-7 6-10 7-8x2 9-11 9-12 10-11x2 11-13 12-13 12-23 13-14 14-23x2";
  const batch = batchOf([parsePlan(network, `${circuits} 15-16 15-24 17-18 19-20 19-23 20-23`)]);
  // From this start, unrefined duals keep an error of 1e-9, which passes for a price.
  batch.activeSets.set([5353, 10749, 7709, 4282, 3678, 1726, 5022, 14388, 12788, -27, -28, -32, -33]);
  const evaluator = createEvaluator(highs, network, DEFAULT_MODEL, HIGHS_ALONE);
  expectSame(evaluator.score(batch, "fast"), evaluator.score(batch, "highs"), "ieee24");
  evaluator.dispose();
});
