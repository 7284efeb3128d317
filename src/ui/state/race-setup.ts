import { create } from "zustand";
import { type BuiltInCase, findBuiltIn } from "../../case/built-ins";
import { ALGORITHMS, type AlgorithmName } from "../../search/parameters";
import type { RunSpec } from "../../search/run";
import type { RaceControls, RaceLane, RaceProgress } from "../../workers/race-session";
import { createJob } from "./job";
import { navigate } from "./route";
import { openBuiltIn, useWorkspace } from "./workspace";

export const RACE_SIZE = { least: 2, most: 3 } as const;
export const PAPER_PAIR: readonly AlgorithmName[] = ["aga-pet", "agc"];
/** The paper's second system. On its first, both algorithms often reach the same cost. */
export const HARD_RACE_CASE = "south46";

export interface RaceSetup {
  /** They race on the open case, with its settings and seed. */
  algorithms: readonly AlgorithmName[];
  /** Another view asked for a race; the Race view takes that and starts it. */
  requested: boolean;
}

export const useRaceSetup = create<RaceSetup>(() => ({ algorithms: PAPER_PAIR, requested: false }));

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

/** Opens the Race view and starts the race there. */
export function requestRace(algorithms: readonly AlgorithmName[]): void {
  useRaceSetup.setState({ algorithms, requested: true });
  navigate("race");
}

/** The seed stays the user's. */
export function requestHardRace(algorithms: readonly AlgorithmName[]): void {
  openBuiltIn(findBuiltIn(HARD_RACE_CASE) as BuiltInCase);
  requestRace(algorithms);
}
