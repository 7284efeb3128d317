/** Puts the scenarios' operations together. */
import type { Plan } from "../case/plan";
import { hasScenarios } from "../case/scenarios";
import type {
  Evaluation,
  Indices,
  OperatingCosts,
  Operation,
  ScenarioOperation,
  SolverName,
} from "./evaluation";
import type { Evaluator } from "./evaluator";
import { totalCostOf, violationOf } from "./objective";
import { highestLoading, reportOperation } from "./report";

/** Loadings that differ by less are equal: a dispatch often holds a circuit at its very limit. */
const LOADING_STEPS = 1e6;

function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** The most violated; then the most loaded, the one with the most demand, and the first. */
export function bindingScenarioOf(scenarios: readonly ScenarioOperation[]): number {
  const claims = scenarios.map((scenario) => [
    violationOf(scenario),
    Math.round(scenario.highestLoading * LOADING_STEPS),
    Math.round(total(scenario.demand)),
  ]);
  const order = (a: number, b: number): number =>
    claims[b].map((claim, at) => claim - claims[a][at]).find((difference) => difference !== 0) ?? a - b;
  return [...scenarios.keys()].sort(order)[0];
}

/** What the whole year has in place of its first scenario's figures, violations and operating cost aside. */
export function overScenarios(
  operations: readonly Operation[],
): Pick<Operation, "excess" | "indices"> & Partial<OperatingCosts> {
  const sum = (key: "excess" | keyof OperatingCosts): number =>
    total(operations.map((each) => each[key] ?? 0));
  const combined = (key: keyof Indices, combine: (values: number[]) => number): number[] =>
    operations[0].indices[key].map((_, corridor) =>
      combine(operations.map(({ indices }) => indices[key][corridor])),
    );
  return {
    excess: sum("excess"),
    indices: {
      loading: combined("loading", (values) => Math.max(...values)),
      self: combined("self", total),
      others: combined("others", total),
    },
    ...(operations[0].prices && {
      generationCost: sum("generationCost"),
      sheddingCost: sum("sheddingCost"),
      congestionRent: sum("congestionRent"),
    }),
  };
}

export function reportPlan<Details extends object>(
  evaluator: Evaluator,
  plan: Plan,
  solver: SolverName,
  details: () => Details,
): Evaluation & Details & { scenarios?: (ScenarioOperation & Details)[] } {
  const { point } = evaluator;
  const { network } = evaluator.problem;
  const scenarios: (ScenarioOperation & Details)[] = [];
  const verdict = evaluator.judge(plan, solver, () => {
    const { name, hours } = point.condition;
    const operation = reportOperation(evaluator.highs, point);
    scenarios.push({ name, hours, highestLoading: highestLoading(point), ...operation, ...details() });
  });
  const { name: _name, hours: _hours, highestLoading: _loading, ...first } = scenarios[0];
  const { investment, fitness } = verdict;
  // A later field of the same name takes the value and keeps the place, as the first release printed it.
  const leading = { investment, fitness, alpha: evaluator.alpha };
  return {
    ...leading,
    ...(first as Operation & Details),
    ...overScenarios(scenarios),
    ...verdict,
    ...(network.economics && { annualInvestment: totalCostOf(network.economics.annuity, investment, 0) }),
    ...(hasScenarios(network) && { bindingScenario: bindingScenarioOf(scenarios), scenarios }),
  };
}
