import { sameNetwork } from "../../case/references";
import type { RunResult, RunSpec } from "../../search/run";
import { createCollection } from "./collection";
import { useWorkspace } from "./workspace";

/** A finished run. */
export interface RunRecord {
  id: string;
  name: string;
  /** Milliseconds since 1970. */
  createdAt: number;
  spec: RunSpec;
  /** What its changes are told against, once the run that had this spec has been deleted. */
  origin?: RunSpec;
  result: RunResult;
}

export const useRuns = createCollection<RunRecord>(({ createdAt }) => createdAt);

// Opening a case brings up its latest run.
useWorkspace.subscribe(({ caseId, network }, before) => {
  if (caseId === before.caseId) return;
  useRuns.select(
    useRuns.getState().records.find(({ spec }) => sameNetwork(spec.network, network))?.id ?? null,
  );
});
