import type { Highs } from "highs";
import { InputError } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import { listedCost, minimisesTotal } from "../case/objective";
import { formatPlan, type Plan } from "../case/plan";
import { createEvaluator, type Evaluator } from "../operation/evaluator";
import { evaluatePlan, type PlanResult } from "../operation/result";
import { type Incumbent, solvedModel } from "./proof";

/** `null` if reactances cancel under the plan, so that it has no power flow. */
function unlessSingular<Result>(evaluate: () => Result): Result | null {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The cheapest plan so far that the ordinary evaluation accepts in the model solved. */
export class BestPlan {
  plan: Plan | null = null;
  incumbent: Incumbent | null = null;
  /** In the objective's terms. */
  cost = Infinity;
  private readonly solved: Evaluator;
  private readonly requested: Evaluator;

  constructor(
    highs: Highs,
    private readonly network: Case,
    model: ModelSettings,
    private readonly onImproved: () => void,
  ) {
    // The enumeration inspects plans from inside HiGHS's callback, where prices cannot be had: see `runHighs`.
    const priced = minimisesTotal(network, model) ? network : { ...network, economics: undefined };
    this.solved = createEvaluator(highs, priced, solvedModel(model));
    this.requested = createEvaluator(highs, priced, model);
  }

  /** Evaluates a plan, and keeps it if it is the best. Returns whether it is feasible. */
  consider(plan: Plan): boolean {
    const verdict = unlessSingular(() => this.solved.judge(plan));
    if (!verdict?.feasible) return false;
    const { investment, operatingCost, totalCost } = verdict;
    const costs = { investment, ...(totalCost !== undefined && { operatingCost, totalCost }) };
    if (listedCost(costs) < this.cost) {
      const feasibleAsRequested = unlessSingular(() => this.requested.judge(plan))?.feasible ?? false;
      this.plan = plan;
      this.cost = listedCost(costs);
      this.incumbent = { plan: formatPlan(this.network, plan), ...costs, feasibleAsRequested };
      this.onImproved();
    }
    return true;
  }

  /** `null` if the plan has no power flow. */
  inspect(plan: Plan): PlanResult | null {
    return unlessSingular(() => evaluatePlan(this.solved, plan));
  }

  dispose(): void {
    this.solved.dispose();
    this.requested.dispose();
  }
}
