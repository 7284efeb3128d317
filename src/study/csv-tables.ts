/** Rows for `writeCsv`. The headers are the same in every language, so that scripts can rely on them. */
import { costUnitOf } from "../case/objective";
import type { CsvCell } from "../formats/csv";
import { appliesTo, MODEL_PARAMETERS, SEARCH_PARAMETERS, type SearchSettings } from "../search/parameters";
import type { FinishedRun } from "./finished-run";
import type { StudyReport, TestReport } from "./report";
import { cheapestOf, deviationsOf, reaches } from "./summary";

type Row = Record<string, CsvCell>;

function withHeader(rows: readonly Row[]): CsvCell[][] {
  return [Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row))];
}

/** Enough to run the test again. */
function settingsOf({ spec }: StudyReport, { search }: TestReport): Row {
  const searchKeys = Object.keys(SEARCH_PARAMETERS) as (keyof SearchSettings)[];
  // Only a case with economics has a choice of objective.
  const modelKeys = (Object.keys(MODEL_PARAMETERS) as (keyof typeof MODEL_PARAMETERS)[]).filter(
    (key) => key !== "objective" || spec.network.economics,
  );
  return {
    case: spec.network.name,
    costUnit: costUnitOf(spec.network, spec.model),
    ...Object.fromEntries(modelKeys.map((key) => [key, spec.model[key]])),
    solver: spec.solver,
    ...Object.fromEntries(
      searchKeys.map((key) => [
        key,
        appliesTo(SEARCH_PARAMETERS[key], search.algorithm) ? search[key] : null,
      ]),
    ),
  };
}

/** One row per test. */
export function resultsTable(report: StudyReport): CsvCell[][] {
  return withHeader(
    report.tests.map((test) => {
      const { statistics, paper } = test;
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
      };
    }),
  );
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
      })),
    ),
  );
}
