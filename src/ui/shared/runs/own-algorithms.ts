/** Changes to the user's algorithms, which reach whatever is set up with them. Results keep the code that made them. */
import { type AlgorithmName, type OwnAlgorithm, readSearchSettings } from "../../../search/parameters";
import { useAlgorithms } from "../../state/algorithms";
import { newId } from "../../state/ids";
import { type OwnValues, ourSettingsIn, ownTableOf, ownValuesOf, searchWith } from "../../state/own-settings";
import { PAPER_PAIR, racingOwns, useRaceSetup } from "../../state/race-setup";
import { useStudyDraft } from "../../state/studies";
import { changeSearch, chooseOwn, useWorkspace } from "../../state/workspace";

/** A value that was at its default follows the new code's default. */
function carriedOver(before: OwnAlgorithm, given: object | undefined): OwnValues {
  const table = ownTableOf(before);
  const values = Object.entries(ownValuesOf(before, given));
  return Object.fromEntries(values.filter(([key, value]) => value !== table[key].default));
}

function replaceInSetups(before: OwnAlgorithm, own: OwnAlgorithm): void {
  const isBefore = (other?: OwnAlgorithm): boolean =>
    other?.name === before.name && other.source === before.source;
  const { own: chosen, ownValues } = useWorkspace.getState();
  useWorkspace.setState({
    ownValues: { ...ownValues, [own.name]: carriedOver(before, ownValues[before.name]) },
  });
  if (isBefore(chosen)) chooseOwn(own);

  const { algorithms, owns } = useRaceSetup.getState();
  if (owns.some(isBefore) && (own.name === before.name || !algorithms.includes(own.name as AlgorithmName))) {
    useRaceSetup.setState({
      algorithms: algorithms.map((name) => (name === before.name ? (own.name as AlgorithmName) : name)),
      owns: owns.map((other) => (isBefore(other) ? own : other)),
    });
  }

  const { draft } = useStudyDraft.getState();
  if (!draft?.design.tests.some((test) => isBefore(test.own))) return;
  const tests = draft.design.tests.map((test) => {
    if (!isBefore(test.own)) return test;
    const search = searchWith(ourSettingsIn(test.search, before), own, carriedOver(before, test.search));
    return { name: test.name, search: readSearchSettings(search, own), own };
  });
  useStudyDraft.setState({ draft: { ...draft, design: { ...draft.design, tests } } });
}

/** In place of the one with this id, or as a new one. */
export function saveAlgorithm(own: OwnAlgorithm, id = newId(), allowed = true): void {
  const before = useAlgorithms.find(id)?.own;
  useAlgorithms.put([{ id, savedAt: Date.now(), own, allowed }]);
  if (before) replaceInSetups(before, own);
}

/** Returns the undo. */
export function deleteAlgorithm(id: string): () => void {
  const source = useAlgorithms.find(id)?.own.source;
  if (source && useWorkspace.getState().own?.source === source) changeSearch({ algorithm: "aga-pet" });
  if (racingOwns().some((own) => own.source === source))
    useRaceSetup.setState({ algorithms: PAPER_PAIR, owns: [] });
  return useAlgorithms.remove(id);
}
