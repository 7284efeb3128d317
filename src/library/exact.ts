import type { Case, ModelSettings } from "../case/model";
import { parsePlan } from "../case/plan";
import type { Problem } from "../case/problem";
import {
  type ExactProgress,
  type ExactStatus,
  FIRST_SEARCH_PARAMETERS,
  gapOf,
  type ModelFormat,
  type ExactResult as Proof,
  provesModel,
  solvedModel,
  TIME_LIMIT_PARAMETER,
} from "../exact/proof";
import { assertOffered } from "../search/combinations";
import type { AlgorithmName } from "../search/parameters";
import { startExact } from "../workers/exact-session";
import { type Assumed, assumedIn } from "./assumed";
import { untilAborted, withPool, withProgress } from "./engines";
import {
  assertKnownOptions,
  readOptions,
  readProblem,
  SEARCH_OPTIONS,
  type SearchOptions,
  type Switched,
  switchedIn,
} from "./options";
import { readPlanText } from "./plans";

/** The search for a first plan, and the time for the whole. */
export const EXACT_PARAMETERS = { ...FIRST_SEARCH_PARAMETERS, timeLimit: TIME_LIMIT_PARAMETER };

/** The search options are those of the quick search for a first plan. */
export interface ExactOptions extends SearchOptions {
  algorithm?: AlgorithmName;
  /** Seconds. */
  timeLimit?: number;
  /** The plan to start from, in place of the quick search's best. */
  plan?: string;
  onProgress?(progress: ExactFigures): void;
}

export interface ExactFigures {
  /** The cheapest so far that is feasible in the model solved. */
  plan: string | null;
  investment: number | null;
  /** Under the objective `total`, in cost units a year. */
  operatingCost?: number;
  totalCost?: number;
  /** With stages. */
  presentCost?: number;
  /** No feasible plan's investment, total cost or present cost, whichever ranks them, is less. `null` once it is proved that there is none. */
  lowerBound: number | null;
  /** The share of that cost that a better plan could still save. */
  gap: number | null;
}

export interface ExactResult extends ExactFigures, Assumed, Switched {
  status: ExactStatus;
  /** Only if `infeasible` with a budget, and the time sufficed to tell: whether a plan is feasible without it. */
  budgetIsCause?: boolean;
  solvedModel: Pick<ModelSettings, "losses" | "n1" | "dispatch"> & {
    objective?: "total";
    network?: "transport";
  };
  provesRequestedModel: boolean;
  feasibleAsRequested: boolean | null;
  outages: number;
  rounds: number;
  seconds: number;
}

export function figuresOf(progress: ExactProgress): ExactFigures {
  const { incumbent, lowerBound } = progress;
  return {
    plan: incumbent?.plan ?? null,
    investment: incumbent?.investment ?? null,
    ...(incumbent?.totalCost !== undefined && {
      operatingCost: incumbent.operatingCost,
      totalCost: incumbent.totalCost,
    }),
    ...(incumbent?.presentCost !== undefined && { presentCost: incumbent.presentCost }),
    lowerBound,
    gap: gapOf(progress),
  };
}

/** The solver's own result, from which the command line also words its claims. */
export async function prove(given: Case, options: ExactOptions): Promise<Proof & Problem> {
  assertKnownOptions(options, [
    ...Object.keys({ ...SEARCH_OPTIONS, ...EXACT_PARAMETERS }),
    "plan",
    "onProgress",
  ]);
  const { network, model } = readProblem(given, options);
  const { seed, solver, timeLimit, ...search } = readOptions(EXACT_PARAMETERS, options);
  assertOffered({ ...model, algorithm: search.algorithm, proof: true });
  const { plan } = options;
  if (plan !== undefined) parsePlan(network, readPlanText(plan));
  const start =
    plan === undefined ? { startPlans: [], firstSearch: { search, solver, seed } } : { startPlans: [plan] };
  const spec = { network, model, timeLimit, ...start };
  const proof = await withProgress(options, (signal, report) =>
    withPool(1, (pool) =>
      untilAborted(
        signal,
        startExact(pool, spec, (progress) => report(figuresOf(progress))),
      ),
    ),
  );
  return { ...proof, network, model };
}

/** The MILP as the text of a file. */
export function exportMilp(network: Case, model: ModelSettings, format: ModelFormat): Promise<string> {
  return withPool(1, (pool) => pool.run((worker) => worker.exportModel(network, model, format)));
}

/** Proves the cheapest plan of the model without losses. */
export async function exact(given: Case, options: ExactOptions = {}): Promise<ExactResult> {
  const proof = await prove(given, options);
  const { network, model, status, budgetIsCause, incumbent, outages, rounds, seconds } = proof;
  const { losses, n1, dispatch, objective } = solvedModel(model);
  return {
    status,
    ...(budgetIsCause !== undefined && { budgetIsCause }),
    ...figuresOf(proof),
    solvedModel: {
      losses,
      n1,
      dispatch,
      ...(objective === "total" && { objective }),
      ...(model.network === "transport" && { network: model.network }),
    },
    provesRequestedModel: provesModel(network, model),
    feasibleAsRequested: incumbent?.feasibleAsRequested ?? null,
    outages,
    rounds,
    seconds,
    ...switchedIn(options),
    ...assumedIn(network),
  };
}
