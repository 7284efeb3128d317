import { type Case, DEFAULT_MODEL, type ModelSettings } from "../../src/case/model";
import { DEFAULT_SEARCH, type SearchSettings } from "../../src/search/parameters";
import type { RunResult, RunSpec } from "../../src/search/run";

export const specFor = (
  network: Case,
  model: Partial<ModelSettings> = {},
  search: Partial<SearchSettings> = {},
  more: Partial<RunSpec> = {},
): RunSpec => ({
  network,
  model: { ...DEFAULT_MODEL, ...model },
  search: { ...DEFAULT_SEARCH, ...search },
  solver: "fast",
  seed: 1,
  ...more,
});

/** The settings under which a run is one of the first release. */
export const FIRST_RELEASE = {
  model: { fictitiousNetwork: false },
  search: {
    risingPenalty: false,
    reservedPlaces: false,
    ownIndices: false,
    singleRemovals: false,
    oscillation: false,
  },
};

export const untimed = (result: RunResult) => ({ ...result, seconds: 0 });

/** What a shortcut must leave alone: everything but the time and the count of evaluations. */
export const outcomeOf = (result: RunResult) => ({
  ...untimed(result),
  evaluations: 0,
  history: result.history.map((record) => ({ ...record, evaluations: 0 })),
  improvements: result.improvements?.map(([, cost]) => cost),
});

export function* everyPlan({ corridors }: Case) {
  const plan = new Uint8Array(corridors.length);
  for (;;) {
    yield plan.slice();
    const next = corridors.findIndex(({ maxNew }, at) => plan[at] < maxNew);
    if (next < 0) return;
    plan.fill(0, 0, next)[next]++;
  }
}
