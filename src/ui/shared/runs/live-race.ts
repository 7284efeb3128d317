import { create } from "zustand";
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
import { searchPool } from "../../state/engine";
import { noteUnsaved } from "../../state/interrupted";
import { createJob } from "../../state/job";
import { navigate } from "../../state/route";
import { openBuiltIn, specOf, useWorkspace } from "../../state/workspace";

export const RACE_SIZE = { least: 2, most: 3 } as const;
const PAPER_PAIR: readonly AlgorithmName[] = ["aga-pet", "agc"];

/** They race on the open case, with its settings and seed. */
export const useRaceSetup = create(() => ({ algorithms: PAPER_PAIR }));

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
  const racers = last?.lanes.map(({ spec }) => spec.search.algorithm);
  const isOpen = last?.caseId === useWorkspace.getState().caseId;
  return (
    live ?? (!error && isOpen && String(racers) === String(useRaceSetup.getState().algorithms) ? last : null)
  );
}

/** From a link. False, with nothing changed, unless it names two or three algorithms that are known here. */
export function setUpRace(names: readonly string[]): boolean {
  const algorithms = ALGORITHMS.filter((name) => names.includes(name));
  const { length } = algorithms;
  const isValid = length === names.length && length >= RACE_SIZE.least && length <= RACE_SIZE.most;
  if (isValid) useRaceSetup.setState({ algorithms });
  return isValid;
}

/** The fastest that an eye can follow. */
const PACE_MS = 60;

/** Like a study, a race uses the fast solver. */
export function lanesAtStart(open: RunSpec, algorithms: readonly AlgorithmName[]): RaceLane[] {
  return algorithms.map((algorithm) => ({
    spec: { ...open, solver: "fast", search: { ...open.search, algorithm } },
    frames: [],
    result: null,
  }));
}

/** On the open problem. A race that is in progress gives way. */
export function beginRace(paused: boolean): Promise<void> {
  const workspace = useWorkspace.getState();
  const { algorithms } = useRaceSetup.getState();
  const spec = specOf(workspace);
  const lanes = lanesAtStart(spec, algorithms);
  const race: Race = {
    caseId: workspace.caseId,
    spec,
    lanes,
    state: paused ? "pausing" : "running",
    rewoundTo: null,
  };
  return useRace.start(race, async ({ signal, report }) => {
    assertValidCase(spec.network);
    noteUnsaved({ race: { spec, algorithms } });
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
