/** The page switches what the network model does not offer, whichever control or link asked for it, and says why. */
import type { Localized } from "../../../case/localized";
import type { ModelSettings, NetworkModel } from "../../../case/model";
import { type Choices, nearestOffered } from "../../../search/combinations";
import type { AlgorithmName } from "../../../search/parameters";
import { showToast } from "../../kit";
import { useWorkspace, type Workspace } from "../../state/workspace";

let hideNotice = (): void => {};

/** The nearest choices that are offered. A notice gives the reason for each switch. */
export function switchToOffered<Given extends Choices>(choices: Given): Given {
  const { offered, switched } = nearestOffered(choices);
  if (switched.length === 0) return choices;
  const sentences = (language: keyof Localized): string => switched.map((each) => each[language]).join(" ");
  hideNotice();
  hideNotice = showToast({ text: { en: sentences("en"), pt: sentences("pt") } });
  return offered;
}

/** For work on the open problem that has an algorithm of its own. */
export function offeredAlgorithm(algorithm: AlgorithmName): AlgorithmName {
  return switchToOffered({ ...useWorkspace.getState().model, algorithm }).algorithm;
}

type OpenChoices = ModelSettings & { algorithm: AlgorithmName };

const choicesIn = ({ model, search }: Workspace): OpenChoices => ({ ...model, algorithm: search.algorithm });

function setChoices({ algorithm, ...model }: OpenChoices): void {
  useWorkspace.setState(({ search }) => ({
    model,
    search: algorithm === search.algorithm ? search : { ...search, algorithm },
  }));
}

/** Call once, before anything else watches the workspace. */
export function keepChoicesOffered(): void {
  useWorkspace.subscribe((workspace) => {
    const choices = choicesIn(workspace);
    const offered = switchToOffered(choices);
    if (offered !== choices) setChoices(offered);
  });
}

/** What the user had when they last chose a network model, and what it became. */
let lastSwitch: { caseId: string; asked: OpenChoices; offered: OpenChoices } | undefined;

/** What the last network model switched comes back, unless the user has changed it since. */
export function chooseNetworkModel(network: NetworkModel): void {
  const workspace = useWorkspace.getState();
  const open = choicesIn(workspace);
  const last =
    lastSwitch?.caseId === workspace.caseId && lastSwitch.offered.network === open.network && lastSwitch;
  const restored = (Object.keys(open) as (keyof OpenChoices)[]).map((key) => [
    key,
    last && open[key] === last.offered[key] ? last.asked[key] : open[key],
  ]);
  const asked: OpenChoices = { ...Object.fromEntries(restored), network };
  hideNotice();
  lastSwitch = { caseId: workspace.caseId, asked, offered: switchToOffered(asked) };
  setChoices(lastSwitch.offered);
}
