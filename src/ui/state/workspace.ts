import { create } from "zustand";
import { shallow } from "zustand/shallow";
import { type BuiltInCase, findBuiltIn } from "../../case/built-ins";
import { type Case, DEFAULT_MODEL, type ModelSettings } from "../../case/model";
import type { Problem } from "../../case/problem";
import { matchBuiltIn, sameNetwork, sameProblem } from "../../case/references";
import { isDeterministic } from "../../search/algorithms";
import {
  type AlgorithmName,
  DEFAULT_SEARCH,
  defaultSearchUnder,
  defaultsOf,
  type OwnAlgorithm,
  RUN_PARAMETERS,
  type RunSettings,
  type SearchSettings,
  searchMovedTo,
} from "../../search/parameters";
import type { RunSpec } from "../../search/run";
import { newId } from "./ids";
import { type OwnSetup, type OwnValues, ourSettingsIn, ownValuesOf, searchWith } from "./own-settings";

/** The open case and its settings. Plain JSON, never changed in place. */
export interface Workspace extends RunSettings {
  /** Changes when another case is opened, and not on an edit. */
  caseId: string;
  /** May be invalid while it is being edited: see `checkCase`. */
  network: Case;
  /** Set while `network` is a built-in case that differs at most in its buses' positions. */
  builtInId: string | null;
  model: ModelSettings;
  /** Only our parameters: `specOf` adds those of `own`. */
  search: SearchSettings;
  /** Where `search.algorithm` is the user's. */
  own?: OwnAlgorithm;
  /** By the name of each of the user's algorithms. */
  ownValues: Readonly<Record<string, OwnValues>>;
  /** `null` is automatic. */
  workers: number | null;
}

const FIRST_CASE = findBuiltIn("ieee24") as BuiltInCase;
const DEFAULT_SETTINGS = {
  search: DEFAULT_SEARCH,
  ownValues: {},
  workers: null,
  ...defaultsOf<RunSettings>(RUN_PARAMETERS),
};

function opened({
  id,
  network,
  model,
}: BuiltInCase): Pick<Workspace, "caseId" | "network" | "builtInId" | "model"> {
  return { caseId: newId(), network, builtInId: id, model };
}

export const useWorkspace = create<Workspace>(() => ({ ...opened(FIRST_CASE), ...DEFAULT_SETTINGS }));

/** The id of the built-in case that `network` is, positions aside. */
export function builtInIdOf(network: Case): string | null {
  const match = matchBuiltIn(network);
  const wording = ({ name, description, costUnit, buses }: Case): string =>
    JSON.stringify([name, description, costUnit, buses.map((bus) => bus.name)]);
  return match && wording(match.network) === wording(network) ? match.id : null;
}

/** The open search settings, with the default population of another model in place of the open one's. */
function searchUnder(model: ModelSettings): SearchSettings {
  const open = useWorkspace.getState();
  return searchMovedTo(model, open.model, open.search);
}

/** Opens a built-in case with the model that suits it. */
export function openBuiltIn(builtIn: BuiltInCase): void {
  useWorkspace.setState({ ...opened(builtIn), search: searchUnder(builtIn.model) });
}

/** Without economics there is no choice of objective to see, so none may stay in force. */
function suitedTo(network: Case, model: ModelSettings = useWorkspace.getState().model): ModelSettings {
  return model.objective === "total" && !network.economics ? { ...model, objective: "investment" } : model;
}

/** Opens any case in place of the open one. Settings that are not given stay. */
export function openCase(
  network: Case,
  settings: Partial<Omit<Workspace, "network" | "builtInId">> = {},
): void {
  const model = suitedTo(network, settings.model);
  // An algorithm's code goes with the settings that name it.
  const own = settings.search && { own: settings.own };
  useWorkspace.setState({
    caseId: newId(),
    search: searchUnder(model),
    ...settings,
    ...own,
    network,
    model,
    builtInId: builtInIdOf(network),
  });
}

/** Replaces the open case by an edited copy of it. */
export function editNetwork(network: Case): void {
  useWorkspace.setState({ network, model: suitedTo(network), builtInId: builtInIdOf(network) });
}

export function changeModel(change: Partial<ModelSettings>): void {
  const model = { ...useWorkspace.getState().model, ...change };
  useWorkspace.setState({ model, search: searchUnder(model) });
}

export function changeSearch(change: Partial<SearchSettings>): void {
  useWorkspace.setState(({ search }) => ({
    search: { ...search, ...change },
    ...(change.algorithm && { own: undefined }),
  }));
}

