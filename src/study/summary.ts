/** The paper's performance indices. docs/method.md defines them. Rates and deviations are percentages. */

import type { Localized } from "../case/localized";
import type { Case } from "../case/model";
import { listedCost, rankingCosts } from "../case/objective";
import { parsePlan } from "../case/plan";
import { referencesFor } from "../case/references";
import { planUpTo } from "../case/stages";
import type { PricedPlan } from "../search/run";
import { BEST_PLANS_KEPT, type FinishedRun } from "./finished-run";
import { type RankTest, rankTest, signTest } from "./rank-test";
import { runsOnce, type StudySpec } from "./spec";
import { type BoxPlot, boxPlot, mean, standardDeviation, wilsonInterval } from "./statistics";

export interface KnownPlan extends PricedPlan {
  /** Whether it comes with the built-in case. */
  reference: boolean;
  /** The runs that have it among their ten best. */
  foundBy: FinishedRun[];
}

/** `null` where they have no meaning: a run failed, or the best known plan costs nothing. */
export interface Deviations {
  dBest: number | null;
  d10Best: number | null;
  /** Of the deviations of every run's ten best. */
  box: BoxPlot | null;
}

export interface TestStatistics extends Deviations {
  runs: number;
  /** Runs with no feasible plan. */
  failures: number;
  successes: number;
  /** T_S */
  successRate: number;
  /** 95%, Wilson's; for a deterministic test, the rate itself. */
  successInterval: [low: number, high: number];
  /** Share of the runs that reach the cost of the best known plan. */
  bestKnownRate: number;
  /** The least, the mean and the standard deviation of the runs' best costs, over the feasible runs. */
  bestCost: number | null;
  meanCost: number | null;
  sdCost: number | null;
  /** T_M */
  meanSeconds: number;
  meanEvaluations: number;
  meanGenerations: number;
  /** `dBest` and `d10Best` over the feasible runs alone, where some failed. They flatter the test. */
  feasibleOnly: Omit<Deviations, "box"> | null;
}

/** Goes wherever a test has a failure. */
export const FAILURE_NOTE: Localized = {
  en: "A failed run found no feasible plan, so it has no deviation. Nor has its test: leaving the run out would flatter it.",
  pt: "Uma execução que falha não achou plano viável, e por isso não tem desvio. Seu teste também não: omitir a execução o favoreceria.",
};

export interface TestSummary {
  /** It has one run, which no seed would change. */
  deterministic: boolean;
  /** By seed. */
  runs: FinishedRun[];
  /** `null` until the test has a run. */
  statistics: TestStatistics | null;
}

export interface StudySummary {
  /** The ten cheapest distinct feasible plans of all runs and references. */
  knownPlans: KnownPlan[];
  /** The cost of the first of them. */
  bestKnown: number | null;
  /** The cost of the last of them: a run succeeds at this cost or below. */
  successCost: number | null;
  tests: TestSummary[];
}

type Yardstick = Pick<StudySummary, "bestKnown" | "successCost">;

export function bestKnownPlans(runs: readonly FinishedRun[], references: readonly PricedPlan[]): KnownPlan[] {
  const known = new Map<string, KnownPlan>(
    references.map(({ plan, ...costs }) => [
      plan,
      { plan, ...rankingCosts(costs), reference: true, foundBy: [] },
    ]),
  );
  for (const run of runs) {
    for (const priced of run.plans) {
      const { reference = false, foundBy = [] } = known.get(priced.plan) ?? {};
      foundBy.push(run);
      // A run's own figures stand, so that it never misses a reference by that one's rounding.
      known.set(priced.plan, { ...priced, reference, foundBy });
    }
  }
  return [...known.values()]
    .sort((a, b) => listedCost(a) - listedCost(b) || (a.plan < b.plan ? -1 : 1))
    .slice(0, BEST_PLANS_KEPT);
}

/** `null` where a percentage has no meaning. */
function deviation(cost: number, bestKnown: number | null): number | null {
  if (bestKnown === null) return null;
  const percent = cost === bestKnown ? 0 : (100 * (cost - bestKnown)) / Math.abs(bestKnown);
  return Number.isFinite(percent) ? percent : null;
}

/** `Infinity` for a failure: however small its penalty, it is behind every feasible plan. */
export function cheapestOf(run: FinishedRun): number {
  return run.plans.length > 0 ? listedCost(run.plans[0]) : Infinity;
}

export function reaches(run: FinishedRun, cost: number | null): boolean {
  return cost !== null && cheapestOf(run) <= cost;
}

