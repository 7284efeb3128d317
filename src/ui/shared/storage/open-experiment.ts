/** What this tab has open, gathered from the views' stores. */
import { useInspected } from "../../state/inspected";
import { useStudies, useStudyDraft } from "../../state/studies";
import { openCase, searchFieldsOf, specOf, useWorkspace } from "../../state/workspace";
import type { Experiment } from "./items";

export function currentExperiment(): Experiment {
  const { plan, comparedPlan } = useInspected.getState();
  return {
    ...specOf(useWorkspace.getState()),
    plan,
    comparedPlan,
    studyDraft: useStudyDraft.getState().draft,
  };
}

/** A study that is being set up stays, unless the experiment has one of its own. */
export function showExperiment(caseId: string, experiment: Experiment): void {
  const { network, model, solver, seed, plan, comparedPlan, studyDraft } = experiment;
  openCase(network, { caseId, model, ...searchFieldsOf(experiment), solver, seed });
  useInspected.setState({ plan, comparedPlan });
  if (studyDraft) useStudyDraft.setState({ draft: studyDraft });
}

/** `listener` may also be called when nothing has changed. */
export function onExperimentChange(listener: () => void): void {
  useWorkspace.subscribe(listener);
  useInspected.subscribe(listener);
  useStudies.subscribe(listener);
  useStudyDraft.subscribe(listener);
}
