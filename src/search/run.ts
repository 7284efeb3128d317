/** What goes into a run and what comes out. All of it is plain JSON; plans are in plan notation. */
import type { Case, ModelSettings } from "../case/model";
import type { PlanCosts, SolverName, Verdict } from "../operation/evaluation";
import type { ConstructionStep } from "./algorithm";
import type { OwnAlgorithm, SearchSettings } from "./parameters";

export interface RunSpec {
  network: Case;
  model: ModelSettings;
  search: SearchSettings;
  /** Where `search.algorithm` is not built in. */
  own?: OwnAlgorithm;
  solver: SolverName;
  seed: number;
  /** The user's own plans, which join the first population. */
  startPlans?: string[];
}

/** A run gives `operatingCost` and `totalCost` only where it minimises the total cost, and with stages `presentCost` in their place. */
export interface PricedPlan extends PlanCosts {
  plan: string;
}

/** Investment against operating cost, over the feasible plans that a run evaluated. */
export interface TradeOff {
  /** Those that no other beats on one cost without losing on the other, by rising investment. */
  efficient: PricedPlan[];
  /** An even sample of the rest, at most 500. */
  others: [investment: number, operatingCost: number][];
}

export type EvaluatedPlan = PricedPlan & Verdict;

/** A plan with which the network passes, and what it invests above the budgets. */
export type BeyondBudget = PricedPlan & { overBudget: number };

/** One point of the convergence curve. Generation 0 is the first population. */
export interface GenerationRecord {
  generation: number;
  /** Plans evaluated so far. */
  evaluations: number;
  /** Of the cheapest feasible plan so far: its investment, or under that objective its total cost; with stages, its present cost. */
  bestFeasible: number | null;
  bestFitness: number;
  medianFitness: number;
  /** Generations since `bestFeasible` improved; while there is none, 0, or for AGA-PET+ since `bestFitness` did. */
  stagnation: number;
  /** The new α, where the penalty has just risen. The fitnesses of this record and later ones have it. */
  raisedAlpha?: number;
  step?: ConstructionStep;
}

/** A run stood still on a plan that violates much, though a less fit one violates at most half as much. */
export interface LowPenalty {
  /** MW, of the fittest plan. */
  violation: number;
  /** MW, of the least violated plan that the run saw; or, if that is not enough, of the plan that builds everything. */
  leastViolation: number;
  /** The α above which that one is the fitter. */
  breakEvenAlpha: number;
}

/**
 * `exhausted`: every possible plan has been seen. `finished`: the algorithm came to an end of its own.
 * `no-new-plans`: it would never reach its evaluation limit, since nothing that it proposes needs an evaluation.
 */
export type StopReason =
  | "stagnation"
  | "generation-limit"
  | "evaluation-limit"
  | "no-new-plans"
  | "exhausted"
  | "finished"
  | "stopped";

/** The evaluation, counted from 1, that found a cheaper feasible plan than any before, and that plan's cost. */
export type Improvement = [evaluation: number, cost: number];

export interface RunResult {
  /** The archive: feasible, cheapest first, each confirmed by HiGHS. */
  plans: PricedPlan[];
  /** With no feasible plan, the fittest one; `null` also if stopped before any plan was evaluated. */
  nearest: EvaluatedPlan | null;
  /** Only with no feasible plan, where a penalty that could not rise was too low. */
  lowPenalty?: LowPenalty;
  /** Only with no feasible plan, where the budget is the cause: the network passes with this one, which exceeds it. */
  beyondBudget?: BeyondBudget;
  /** Under total cost, without stages. */
  tradeOff?: TradeOff;
  /** Refinement comes after the last record, so `plans[0]` may be cheaper than its `bestFeasible`. */
  history: GenerationRecord[];
  /** Runs that an earlier release stored have none. */
  improvements?: Improvement[];
  generations: number;
  evaluations: number;
  /** Plans on which the solver failed, if any. They count as infeasible. */
  unsolved?: number;
  /** Working time, without pauses. */
  seconds: number;
  stopReason: StopReason;
}
