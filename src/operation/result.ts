/** A plan's one result: its costs, its states and its findings. */

import type { Economics } from "../case/model";
import { hasPrices, hasRealCosts, minimisesTotal } from "../case/objective";
import { investmentOf, type Plan } from "../case/plan";
import type { Problem } from "../case/problem";
import { caseIn, hasScenarios, scenariosOf } from "../case/scenarios";
import { builtAt, discountAt, planUpTo, stageWeights } from "../case/stages";
import { overspendsOf } from "./budget";
import type { Indices, OperatingCosts, PlanCosts, SolverName, State, ViolationTerms } from "./evaluation";
import type { Evaluator } from "./evaluator";
import { type Finding, findingsOf, total } from "./findings";
import { totalCostOf, violationOf } from "./objective";
import { clean } from "./report";
import { ScheduleEvaluator } from "./schedule-evaluator";
import { EVALUATION_SHORTCUTS, StaticEvaluator } from "./static-evaluator";
import type { OperationSubproblem } from "./subproblem";

export interface PlanResult extends Problem {
  plan: Plan;
  feasible: boolean;
  fitness: number;
  alpha: number;
  /** All but the investment come with economics, and are a year's. A schedule has only the investment and the present cost. */
  costs: PlanCosts & Partial<OperatingCosts> & { annualInvestment?: number };
  violations: ViolationTerms;
  /** Over all states: the highest loading, and the sums of the others. */
  indices: Indices;
  /** One per scenario, stage by stage; never empty. */
  states: State[];
  /** The index of the most violated state; with no violation, of the one that is nearest its limits. */
  binding: number;
  findings: Finding[];
  /** Of a case with stages. */
  stages?: StageResult[];
}

export interface StageResult {
  year: number;
  /** The circuits built in this stage. */
  built: Plan;
  /** What they cost, undiscounted. */
  outlay: number;
  /** Its part of the schedule's: the outlay discounted, or under total cost, all that its years cost. */
  presentCost: number;
  /** Of the plan so far, on this stage's ordinary case. */
  result: PlanResult;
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

function indicesOver(states: readonly State[]): Indices {
  const combined = (key: keyof Indices, combine: (values: number[]) => number): number[] =>
    Array.from(states[0].plan, (_, corridor) =>
      combine(states.map(({ indices }) => indices[key]?.[corridor] ?? 0)),
    );
  return {
    loading: combined("loading", (values) => Math.max(...values)),
    self: combined("self", total),
    others: combined("others", total),
    ...(states[0].indices.voltage && { voltage: combined("voltage", total) }),
  };
}

function yearlyCosts(
  subproblem: OperationSubproblem,
  hours: number,
  { moneyPerCostUnit, shedCost = 0 }: Economics,
): Omit<OperatingCosts, "congestionRent"> {
  const yearly = (perHour: number): number => (hours * clean(perHour)) / moneyPerCostUnit;
  const generationCost = yearly(subproblem.generationCost());
  const sheddingCost = yearly(shedCost * clean(subproblem.totalShed()));
  return { operatingCost: generationCost + sheddingCost, generationCost, sheddingCost };
}

function resultOf(
  evaluator: StaticEvaluator,
  plan: Plan,
  solver: SolverName,
  withPrices: boolean,
): PlanResult {
  const { subproblem, alpha, problem } = evaluator;
  const { network, model } = problem;
  const scenarios = hasScenarios(network) ? scenariosOf(network) : [];
  const states: State[] = [];
  const verdict = evaluator.judge(plan, solver, ({ hours }) => {
    const scenario = scenarios.at(states.length);
    states.push({
      network: scenario ? caseIn(network, scenario) : network,
      model,
      plan,
      scenario: scenario?.name,
      hours,
      ...subproblem.report(withPrices),
      ...(network.economics && yearlyCosts(subproblem, hours, network.economics)),
    });
  });
  const { investment, operatingCost, totalCost, fitness, feasible, ...violations } = verdict;
  const sum = (key: keyof OperatingCosts): number => total(states.map((state) => state[key] ?? 0));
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
    indices: indicesOver(states),
    states,
    binding: bindingOf(states),
    findings: findingsOf(states, feasible),
  };
}

