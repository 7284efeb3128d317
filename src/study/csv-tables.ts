/** Rows for `writeCsv`. The headers are the same in every language, so that scripts can rely on them. */
import { costUnitOf, listedCost } from "../case/objective";
import type { CsvCell } from "../formats/csv";
import { MODEL_PARAMETERS, SEARCH_PARAMETERS } from "../search/parameters";
import { findComparison } from "./comparisons";
import { BEST_PLANS_KEPT, type FinishedRun } from "./finished-run";
import { parametersOf } from "./labels";
import type { StudyReport, TestReport } from "./report";
import { cheapestOf, deviationsOf, reaches } from "./summary";
import { improvementsOf } from "./targets";

type Row = Record<string, CsvCell>;

/** A row may lack the parameters of another test's algorithm. */
function withHeader(rows: readonly Row[]): CsvCell[][] {
  const keys = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return [keys, ...rows.map((row) => keys.map((key) => row[key]))];
}

/** Enough to run the test again. */
function settingsOf({ spec }: StudyReport, test: TestReport): Row {
  // The limit goes after the columns that scripts already count on.
  const { maxEvaluations: _, voltageIndex: _inAc, ...ours } = SEARCH_PARAMETERS;
  const values = new Map<string, CsvCell>(parametersOf(test).map(([key]) => [key, test.search[key]]));
  // Only a case with economics has a choice of objective.
  const modelKeys = (Object.keys(MODEL_PARAMETERS) as (keyof typeof MODEL_PARAMETERS)[]).filter(
    (key) => key !== "network" && (key !== "objective" || spec.network.economics),
  );
  return {
    case: spec.network.name,
    costUnit: costUnitOf(spec.network, spec.model),
    ...Object.fromEntries(modelKeys.map((key) => [key, spec.model[key]])),
    ...(spec.model.network !== "dc" && { network: spec.model.network }),
    ...(spec.model.network === "ac" && { voltageIndex: values.get("voltageIndex") ?? null }),
    solver: spec.solver,
    ...Object.fromEntries(Object.keys(ours).map((key) => [key, values.get(key) ?? null])),
  };
}

/** The parameters that only a user's algorithm has get a prefix, since they may be called anything. */
function furtherSettingsOf(test: TestReport): Row {
  const own = parametersOf(test).filter(([key]) => !Object.hasOwn(SEARCH_PARAMETERS, key));
  return {
    maxEvaluations: test.search.maxEvaluations,
    ...Object.fromEntries(own.map(([key]) => [`own.${key}`, test.search[key]])),
  };
}

/** One row per test. */
export function resultsTable(report: StudyReport): CsvCell[][] {
  return withHeader(
    report.tests.map((test) => {
      const { statistics, paper } = test;
      const againstFirst = findComparison(report.comparisons, 0, test.index);
      return {
        test: test.label,
        runs: test.runs.length,
        failures: statistics?.failures,
        successRate: statistics?.successRate,
        successLow: statistics?.successInterval[0],
        successHigh: statistics?.successInterval[1],
        meanSeconds: statistics?.meanSeconds,
        dBest: statistics?.dBest,
        d10Best: statistics?.d10Best,
        upperQuartile: statistics?.box?.upper,
        bestKnownRate: statistics?.bestKnownRate,
        meanGenerations: statistics?.meanGenerations,
        meanEvaluations: statistics?.meanEvaluations,
        bestKnown: report.bestKnown,
        successCost: report.successCost,
        paperTest: paper?.id,
        paperSuccessRate: paper?.successRate,
        paperMeanMinutes: paper?.meanMinutes,
        paperDBest: paper?.dBest,
        paperD10Best: paper?.d10Best,
        firstSeed: test.deterministic ? null : report.spec.seed,
        ...settingsOf(report, test),
        bestCost: statistics?.bestCost,
        meanCost: statistics?.meanCost,
        sdCost: statistics?.sdCost,
        pValue: againstFirst?.pValue,
        adjustedPValue: againstFirst?.adjustedPValue,
        effectSize: againstFirst?.effectSize,
        ...furtherSettingsOf(test),
      };
    }),
  );
}

/** One row per pair of tests. */
export function pairsTable({ tests, comparisons }: StudyReport): CsvCell[][] {
  const figures = ["lower", "equal", "higher", "pValue", "adjustedPValue", "effectSize"] as const;
  return [
    ["first", "second", ...figures],
    ...comparisons.map((pair) => [
      tests[pair.first].label,
      tests[pair.second].label,
      ...figures.map((key) => pair[key]),
    ]),
  ];
}

/** What is said of one run, in the CSV and in the command line's JSON. */
export interface RunOutcome {
  seed: number;
  feasible: boolean;
  success: boolean;
  fitness: number;
  dBest: number | null;
  d10Best: number | null;
  generations: number;
  evaluations: number;
  seconds: number;
  stopReason: string;
  plan: string | null;
  /** Plans on which the solver failed, if any. */
  unsolved?: number;
}

export function outcomeOf({ bestKnown, successCost }: StudyReport, run: FinishedRun): RunOutcome {
  const { dBest, d10Best } = deviationsOf([run], bestKnown);
  return {
    seed: run.seed,
    feasible: run.plans.length > 0,
    success: reaches(run, successCost),
    fitness: run.nearest?.fitness ?? cheapestOf(run),
    dBest,
    d10Best,
    generations: run.generations,
    evaluations: run.evaluations,
    seconds: run.seconds,
    stopReason: run.stopReason,
    plan: (run.plans[0] ?? run.nearest)?.plan ?? null,
    ...(run.unsolved && { unsolved: run.unsolved }),
  };
}

/** What the box plots and the curves are drawn from. A list has spaces between its numbers, and `NA` for none. */
function figureData({ bestKnown }: StudyReport, run: FinishedRun): Row {
  const list = (values: readonly (number | null)[]): string => values.map((value) => value ?? "NA").join(" ");
  const costs = run.plans.map(listedCost);
  const improvements = improvementsOf(run);
  return {
    bestKnown,
    ...Object.fromEntries(Array.from({ length: BEST_PLANS_KEPT }, (_, at) => [`cost${at + 1}`, costs[at]])),
    historyEvaluations: list(run.curve.evaluations),
    historyBestFeasible: list(run.curve.bestFeasible),
    historyBestFitness: list(run.curve.bestFitness),
    improvementEvaluations: list(improvements.map(([evaluation]) => evaluation)),
    improvementCosts: list(improvements.map(([, cost]) => cost)),
  };
}

/** One row per finished run. */
export function runsTable(report: StudyReport): CsvCell[][] {
  const hasUnsolved = report.tests.some(({ runs }) => runs.some((run) => run.unsolved));
  return withHeader(
    report.tests.flatMap((test) =>
      test.runs.map(({ unsolved = 0, ...run }) => ({
        test: test.label,
        ...outcomeOf(report, run),
        ...(test.deterministic && { seed: null }),
        ...settingsOf(report, test),
        ...(hasUnsolved && { unsolved }),
        ...figureData(report, run),
        ...furtherSettingsOf(test),
      })),
    ),
  );
}
