import type { Problem } from "../../../case/problem";
import { caseTitle } from "../../../case/titles";
import { currentLanguage, NUMBER_FORMATS } from "../../i18n";
import { showToast } from "../../kit";
import { inspectPlan } from "../../state/inspected";
import { adoptSpec, changeModel, isOpenProblem, useWorkspace } from "../../state/workspace";
import { modelDifferences, summarise } from "../runs/differences";
import { problemMessages } from "../runs/messages";
import { findCase, isOpen, openSavedCase } from "./cases";
import { currentExperiment } from "./open-experiment";

/** For an action on a result. If that takes another problem than the open one, it says so and offers the way back. */
export function openProblem(problem: Problem): void {
  const { network, model } = problem;
  if (isOpenProblem(problem)) return;
  const own = { id: useWorkspace.getState().caseId, experiment: currentExperiment() };
  adoptSpec({ network, model });
  // An assignment takes the change back, and says so itself.
  if (!isOpenProblem(problem)) return;
  const language = currentLanguage();
  const text = problemMessages[language];
  const changes = modelDifferences(own.experiment, problem, { language, format: NUMBER_FORMATS[language] });
  const run = (): void =>
    isOpen(own.id) ? changeModel(own.experiment.model) : openSavedCase(findCase(own.id) ?? own);
  showToast({
    text: `${text.switched(caseTitle(network, language))} ${summarise(changes, 2, language)}`,
    action: { label: text.switchBack, run },
  });
}

/** Opens the inspector on a result's plan, under the problem that it answers. */
export function inspectResult(problem: Problem, plan: string): void {
  openProblem(problem);
  inspectPlan(plan);
}