function stagesOf(
  { network, model }: Problem,
  schedule: Plan,
  results: readonly PlanResult[],
): StageResult[] {
  const weights = stageWeights(network, model);
  return (network.stages ?? []).map(({ year }, stage) => {
    const result = results[stage];
    const built = builtAt(network, schedule, stage);
    const outlay = investmentOf(network, built);
    const presentCost = minimisesTotal(network, model)
      ? weights[stage] * (result.costs.totalCost ?? 0)
      : discountAt(network, year) * outlay;
    return { year, built, outlay, presentCost, result };
  });
}

/** The budgets come first among its violations, and then the stages in turn. */
function scheduleResultOf(
  evaluator: ScheduleEvaluator,
  plan: Plan,
  ofStage: (stage: StaticEvaluator, soFar: Plan) => PlanResult,
): PlanResult {
  const { problem, alpha } = evaluator;
  const results = evaluator.stages.map((stage, at) => ofStage(stage, planUpTo(problem.network, plan, at)));
  const {
    investment,
    presentCost,
    operatingCost: _operating,
    totalCost: _total,
    fitness,
    feasible,
    ...violations
  } = evaluator.verdictOf(
    plan,
    results.map(({ costs: { investment, operatingCost }, violations, fitness, feasible }) => ({
      investment,
      operatingCost,
      fitness,
      feasible,
      ...violations,
    })),
  );
  const onlyCause = results.every((result) => result.feasible);
  const budgets = overspendsOf(problem.network, plan).map(
    (overspend): Finding => ({ kind: "overBudget", ...overspend, unit: "cost", onlyCause, violation: true }),
  );
  const whole = { ...problem, plan, feasible, fitness, alpha, violations };
  const stages = stagesOf(problem, plan, results);
  if (stages.length === 0) return { ...results[0], ...whole, findings: [...budgets, ...results[0].findings] };
  const states = stages.flatMap(({ year, result }) => result.states.map((state) => ({ ...state, year })));
  const findings = stages.flatMap(({ year, result }) =>
    result.findings.map((finding) => ({ ...finding, year })),
  );
  return {
    ...whole,
    costs: { investment, presentCost },
    indices: indicesOver(states),
    states,
    binding: bindingOf(states),
    findings: [...budgets, ...findings.toSorted((a, b) => Number(b.violation) - Number(a.violation))],
    stages,
  };
}

/** What a search, a proof or marking needs. It has no prices. */
export function evaluatePlan(evaluator: Evaluator, plan: Plan, solver: SolverName = "highs"): PlanResult {
  if (evaluator instanceof ScheduleEvaluator)
    return scheduleResultOf(evaluator, plan, (stage, soFar) => evaluatePlan(stage, soFar, solver));
  return resultOf(evaluator, plan, solver, false);
}

/** For a reader: with prices, and with whether a plan that passes under `secure` fails at least cost. */
export function inspectPlan(evaluator: Evaluator, plan: Plan, solver: SolverName = "highs"): PlanResult {
  if (evaluator instanceof ScheduleEvaluator)
    return scheduleResultOf(evaluator, plan, (stage, soFar) => inspectPlan(stage, soFar, solver));
  const { network, model } = evaluator.problem;
  const result = resultOf(evaluator, plan, solver, hasPrices(network));
  if (!result.feasible || !model.n1 || model.dispatch !== "secure" || !hasRealCosts(network)) return result;
  const atLeastCost = new StaticEvaluator(
    evaluator.highs,
    network,
    { ...model, dispatch: "least-cost" },
    EVALUATION_SHORTCUTS,
  );
  try {
    const violation = violationOf(atLeastCost.judge(plan, solver));
    return { ...result, findings: findingsOf(result.states, true, violation) };
  } finally {
    atLeastCost.dispose();
  }
}
