/** Where a race stands in one generation. Nothing here touches a store or the browser. */
import { RUN_PARAMETERS, readSearchSettings } from "../../../search/parameters";
import { STUDY_LIMITS, type StudySpec } from "../../../study/spec";
import type { RaceFrame, RaceLane } from "../../../workers/race-session";

export const STUDY_SEEDS = 20;

export function lastGeneration(lanes: readonly RaceLane[]): number {
  return Math.max(...lanes.map(({ frames }) => frames.at(-1)?.generation ?? 0));
}

/** A lane that has ended keeps its result. */
export function frameAt({ frames }: RaceLane, generation: number): RaceFrame | undefined {
  return frames.findLast((frame) => frame.generation <= generation);
}

export interface Place {
  lane: RaceLane;
  cost: number;
  /** Plans evaluated by the end of the generation that first had this cost. */
  reachedWithin: number;
}

export interface Standing {
  /** The lanes that share the cheapest feasible plan, the soonest first. */
  leaders: Place[];
  /** The other lanes that have a feasible plan, the cheapest first. */
  behind: Place[];
}

/** Sums of the same costs in another order differ in their last bits. */
function sameCost(a: number | null, b: number): boolean {
  return a !== null && Math.abs(a - b) <= 1e-9 * b;
}

export function standingAt(lanes: readonly RaceLane[], generation: number): Standing {
  const places = lanes.flatMap((lane) => {
    const cost = frameAt(lane, generation)?.bestFeasible ?? null;
    if (cost === null) return [];
    const first = lane.frames.find(({ bestFeasible }) => sameCost(bestFeasible, cost)) as RaceFrame;
    return [{ lane, cost, reachedWithin: first.evaluations }];
  });
  const least = Math.min(...places.map(({ cost }) => cost));
  return {
    leaders: places
      .filter(({ cost }) => sameCost(cost, least))
      .sort((a, b) => a.reachedWithin - b.reachedWithin),
    behind: places.filter(({ cost }) => !sameCost(cost, least)).sort((a, b) => a.cost - b.cost),
  };
}

/** The same algorithms and settings over many seeds, the race's among them. */
export function studyOf(lanes: readonly RaceLane[], name: string): StudySpec {
  const { network, model, solver, seed } = lanes[0].spec;
  return {
    name: name.slice(0, STUDY_LIMITS.nameLength),
    network,
    model,
    solver,
    runs: STUDY_SEEDS,
    seed: Math.min(seed, RUN_PARAMETERS.seed.max - STUDY_SEEDS + 1),
    tests: lanes.map(({ spec: { search, own } }) => ({
      name: "",
      ...(own ? { search: readSearchSettings(search, own), own } : { search }),
    })),
  };
}
