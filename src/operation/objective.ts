/** The one home of eq. 3: fitness = cost + α × violation, where the cost is the investment or the total cost. */

import type { Case, Economics, ModelSettings } from "../case/model";
import { tidy } from "../case/model";
import { minimisesTotal } from "../case/objective";
import { investmentFrom, investmentOf, type Plan } from "../case/plan";
import { scenariosOf } from "../case/scenarios";
import { hasBudget, hasStages, stageCases, stageWeights, weightedCosts } from "../case/stages";
import { overspendsOf } from "./budget";
import { FEASIBILITY_TOLERANCE, type PlanCosts, toleranceOf, type ViolationTerms } from "./evaluation";
import { operatingCeiling, operatingFloor, priceSpread } from "./operating-cost";

/** Steps per MW. Coarser than any solver's rounding, so that equal violations give equal fitness. */
const VIOLATION_STEPS = 1e5;
/** The automatic penalty over what a MW shed saves in generation. A MW of overload can move more than one. */
const OPERATING_MARGIN = 2;

/** The automatic penalty over the mean cost of a MW of circuit. */
const BUILDING_MARGIN = 10;

/** 10 × the mean cost per MW of the rated candidates; with none rated, `baseMVA` stands in for the rating. */
function buildingAlpha(network: Case): number {
  const candidates = network.corridors.filter((corridor) => corridor.maxNew > 0);
  const rated = candidates.filter((corridor) => corridor.capacity !== null);
  const counted = rated.length > 0 ? rated : candidates;
  const total = counted.reduce((sum, { cost, capacity }) => sum + cost / (capacity ?? network.baseMVA), 0);
  // A penalty of 0 could not tell infeasible plans apart.
  return total > 0 ? (BUILDING_MARGIN * total) / counted.length : 1;
}

/** The economics behind the objective, if it is the total cost. */
function economicsOf(network: Case, model: Pick<ModelSettings, "objective">): Economics | undefined {
  return minimisesTotal(network, model) ? network.economics : undefined;
}

/** Under total cost it is a year's worth, and also outweighs what a MW saves in the longest scenario; with stages, all years' worth. */
export function automaticAlpha(network: Case, model: Pick<ModelSettings, "objective">): number {
  const economics = economicsOf(network, model);
  if (!economics) return buildingAlpha(network);
  const hours = Math.max(...scenariosOf(network).map((scenario) => scenario.hours));
  const saving = (hours * priceSpread(network)) / economics.moneyPerCostUnit;
  const years = stageWeights(network, model).reduce((sum, weight) => sum + weight);
  return years * (economics.annuity * buildingAlpha(network) + OPERATING_MARGIN * saving);
}

export function alphaOf(network: Case, model: ModelSettings): number {
  return model.alpha ?? automaticAlpha(network, model);
}

/** Per MWh, where intact shed is a priced choice and no violation. */
export function shedPriceOf(network: Case, model: ModelSettings): number | null {
  return economicsOf(network, model)?.shedCost ?? null;
}

const rounded = (violation: number): number => Math.round(violation * VIOLATION_STEPS) / VIOLATION_STEPS;

/** The bracket of eq. 3, in MW: exactly 0 for a feasible plan. */
export function violationOf(terms: ViolationTerms): number {
  const { loadShed, islandingShed, overload, outageShed = 0, reactiveLack = 0, pricedShed = 0 } = terms;
  const total = loadShed - pricedShed + islandingShed + overload + outageShed + reactiveLack;
  return rounded((total < toleranceOf(terms) ? 0 : total) + (terms.budgetViolation ?? 0));
}

/** Of stages and budgets, each of which is 0 if it is met. */
export function sumOfViolations(violations: readonly number[]): number {
  return rounded(violations.reduce((sum, each) => sum + each, 0));
}

/** In cost units a year. */
export function totalCostOf(annuity: number, investment: number, operatingCost: number): number {
  return tidy(annuity * investment + operatingCost);
}