/** A failure costs `Infinity`. Its penalised fitness is no cost: it depends on α, and can lie below the best known. */
export function deviationsOf(runs: readonly FinishedRun[], bestKnown: number | null): Deviations {
  function deviations(costs: readonly number[]): number[] | null {
    const all = costs.map((cost) => deviation(cost, bestKnown));
    return all.every((value) => value !== null) ? all : null;
  }
  const tenBest = runs.map(({ plans }) => (plans.length > 0 ? plans.map(listedCost) : [Infinity]));
  const ofBest = deviations(runs.map(cheapestOf));
  const ofMeans = deviations(tenBest.map(mean));
  const ofAll = deviations(tenBest.flat());
  return { dBest: ofBest && mean(ofBest), d10Best: ofMeans && mean(ofMeans), box: ofAll && boxPlot(ofAll) };
}

function testStatistics(
  runs: readonly FinishedRun[],
  { bestKnown, successCost }: Yardstick,
  deterministic: boolean,
): TestStatistics {
  const feasible = runs.filter((run) => run.plans.length > 0);
  const failures = runs.length - feasible.length;
  const partial = failures > 0 && feasible.length > 0 ? deviationsOf(feasible, bestKnown) : null;
  const costs = feasible.map(cheapestOf);
  const successes = runs.filter((run) => reaches(run, successCost)).length;
  const [low, high] = deterministic
    ? [successes / runs.length, successes / runs.length]
    : wilsonInterval(successes, runs.length);
  return {
    runs: runs.length,
    failures,
    successes,
    successRate: (100 * successes) / runs.length,
    successInterval: [100 * low, 100 * high],
    bestKnownRate: (100 * runs.filter((run) => reaches(run, bestKnown)).length) / runs.length,
    bestCost: costs.length > 0 ? Math.min(...costs) : null,
    meanCost: costs.length > 0 ? mean(costs) : null,
    sdCost: standardDeviation(costs),
    meanSeconds: mean(runs.map((run) => run.seconds)),
    meanEvaluations: mean(runs.map((run) => run.evaluations)),
    meanGenerations: mean(runs.map((run) => run.generations)),
    ...deviationsOf(runs, bestKnown),
    feasibleOnly: partial && { dBest: partial.dBest, d10Best: partial.d10Best },
  };
}

/** The result does not depend on the order in which the runs finished. */
export function summarise(
  spec: StudySpec,
  finished: readonly FinishedRun[],
  references: readonly PricedPlan[] = referencesFor(spec.network, spec.model),
): StudySummary {
  const ordered = finished.toSorted((a, b) => a.seed - b.seed || a.test - b.test);
  const knownPlans = bestKnownPlans(ordered, references);
  const costs = knownPlans.map(listedCost);
  const yardstick = {
    bestKnown: costs.at(0) ?? null,
    successCost: costs.at(-1) ?? null,
  };
  const tests = spec.tests.map((each, test) => {
    const deterministic = runsOnce(each);
    const runs = ordered.filter((run) => run.test === test);
    return {
      deterministic,
      runs,
      statistics: runs.length > 0 ? testStatistics(runs, yardstick, deterministic) : null,
    };
  });
  return { knownPlans, ...yardstick, tests };
}

/**
 * The rank test on the cost of each run's best plan, or against a deterministic test the sign test. `lower`
 * counts for the first test. Between two deterministic tests there is no chance to weigh.
 */
export function compareTests(first: TestSummary, second: TestSummary): RankTest | null {
  if (first.runs.length === 0 || second.runs.length === 0) return null;
  if (first.deterministic && second.deterministic) return null;
  const test = first.deterministic || second.deterministic ? signTest : rankTest;
  return test(first.runs.map(cheapestOf), second.runs.map(cheapestOf));
}

export interface CorridorUse {
  /** An index into the case's corridors. */
  corridor: number;
  /** How many of the plans build in it. */
  plans: number;
  /** New circuits, over the plans that build in it. */
  meanCircuits: number;
}

/** The corridors that any of the plans builds in, the most used first. */
export function corridorUse(network: Case, plans: readonly PricedPlan[]): CorridorUse[] {
  // Most runs end on the same few plans.
  const parsed = new Map<string, Uint8Array>();
  const counts = plans.map(({ plan }) => {
    const circuits = parsed.get(plan) ?? planUpTo(network, parsePlan(network, plan));
    parsed.set(plan, circuits);
    return circuits;
  });
  return network.corridors
    .map((_, corridor) => {
      const built = counts.map((plan) => plan[corridor]).filter((circuits) => circuits > 0);
      return { corridor, plans: built.length, meanCircuits: mean(built) };
    })
    .filter((use) => use.plans > 0)
    .sort((a, b) => b.plans - a.plans);
}
