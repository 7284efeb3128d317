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
  `${finding.kind} ${"outage" in finding && finding.outage} ${finding.scenario}`;

/** From the plan's result, and that of the plan less the circuit. */
export function circuitWorth(whole: PlanResult, without: PlanResult): CircuitWorth {
  const before = new Map(whole.findings.map((finding) => [placeOf(finding), finding.amount]));
  const riseOf = (finding: Finding): number => finding.amount - (before.get(placeOf(finding)) ?? 0);
  const [finding] = without.findings
    .filter(({ violation }) => violation)
    .sort((a, b) => riseOf(b) - riseOf(a));
  const sheds = [...whole.findings, ...without.findings].some(({ kind }) => kind === "shed");
  const { operatingCost = 0, annualInvestment = 0 } = without.costs;
  return {
    feasibleWithout: without.feasible,
    neededIn: without.states.flatMap((state, at) =>
      violationOf(state) > violationOf(whole.states[at]) + SMALLEST_RISE ? (state.scenario ?? []) : [],
    ),
    ...(whole.network.economics && {
      saving: sheds ? null : operatingCost - (whole.costs.operatingCost ?? 0),
      annualCost: (whole.costs.annualInvestment ?? 0) - annualInvestment,
    }),
    ...(violationOf(without.violations) > violationOf(whole.violations) + SMALLEST_RISE && { finding }),
  };
}
