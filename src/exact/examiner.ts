/** Judges the enumeration's plans, a stage at a time, and draws a cut from the first that fails. */
import { range } from "d3-array";
import type { Highs } from "highs";
import { keyOf } from "../case/plan";
import type { BestPlan } from "./best-plan";
import { DualCuts } from "./dual-cuts";
import type { EnumerationHost } from "./enumeration";
import { cutAt, type PlanCut } from "./plan-cut";
import type { NestedPlan, StagedProblem } from "./staged-problem";

/** Characters in the keys of the stages' plans that are remembered to pass. */
const MOST_REMEMBERED = 2e7;

export class Examiner implements EnumerationHost {
  private readonly duals: DualCuts[];
  /** Many schedules share a stage's plan. */
  private readonly passed = new Set<string>();

  constructor(
    highs: Highs,
    private readonly problem: StagedProblem,
    private readonly best: BestPlan,
  ) {
    this.duals = problem.stages.map((stage) => new DualCuts(highs, stage));
  }

  get upperBound(): number {
    return this.best.cost;
  }

  examine(plan: NestedPlan): PlanCut | "feasible" | number[] {
    const { best, passed } = this;
    const { width } = this.problem;
    for (const [stage, duals] of this.duals.entries()) {
      const start = stage * width;
      const soFar = plan.slice(start, start + width);
      const key = `${stage} ${keyOf(soFar)}`;
      if (passed.has(key)) continue;
      const inspection = best.inspect(stage, soFar);
      if (!inspection?.feasible) {
        const cut = inspection && duals.against(soFar, inspection);
        return cut ? cutAt(start, cut) : range(start, start + width);
      }
      if (passed.size * key.length > MOST_REMEMBERED) passed.clear();
      passed.add(key);
    }
    return best.consider(plan) ? "feasible" : range(plan.length);
  }

  dispose(): void {
    for (const duals of this.duals) duals.dispose();
  }
}
