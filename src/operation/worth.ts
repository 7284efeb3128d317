import { costOf } from "../case/objective";
import type { Finding } from "./findings";
import { violationOf } from "./objective";
import type { PlanResult } from "./result";

/** What one new circuit does for a plan. */
export interface CircuitWorth {
  feasibleWithout: boolean;
  /** The names of the scenarios that violate more without it. */
  neededIn: string[];
  /** If the plan violates more without it, the violation that grows most. */
  finding?: Finding;
  /** With economics, cost units a year of operation; `null` if load that has no price is shed, with or without it. */
  saving?: number | null;
  /** With economics, its annuity. */
  annualCost?: number;
}

/** MW. A smaller rise of a violation is rounding. */
const SMALLEST_RISE = 1e-4;

const placeOf = (finding: Finding): string =>
  `${finding.kind} ${"outage" in finding && finding.outage} ${finding.scenario} ${finding.year}`;

/** The violation that grows most from one result to the other, if any does. */
function worsened(before: PlanResult, after: PlanResult): Finding | undefined {
  const amounts = new Map(before.findings.map((finding) => [placeOf(finding), finding.amount]));
  const riseOf = (finding: Finding): number => finding.amount - (amounts.get(placeOf(finding)) ?? 0);
  const [finding] = after.findings.filter(({ violation }) => violation).sort((a, b) => riseOf(b) - riseOf(a));
  return finding && riseOf(finding) > 0 ? finding : undefined;
}

/** MW, budgets aside. */
const networkViolation = ({ violations }: PlanResult): number =>
  violationOf({ ...violations, budgetViolation: 0 });

/** From the plan's result, and that of the plan less the circuit. */
export function circuitWorth(whole: PlanResult, without: PlanResult): CircuitWorth {
  const sheds = [...whole.findings, ...without.findings].some(({ kind }) => kind === "shed");
  const { operatingCost = 0, annualInvestment = 0 } = without.costs;
  const neededIn = without.states.flatMap((state, at) =>
    violationOf(state) > violationOf(whole.states[at]) + SMALLEST_RISE ? (state.scenario ?? []) : [],
  );
  return {
    feasibleWithout: without.feasible,
    neededIn: [...new Set(neededIn)],
    ...(whole.costs.operatingCost !== undefined && {
      saving: sheds ? null : operatingCost - (whole.costs.operatingCost ?? 0),
      annualCost: (whole.costs.annualInvestment ?? 0) - annualInvestment,
    }),
    ...(networkViolation(without) > networkViolation(whole) + SMALLEST_RISE && {
      finding: worsened(whole, without),
    }),
  };
}

/** What becomes of a schedule if one of its circuits is built a stage later, or from the last stage, never. */
export interface CircuitWait {
  /** Whether nothing is violated more. */
  canWait: boolean;
  /** If not, the violation that grows most: its year, and its outage and overloads, shed or budget. */
  finding?: Finding;
  /** Of present cost. Under total cost it is negative for a circuit that pays for itself in those years. */
  saving: number;
}

/** From the schedule's result, and that of `withCircuitMoved` to the next stage. */
export function circuitWait(whole: PlanResult, postponed: PlanResult): CircuitWait {
  const overspends = (postponed.violations.overBudget ?? 0) > (whole.violations.overBudget ?? 0);
  const fails = overspends || networkViolation(postponed) > networkViolation(whole) + SMALLEST_RISE;
  return {
    canWait: !fails,
    ...(fails && { finding: worsened(whole, postponed) }),
    saving: costOf(whole.costs, whole.model) - costOf(postponed.costs, whole.model),
  };
}
