/** What `evaluate` adds with `explain`: it takes one more evaluation per corridor of the plan. */
import { corridorNames, type Plan } from "../case/plan";
import { SingularNetworkError } from "../grid/factors";
import type { PlanResult } from "../operation/result";
import { type CircuitWorth, circuitWorth } from "../operation/worth";

/** Under corrective N-1, an outage that moves a generator or sheds load. Powers are MW. */
export interface MovedAfterOutage {
  /** With scenarios. */
  scenario?: string;
  /** The corridor that has a circuit out. */
  outage: string;
  outageShed: number;
  /** Per generator, its change from the intact dispatch. */
  moved: number[];
  /** Per bus. */
  shed: number[];
  spill: number[];
}

export interface Explanation {
  /** Per corridor of the plan, what its last circuit does. */
  circuits: ({ corridor: string } & CircuitWorth)[];
  redispatch: MovedAfterOutage[];
}

function movesOf({ states }: PlanResult, names: readonly string[]): MovedAfterOutage[] {
  return states.flatMap((state) =>
    state.outages.flatMap(({ corridor, redispatch }) => {
      if (!redispatch) return [];
      const { outageShed, generation, shed, spill } = redispatch;
      const moved = generation.map((power, unit) => power - state.generation[unit]);
      if (outageShed === 0 && moved.every((change) => change === 0)) return [];
      const scenario = state.scenario !== undefined && { scenario: state.scenario };
      return { ...scenario, outage: names[corridor], outageShed, moved, shed, spill };
    }),
  );
}

export function explain(result: PlanResult, evaluate: (plan: Plan) => PlanResult): Explanation {
  const { network, plan } = result;
  const names = corridorNames(network);
  function worthOf(corridor: number): CircuitWorth {
    try {
      return circuitWorth(result, evaluate(plan.with(corridor, plan[corridor] - 1)));
    } catch (error) {
      if (error instanceof SingularNetworkError) return { feasibleWithout: false, neededIn: [] };
      throw error;
    }
  }
  const built = [...plan.keys()].filter((corridor) => plan[corridor] > 0);
  return {
    circuits: built.map((corridor) => ({ corridor: names[corridor], ...worthOf(corridor) })),
    redispatch: movesOf(result, names),
  };
}
