/** The user's cases. The list lives in memory, so it also works where nothing can be stored. */

import { shallow } from "zustand/shallow";
import { BUILT_IN_CASES, findBuiltIn } from "../../../case/built-ins";
import type { Case } from "../../../case/model";
import { fingerprint } from "../../../formats/project/checksum";
import { defaultSearchUnder, RUN_PARAMETERS } from "../../../search/parameters";
import { openAssignment } from "../../state/assignments";
import { createCollection } from "../../state/collection";
import { newId } from "../../state/ids";
import { builtInIdOf, editNetwork, openBuiltIn, useWorkspace } from "../../state/workspace";
import { type Experiment, revisionOf, type SavedCase } from "./items";
import { currentExperiment, showExperiment } from "./open-experiment";

export const useCases = createCollection<SavedCase>(({ savedAt }) => savedAt);
export const findCase = useCases.find;

/** By case, the revision in the database that this tab's copy grew from. */
export const bases = new Map<string, string>();

/** By case, what last came from the database. */
const received = new Map<string, Experiment>();

/** Another tab's version may have reached the list while this tab had its own open. */
function growFrom(id: string, experiment: Experiment): void {
  if (received.get(id) === experiment) bases.set(id, revisionOf(experiment));
}

export function isOpen(id: string): boolean {
  return useWorkspace.getState().caseId === id;
}

/** Whether the network would be gone if it were closed. */
function existsNowhereElse(network: Case): boolean {
  const builtIn = findBuiltIn(builtInIdOf(network) ?? "");
  const others = [builtIn?.network, ...useCases.getState().records.map((saved) => saved.experiment.network)];
  const same = (other?: Case): boolean =>
    other?.name === network.name && fingerprint(other) === fingerprint(network);
  return network.buses.length > 0 && !others.some(same);
}

/** The open case as it was last seen. */
let noted: { id: string; experiment: Experiment } | null = null;

/** Brings the list up to date with the open case. Looking through built-in cases adds nothing to it, nor does an assignment. */
export function noteOpenCase(): void {
  const id = useWorkspace.getState().caseId;
  const experiment = currentExperiment();
  if (noted?.id === id && shallow(noted.experiment, experiment)) return;
  noted = { id, experiment };
  if (openAssignment()) return;
  if (findCase(id) || existsNowhereElse(experiment.network))
    useCases.put([{ id, savedAt: Date.now(), experiment }]);
}

/** Whether nothing has been done to a built-in case or its settings. */
function isUntouched({ network, model, search, seed, plan, studyDraft }: Experiment): boolean {
  return (
    shallow(model, findBuiltIn(builtInIdOf(network) ?? "")?.model) &&
    shallow(search, defaultSearchUnder(model)) &&
    seed === RUN_PARAMETERS.seed.default &&
    !(plan || studyDraft)
  );
}

/** Lists the open case even if only its settings are the user's. Returns whether there is work to go back to. */
export function keepOpenCase(): boolean {
  noteOpenCase();
  const id = useWorkspace.getState().caseId;
  const experiment = currentExperiment();
  if (openAssignment()) return false;
  if (findCase(id)) return true;
  if (isUntouched(experiment) || experiment.network.buses.length === 0) return false;
  const listed = useCases
    .getState()
    .records.some((saved) => fingerprint(saved.experiment) === fingerprint(experiment));
  if (!listed) useCases.put([{ id, savedAt: Date.now(), experiment }]);
  return true;
}

/** Opening is no change: the case keeps its date and its place in the list. */
export function openSavedCase({ id, experiment }: Pick<SavedCase, "id" | "experiment">): void {
  growFrom(id, experiment);
  showExperiment(id, experiment);
  noted = { id, experiment: currentExperiment() };
}

/** Lists cases that come from the database. The open case stays as this tab has it. */
export function receiveCases(cases: readonly SavedCase[]): void {
  for (const { id, experiment } of cases) {
    received.set(id, experiment);
    if (!isOpen(id)) bases.set(id, revisionOf(experiment));
  }
  useCases.put(cases);
}

export function renameCase(saved: SavedCase, name: string): void {
  const { id, experiment } = saved;
  if (isOpen(id)) {
    editNetwork({ ...useWorkspace.getState().network, name });
    return;
  }
  growFrom(id, experiment);
  useCases.put([{ ...saved, experiment: { ...experiment, network: { ...experiment.network, name } } }]);
}

/** Returns the undo. */
export function deleteCase(saved: SavedCase): () => void {
  const wasOpen = isOpen(saved.id);
  if (wasOpen) openBuiltIn(BUILT_IN_CASES[0]);
  const undo = useCases.remove(saved.id);
  return () => {
    undo();
    if (wasOpen) openSavedCase(saved);
  };
}

/** Moves this tab's version of a case to a new id and name, which leaves the old id to another tab. */
export function forkCase(mine: SavedCase, name: string): void {
  const open = isOpen(mine.id);
  const experiment = open ? currentExperiment() : mine.experiment;
  const network = { ...experiment.network, name };
  const copy = { id: newId(), savedAt: Date.now(), experiment: { ...experiment, network } };
  useCases.put([copy]);
  if (open) showExperiment(copy.id, copy.experiment);
}
