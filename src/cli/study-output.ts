/** What the `study` command prints. */
import { costUnitOf, listedCost } from "../case/objective";
import { describeEffort, UNTIL_THE_LIMIT } from "../study/equal-effort";
import { PAPER_CAVEAT, PAPER_RUNS } from "../study/paper";
import type { StudyReport, TestReport } from "../study/report";
import { FAILURE_NOTE } from "../study/summary";
import { describeBudget } from "./evaluate-output";
import { amount, columns } from "./terminal";

const HEADINGS = [
  "Test",
  "Runs",
  "Failed",
  "T_S %",
  "95% interval",
  "At best %",
  "T_M s",
  "D_Best %",
  "D_10Best %",
  "Q3 %",
  "Evaluations",
];

function fixed(value: number | null | undefined, digits: number): string {
  return value?.toFixed(digits) ?? "-";
}

function rowsOf({ label, deterministic, runs, statistics, paper }: TestReport): string[][] {
  const ours = [
    label,
    String(runs.length),
    fixed(statistics?.failures, 0),
    fixed(statistics?.successRate, 0),
    deterministic
      ? "no seed"
      : (statistics?.successInterval.map((rate) => fixed(rate, 0)).join(" to ") ?? "-"),
    fixed(statistics?.bestKnownRate, 0),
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
      "",
      seconds,
      ...deviations,
      "",
    ],
  ];
}

function describeFailures(tests: readonly TestReport[]): string[] {
  if (!tests.some((test) => test.statistics?.failures)) return [];
  const partial = tests.flatMap(({ label, statistics }) => {
    if (!statistics?.feasibleOnly) return [];
    const { dBest, d10Best } = statistics.feasibleOnly;
    return `${label}, feasible runs alone: D_Best ${fixed(dBest, 2)}%, D_10Best ${fixed(d10Best, 2)}%.`;
  });
  return [FAILURE_NOTE.en, ...partial];
}

/** Of more pairs than this, only those of the first test are printed. */
const MOST_PAIRS_PRINTED = 10;

function comparisonLines({ tests, comparisons }: StudyReport): string[] {
  const count = comparisons.length;
  const shown = comparisons.filter(({ first }) => count <= MOST_PAIRS_PRINTED || first === 0);
  const lines = shown.map(({ first, second, lower, equal, higher, pValue, adjustedPValue, effectSize }) => {
    const holm = count > 1 ? `, Holm ${adjustedPValue.toPrecision(2)}` : "";
    return `${tests[first].label} against ${tests[second].label}: cheaper in ${lower} pairs of runs, level in ${equal}, dearer in ${higher}; p = ${pValue.toPrecision(2)}${holm}; effect size A = ${effectSize.toFixed(2)}.`;
  });
  const rest =
    shown.length < count ? [`Holm's correction is over all ${count} pairs: see --export pairs-csv.`] : [];
  return [...lines, ...rest];
}

export function effortLines({ unequalEffort }: StudyReport): string[] {
  if (!unequalEffort) return [];
  const { maxEvaluations } = unequalEffort;
  const { stagnation, maxGenerations } = UNTIL_THE_LIMIT;
  const flags = `--max-evaluations ${maxEvaluations} --stagnation ${stagnation} --max-generations ${maxGenerations}`;
  return [
    `Unequal effort: ${describeEffort(unequalEffort, "en")}`,
    ...(maxEvaluations === null ? [] : [`To repeat the study at equal effort, add: ${flags}`]),
  ];
}

export function describeStudy(report: StudyReport): string[] {
  const { spec, tests, knownPlans, successCost } = report;
  const cost = (value: number): string => `${amount(value)} ${costUnitOf(spec.network, spec.model)}`;
  const [best] = knownPlans;
  const paper = tests.find((test) => test.paper)?.paper;
  const once = tests.filter((test) => test.deterministic);
  const seeds = once.length === tests.length ? "" : `seeds ${spec.seed} to ${spec.seed + spec.runs - 1}, `;
  return [
    `${spec.network.name}: ${seeds}${spec.solver} solver.`,
    "",
    ...columns([HEADINGS, ...tests.flatMap(rowsOf)]),
    "",
    ...(successCost === null
      ? [
          "No feasible plan is known.",
          ...describeBudget(
            spec.network,
            tests.flatMap(({ runs }) => runs),
          ),
        ]
      : [
          `Best known: ${cost(listedCost(best))}, ${best.plan || "(nothing new)"}`,
          `A run succeeds at ${cost(successCost)} or less.`,
        ]),
    ...once.flatMap(({ label, runs }) =>
      runs.map(
        ({ plans: [found] }) =>
          `${label} uses no seed, so it ran once: ${found ? cost(listedCost(found)) : "no feasible plan"}.`,
      ),
    ),
    ...describeFailures(tests),
    ...comparisonLines(report),
    ...effortLines(report),
    ...(paper ? ["", `${PAPER_CAVEAT.en} Its best plan costs ${cost(paper.bestKnown)}.`] : []),
  ];
}