export function chooseOwn(own: OwnAlgorithm): void {
  useWorkspace.setState(({ search }) => ({
    own,
    search: { ...search, algorithm: own.name as AlgorithmName },
  }));
}

export function changeOwnValues({ name }: OwnAlgorithm, change: OwnValues): void {
  useWorkspace.setState(({ ownValues }) => ({
    ownValues: { ...ownValues, [name]: { ...ownValues[name], ...change } },
  }));
}

export function setupOfOwn(own: OwnAlgorithm, { ownValues } = useWorkspace.getState()): OwnSetup {
  return { own, values: ownValuesOf(own, ownValues[own.name]) };
}

/** A run's search settings as the workspace holds them. */
export function searchFieldsOf({
  search,
  own,
}: Pick<RunSpec, "search" | "own">): Pick<Workspace, "search" | "own" | "ownValues"> {
  const { search: open, ownValues } = useWorkspace.getState();
  if (!own) return { search, own, ownValues };
  return {
    search: ourSettingsIn(search, own, open),
    own,
    ownValues: { ...ownValues, [own.name]: ownValuesOf(own, search) },
  };
}

export function changeRunSettings(change: Partial<Pick<Workspace, "seed" | "solver" | "workers">>): void {
  useWorkspace.setState(change);
}

/** Back to the paper's parameters and the model that suits the case. The algorithm stays. */
export function resetSettings(): void {
  const { network, search } = useWorkspace.getState();
  const model = matchBuiltIn(network)?.model ?? DEFAULT_MODEL;
  useWorkspace.setState({
    ...DEFAULT_SETTINGS,
    search: { ...defaultSearchUnder(model), algorithm: search.algorithm },
    model,
  });
}

let lastMerged: SearchSettings | undefined;

export function specOf({ network, model, search, own, ownValues, solver, seed }: Workspace): RunSpec {
  if (!own) return { network, model, search, solver, seed };
  const merged = searchWith(search, own, ownValues[own.name]);
  // Autosave knows a change by identity.
  if (!lastMerged || !shallow(lastMerged, merged)) lastMerged = merged;
  return { network, model, search: lastMerged, own, solver, seed };
}

/** For work that has algorithms of its own, so that it carries no code that it does not run. */
export function specWithoutOwn(open: Workspace): RunSpec {
  const search = open.own ? { ...open.search, algorithm: DEFAULT_SEARCH.algorithm } : open.search;
  return specOf({ ...open, search, own: undefined });
}

/** A result's problem, and those of the open settings that made it. */
export type Made = Problem & Partial<RunSettings> & { search?: Partial<SearchSettings>; own?: OwnAlgorithm };

/** What a race or a sweep takes from the open settings: its algorithms and its solver are its own. */
export function sharedSettings({ network, model, seed, search: { algorithm: _, ...search } }: RunSpec): Made {
  return { network, model, seed, search };
}

/** The open settings, with a result's in their place. */
export function specWith(made: Made, open = useWorkspace.getState()): RunSpec {
  const { network, model, solver = open.solver, seed = open.seed } = made;
  const search = { ...open.search, ...made.search };
  if (!made.search?.algorithm) return specOf({ ...open, network, model, search, solver, seed });
  return { network, model, search, ...(made.own && { own: made.own }), solver, seed };
}

/**
 * The weightiest difference between what made a result and what is open. With `network` or `model` it answers
 * another problem; with `search`, the same one in another way.
 */
export function changedSince(
  made: Made,
  open = useWorkspace.getState(),
): "network" | "model" | "search" | null {
  if (!sameProblem(made, open)) return sameNetwork(made.network, open.network) ? "model" : "network";
  if (!made.search) return null;
  const { model, search, own, solver, seed } = specWith(made, open);
  const { algorithm } = made.search;
  const same =
    model.alpha === open.model.alpha &&
    model.fictitiousNetwork === open.model.fictitiousNetwork &&
    shallow(search, specOf(open).search) &&
    own?.source === open.own?.source &&
    (seed === open.seed || (algorithm && isDeterministic(algorithm))) &&
    solver === open.solver;
  return same ? null : "search";
}

export function isOpenProblem(problem: Problem): boolean {
  return sameProblem(problem, useWorkspace.getState());
}

/** Makes a result's case and settings the open ones. */
export function adoptSpec(made: Made): void {
  const { network, ...spec } = specWith(made);
  const settings = { ...spec, ...searchFieldsOf(spec) };
  if (sameNetwork(network, useWorkspace.getState().network)) useWorkspace.setState(settings);
  else openCase(network, settings);
}
