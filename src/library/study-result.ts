import type { Case, ModelSettings } from "../case/model";
import { corridorNames } from "../case/plan";
import { currentVersion, STUDY_FILE } from "../formats/project/migrate";
import type { SolverName } from "../operation/evaluation";
import type { SearchSettings } from "../search/parameters";
import type { BeyondBudget, GenerationRecord, Improvement, PricedPlan } from "../search/run";
import type { Comparison } from "../study/comparisons";
import { outcomeOf, type RunOutcome } from "../study/csv-tables";
import type { UnequalEffort } from "../study/equal-effort";
import type { FinishedRun } from "../study/finished-run";
import type { PaperTest } from "../study/paper";
import type { StudyReport } from "../study/report";
import type { StudyTest } from "../study/spec";
import { STUDY_FORMAT } from "../study/study-file";
import { type CorridorUse, corridorUse, type TestStatistics } from "../study/summary";
import { type Assumed, assumedIn } from "./assumed";

/** With the tests' labels. */
type Pair = Omit<Comparison, "first" | "second"> & { first: string; second: string };

interface RunRecord extends RunOutcome {
  /** The ten cheapest feasible plans. */
  plans: PricedPlan[];
  history: Pick<GenerationRecord, "generation" | "evaluations" | "bestFeasible" | "bestFitness">[];
  improvements: Improvement[];
  beyondBudget?: BeyondBudget;
}

/** A test's settings, its statistics, and each of its runs. One that was stopped may have no run, and no statistics. */
interface TestResult
  extends Partial<Omit<SearchSettings, "algorithm">>,
    Partial<Omit<TestStatistics, "successRate" | "meanSeconds">> {
  label: string;
  algorithm: string;
  /** If so, it has one run, whose seed plays no part. */
  deterministic: boolean;
  runs: number;
  successRate: number | null;
  meanSeconds: number | null;
  upperQuartile: number | null;
  paper: PaperTest | null;
  results: RunRecord[];
}

export interface StudyResult extends Assumed {
  format: typeof STUDY_FORMAT;
  version: number;
  case: string;
  model: ModelSettings;
  solver: SolverName;
  seed: number;
  runs: number;
  bestKnown: number | null;
  successCost: number | null;
  tests: TestResult[];
  /** The first test against each of the others. */
  comparisons: Pair[];
  /** Every test against every other: the family of the adjusted p-values. */
  pairs: Pair[];
  unequalEffort: UnequalEffort | null;
  bestPlans: (PricedPlan & { reference: boolean; runs: number })[];
  corridors: (Omit<CorridorUse, "corridor"> & { corridor: string })[];
  /** These two let the page open the result. */
  design: StudyTest[];
  network: Case;
}

function recordOf(report: StudyReport, run: FinishedRun): RunRecord {
  const { plans, curve, improvements = [], beyondBudget } = run;
  const history = curve.evaluations.map((evaluations, generation) => ({
    generation,
    evaluations,
    bestFeasible: curve.bestFeasible[generation],
    bestFitness: curve.bestFitness[generation],
  }));
  return { ...outcomeOf(report, run), plans, history, improvements, ...(beyondBudget && { beyondBudget }) };
}

/** A study that was stopped early may have a test with no run. */
const NO_STATISTICS = { runs: 0, successRate: null, meanSeconds: null, dBest: null, d10Best: null };

export function studyResult(report: StudyReport): StudyResult {
  const { spec, bestKnown, successCost, knownPlans } = report;
  const labelled = (pair: Comparison): Pair => ({
    ...pair,
    first: report.tests[pair.first].label,
    second: report.tests[pair.second].label,
  });
  const names = corridorNames(spec.network);
  return {
    // First, so that the start of a file tells what it is.
    format: STUDY_FORMAT,
    version: currentVersion(STUDY_FILE),
    case: spec.network.name,
    model: spec.model,
    solver: spec.solver,
    seed: spec.seed,
    runs: spec.runs,
    bestKnown,
    successCost,
    tests: report.tests.map(({ label, search, deterministic, statistics, paper, runs }) => ({
      label,
      ...search,
      deterministic,
      ...(statistics ?? NO_STATISTICS),
      upperQuartile: statistics?.box?.upper ?? null,
      paper,
      results: runs.map((run) => recordOf(report, run)),
    })),
    comparisons: report.comparisons.filter(({ first }) => first === 0).map(labelled),
    pairs: report.comparisons.map(labelled),
    unequalEffort: report.unequalEffort,
    bestPlans: knownPlans.map(({ foundBy, ...plan }) => ({ ...plan, runs: foundBy.length })),
    corridors: corridorUse(spec.network, knownPlans).map((use) => ({
      ...use,
      corridor: names[use.corridor],
    })),
    ...assumedIn(report.spec.network, report.spec.model),
    design: spec.tests,
    network: spec.network,
  };
}
