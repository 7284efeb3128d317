/** Runs that come from outside get their plans' costs and feasibility from our own evaluation. */
import { describeError, InputError } from "../case/localized";
import { listedCost, minimisesTotal, rankingCosts } from "../case/objective";
import { formatPlan, type Plan, parsePlan } from "../case/plan";
import { SINGULAR_VIOLATION } from "../operation/evaluation";
import type { PlanResult } from "../operation/result";
import type { Improvement, PricedPlan } from "../search/run";
import type { FinishedRun } from "./finished-run";
import type { StudyProblem } from "./spec";
import { cheapestOf } from "./summary";

export interface Verification {
  /** Distinct plans that were evaluated. */
  plans: number;
  /** Runs that had a plan with a wrong cost, or wrongly called feasible or not. */
  corrected: number;
}

interface Finding {
  priced: PricedPlan;
  feasible: boolean;
  fitness: number;
}

/** Two solvers may differ by this share in an operating cost. */
const COST_TOLERANCE = 1e-7;

function claimedPlans({ plans, nearest }: FinishedRun): string[] {
  return [...plans, ...(nearest ? [nearest] : [])].map(({ plan }) => plan);
}

/** No curve may go below the cheapest plan that stands. */
function corrected(run: FinishedRun, findings: readonly Finding[]): FinishedRun {
  const distinct = [...new Map(findings.map((finding) => [finding.priced.plan, finding])).values()];
  const plans = distinct
    .flatMap(({ feasible, priced }) => (feasible ? priced : []))
    .sort((a, b) => listedCost(a) - listedCost(b));
  const fittest = plans.length === 0 ? distinct.toSorted((a, b) => a.fitness - b.fitness).at(0) : undefined;
  // The run's penalty may have risen, and so its fitness.
  const nearest = fittest && {
    plan: fittest.priced.plan,
    fitness: Math.max(fittest.fitness, run.nearest?.fitness ?? 0),
  };
  const floor = cheapestOf({ ...run, plans });
  const raised = (cost: number | null): number | null =>
    cost === null || floor === Infinity ? null : Math.max(cost, floor);
  const { curve, improvements } = run;
  return {
    ...run,
    plans,
    nearest: nearest ?? null,
    curve: { ...curve, bestFeasible: curve.bestFeasible.map(raised) },
    ...(improvements && {
      improvements: improvements.flatMap(([at, cost]): Improvement[] =>
        floor === Infinity ? [] : [[at, Math.max(cost, floor)]],
      ),
    }),
  };
}

function agrees({ plans }: FinishedRun, findings: readonly Finding[]): boolean {
  return findings.every(({ feasible, priced }, at) => {
    // Past the run's feasible plans comes its nearest one.
    if (at >= plans.length) return !feasible;
    const cost = listedCost(priced);
    return feasible && Math.abs(cost - listedCost(plans[at])) <= COST_TOLERANCE * Math.abs(cost);
  });
}

/** A plan that does not fit the case is refused. One with no power flow, for which `evaluate` throws, is infeasible. */
export async function verifyRuns(
  { network, model }: StudyProblem,
  runs: readonly FinishedRun[],
  evaluate: (plan: Plan) => Promise<PlanResult>,
): Promise<{ runs: FinishedRun[]; verification: Verification }> {
  const parsed = new Map<string, Plan>();
  for (const run of runs) {
    try {
      for (const text of claimedPlans(run)) parsed.set(text, parsed.get(text) ?? parsePlan(network, text));
    } catch (error) {
      const { en, pt } = describeError(error);
      throw new InputError({
        en: `Test ${run.test + 1}, seed ${run.seed}: ${en}`,
        pt: `Teste ${run.test + 1}, semente ${run.seed}: ${pt}`,
      });
    }
  }

  async function find(circuits: Plan): Promise<Finding> {
    const plan = formatPlan(network, circuits);
    try {
      const { feasible, fitness, costs } = await evaluate(circuits);
      const priced = { plan, ...rankingCosts(costs, minimisesTotal(network, model)) };
      return { priced, feasible, fitness };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { priced: { plan, investment: 0 }, feasible: false, fitness: SINGULAR_VIOLATION };
    }
  }

  const found = new Map(
    await Promise.all([...parsed].map(async ([text, plan]) => [text, await find(plan)] as const)),
  );
  const findings = runs.map((run) => claimedPlans(run).map((text) => found.get(text) as Finding));
  return {
    runs: runs.map((run, at) => corrected(run, findings[at])),
    verification: {
      plans: found.size,
      corrected: runs.filter((run, at) => !agrees(run, findings[at])).length,
    },
  };
}
