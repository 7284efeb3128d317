import type { Highs } from "highs";
import { InputError } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import { listedCost, minimisesTotal } from "../case/objective";
import { formatPlan, investmentFrom, type Plan } from "../case/plan";
import { createEvaluator, type Evaluator } from "../operation/evaluator";
import { evaluatePlan, type PlanResult } from "../operation/result";
import { ScheduleEvaluator } from "../operation/schedule-evaluator";
import { type Incumbent, solvedModel } from "./proof";
import { type NestedPlan, type StagedProblem, scheduleFrom } from "./staged-problem";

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
  plan: NestedPlan | null = null;
  incumbent: Incumbent | null = null;
  /** In the objective's terms. */
  cost = Infinity;
  private readonly solved: Evaluator;
  private readonly requested: Evaluator;

  constructor(
    highs: Highs,
    private readonly network: Case,
    model: ModelSettings,
    private readonly problem: StagedProblem,
    private readonly onImproved: () => void,
  ) {
    // The enumeration inspects plans from inside HiGHS's callback, where prices cannot be had: see `runHighs`.
    const priced = minimisesTotal(network, model) ? network : { ...network, economics: undefined };
    this.solved = createEvaluator(highs, priced, solvedModel(model));
    this.requested = createEvaluator(highs, priced, model);
  }

  /** Evaluates a plan, and keeps it if it is the best. Returns whether it is feasible. */
  consider(plan: NestedPlan): boolean {
    const schedule = scheduleFrom(this.network, plan);
    const verdict = unlessSingular(() => this.solved.judge(schedule));
    if (!verdict?.feasible) return false;
    const { investment, operatingCost, totalCost, presentCost } = verdict;
    const costs = {
      investment,
      ...(totalCost !== undefined && { operatingCost, totalCost }),
      ...(presentCost !== undefined && { presentCost }),
    };
    // A bound on the investment must meet this to the last digit, so both are summed in one way.
    const cost = this.problem.economics ? listedCost(costs) : investmentFrom(this.problem.cost, plan);
    if (cost < this.cost) {
      const feasibleAsRequested = unlessSingular(() => this.requested.judge(schedule))?.feasible ?? false;
      this.plan = plan;
      this.cost = cost;
      this.incumbent = { plan: formatPlan(this.network, schedule), ...costs, feasibleAsRequested };
      this.onImproved();
    }
    return true;
  }

  /** A stage's plan so far, whatever the budgets. `null` if it has no power flow. */
  inspect(stage: number, plan: Plan): PlanResult | null {
    const { solved } = this;
    const evaluator = solved instanceof ScheduleEvaluator ? solved.stages[stage] : solved;
    return unlessSingular(() => evaluatePlan(evaluator, plan));
  }

  dispose(): void {
    this.solved.dispose();
    this.requested.dispose();
  }
}
