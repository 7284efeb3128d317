import { type BuiltInCase, findBuiltIn, HARD_RACE_CASE } from "../../../case/built-ins";
import { assertValidCase } from "../../../case/validate";
import { ALGORITHMS, type AlgorithmName } from "../../../search/parameters";
import type { RunSpec } from "../../../search/run";
import {
  type RaceControls,
  type RaceLane,
  type RaceProgress,
  startRace,
} from "../../../workers/race-session";
import { askToRun } from "../../state/algorithms";
import { searchPool } from "../../state/engine";
import { noteUnsaved } from "../../state/interrupted";
import { createJob } from "../../state/job";
import { type OwnSetup, ownValuesOf } from "../../state/own-settings";
import { PAPER_PAIR, type RaceSetup, racingOwns, useRaceSetup } from "../../state/race-setup";
import { navigate } from "../../state/route";
import {
  changeOwnValues,
  openBuiltIn,
  setupOfOwn,
  specOf,
  specWithoutOwn,
  useWorkspace,
  type Workspace,
} from "../../state/workspace";
import { offeredAlgorithm } from "./offered";

export const RACE_SIZE = { least: 2, most: 3 } as const;

/** One that the network model does not offer gives way to the nearest that it does. */
function keepRacersOffered(): void {
  const { algorithms } = useRaceSetup.getState();
  const offered = algorithms.map(offeredAlgorithm);
  if (offered.every((name, at) => name === algorithms[at])) return;
  const kept = [...new Set(offered)];
  useRaceSetup.setState({ algorithms: kept.length < RACE_SIZE.least ? PAPER_PAIR : kept });
}
useWorkspace.subscribe(keepRacersOffered);
useRaceSetup.subscribe(keepRacersOffered);

export interface Race {
  caseId: string;
  /** What was open at its start. */
  spec: RunSpec;
  lanes: readonly RaceLane[];
  state: RaceProgress["state"] | "finished" | "stopped";
  /** The generation that the user went back to; `null` follows the latest. */
  rewoundTo: number | null;
  controls?: RaceControls;
}

export const useRace = createJob<Race>();

/** A race that is over makes way when another case or other algorithms are chosen. */
export function shownRace(): Race | null {
  const { live, last, error } = useRace.getState();
  const open = useWorkspace.getState();
  if (live || error || last?.caseId !== open.caseId) return live;
  const racersOf = (lanes: readonly RaceLane[]): string =>
    JSON.stringify(
      lanes.map(({ spec: { search, own } }) => [
        search.algorithm,
        own?.source,
        own && ownValuesOf(own, search),
      ]),
    );
  return racersOf(last.lanes) === racersOf(lanesAtStart(open, useRaceSetup.getState())) ? last : null;
}

/** From a link. False, with nothing changed, unless it names two or three algorithms that are known here. */
export function setUpRace(names: readonly string[], setups: readonly OwnSetup[] = []): boolean {
  const owns = setups.map(({ own }) => own);
  const known = new Set([...ALGORITHMS, ...owns.map(({ name }) => name as AlgorithmName)]);
  const algorithms = [...known].filter((name) => names.includes(name));
  const { length } = algorithms;
  const isValid = length === names.length && length >= RACE_SIZE.least && length <= RACE_SIZE.most;
  if (!isValid) return false;
  useRaceSetup.setState({ algorithms, owns });
  for (const { own, values } of setups) changeOwnValues(own, values);
  return true;
}

/** The fastest that an eye can follow. */
const PACE_MS = 60;

/** Like a study, a race uses the fast solver. */
export function lanesAtStart(open: Workspace, { algorithms, owns }: RaceSetup): RaceLane[] {
  return algorithms.map((algorithm) => ({
    spec: specOf({
      ...open,
      solver: "fast",
      search: { ...open.search, algorithm },
      own: owns.find(({ name }) => name === algorithm),
    }),
    frames: [],
    result: null,
  }));
}

/** On the open problem. A race that is in progress gives way. */
export async function beginRace(paused: boolean): Promise<void> {
  const setup = useRaceSetup.getState();
  const owns = racingOwns(setup);
  if (owns.length > 0 && !(await askToRun(owns))) return;
  const workspace = useWorkspace.getState();
  const spec = specWithoutOwn(workspace);
  const lanes = lanesAtStart(workspace, setup);
  const race: Race = {
    caseId: workspace.caseId,
    spec,
    lanes,
    state: paused ? "pausing" : "running",
    rewoundTo: null,
  };
  return useRace.start(race, async ({ signal, report }) => {
    assertValidCase(spec.network);
    const setups = owns.length > 0 && { owns: owns.map((own) => setupOfOwn(own, workspace)) };
    noteUnsaved({ race: { spec, algorithms: setup.algorithms, ...setups } });
    const specs = lanes.map((lane) => lane.spec);
    const controls = startRace(searchPool, specs, {
      paused,
      paceMs: PACE_MS,
      onProgress: (progress) => report({ ...progress, rewoundTo: null }),
    });
    signal.addEventListener("abort", controls.stop);
    report({ controls });
    const ended = await controls.result;
    const wasStopped = ended.some(({ result }) => result?.stopReason === "stopped");
    report({ lanes: ended, state: wasStopped ? "stopped" : "finished", rewoundTo: null });
  });
}

/** Opens the Race view and starts the race there. */
export function requestRace(algorithms = PAPER_PAIR): void {
  useRaceSetup.setState({ algorithms });
  navigate("race");
  void beginRace(false);
}

/** The seed stays the user's. */
export function requestHardRace(algorithms = PAPER_PAIR): void {
  openBuiltIn(findBuiltIn(HARD_RACE_CASE) as BuiltInCase);
  requestRace(algorithms);
}
