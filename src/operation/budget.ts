/** What a plan invests beyond the budgets of its case. */
import type { Case } from "../case/model";
import { tidy } from "../case/model";
import { investmentOf, type Plan } from "../case/plan";
import { builtAt } from "../case/stages";

/** In cost units, undiscounted. */
export interface Overspend {
  /** Of the stage whose budget it is; absent for the case's. */
  year?: number;
  budget: number;
  invested: number;
  amount: number;
}

/** Of a budget. An investment has 12 digits, so a smaller excess is its rounding. */
const ROUNDING = 1e-11;

/** The stages' budgets that the plan exceeds, then the case's. */
export function overspendsOf(network: Case, plan: Plan): Overspend[] {
  const found: Overspend[] = [];
  function check(budget: number, built: Plan, year?: number): void {
    const invested = investmentOf(network, built);
    if (invested > budget * (1 + ROUNDING))
      found.push({ ...(year !== undefined && { year }), budget, invested, amount: tidy(invested - budget) });
  }
  network.stages?.forEach(({ budget, year }, stage) => {
    if (budget !== undefined) check(budget, builtAt(network, plan, stage), year);
  });
  if (network.budget !== undefined) check(network.budget, plan);
  return found;
}
