/**
 * Where this tab is. `sessionStorage` is the tab's own and is written synchronously, so a reload
 * finds even the last keystroke; a new tab starts from the copy in the database.
 */

import { wrapRecord } from "../../../formats/project/record";
import { useSeenRun } from "../../state/inspected";
import { restoreInterrupted, useUnsaved } from "../../state/interrupted";
import { currentView } from "../../state/route";
import { useRuns } from "../../state/runs";
import { showLatestStudy, useStudies } from "../../state/studies";
import { useWorkspace } from "../../state/workspace";
import { bases, findCase, openSavedCase } from "./cases";
import { tryRead } from "./collections";
import { revisionOf, type Session } from "./items";
import { currentExperiment, showExperiment } from "./open-experiment";

const KEY = "aga-pet.session";

export function currentSession(): Session {
  const { caseId, workers } = useWorkspace.getState();
  return {
    caseId,
    experiment: currentExperiment(),
    base: bases.get(caseId) ?? null,
    workers,
    runId: useRuns.getState().selectedId,
    studyId: useStudies.getState().selectedId,
    unsaved: useUnsaved.getState(),
  };
}

export function writeTabSession(session: Session): void {
  try {
    // Removed first: if the write fails, a reload must not find an older state.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(wrapRecord("session", session)));
  } catch {
    // The database has a copy, and its faults are reported.
  }
}

export function readTabSession(): Session | undefined {
  try {
    return tryRead<Session>("session", JSON.parse(sessionStorage.getItem(KEY) ?? "null"));
  } catch {
    return undefined;
  }
}

/** The lists must be restored first. */
export function restoreSession(session: Session): void {
  const { caseId, experiment, base, workers, runId, studyId, unsaved } = session;
  const saved = findCase(caseId);
  const revision = revisionOf(experiment);
  if (saved && revision === revisionOf(saved.experiment)) openSavedCase({ id: caseId, experiment });
  else if (saved && revision === base) openSavedCase(saved);
  else {
    // Its last changes never reached the database: they are saved now, against the base they grew from.
    if (base) bases.set(caseId, base);
    else bases.delete(caseId);
    showExperiment(caseId, experiment);
  }
  useWorkspace.setState({ workers });
  if (unsaved) restoreInterrupted(unsaved);
  // Opening the case brought up its latest run, which is not the one that was interrupted.
  if (unsaved?.run) useRuns.select(null);
  else if (useRuns.find(runId)) useRuns.select(runId);
  // A reload changes no plan, but an inspector that was never used still opens the run's.
  useSeenRun.setState({
    id: experiment.plan || currentView() === "inspect" ? useRuns.getState().selectedId : null,
  });
  if (useStudies.find(studyId)) useStudies.select(studyId);
  else showLatestStudy();
}
