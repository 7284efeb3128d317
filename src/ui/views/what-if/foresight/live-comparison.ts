import { create } from "zustand";
import { stageCount } from "../../../../case/stages";
import type { AlgorithmName } from "../../../../search/parameters";
import type { RunSpec } from "../../../../search/run";
import type { Comparison } from "../../../../study/approaches";
import { compareApproaches } from "../../../../workers/approaches-session";
import { offeredAlgorithm } from "../../../shared/runs/offered";
import { poolUntil } from "../../../state/engine";
import { createJob } from "../../../state/job";
import { specOf, useWorkspace } from "../../../state/workspace";

/** It fills in as the approaches end; `saving` comes last. */
export type LiveComparison = { spec: RunSpec; searches: number } & Partial<Comparison>;

export const useComparison = createJob<LiveComparison>();

/** A miss of the search would read as a difference between approaches, so it starts with the one that misses least. */
export const useComparisonSetup = create<{ algorithm: AlgorithmName }>(() => ({ algorithm: "aga-pet-plus" }));

/** Each shortcut takes a search a stage, and the joint search comes last. */
export function progressOf({ spec, searches, forward, backward }: LiveComparison): {
  done: number;
  all: number;
} {
  const ofShortcuts = 2 * stageCount(spec.network);
  return { done: forward && backward ? ofShortcuts : searches, all: ofShortcuts + 1 };
}

function keepAlgorithmOffered(): void {
  const { algorithm } = useComparisonSetup.getState();
  const offered = offeredAlgorithm(algorithm);
  if (offered !== algorithm) useComparisonSetup.setState({ algorithm: offered });
}
useWorkspace.subscribe(keepAlgorithmOffered);
useComparisonSetup.subscribe(keepAlgorithmOffered);

/** Of the open problem, with the fast solver. */
export function beginComparison(): Promise<void> {
  const open = specOf(useWorkspace.getState());
  const spec: RunSpec = {
    ...open,
    solver: "fast",
    search: { ...open.search, ...useComparisonSetup.getState() },
  };
  return useComparison.start({ spec, searches: 0 }, async ({ signal, report }) => {
    let searches = 0;
    report(
      await compareApproaches(poolUntil(signal), spec, {
        signal,
        onSearch: () => report({ searches: ++searches }),
        onApproach: (name, approach) => report({ [name]: approach }),
      }),
    );
  });
}
