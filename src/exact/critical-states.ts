import { NONE } from "../grid/topology";
import { FEASIBILITY_TOLERANCE, type Outage, type State } from "../operation/evaluation";
import { checksOf } from "../operation/findings";
import type { PlanResult } from "../operation/result";
import type { ExactProblem } from "./problem";

/** The network in one scenario, intact or with a circuit out. */
export interface StateKey {
  scenario: number;
  /** `NONE` if intact. */
  outage: number;
}

export interface CriticalState extends StateKey {
  /** MW; 0 for an outage that is only binding. */
  violation: number;
  /** Per corridor, where the evaluation left them. */
  flows: ArrayLike<number>;
}

/** What makes a plan fail or costs it money in operation: intact networks first, then outages, worst first. */
export function criticalStates(
  { grid, security }: ExactProblem,
  { plan, states }: PlanResult,
): CriticalState[] {
  const isAtLimit = (state: State, { corridor: out, flows, cutOffBuses }: Outage): boolean =>
    (cutOffBuses.length > 0 && Math.abs(state.flows[out]) < FEASIBILITY_TOLERANCE) ||
    flows.some((flow, corridor) => {
      const circuits = grid.existing[corridor] + plan[corridor] - (corridor === out ? 1 : 0);
      return circuits > 0 && Math.abs(flow) / circuits > grid.emergency[corridor] - FEASIBILITY_TOLERANCE;
    });
  return checksOf(states).flatMap(({ state, index: scenario, outage, violation }) =>
    violation > 0 || (outage && security === "secure" && isAtLimit(state, outage))
      ? {
          scenario,
          outage: outage?.corridor ?? NONE,
          violation,
          flows: (outage?.redispatch ?? outage ?? state).flows,
        }
      : [],
  );
}
