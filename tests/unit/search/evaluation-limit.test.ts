import { describe, expect, it } from "vitest";
import { formatPlan } from "../../../src/case/plan";
import type { ScoreBatch } from "../../../src/operation/batch";
import { createEvaluator } from "../../../src/operation/evaluator";
import type { Algorithm } from "../../../src/search/algorithm";
import { randomPlan } from "../../../src/search/operators/start";
import { ALGORITHMS, type SearchSettings } from "../../../src/search/parameters";
import { SEARCH_SHORTCUTS } from "../../../src/search/proposal-evaluator";
import { Stepper } from "../../../src/search/stepper";
import { builtIn, highs } from "../../support/engine";
import { specFor } from "../../support/runs";

/** A run, with the cost of each plan that it had scored, in order; `Infinity` for an infeasible one. */
function watched(search: Partial<SearchSettings>, own?: Algorithm["search"], startPlans: string[] = []) {
  const spec = specFor(builtIn("garver6"), {}, { population: 30, archive: 5, ...search }, { startPlans });
  const evaluator = createEvaluator(highs, spec.network, spec.model);
  const algorithm = own && { name: "mine", parameters: {}, search: own };
  const stepper = new Stepper(highs, spec, evaluator, SEARCH_SHORTCUTS, algorithm);
  const costs: number[] = [];
  let scores: ScoreBatch | undefined;
  for (let batch = stepper.advance(); batch; batch = stepper.advance(scores)) {
    if (batch === "generation") continue;
    scores = evaluator.score(batch, "fast");
    for (let at = 0; at < batch.count; at++) costs.push(scores.violation[at] ? Infinity : scores.fitness[at]);
  }
  const result = stepper.finish();
  evaluator.dispose();
  return { ...result, costs };
}

describe.each(ALGORITHMS)("%s under an evaluation limit", (algorithm) => {
  const free = watched({ algorithm, stagnation: 3 });

  it.each([1, 2, 7, 31, 100, 250])("never passes %d, and keeps the cheapest plan seen", (maxEvaluations) => {
    const { evaluations, costs, plans, nearest, stopReason, history } = watched({
      algorithm,
      maxEvaluations,
      stagnation: 0,
    });
    const endsSooner = free.stopReason === "finished" && free.evaluations < maxEvaluations;
    expect(evaluations).toBe(endsSooner ? free.evaluations : maxEvaluations);
    expect(stopReason).toBe(endsSooner ? "finished" : "evaluation-limit");
    expect(costs.length).toBeLessThanOrEqual(evaluations);
    expect(plans[0]?.investment ?? Infinity).toBe(Math.min(...costs));
    if (costs.length > 0) expect([plans[0] ?? nearest, history[0]]).not.toContain(undefined);
  });

  it("runs as without one, if it is far away", () => {
    expect(watched({ algorithm, stagnation: 3, maxEvaluations: 1e6 })).toEqual(free);
  });
});

it("refines within the limit", () => {
  const network = builtIn("garver6");
  const lavish = formatPlan(
    network,
    Uint8Array.from(network.corridors, ({ maxNew }) => maxNew),
  );
  const search = { maxEvaluations: 200, stagnation: 0 };
  const [refined, plain] = [true, false].map((refinement) =>
    watched({ ...search, refinement }, undefined, [lavish]),
  );
  expect([refined.evaluations, plain.evaluations]).toEqual([200, 200]);
  expect(refined.plans[0].investment).toBeLessThan(plain.plans[0].investment);
});

it("names the very evaluation of each improvement", () => {
  const { costs, improvements } = watched({});
  const records = costs.flatMap((cost, at) =>
    cost < Math.min(...costs.slice(0, at)) ? [[at + 1, cost]] : [],
  );
  expect(records.length).toBeGreaterThan(2);
  expect(improvements).toEqual(records);
});

describe("an algorithm that never ends by itself", () => {
  it("is ended at the limit, and can free what it holds", () => {
    let isFreed = false;
    const result = watched({ maxEvaluations: 25 }, function* ({ genome, random }) {
      try {
        for (;;) yield Array.from({ length: 10 }, () => ({ plan: randomPlan(genome, random) }));
      } finally {
        isFreed = true;
      }
    });
    expect([result.costs.length, result.evaluations, isFreed]).toEqual([25, 25, true]);
  });

  it("pays for the plans that it only inspects", () => {
    const result = watched({ maxEvaluations: 10 }, function* ({ genome, inspect }) {
      const empty = new Uint8Array(genome.width);
      for (const gene of genome.genes) {
        inspect(empty.with(gene, 2));
        yield [{ plan: empty.with(gene, 1) }];
        inspect(empty.with(gene, 1));
      }
    });
    expect([result.costs.length, result.evaluations]).toEqual([5, 10]);
  });

  it("is ended if it proposes only what is known", () => {
    const result = watched({ maxEvaluations: 10 }, function* ({ genome }) {
      for (;;) yield Array(1000).fill({ plan: new Uint8Array(genome.width) });
    });
    expect(result).toMatchObject({ evaluations: 1, stopReason: "no-new-plans" });
  });
});
