import { create } from "zustand";
import { navigate, type ViewId } from "./route";
import { useRuns } from "./runs";
import { useWorkspace } from "./workspace";

/** Plans of the open case, in plan notation. After an edit of the case they may no longer fit it. */
export interface InspectorPlans {
  /** What the inspector shows; empty builds nothing. */
  plan: string;
  /** A second plan, drawn against the first. */
  comparedPlan: string | null;
}

const NOTHING: InspectorPlans = { plan: "", comparedPlan: null };

/** Opening another case empties it, so open the case first and set the plan after. */
export const useInspected = create<InspectorPlans>(() => NOTHING);

/** The run that was selected when a plan was last chosen. The inspector opens the plan of any later one. */
export const useSeenRun = create<{ id: string | null }>(() => ({ id: null }));

useInspected.subscribe(() => useSeenRun.setState({ id: useRuns.getState().selectedId }));

useWorkspace.subscribe((workspace, before) => {
  if (workspace.caseId === before.caseId) return;
  useInspected.setState(NOTHING);
  useSeenRun.setState({ id: null });
});

/** Opens the inspector on a plan of the open case. */
export function inspectPlan(plan: string, comparedPlan: string | null = null): void {
  useInspected.setState({ plan, comparedPlan });
  navigate("inspect");
}

/** Opens the report on a plan of the open case. Its way back leads to `from`. */
export function reportOnPlan(plan: string, from: ViewId): void {
  useInspected.setState({ plan });
  navigate("inspect", { query: { report: from } });
}
