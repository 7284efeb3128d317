import { create } from "zustand";
import type { AlgorithmName, OwnAlgorithm } from "../../search/parameters";

export const PAPER_PAIR: readonly AlgorithmName[] = ["aga-pet", "agc"];

export interface RaceSetup {
  algorithms: readonly AlgorithmName[];
  /** The code of those that are the user's. */
  owns: readonly OwnAlgorithm[];
}

/** They race on the open case, with its settings and seed. */
export const useRaceSetup = create<RaceSetup>(() => ({ algorithms: PAPER_PAIR, owns: [] }));

/** Those of the user's that are in the race. */
export function racingOwns({ algorithms, owns } = useRaceSetup.getState()): OwnAlgorithm[] {
  return owns.filter(({ name }) => algorithms.includes(name as AlgorithmName));
}
