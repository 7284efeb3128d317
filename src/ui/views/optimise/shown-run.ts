import { useMemo } from "react";
import type { GenerationRecord, PricedPlan, RunSpec } from "../../../search/run";
import { type LiveRun, useLiveRun } from "../../shared/runs/live-run";
import { type RunRecord, useRuns } from "../../state/runs";

export interface ShownPlan extends PricedPlan {
  feasible: boolean;
}

/** The run on the screen, in progress or finished, in one shape. */
export interface ShownRun {
  spec: RunSpec;
  history: readonly GenerationRecord[];
  evaluations: number;
  seconds: number;
  /** Best first: the archive and then the other efficient plans, or else the nearest plan; while in progress, the best so far. */
  plans: ShownPlan[];
  live: LiveRun | null;
  record: RunRecord | null;
}

export function plansOf({ result: { plans, nearest, tradeOff } }: RunRecord): ShownPlan[] {
  if (plans.length === 0 && nearest) return [nearest];
  const archived = new Set(plans.map(({ plan }) => plan));
  const efficient = tradeOff?.efficient.filter(({ plan }) => !archived.has(plan)) ?? [];
  return [...plans, ...efficient].map((plan) => ({ ...plan, feasible: true }));
}

export function useShownRun(): ShownRun | null {
  const live = useLiveRun((state) => state.live);
  const record = useRuns(({ records, selectedId }) => records.find(({ id }) => id === selectedId));
  return useMemo(() => {
    const { best } = live?.progress ?? {};
    if (live) return { ...live.progress, spec: live.spec, plans: best ? [best] : [], live, record: null };
    return record ? { ...record.result, spec: record.spec, plans: plansOf(record), live, record } : null;
  }, [live, record]);
}
