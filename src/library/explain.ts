/** What `evaluate` adds with `explain`: it takes one more evaluation per corridor of the plan. */
import { corridorNames, type Plan } from "../case/plan";
import { withCircuitMoved } from "../case/stages";
import { SingularNetworkError } from "../grid/factors";
import { SolverError } from "../operation/lp/highs-run";
import type { PlanResult } from "../operation/result";
import { type CircuitWait, type CircuitWorth, circuitWait, circuitWorth } from "../operation/worth";

/** Under corrective N-1, an outage that moves a generator or sheds load. Powers are MW. */
export interface MovedAfterOutage {
  /** With stages. */
  year?: number;
  /** With scenarios. */
  scenario?: string;
  /** The corridor that has a circuit out. */
  outage: string;
  outageShed: number;
  /** In AC: the part of that which is MVAr. */
  reactiveLack?: number;
  /** Per generator, its change from the intact dispatch. */
  moved: number[];
  /** Per bus. */
  shed: number[];
  spill: number[];
}

export interface Explanation {
  /** Per corridor of the plan, what its last circuit does. With stages, per corridor and `year`, and whether it can `wait`. */
  circuits: ({ corridor: string; year?: number; wait?: CircuitWait } & CircuitWorth)[];
  redispatch: MovedAfterOutage[];
}

const hasNoVerdict = (error: unknown): boolean =>
  error instanceof SingularNetworkError || error instanceof SolverError;

function movesOf({ states }: PlanResult, names: readonly string[]): MovedAfterOutage[] {
  return states.flatMap((state) =>
    state.outages.flatMap(({ corridor, redispatch }) => {
      if (!redispatch) return [];
      const { outageShed, reactiveLack, generation, shed, spill } = redispatch;
      const moved = generation.map((power, unit) => power - state.generation[unit]);
      if (outageShed === 0 && moved.every((change) => change === 0)) return [];
      const scenario = state.scenario !== undefined && { scenario: state.scenario };
      return {
        ...(state.year !== undefined && { year: state.year }),
        ...scenario,
        outage: names[corridor],
        outageShed,
        ...(reactiveLack !== undefined && { reactiveLack }),
        moved,
        shed,
        spill,
      };
    }),
  );
}

export function explain(result: PlanResult, evaluate: (plan: Plan) => PlanResult): Explanation {
  const { network, plan } = result;
  const names = corridorNames(network);
  function worthOf(place: number): CircuitWorth {
    try {
      return circuitWorth(result, evaluate(plan.with(place, plan[place] - 1)));
    } catch (error) {
      if (hasNoVerdict(error)) return { feasibleWithout: false, neededIn: [] };
      throw error;
    }
  }
  function timingOf(place: number): { year: number; wait?: CircuitWait } | undefined {
    const stage = Math.floor(place / names.length);
    const year = network.stages?.at(stage)?.year;
    if (year === undefined) return undefined;
    try {
      const postponed = withCircuitMoved(network, plan, place % names.length, stage, stage + 1);
      return { year, wait: circuitWait(result, evaluate(postponed)) };
    } catch (error) {
      if (hasNoVerdict(error)) return { year };
      throw error;
    }
  }
  const built = [...plan.keys()].filter((place) => plan[place] > 0);
  return {
    circuits: built.map((place) => ({
      corridor: names[place % names.length],
      ...timingOf(place),
      ...worthOf(place),
    })),
    redispatch: movesOf(result, names),
  };
}
