import { useMemo } from "react";
import { create } from "zustand";
import { minimisesTotal } from "../../../case/objective";
import { sameProblem } from "../../../case/references";
import { hasStages } from "../../../case/stages";
import type { RunSpec } from "../../../search/run";
import { type RunRecord, useRuns } from "../../state/runs";

/** So many other runs of the case, edited or not, join the chart without being asked. */
const OVERLAID_UNASKED = 3;

/** The user's own ticks, by run. */
const useTicks = create<Record<string, boolean>>(() => ({}));

export function setOverlaid(id: string, overlaid: boolean): void {
  useTicks.setState({ [id]: overlaid });
}

/** The other runs that can share the chart, and those that are on it. */
export function useOverlaidRuns(
  spec?: RunSpec,
  shownId?: string,
): { comparable: RunRecord[]; overlaid: RunRecord[] } {
  const records = useRuns((runs) => runs.records);
  const ticks = useTicks();
  return useMemo(() => {
    if (!spec) return { comparable: [], overlaid: [] };
    const { network, model } = spec;
    const comparable = records.filter(
      ({ id, spec: other }) =>
        id !== shownId &&
        other.network.costUnit === network.costUnit &&
        hasStages(other.network) === hasStages(network) &&
        minimisesTotal(other.network, other.model) === minimisesTotal(network, model),
    );
    const unasked = comparable
      .filter(
        (record) => sameProblem(record.spec, { network, model }) || record.spec.network.name === network.name,
      )
      .slice(0, OVERLAID_UNASKED);
    return {
      comparable,
      overlaid: comparable.filter((record) => ticks[record.id] ?? unasked.includes(record)),
    };
  }, [records, ticks, spec, shownId]);
}
