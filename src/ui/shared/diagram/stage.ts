/** What the diagram draws of a schedule. */
import type { Case } from "../../../case/model";
import type { Plan } from "../../../case/plan";
import { caseAt, hasStages, planUpTo, stageCount } from "../../../case/stages";

/** A corridor's new circuits that are not of the stage shown. */
export interface Timing {
  earlier: number;
  later: number;
  /** Of the first that is still to come. */
  nextYear?: number;
  /** Where the schedule is drawn whole: the year of each circuit, in order. */
  years?: number[];
}

export interface StageShown {
  /** With the stage's loads and limits. */
  loaded: Case;
  /** New circuits per corridor, so far. */
  plan?: ArrayLike<number>;
  /** By corridor. */
  timings?: Timing[];
}

function yearsBuilt({ stages = [], corridors }: Case, schedule: Plan, corridor: number): number[] {
  return stages.flatMap(({ year }, stage) => Array(schedule[stage * corridors.length + corridor]).fill(year));
}

/** With no `stage`, a schedule is drawn whole, at the last stage's loads. */
export function stageShown(network: Case, plan?: ArrayLike<number>, stage?: number): StageShown {
  if (!hasStages(network) || (!plan && stage === undefined)) return { loaded: network, plan };
  const [width, last] = [network.corridors.length, stageCount(network) - 1];
  const loaded = caseAt(network, stage ?? last);
  if (plan?.length !== width * (last + 1)) return { loaded, plan };
  const schedule = Uint8Array.from(plan);
  const all = planUpTo(network, schedule);
  if (stage === undefined) {
    const timings = Array.from(all, (_, corridor) => ({
      earlier: 0,
      later: 0,
      years: yearsBuilt(network, schedule, corridor),
    }));
    return { loaded, plan: all, timings };
  }
  const soFar = planUpTo(network, schedule, stage);
  const timings = Array.from(soFar, (circuits, corridor) => ({
    earlier: circuits - schedule[stage * width + corridor],
    later: all[corridor] - circuits,
    nextYear: network.stages?.find((_, at) => at > stage && schedule[at * width + corridor] > 0)?.year,
  }));
  return { loaded, plan: soFar, timings };
}
