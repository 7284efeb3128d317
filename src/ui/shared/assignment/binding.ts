/** What holds while an assignment's case is open. Each function returns its undoing, as an effect does. */
import { sameProblem } from "../../../case/references";
import { findAssignment, useAssignments } from "../../state/assignments";
import { useInspected } from "../../state/inspected";
import { useWorkspace } from "../../state/workspace";
import { changeWork } from "./actions";

/** Takes back any change of the problem, from whichever control it comes. Buses may still be moved. */
export function holdProblem(onRefusal: () => void): () => void {
  let held = useWorkspace.getState();
  return useWorkspace.subscribe((workspace) => {
    if (workspace.caseId !== held.caseId) return;
    const { network, builtInId, model } = held;
    if (sameProblem(held, workspace)) held = workspace;
    else {
      useWorkspace.setState({ network, builtInId, model });
      onRefusal();
    }
  });
}

/** The plan in Inspect is the student's work, in every tab. */
export function bindPlan(id: string): () => void {
  const { caseId } = useWorkspace.getState();
  const savedPlan = (): string | undefined => findAssignment(id)?.work.plan;
  const isOpen = (): boolean => useWorkspace.getState().caseId === caseId;
  function show(): void {
    const plan = savedPlan();
    if (isOpen() && plan !== undefined && plan !== useInspected.getState().plan)
      useInspected.setState({ plan });
  }
  show();
  const ends = [
    useInspected.subscribe(({ plan }) => isOpen() && plan !== savedPlan() && changeWork(id, { plan })),
    useAssignments.subscribe(show),
  ];
  return () => {
    for (const end of ends) end();
  };
}
