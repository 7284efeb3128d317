import { keyOf, type Plan } from "../case/plan";
import { FEASIBILITY_TOLERANCE, hasFlow } from "../operation/evaluation";
import type { Objective } from "../operation/objective";
import { espmutChance } from "./operators/espmut";

export { keyOf };

/** A plan with its evaluation. */
export interface Individual {
  plan: Plan;
  /** Equal for equal plans. */
  key: string;
  /** Σ `genome.cost` × circuits. With stages it is discounted, as is the operating cost. */
  investment: number;
  /** Cost units a year; 0 without economics, and `Infinity` if the plan was not evaluated. */
  operatingCost: number;
  /** What feasible plans rank by: the investment, or under the objective `total`, the total cost; with stages, the present cost. */
  cost: number;
  /** `Infinity`, as is `violation`, if the proposal's cutoff ruled the plan out unevaluated. */
  fitness: number;
  /** MW; 0 means feasible. */
  violation: number;
  /** 3 × width: loading, self and others, each from 0 to 1. May be empty only where the proposal allows it. */
  indices: Float32Array;
  /** @internal Of its LP, for similar plans to start from. */
  activeSet: Int32Array;
  /** @internal See `stressOf`. For an algorithm that `needsStress`: an infeasible plan has it, and under total cost any. */
  stress?: string;
}

/** A plan to evaluate. What comes back answers this proposal in full, whatever was proposed before. */
export interface Proposal {
  plan: Plan;
  /** A similar plan, which speeds up the evaluation. */
  parent?: Individual;
  /**
   * A plan whose fitness is above this may come back without indices. If its investment alone puts it there,
   * it may come back unevaluated. Default `Infinity`.
   */
  cutoff?: number;
  /** False if the algorithm will not read the indices, which saves evaluating a known plan again. */
  needsIndices?: boolean;
}

/** A stretch of a search: it yields plans, and is handed their evaluations in the same order. */
export type Steps<Result> = Generator<Proposal[], Result, Individual[]>;

/** Yielded amid long work that needs no evaluation, so that a stop can be heard. It changes nothing in a run. */
export const STOP_CHECK: Proposal[] = [];

const STRESS_STEPS = 255;

/** The mean of each corridor's indices, at a byte each: small enough to keep for every plan seen. */
export function packStress(indices: Float32Array, width: number): string {
  // A case without corridors.
  if (indices.length === 0) return "";
  const mean = espmutChance(indices, width);
  const codes: number[] = [];
  for (let gene = 0; gene < width; gene++) codes.push(Math.round(STRESS_STEPS * mean(gene)));
  return String.fromCharCode(...codes);
}

export function stressOf(individual: Individual, gene: number): number {
  const { stress } = individual;
  return stress ? stress.charCodeAt(gene) / STRESS_STEPS : 0;
}

/** Whether its reactances cancel or the solver failed on it, so that its fitness is no measurement. */
export function hasNoFlow({ violation }: Individual): boolean {
  return !hasFlow(violation);
}

/** MW, without what its budgets add. */
export function networkViolation({ plan, violation }: Individual, objective: Objective): number {
  const rest = violation - objective.budgetViolationOf(plan);
  return rest < FEASIBILITY_TOLERANCE / 2 ? 0 : rest;
}

/** Fittest first. Equal fitness is ordered by the plan itself, so that no order of arrival matters. */
export function byFitness(a: Individual, b: Individual): number {
  if (a.fitness !== b.fitness) return a.fitness < b.fitness ? -1 : 1;
  if (a.key === b.key) return 0;
  return a.key < b.key ? -1 : 1;
}

export function fittest(individuals: readonly Individual[]): Individual {
  return individuals.reduce((best, other) => (byFitness(other, best) < 0 ? other : best));
}
