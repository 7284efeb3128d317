/** A result in the shape that the library publishes. Nothing in the engine or the page reads it. */
import { hasScenarios } from "../case/scenarios";
import type { Operation, State, Verdict } from "./evaluation";
import { type Finding, total } from "./findings";
import type { PlanResult } from "./result";

/**
 * With scenarios, the violations, the excess and the costs are sums, and `indices` are over all of them.
 * The losses and the other arrays are the first one's.
 */
export interface Evaluation extends Verdict, Operation {
  alpha: number;
  /** With economics: annuity × investment. */
  annualInvestment?: number;
  scenarios?: ScenarioOperation[];
  /** The index of the most violated scenario; with no violation, of the one that is nearest its limits. */
  bindingScenario?: number;
  findings: Finding[];
}

type ScenarioOperation = Operation & Pick<State, "hours" | "highestLoading"> & { name: string };
type Outages = Pick<State, "outages">;

/** An evaluation with every outage spelled out; `outages` is empty without N-1. */
export type Inspection = Omit<Evaluation, "scenarios"> &
  Outages & { scenarios?: (ScenarioOperation & Outages)[] };

export function flatten(result: PlanResult): Evaluation;
export function flatten(result: PlanResult, withOutages: true): Inspection;
export function flatten(result: PlanResult, withOutages = false): Evaluation {
  const { costs, fitness, alpha, feasible, indices, states, binding, findings } = result;
  const scenarios = states.map(({ network, model, plan, scenario = "", outages, ...operation }) => ({
    name: scenario,
    ...operation,
    ...(withOutages && { outages }),
  }));
  const { name, hours, highestLoading, ...first } = scenarios[0];
  // A later field of the same name takes the value and keeps the place, as the first release printed it.
  return {
    ...{ investment: costs.investment, fitness, alpha, ...first },
    ...{
      feasible,
      ...result.violations,
      excess: total(states.map(({ excess }) => excess)),
      indices,
      ...costs,
    },
    ...(hasScenarios(result.network) && { bindingScenario: binding, scenarios }),
    findings,
  };
}
