/** What the `study` command prints. */
import { corridorNames } from "../case/plan";
import { outcomeOf } from "../study/csv-tables";
import { PAPER_CAVEAT, PAPER_RUNS } from "../study/paper";
import type { RankTest } from "../study/rank-test";
import type { StudyReport, TestReport } from "../study/report";
import { compareTests, corridorUse } from "../study/summary";
import { amount, columns } from "./terminal";

/** The first test against each of the others. */
function comparisonsOf({
  tests: [first, ...others],
}: StudyReport): (RankTest & { first: string; second: string })[] {
  return others.flatMap((second) => {
    const result = compareTests(first, second);
    return result ? [{ first: first.label, second: second.label, ...result }] : [];
  });
}

/** A study that was stopped early may have a test with no run. */
const NO_STATISTICS = { runs: 0, successRate: null, meanSeconds: null, dBest: null, d10Best: null };

export function studyJson(report: StudyReport): object {
  const { spec, bestKnown, successCost, knownPlans } = report;
  const names = corridorNames(spec.network);
  return {
    case: spec.network.name,
    model: spec.model,
    solver: spec.solver,
    seed: spec.seed,
    runs: spec.runs,
    bestKnown,
    successCost,
    tests: report.tests.map(({ label, search, statistics, paper, runs }) => ({
      label,
      ...search,
      ...(statistics ?? NO_STATISTICS),
      upperQuartile: statistics?.box?.upper ?? null,
      paper,
      results: runs.map((run) => outcomeOf(report, run)),
    })),
    comparisons: comparisonsOf(report),
    bestPlans: knownPlans.map(({ foundBy, ...plan }) => ({ ...plan, runs: foundBy.length })),
    corridors: corridorUse(spec.network, knownPlans).map((use) => ({
      ...use,
      corridor: names[use.corridor],
    })),
  };
}

const HEADINGS = [
  "Test",
  "Runs",
  "Failed",
  "T_S %",
  "95% interval",
  "T_M s",
  "D_Best %",
  "D_10Best %",
  "Q3 %",
  "Evaluations",
];

function fixed(value: number | null | undefined, digits: number): string {
  return value?.toFixed(digits) ?? "-";
}

function rowsOf({ label, runs, statistics, paper }: TestReport): string[][] {
  const ours = [
    label,
    String(runs.length),
    fixed(statistics?.failures, 0),
    fixed(statistics?.successRate, 0),
    statistics?.successInterval.map((rate) => fixed(rate, 0)).join(" to ") ?? "-",
    ...[statistics?.meanSeconds, statistics?.dBest, statistics?.d10Best, statistics?.box?.upper].map(
      (value) => fixed(value, 2),
    ),
    fixed(statistics?.meanEvaluations, 0),
  ];
  if (!paper) return [ours];
  const deviations = [paper.dBest, paper.d10Best, paper.upperQuartile].map((value) => fixed(value, 2));
  const seconds = fixed(60 * paper.meanMinutes, 0);
  return [
    ours,
    [
      `  paper, ${paper.id}`,
      String(PAPER_RUNS),
      "",
      String(paper.successRate),
      "",
      seconds,
      ...deviations,
      "",
    ],
  ];
}

export function describeStudy(report: StudyReport): string[] {
  const { spec, tests, knownPlans, successCost } = report;
  const cost = (value: number): string => `${amount(value)} ${spec.network.costUnit}`;
  const [best] = knownPlans;
  const paper = tests.find((test) => test.paper)?.paper;
  return [
    `${spec.network.name}: seeds ${spec.seed} to ${spec.seed + spec.runs - 1}, ${spec.solver} solver.`,
    "",
    ...columns([HEADINGS, ...tests.flatMap(rowsOf)]),
    "",
    ...(successCost === null
      ? ["No feasible plan is known."]
      : [
          `Best known: ${cost(best.investment)}, ${best.plan || "(nothing new)"}`,
          `A run succeeds at ${cost(successCost)} or less.`,
        ]),
    ...comparisonsOf(report).map(
      ({ first, second, lower, equal, higher, pValue }) =>
        `${first} against ${second}: cheaper in ${lower} pairs of runs, level in ${equal}, dearer in ${higher}; p = ${pValue.toPrecision(2)}.`,
    ),
    ...(paper ? ["", `${PAPER_CAVEAT.en} Its best plan costs ${cost(paper.bestKnown)}.`] : []),
  ];
}
