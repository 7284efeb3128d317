import { create } from "zustand";
import type { AlgorithmName } from "../../../../search/parameters";
import type { RunSpec } from "../../../../search/run";
import type { Comparison } from "../../../../study/approaches";
import { compareApproaches } from "../../../../workers/approaches-session";
import { poolUntil } from "../../../state/engine";
import { createJob } from "../../../state/job";
import { specOf, useWorkspace } from "../../../state/workspace";

/** It fills in as the approaches end; `saving` comes last. */
export type LiveComparison = { spec: RunSpec } & Partial<Comparison>;

export const useComparison = createJob<LiveComparison>();

/** A miss of the search would read as a difference between approaches, so it starts with the one that misses least. */
export const useComparisonSetup = create<{ algorithm: AlgorithmName }>(() => ({ algorithm: "aga-pet-plus" }));

/** Of the open problem, with the fast solver. */
export function beginComparison(): Promise<void> {
  const open = specOf(useWorkspace.getState());
  const spec: RunSpec = {
    ...open,
    solver: "fast",
    search: { ...open.search, ...useComparisonSetup.getState() },
  };
  return useComparison.start({ spec }, async ({ signal, report }) => {
    report(
      await compareApproaches(poolUntil(signal), spec, {
        signal,
        onApproach: (name, approach) => report({ [name]: approach }),
      }),
    );
  });
}
