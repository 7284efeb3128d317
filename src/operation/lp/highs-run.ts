import type { Highs, IndexSelection, Model } from "highs";
import { UserError } from "../../case/localized";
import type { DispatchLp } from "./dispatch-lp";
import { SMALLEST_COEFFICIENT } from "./rows";

/** By the number of goals. They only have to find the right basis most of the time: it is checked. */
const GOAL_WEIGHTS: Record<number, readonly number[]> = {
  2: [1e6, 1e-1],
  3: [1e7, 1e3, 1e-2],
  4: [1e7, 1e4, 1, 1e-4],
};
/** Lifts a lone goal, so that HiGHS's dual tolerance is finer than the check's. */
export const LONE_GOAL_WEIGHT = 1e3;

/** Presolve, scaling and perturbation cost more than they save on an LP of a few dozen rows. */
const OPTIONS = {
  output_flag: false,
  presolve: "off",
  simplex_scale_strategy: 0,
  simplex_dual_edge_weight_strategy: 1,
  dual_simplex_cost_perturbation_multiplier: 0,
  small_matrix_value: SMALLEST_COEFFICIENT,
};

export function createDispatchModel(highs: Highs): Model {
  const model = highs.createModel();
  model.options.set(OPTIONS);
  return model;
}

/** Fills `target` with the weighted sum of the goals from `firstGoal` on. */
export function weighGoals(
  { goals, columnCount }: DispatchLp,
  target: Float64Array,
  firstGoal = 0,
  weights = GOAL_WEIGHTS[goals.costs.length],
): Float64Array {
  target.fill(0);
  for (let at = 0; at < Math.min(weights.length, goals.costs.length - firstGoal); at++) {
    const costs = goals.costs[firstGoal + at];
    for (let column = 0; column < columnCount; column++) target[column] += weights[at] * costs[column];
  }
  return target;
}

export function range(from: number, end: number): IndexSelection {
  return { kind: "range", from, to: end - 1 };
}

/** A solver has no answer for a plan. A search counts the plan and goes on. */
export class SolverError extends UserError {}

/** HiGHS found no optimum where there is one. */
export class HighsError extends SolverError {
  constructor(highs: Highs, status: number) {
    const name =
      Object.entries(highs.constants.modelStatus).find(([, code]) => code === status)?.[0] ?? status;
    super({
      en: `HiGHS ended with the status "${name}" instead of an optimum. Look for extreme reactances, ratings or loads in the case.`,
      pt: `O HiGHS terminou com o estado "${name}" em vez de um ótimo. Procure reatâncias, capacidades ou cargas extremas no caso.`,
    });
  }
}

export function reachesOptimum(highs: Highs, model: Model): boolean {
  const { optimal } = highs.constants.modelStatus;
  model.raw.run();
  if (model.getModelStatus() === optimal) return true;
  // A stale, ill-conditioned basis is the usual cause.
  model.clearSolver();
  model.raw.run();
  return model.getModelStatus() === optimal;
}

export function runToOptimum(highs: Highs, model: Model): void {
  if (!reachesOptimum(highs, model)) throw new HighsError(highs, model.getModelStatus());
}
