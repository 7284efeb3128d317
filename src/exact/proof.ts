/** What goes into the exact solver and what comes out. All of it is plain JSON. */
import type { Case, ModelSettings } from "../case/model";
import { listedCost } from "../case/objective";
import { sameModel } from "../case/references";
import { Objective } from "../operation/objective";
import {
  type NumberParameter,
  RUN_PARAMETERS,
  type RunSettings,
  readSettings,
  SEARCH_PARAMETERS,
  type SearchSettings,
} from "../search/parameters";
import type { PricedPlan, RunSpec } from "../search/run";

export const TIME_LIMIT_PARAMETER = {
  kind: "number",
  min: 0.01,
  max: 86_400,
  default: 120,
  label: { en: "Time limit", pt: "Limite de tempo" },
  help: {
    en: "Seconds after which the exact solver ends with the best plan and the lower bound that it has.",
    pt: "Segundos após os quais o método exato termina com o melhor plano e o limite inferior que tiver.",
  },
} as const satisfies NumberParameter;

/** The search for a first plan. */
export const FIRST_SEARCH_PARAMETERS = {
  ...SEARCH_PARAMETERS,
  algorithm: { ...SEARCH_PARAMETERS.algorithm, default: "aga-pet-plus" },
  population: { ...SEARCH_PARAMETERS.population, default: 200 },
  stagnation: { ...SEARCH_PARAMETERS.stagnation, default: 6 },
  ...RUN_PARAMETERS,
  solver: { ...RUN_PARAMETERS.solver, default: "fast" },
} as const;

export function defaultFirstSearch(): ExactSpec["firstSearch"] {
  const { solver, seed, ...search } = readSettings<SearchSettings & RunSettings>(FIRST_SEARCH_PARAMETERS, {});
  return { search, solver, seed };
}

export const MODEL_FORMATS = ["lp", "mps"] as const;
export type ModelFormat = (typeof MODEL_FORMATS)[number];

export interface ExactSpec {
  network: Case;
  /** As the user set it. The model solved is `solvedModel` of it. */
  model: ModelSettings;
  /** The cheapest that is feasible in the model solved is the first incumbent. */
  startPlans: string[];
  /** A search in the model solved, which comes first and may find a cheaper one. */
  firstSearch?: Pick<RunSpec, "search" | "solver" | "seed">;
  /** Seconds. */
  timeLimit: number;
}

export interface Incumbent extends PricedPlan {
  /** Whether the plan is feasible under the user's own model too. */
  feasibleAsRequested: boolean;
}

export interface ExactProgress {
  /** The cheapest plan so far that the ordinary evaluation accepts in the model solved. */
  incumbent: Incumbent | null;
  /** No feasible plan costs less, in the objective's terms. `null` once it is proved that there is none. */
  lowerBound: number | null;
  /** Outages that the MILP holds. */
  outages: number;
  /** MILPs started. */
  rounds: number;
  seconds: number;
}

/** What no plan costs less than, whatever its network: 0, or under total cost the merit order's. */
export function floorOf(network: Case, model: ModelSettings): number {
  return new Objective(network, { ...solvedModel(model), alpha: null }).floor;
}

export function noProgress(network: Case, model: ModelSettings): ExactProgress {
  return { incumbent: null, lowerBound: floorOf(network, model), outages: 0, rounds: 0, seconds: 0 };
}

export type ExactStatus = "optimal" | "time-limit" | "infeasible" | "stopped";

export interface ExactResult extends ExactProgress {
  status: ExactStatus;
  /** Only if no plan is feasible in a case with a budget, and the time sufficed to tell: whether one is without it. */
  budgetIsCause?: boolean;
}

/** The nearest model that is a MILP: DC in place of AC, no losses, and with N-1 the secure dispatch in place of the least-cost one. */
export function solvedModel(model: ModelSettings): ModelSettings {
  const isLeastCost = model.n1 && model.dispatch === "least-cost";
  const network = model.network === "ac" ? "dc" : model.network;
  return { ...model, network, losses: false, dispatch: isLeastCost ? "secure" : model.dispatch };
}

/** Whether the model has losses in fact: without resistance there are none. */
export function hasLosses(network: Case, model: ModelSettings): boolean {
  return model.losses && network.corridors.some((corridor) => corridor.resistance > 0);
}

/** Whether what is proved for `solvedModel(model)` holds for `model` itself. */
export function provesModel(network: Case, model: ModelSettings): boolean {
  return sameModel({ ...model, losses: hasLosses(network, model) }, solvedModel(model));
}

/** The share of the incumbent's cost that a better plan could still save. */
export function gapOf({ incumbent, lowerBound }: ExactProgress): number | null {
  if (incumbent === null || lowerBound === null) return null;
  const cost = listedCost(incumbent);
  if (cost > 0 && lowerBound >= 0) return 1 - lowerBound / cost;
  // Generators that are paid to run can make a total negative.
  return cost === lowerBound ? 0 : (cost - lowerBound) / (Math.abs(cost) + Math.abs(lowerBound));
}