/** What a plan's fitness is made of. None of it depends on α, so it stays true if α changes. */
export interface FitnessTerms {
  /** See `Objective.costOf`. */
  cost: number;
  /** MW; 0 means feasible. */
  violation: number;
}

export function penaltyOf(violation: number, alpha: number): number {
  return alpha * violation;
}

export function fitnessOf({ cost, violation }: FitnessTerms, alpha: number): number {
  return cost + penaltyOf(violation, alpha);
}

/**
 * What the plans of one case and model rank by. With stages, the investment and the operating cost that it takes are
 * weighted sums over them, so the same formula gives the present cost.
 */
export class Objective {
  readonly isTotal: boolean;
  readonly isStaged: boolean;
  /** What a unit of investment adds to the cost. */
  readonly annuity: number;
  /** The least that operation adds to any plan's fitness, at the model's α or a higher one. */
  readonly floor: number;
  /** Roughly the most that it adds to a feasible plan's. */
  readonly ceiling: number;
  private readonly weights: number[];
  private readonly costs: Float64Array;
  /** Cost units per MW; `null` with no budget. */
  private readonly budgetRate: number | null;

  constructor(
    private readonly network: Case,
    model: ModelSettings,
  ) {
    const economics = economicsOf(network, model);
    const shedPenalty = shedPriceOf(network, model) === null ? alphaOf(network, model) : 0;
    this.isTotal = economics !== undefined;
    this.isStaged = hasStages(network);
    this.annuity = economics?.annuity ?? 1;
    this.weights = stageWeights(network, model);
    this.costs = weightedCosts(network, model);
    this.budgetRate = hasBudget(network) ? buildingAlpha(network) / BUILDING_MARGIN : null;
    this.floor = 0;
    this.ceiling = 0;
    if (!economics) return;
    for (const [stage, each] of stageCases(network).entries()) {
      const weight = this.weights[stage];
      // A stage so far away that it weighs nothing has no penalty per unit of weight.
      if (weight > 0) this.floor += weight * operatingFloor(each, economics, shedPenalty / weight);
      this.ceiling += weight * operatingCeiling(each, economics);
    }
  }

  investmentIn(plan: Plan): number {
    return investmentFrom(this.costs, plan);
  }

  /** From each stage's. */
  operatingCostOf(stages: readonly number[]): number {
    return stages.reduce((sum, cost, stage) => sum + this.weights[stage] * cost, 0);
  }

  /** `undefined` with no budget. The least excess is still a violation. */
  budgetTerms(plan: Plan): Required<Pick<ViolationTerms, "overBudget" | "budgetViolation">> | undefined {
    if (this.budgetRate === null) return undefined;
    const overBudget = tidy(overspendsOf(this.network, plan).reduce((sum, { amount }) => sum + amount, 0));
    const budgetViolation =
      overBudget && rounded(Math.max(FEASIBILITY_TOLERANCE, overBudget / this.budgetRate));
    return { overBudget, budgetViolation };
  }

  budgetViolationOf(plan: Plan): number {
    return this.budgetTerms(plan)?.budgetViolation ?? 0;
  }

  costOf(investment: number, operatingCost: number): number {
    return this.isTotal ? totalCostOf(this.annuity, investment, operatingCost) : investment;
  }

  /** The least fitness that a plan can have, whatever its evaluation. The skip of hopeless plans relies on it. */
  lowerBound(investment: number): number {
    return this.costOf(investment, this.floor);
  }

  /** What a run reports of a plan. */
  planCosts(plan: Plan, operatingCost: number): PlanCosts {
    const investment = investmentOf(this.network, plan);
    if (this.isStaged)
      return { investment, presentCost: this.costOf(this.investmentIn(plan), operatingCost) };
    return this.isTotal
      ? { investment, operatingCost, totalCost: this.costOf(investment, operatingCost) }
      : { investment };
  }
}
