/** A result in the shape that the library publishes. Nothing in the engine or the page reads it. */
import { formatPlan } from "../case/plan";
import { hasScenarios } from "../case/scenarios";
import type { Operation, State, Verdict } from "./evaluation";
import { type Finding, total } from "./findings";
import type { PlanResult, StageResult } from "./result";

/**
 * With scenarios, the violations, the excess and the costs are sums, and `indices` are over all of them.
 * The losses and the other arrays are the first one's. Likewise with stages, whose costs are `investment` and
 * `presentCost` alone.
 */
export interface Evaluation extends Verdict, Operation {
  alpha: number;
  /** With economics: annuity × investment. */
  annualInvestment?: number;
  scenarios?: ScenarioOperation[];
  /** The index of the most violated scenario; with no violation, of the one that is nearest its limits. */
  bindingScenario?: number;
  findings: Finding[];
  stages?: (StageFigures & Evaluation)[];
}

/** What a stage adds to the static evaluation of its plan so far. Plans are in plan notation, with no years. */
type StageFigures = Pick<StageResult, "year" | "outlay" | "presentCost"> & { plan: string; built: string };

type ScenarioOperation = Operation & Pick<State, "hours" | "highestLoading"> & { name: string };
type Outages = Pick<State, "outages">;

/** An evaluation with every outage spelled out; `outages` is empty without N-1. */
export type Inspection = Omit<Evaluation, "scenarios" | "stages"> &
  Outages & { scenarios?: (ScenarioOperation & Outages)[]; stages?: (StageFigures & Inspection)[] };

function flattenSchedule(
  result: PlanResult,
  stages: readonly StageResult[],
  withOutages: boolean,
): Evaluation {
  const { costs, fitness, alpha, feasible, indices, states, findings } = result;
  const each = stages.map((stage) => (withOutages ? flatten(stage.result, true) : flatten(stage.result)));
  const {
    operatingCost,
    generationCost,
    sheddingCost,
    congestionRent,
    totalCost,
    annualInvestment,
    scenarios,
    bindingScenario,
    ...first
  } = each[0];
  return {
    ...first,
    ...{ ...costs, fitness, alpha, feasible, ...result.violations, indices, findings },
    excess: total(states.map(({ excess }) => excess)),
    stages: stages.map(({ result: { network, plan }, built, ...figures }, at) => ({
      ...figures,
      plan: formatPlan(network, plan),
      built: formatPlan(network, built),
      ...each[at],
    })),
  };
}

export function flatten(result: PlanResult): Evaluation;
export function flatten(result: PlanResult, withOutages: true): Inspection;
export function flatten(result: PlanResult, withOutages = false): Evaluation {
  if (result.stages) return flattenSchedule(result, result.stages, withOutages);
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
