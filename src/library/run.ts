import type { Case } from "../case/model";
import { parsePlan } from "../case/plan";
import type { SolverName } from "../operation/evaluation";
import type { Algorithm } from "../search/algorithm";
import { assertCombines } from "../search/combinations";
import {
  type AlgorithmName,
  type ParameterRules,
  RUN_PARAMETERS,
  type SettingsOf,
} from "../search/parameters";
import type { GenerationRecord, RunResult as Outcome } from "../search/run";
import type { Progress } from "../workers/progress";
import { startRun } from "../workers/run-session";
import { type Assumed, assumedIn } from "./assumed";
import { loadSolvers, untilAborted, withPool, withProgress } from "./engines";
import {
  assertKnownOptions,
  readOptions,
  readProblem,
  readSearch,
  readWorkers,
  SEARCH_OPTIONS,
  type SearchOptions,
  type Switched,
  switchedIn,
} from "./options";
import { ownAlgorithm } from "./own-algorithm";
import { readPlanText } from "./plans";
import { runHere } from "./run-here";

/** `Table` holds the parameters of a caller's own algorithm, which are options too. */
export type RunOptions<Table extends ParameterRules = Record<never, never>> = SearchOptions &
  NoInfer<Partial<SettingsOf<Table>>> & {
    algorithm?: AlgorithmName | Algorithm<Table>;
    /** Plans to start from. */
    plan?: string | readonly string[];
    /** May be called hundreds of times a second. */
    onProgress?(progress: Progress): void;
  };

export interface RunResult extends Outcome, Assumed, Switched {
  algorithm: string;
  seed: number;
  solver: SolverName;
}

/** The caller gets copies. Each record is copied once, since a history can be long. */
function copying(report: (progress: Progress) => void): (progress: Progress) => void {
  const copies: GenerationRecord[] = [];
  return ({ history, best, ...rest }) => {
    for (const record of history.slice(copies.length)) copies.push(structuredClone(record));
    report({ ...rest, history: copies.slice(0, history.length), best: best && { ...best } });
  };
}

/** Searches for the cheapest feasible plans. */
export async function run<Table extends ParameterRules = Record<never, never>>(
  network: Case,
  options?: RunOptions<Table>,
): Promise<RunResult>;
export async function run(network: Case, options: RunOptions = {}): Promise<RunResult> {
  const own = ownAlgorithm(options?.algorithm);
  assertKnownOptions(options, [
    ...Object.keys({ ...SEARCH_OPTIONS, ...own?.parameters }),
    "plan",
    "onProgress",
  ]);
  const { seed, solver } = readOptions(RUN_PARAMETERS, options);
  const startPlans = [options.plan ?? []].flat().map(readPlanText);
  const spec = {
    ...readProblem(network, options, own?.parameters),
    search: readSearch(options, own),
    solver,
    seed,
    startPlans,
  };
  // Before any worker starts.
  assertCombines(spec, own ?? { name: spec.search.algorithm });
  for (const plan of startPlans) parsePlan(spec.network, plan);

  const outcome = await withProgress(options, (signal, report) =>
    withPool(readWorkers(options), async (pool) => {
      const onProgress = options.onProgress && copying(report);
      if (own) return runHere(own, spec, { solvers: await loadSolvers(), pool, signal, onProgress });
      return untilAborted(signal, startRun(pool, spec, { onProgress }));
    }),
  );
  return {
    algorithm: spec.search.algorithm,
    seed,
    solver,
    ...outcome,
    ...switchedIn(options, own?.parameters),
    ...assumedIn(spec.network, spec.model),
  };
}
