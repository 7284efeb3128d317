/** The share of runs that have reached a target cost, against evaluations: COCO's empirical run-time distribution. */
import type { Improvement } from "../search/run";
import type { FinishedRun } from "./finished-run";
import { cheapestOf, reaches, type StudySummary } from "./summary";

/** A run that an earlier release stored has only the end of the generation in which each was found. */
export function improvementsOf(run: FinishedRun): Improvement[] {
  const { evaluations, bestFeasible } = run.curve;
  const noted =
    run.improvements ?? evaluations.map((spent, at): Improvement => [spent, bestFeasible[at] ?? Infinity]);
  let cheapest = Infinity;
  return [...noted, [run.evaluations, cheapestOf(run)] as Improvement].filter(([, cost]) => {
    const isCheaper = cost < cheapest;
    if (isCheaper) cheapest = cost;
    return isCheaper;
  });
}

/** `Infinity` if it never does. */
export function evaluationsToReach(run: FinishedRun, target: number): number {
  if (!reaches(run, target)) return Infinity;
  return improvementsOf(run).find(([, cost]) => cost <= target)?.[0] ?? Infinity;
}

/** Per test, the percentage of all its runs that are at the target, at each of `efforts`: wherever one rises. */
export function sharesReached(
  tests: readonly (readonly FinishedRun[])[],
  target: number,
): { efforts: number[]; shares: number[][] } {
  const needed = tests.map((runs) => runs.map((run) => evaluationsToReach(run, target)));
  const last = Math.max(0, ...tests.flat().map((run) => run.evaluations));
  const efforts = [...new Set([0, ...needed.flat().filter(Number.isFinite), last])].sort((a, b) => a - b);
  const shares = needed.map((runs) =>
    runs.length === 0
      ? []
      : efforts.map((effort) => (100 * runs.filter((at) => at <= effort).length) / runs.length),
  );
  return { efforts, shares };
}

export interface Target {
  /** Percent above the best known cost, or the bar of success. */
  margin: number | "success";
  cost: number;
}

const MARGINS = [0, 1, 2, 5, 10, 25, 50];

/** None without a feasible plan. */
export function targetsOf({ bestKnown, successCost }: StudySummary): Target[] {
  if (bestKnown === null || successCost === null) return [];
  const near = MARGINS.map((margin) => ({ margin, cost: bestKnown + (Math.abs(bestKnown) * margin) / 100 }));
  return [...near, { margin: "success", cost: successCost }];
}
