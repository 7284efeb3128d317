import type { Case } from "../case/model";
import { type AlgorithmName, RUN_PARAMETERS } from "../search/parameters";
import type { Comparison } from "../study/approaches";
import { compareApproaches } from "../workers/approaches-session";
import { type Assumed, assumedIn } from "./assumed";
import { withPool } from "./engines";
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

export type ApproachesOptions = SearchOptions & { algorithm?: AlgorithmName };

export type ApproachesResult = Comparison & Assumed & Switched;

/** Plans a case with stages forward, backward and jointly, with a built-in algorithm. An abort rejects. */
export async function approaches(network: Case, options: ApproachesOptions = {}): Promise<ApproachesResult> {
  assertKnownOptions(options, Object.keys(SEARCH_OPTIONS));
  const { seed, solver } = readOptions(RUN_PARAMETERS, options);
  const spec = { ...readProblem(network, options), search: readSearch(options), solver, seed };
  const comparison = await withPool(readWorkers(options), (pool) =>
    compareApproaches(pool, spec, { signal: options.signal }),
  );
  return { ...comparison, ...switchedIn(options), ...assumedIn(spec.network, spec.model) };
}
