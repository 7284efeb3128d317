import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { GenerationRecord, RunResult } from "../../../src/search/run";
import { createNumberFormat } from "../../../src/ui/i18n/numbers";
import { costScale } from "../../../src/ui/shared/charts/cost-scale";
import { chartRows, curveOf, feasibleCurveOf, undercuts } from "../../../src/ui/shared/charts/curves";

test("a gain of 1% stays visible beside a first population thirty times as dear", () => {
  const { heightOf, domain } = costScale(643, [643, 650, 20_000]);
  const pixels = (200 * (heightOf(650) - heightOf(643))) / (domain[1] - domain[0]);
  expect(pixels).toBeGreaterThan(3);
});

test("every cost fits the scale, and its ticks rise through costs that are not negative", async () => {
  const cost = fc.oneof(
    fc.constant(0),
    fc.double({ min: -6, max: 18, noNaN: true }).map((power) => 10 ** power),
  );
  await fc.assert(
    fc.property(
      fc.array(cost, { minLength: 1, maxLength: 6 }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      (costs, bound) => {
        const best = Math.min(...costs);
        const all = [...costs, bound * best];
        const { heightOf, domain, ticks } = costScale(best, all);
        for (const height of [...all.map(heightOf), ...ticks]) {
          expect(height).toBeGreaterThanOrEqual(domain[0]);
          expect(height).toBeLessThanOrEqual(domain[1]);
        }
        expect(ticks[0]).toBeGreaterThanOrEqual(heightOf(0));
        expect(ticks).toEqual([...new Set(ticks)].sort((a, b) => a - b));
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

const history = Array.from(
  { length: 10_001 },
  (_, generation): GenerationRecord => ({
    generation,
    evaluations: 0,
    bestFeasible: generation < 7 ? null : 20_000 - generation,
    bestFitness: 1,
    medianFitness: 1,
    stagnation: 0,
  }),
);

test("a long history is thinned, and keeps its first feasible plan and its last", () => {
  const curve = curveOf(history, "bestFeasible");
  expect(curve.length).toBeLessThan(300);
  expect([curve[0].effort, curve.at(-1)?.effort]).toEqual([7, 10_000]);
});

test("what refinement saved is a last drop of the curve", () => {
  const result = { plans: [{ plan: "", investment: 9000 }] } as RunResult;
  expect(
    feasibleCurveOf(history, result)
      .slice(-2)
      .map(({ cost }) => cost),
  ).toEqual([10_000, 9000]);
  const rows = chartRows([{ id: "best", points: feasibleCurveOf(history, result) }], (cost) => cost);
  expect(rows.slice(-2).map(({ effort, heights }) => [effort, heights.get("best")])).toEqual([
    [10_000, 10_000],
    [10_000, 9000],
  ]);
});

test("only a plan that is not feasible needs a word for lying below the best known cost", () => {
  expect(undercuts([{ bestFitness: 630, bestFeasible: 650 }], 643)).toBe(true);
  expect(undercuts([{ bestFitness: 630, bestFeasible: null }], 643)).toBe(true);
  expect(undercuts([{ bestFitness: 630, bestFeasible: 630 }], 643)).toBe(false);
  expect(undercuts([{ bestFitness: 645, bestFeasible: 650 }], 643)).toBe(false);
});

test("a column of costs lines up without trailing zeros", () => {
  const costs = [640, 154.42, 236.748];
  const shown = costs.map(createNumberFormat("en-US").aligned(costs));
  expect(shown.map((text) => text.trim())).toEqual(["640", "154.42", "236.748"]);
  expect(shown.map((text) => text.length)).toEqual([7, 7, 7]);
});
