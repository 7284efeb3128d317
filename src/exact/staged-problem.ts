/**
 * A case as a list of static problems, one per stage; a static case has one. The solver's variables are the
 * *places* of a `NestedPlan`, in which the present cost is linear and each stage reads only its own row.
 */
import { sum } from "d3-array";
import type { Case, Economics, ModelSettings } from "../case/model";
import type { Plan } from "../case/plan";
import { builtAt, planUpTo, scheduleOf, stageCases, stageCount, stageWeights } from "../case/stages";
import { type Budget, budgetsOf } from "./budgets";
import { type ExactProblem, exactProblem } from "./problem";

/** Each stage's plan so far, end to end. Without stages it is the plan. */
export type NestedPlan = Plan;

export interface StageProblem extends ExactProblem {
  /** Of its static cost, in the present cost. */
  weight: number;
}

export interface Places {
  /** Corridors: the places of one stage. */
  width: number;
  /** Per place, the most new circuits, and the cost of each × the stage's weight. */
  maxNew: Uint8Array;
  cost: Float64Array;
}

export interface StagedProblem extends Places {
  stages: StageProblem[];
  budgets: Budget[];
  /** No plan within the budgets has a higher weighted investment. */
  mostCost: number;
  /** Only if the total cost is minimised. */
  economics?: Economics;
}

export function stagedProblem(network: Case, model: ModelSettings): StagedProblem {
  const weights = stageWeights(network, model);
  const stages = stageCases(network).map((each, stage) => {
    const problem = exactProblem(each, model);
    const year = network.stages?.at(stage)?.year;
    const scenarios = problem.scenarios.map((grid) => ({ ...grid, year }));
    return { ...problem, scenarios, weight: weights[stage] };
  });
  const mostInvestment = Math.min(
    sum(network.corridors, ({ cost, maxNew }) => cost * maxNew),
    network.budget ?? Infinity,
    sum(stages, (_, stage) => network.stages?.at(stage)?.budget ?? Infinity),
  );
  return {
    width: network.corridors.length,
    maxNew: Uint8Array.from(stages.flatMap(({ grid }) => [...grid.maxNew])),
    cost: Float64Array.from(
      stages.flatMap(({ grid, weight }) => [...grid.cost].map((cost) => weight * cost)),
    ),
    stages,
    budgets: budgetsOf(network),
    mostCost: sum(weights) * mostInvestment,
    economics: stages[0].economics,
  };
}

export function nestedPlanOf(network: Case, schedule: Plan): NestedPlan {
  const rows = Array.from({ length: stageCount(network) }, (_, stage) => planUpTo(network, schedule, stage));
  return Uint8Array.from(rows.flatMap((row) => [...row]));
}

/** Each stage's plan so far. */
export function rowsOf(network: Case, plan: NestedPlan): Plan[] {
  return Array.from({ length: stageCount(network) }, (_, stage) => builtAt(network, plan, stage));
}

export function scheduleFrom(network: Case, plan: NestedPlan): Plan {
  return scheduleOf(rowsOf(network, plan));
}

/** Every nested plan within these counts per place. The next one overwrites it. */
export function* nestedPlans(width: number, fewest: Uint8Array, most: Uint8Array): Generator<NestedPlan> {
  const first = fewest.slice();
  for (let at = width; at < first.length; at++) first[at] = Math.max(first[at], first[at - width]);
  const plan = first.slice();
  for (;;) {
    yield plan;
    const next = plan.findIndex((count, at) => count < Math.min(most[at], plan.at(at + width) ?? Infinity));
    if (next < 0) return;
    plan.set(first.subarray(0, next));
    plan[next]++;
  }
}
