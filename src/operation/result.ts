/** A plan's one result: its costs, its states and its findings. */

import { hasPrices, hasRealCosts } from "../case/objective";
import type { Plan } from "../case/plan";
import type { Problem } from "../case/problem";
import { caseIn, hasScenarios, scenariosOf } from "../case/scenarios";
import type { Indices, OperatingCosts, PlanCosts, SolverName, State, ViolationTerms } from "./evaluation";
import { createEvaluator, type Evaluator } from "./evaluator";
import { type Finding, findingsOf, total } from "./findings";
import { totalCostOf, violationOf } from "./objective";
import { reportPrices } from "./prices";
import { highestLoading, reportOperation, reportOutages } from "./report";

export interface PlanResult extends Problem {
  plan: Plan;
  feasible: boolean;
  fitness: number;
  alpha: number;
  /** All but the investment come with economics, and are a year's. */
  costs: PlanCosts & Partial<OperatingCosts> & { annualInvestment?: number };
  violations: ViolationTerms;
  /** Over all states: the highest loading, and the sums of the other two. */
  indices: Indices;
  /** One per scenario; never empty. */
  states: State[];
  /** The index of the most violated state; with no violation, of the one that is nearest its limits. */
  binding: number;
  findings: Finding[];
}

/** Loadings that differ by less are equal: a dispatch often holds a circuit at its very limit. */
const LOADING_STEPS = 1e6;

/** The most violated; then the most loaded, the one with the most demand, and the first. */
function bindingOf(states: readonly State[]): number {
  const claims = states.map((state) => [
    violationOf(state),
    Math.round(state.highestLoading * LOADING_STEPS),
    Math.round(total(state.demand)),
  ]);
  const order = (a: number, b: number): number =>
    claims[b].map((claim, at) => claim - claims[a][at]).find((difference) => difference !== 0) ?? a - b;
  return [...states.keys()].sort(order)[0];
}

function resultOf(evaluator: Evaluator, plan: Plan, solver: SolverName, withPrices: boolean): PlanResult {
  const { highs, point, alpha, problem } = evaluator;
  const { network, model } = problem;
  const scenarios = hasScenarios(network) ? scenariosOf(network) : [];
  const states: State[] = [];
  const verdict = evaluator.judge(plan, solver, () => {
    const scenario = scenarios.at(states.length);
    states.push({
      network: scenario ? caseIn(network, scenario) : network,
      model,
      plan,
      scenario: scenario?.name,
      hours: point.condition.hours,
      highestLoading: highestLoading(point),
      ...reportOperation(point),
      ...(withPrices && reportPrices(highs, point)),
      outages: reportOutages(point, solver),
    });
  });
  const { investment, operatingCost, totalCost, fitness, feasible, ...violations } = verdict;
  const sum = (key: keyof OperatingCosts): number => total(states.map((state) => state[key] ?? 0));
  const combined = (key: keyof Indices, combine: (values: number[]) => number): number[] =>
    Array.from(plan, (_, corridor) => combine(states.map(({ indices }) => indices[key][corridor])));
  const yearly = network.economics && {
    operatingCost,
    generationCost: sum("generationCost"),
    sheddingCost: sum("sheddingCost"),
    congestionRent: states.every((state) => state.congestionRent != null) ? sum("congestionRent") : null,
    totalCost,
    annualInvestment: totalCostOf(network.economics.annuity, investment, 0),
  };
  return {
    ...problem,
    plan,
    feasible,
    fitness,
    alpha,
    costs: { investment, ...yearly },
    violations,
    indices: {
      loading: combined("loading", (values) => Math.max(...values)),
      self: combined("self", total),
      others: combined("others", total),
    },
    states,
    binding: bindingOf(states),
    findings: findingsOf(states, feasible),
  };
}

/** What a search, a proof or marking needs. It has no prices. */
export function evaluatePlan(evaluator: Evaluator, plan: Plan, solver: SolverName = "highs"): PlanResult {
  return resultOf(evaluator, plan, solver, false);
}

/** For a reader: with prices, and with whether a plan that passes under `secure` fails at least cost. */
export function inspectPlan(evaluator: Evaluator, plan: Plan, solver: SolverName = "highs"): PlanResult {
  const { network, model } = evaluator.problem;
  const result = resultOf(evaluator, plan, solver, hasPrices(network));
  if (!result.feasible || !model.n1 || model.dispatch !== "secure" || !hasRealCosts(network)) return result;
  const atLeastCost = createEvaluator(evaluator.highs, network, { ...model, dispatch: "least-cost" });
  try {
    const violation = violationOf(atLeastCost.judge(plan, solver));
    return { ...result, findings: findingsOf(result.states, true, violation) };
  } finally {
    atLeastCost.dispose();
  }
}
