/** The budgets of a case, as inequalities on a nested plan. The evaluation has the last word on each. */
import { sum } from "d3-array";
import type { Case } from "../case/model";
import { stageCount } from "../case/stages";
import { type PlanCut, planCut } from "./plan-cut";

/** A circuit that costs more than the budget is ruled out by any share above 1. */
const LARGEST_SHARE = 2;
/** Of a budget, for rounding. */
const SLACK = 1e-7;

/** Σ share × (new circuits in stage `last` − those before stage `first`) ≤ 1. */
export interface Budget {
  name: string;
  first: number;
  last: number;
  /** Per corridor, a circuit's cost over the budget. */
  shares: number[];
}

export function budgetsOf(network: Case): Budget[] {
  const { budget, stages = [], corridors } = network;
  const caps = [
    { name: "budget", limit: budget, first: 0, last: stageCount(network) - 1 },
    ...stages.map((stage, at) => ({
      name: `budget_y${stage.year}`,
      limit: stage.budget,
      first: at,
      last: at,
    })),
  ];
  return caps.flatMap(({ limit, ...cap }) =>
    limit === undefined
      ? []
      : { ...cap, shares: corridors.map(({ cost }) => cost && Math.min(LARGEST_SHARE, cost / limit)) },
  );
}

export function withoutBudgets({ budget: _, ...network }: Case): Case {
  return {
    ...network,
    ...(network.stages && { stages: network.stages.map(({ budget: _, ...stage }) => stage) }),
  };
}

/** In covering form: enough must stay unbuilt, or have been built before. `null` if every plan fits. */
export function budgetCut({ first, last, shares }: Budget, maxNew: Uint8Array): PlanCut | null {
  const width = shares.length;
  const need = sum(shares, (share, corridor) => share * maxNew[corridor]) - 1 - SLACK;
  if (!(need > 0)) return null;
  const priced = [...shares.keys()].filter((corridor) => shares[corridor] * maxNew[corridor] > 0);
  const places = [last, first - 1].flatMap((stage) =>
    stage < 0 ? [] : priced.map((at) => stage * width + at),
  );
  return planCut(maxNew, places, (place, added) => {
    const circuits = place >= last * width ? maxNew[place] - added : added;
    return (shares[place % width] * circuits) / need;
  });
}
