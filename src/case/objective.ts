/** What plans rank by. */
import type { Language } from "./localized";
import type { Case, ModelSettings } from "./model";

/** A case without economics has no total cost, and its plans rank by investment under either objective. */
export function minimisesTotal(network: Case, model: Pick<ModelSettings, "objective">): boolean {
  return model.objective === "total" && network.economics !== undefined;
}

/** Whether generators differ in cost, so that the dispatch matters to it. */
export function hasRealCosts({ generators }: Case): boolean {
  return new Set(generators.map(({ cost = 0 }) => cost)).size > 1;
}

export function hasPrices(network: Case): boolean {
  return network.economics !== undefined || hasRealCosts(network);
}

export function perYear(unit: string, language: Language = "en"): string {
  return `${unit}/${{ en: "yr", pt: "ano" }[language]}`;
}

/** The unit of what plans rank by. */
export function costUnitOf(
  network: Case,
  model: Pick<ModelSettings, "objective">,
  language: Language = "en",
): string {
  const isYearly = minimisesTotal(network, model) && !network.stages?.length;
  return isYearly ? perYear(network.costUnit, language) : network.costUnit;
}

type Costs = { investment: number; operatingCost?: number; totalCost?: number; presentCost?: number };

/** The figures that a list of plans holds, and no other field. `isTotal` false leaves out a year's costs. */
export function rankingCosts(
  { investment, operatingCost, totalCost, presentCost }: Costs,
  isTotal = true,
): Costs {
  return {
    investment,
    ...(isTotal && operatingCost !== undefined && { operatingCost }),
    ...(isTotal && totalCost !== undefined && { totalCost }),
    ...(presentCost !== undefined && { presentCost }),
  };
}

/** Which of a plan's costs it ranks by. */
export function costKeyOf(
  network: Case,
  model: Pick<ModelSettings, "objective">,
): "investment" | "totalCost" | "presentCost" {
  if (network.stages?.length) return "presentCost";
  return minimisesTotal(network, model) ? "totalCost" : "investment";
}

/** A schedule's present cost. Of a static plan, the total cost a year under that objective, and otherwise the investment. */
export function costOf(plan: Costs, model: Pick<ModelSettings, "objective">): number {
  return model.objective === "total" ? listedCost(plan) : (plan.presentCost ?? plan.investment);
}

/** The same for a plan from a run or a reference, which has a total cost only under that objective. */
export function listedCost(plan: Costs): number {
  return plan.presentCost ?? plan.totalCost ?? plan.investment;
}
