import type { Language } from "../case/localized";
import type { PricedPlan } from "../search/run";
import { type Comparison, compareAll } from "./comparisons";
import { type UnequalEffort, unequalEffort } from "./equal-effort";
import type { FinishedRun } from "./finished-run";
import { testLabels } from "./labels";
import { type PaperTest, paperTestsOf } from "./paper";
import type { StudySpec, StudyTest } from "./spec";
import { type StudySummary, summarise, type TestSummary } from "./summary";

export interface TestReport extends TestSummary {
  index: number;
  label: string;
  search: StudyTest["search"];
  own?: StudyTest["own"];
  paper: PaperTest | null;
}

/** All that the page, the exports and the command line say about a study. */
export interface StudyReport extends StudySummary {
  spec: StudySpec;
  tests: TestReport[];
  comparisons: Comparison[];
  unequalEffort: UnequalEffort | null;
}

export function reportOn(
  spec: StudySpec,
  runs: readonly FinishedRun[],
  language: Language,
  references?: readonly PricedPlan[],
): StudyReport {
  const summary = summarise(spec, runs, references);
  const labels = testLabels(spec.tests, language);
  const papers = paperTestsOf(spec);
  return {
    ...summary,
    spec,
    comparisons: compareAll(summary.tests),
    unequalEffort: unequalEffort(spec, summary.tests, labels),
    tests: summary.tests.map((test, index) => ({
      ...test,
      index,
      label: labels[index],
      search: spec.tests[index].search,
      own: spec.tests[index].own,
      paper: papers[index],
    })),
  };
}
