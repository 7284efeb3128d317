import { create } from "zustand";
import { openAssignment } from "./assignments";
import { currentView, navigate, type ViewId } from "./route";
import { type RunRecord, useRuns } from "./runs";
import { isOpenProblem, useWorkspace } from "./workspace";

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

/** Whether the run found the plan, or began from it. */
export function keepsPlan({ spec, result }: RunRecord, plan: string): boolean {
  const found = [...result.plans, result.nearest].some((one) => one?.plan === plan);
  return found || (spec.startPlans?.includes(plan) ?? false);
}

/** The cheapest feasible plan, or else the nearest to one. */
export function bestPlanOf({ result }: RunRecord): string | undefined {
  return (result.plans[0] ?? result.nearest)?.plan;
}

/** Whether no run could give the plan back. In an assignment the plan is the answer, wherever it came from. */
export function isOwnPlan(plan: string): boolean {
  return (
    plan !== "" &&
    (Boolean(openAssignment()) || !useRuns.getState().records.some((run) => keepsPlan(run, plan)))
  );
}

/** A run has ended. A plan that came from an earlier one makes way for its own. */
export function followRun(run: RunRecord): void {
  const { plan } = useInspected.getState();
  if (plan && !isOwnPlan(plan) && isOpenProblem(run.spec))
    useInspected.setState({ plan: bestPlanOf(run) ?? plan });
}

export interface PlanAtHand {
  plan: string;
  /** `other-problem` is the inspector's too, and came from a run on another case or model. */
  source: "run" | "inspector" | "other-problem";
}

/** What Export and Share hand out: the inspector's plan, unless Optimise shows a later run of the open problem. */
export function planAtHand(): PlanAtHand | null {
  const { plan } = useInspected.getState();
  const { records, selectedId } = useRuns.getState();
  const run = useRuns.find(selectedId);
  const isLater = (!plan || selectedId !== useSeenRun.getState().id) && !openAssignment();
  const isShown = currentView() === "inspect";
  if (run && isLater && !isShown && isOpenProblem(run.spec))
    return run.result.plans[0] ? { plan: run.result.plans[0].plan, source: "run" } : null;
  const finders = records.filter((record) => plan && keepsPlan(record, plan));
  const isForeign = finders.length > 0 && !finders.some(({ spec }) => isOpenProblem(spec));
  return plan || isShown ? { plan, source: isForeign ? "other-problem" : "inspector" } : null;
}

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
