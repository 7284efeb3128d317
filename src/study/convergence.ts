/** The median and quartiles, over a test's runs, of the best result so far. */

import type { FinishedRun } from "./finished-run";
import { quartiles } from "./statistics";
import { cheapestOf } from "./summary";

export type Effort = "generations" | "evaluations";
export type Measure = "bestFeasible" | "bestFitness";

/** A quartile is `null` while too few runs have a value for it to exist. */
export interface Band {
  lower: number | null;
  median: number | null;
  upper: number | null;
}

export interface ConvergencePoint {
  effort: number;
  /** Per test; `null` before its first run has finished, and after its longest run's end. */
  bands: (Band | null)[];
}

const MOST_STEPS = 150;

/** Refinement counts as one more generation. */
function endOf(run: FinishedRun, by: Effort): number {
  return by === "generations" ? run.curve.evaluations.length : run.evaluations;
}

/** `Infinity` while the run has no value. A run that has ended keeps its result. */
function valueAt(run: FinishedRun, effort: number, by: Effort, measure: Measure): number {
  const values = run.curve[measure];
  if (effort >= endOf(run, by)) {
    return Math.min(values.at(-1) ?? Infinity, cheapestOf(run));
  }
  // A generation may be long, or an algorithm may record none.
  if (by === "evaluations" && measure === "bestFeasible" && run.improvements)
    return run.improvements.findLast(([spent]) => spent <= effort)?.[1] ?? Infinity;
  const generation =
    by === "generations" ? effort : run.curve.evaluations.findLastIndex((spent) => spent <= effort);
  return values[generation] ?? Infinity;
}

function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** The cheapest feasible plan, unless no test would have a median of it: then the penalised fitness. */
export function measureFor(tests: readonly (readonly FinishedRun[])[]): Measure {
  const mostlyFeasible = (runs: readonly FinishedRun[]): boolean =>
    2 * runs.filter((run) => run.plans.length > 0).length > runs.length;
  return tests.some(mostlyFeasible) ? "bestFeasible" : "bestFitness";
}

export function convergence(
  tests: readonly (readonly FinishedRun[])[],
  by: Effort,
  measure: Measure,
): ConvergencePoint[] {
  const ends = tests.map((runs) => Math.max(-1, ...runs.map((run) => endOf(run, by))));
  const last = Math.max(...ends);
  const step = Math.max(1, Math.ceil(last / MOST_STEPS));
  const steps = Array.from({ length: Math.floor(last / step) + 1 }, (_, index) => index * step);
  const efforts = [...new Set([...steps, ...ends.filter((end) => end >= 0)])].sort((a, b) => a - b);
  return efforts.map((effort) => ({
    effort,
    bands: tests.map((runs, test) => {
      if (effort > ends[test]) return null;
      const { lower, median, upper } = quartiles(runs.map((run) => valueAt(run, effort, by, measure)));
      return { lower: finite(lower), median: finite(median), upper: finite(upper) };
    }),
  }));
}
