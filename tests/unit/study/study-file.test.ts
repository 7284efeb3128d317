import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { type StudyResult, studyResult } from "../../../src/library/study-result";
import { createEvaluator } from "../../../src/operation/evaluator";
import { evaluatePlan } from "../../../src/operation/result";
import { convergence } from "../../../src/study/convergence";
import { STUDY_EXPORTS } from "../../../src/study/exports";
import { reportOn } from "../../../src/study/report";
import { assertRunnable } from "../../../src/study/spec";
import { boxPlot } from "../../../src/study/statistics";
import { readStudyFile } from "../../../src/study/study-file";
import { verifyRuns } from "../../../src/study/verify";
import { highs } from "../../support/engine";

/** AGA-PET, a program's own `descent`, and least effort, on Garver. */
const sample = (): StudyResult => JSON.parse(readFileSync("tests/fixtures/stored/study-v1.json", "utf8"));

async function open(change: (file: StudyResult) => unknown = () => {}) {
  const file = sample();
  change(file);
  const { spec, runs: claimed } = readStudyFile(file);
  const evaluator = createEvaluator(highs, spec.network, spec.model);
  const { runs, verification } = await verifyRuns(spec, claimed, async (plan) =>
    evaluatePlan(evaluator, plan),
  ).finally(() => evaluator.dispose());
  return { report: reportOn(spec, runs, "en"), verification };
}

test("a study's JSON opens with every figure that it had, and its own algorithm cannot be run", async () => {
  const { report, verification } = await open();
  expect(verification.corrected).toBe(0);
  expect(studyResult(report)).toMatchObject(sample());
  expect(() => assertRunnable(report.spec)).toThrow("Test 2: the code of descent is not here.");
});

test("its costs, statistics and code are not believed", async () => {
  const { report, verification } = await open((file) => {
    const [cheapened, invented] = file.tests[1].results;
    cheapened.plans[0].investment = 1;
    cheapened.improvements.push([cheapened.evaluations, 1]);
    invented.plans = [{ plan: "3-5", investment: 20 }];
    file.tests[1].meanCost = 1;
    Object.assign(file.design[1].own ?? {}, { source: "for (;;);" });
  });
  const [cheapened, invented] = report.tests[1].runs;
  const truth = sample().tests[1].results[0].plans;
  expect(verification.corrected).toBe(2);
  expect(report.bestKnown).toBe(200);
  expect(cheapened.plans).toEqual(truth);
  expect(cheapened.improvements?.at(-1)?.[1]).toBe(truth[0].investment);
  expect(invented).toMatchObject({ plans: [], nearest: { plan: "3-5" }, improvements: [] });
  expect(new Set(invented.curve.bestFeasible)).toEqual(new Set([null]));
  expect(report.tests[1].own?.source).toBeUndefined();
});

test.each<[(file: StudyResult) => unknown, RegExp]>([
  [(file) => Object.assign(file.tests[0].results[1].plans[0], { plan: "1-99" }), /^Test 1, seed 2: .*1-99/],
  [(file) => Object.assign(file.tests[0].results[1], { seed: 1 }), /seed 1: this run is given twice/],
  [(file) => Object.assign(file.tests[0].results[1], { evaluations: 5 }), /less than its history says/],
  [(file) => Object.assign(file.tests[0].results[1], { history: 5 }), /tests.0.results.1.history/],
  [(file) => Object.assign(file.design[1].search, { tries: 0 }), /Test 2: tries must be a whole number/],
  [(file) => Object.assign(file, { version: 2 }), /newer AGA-PET/],
  [(file) => Object.assign(file, { format: undefined }), /from an earlier release/],
])("a damaged one is refused with its place: %#", async (change, message) => {
  await expect(open(change)).rejects.toThrow(message);
});

test("the runs' CSV alone gives the box plots and the convergence curves", async () => {
  const { report } = await open();
  const { data } = Papa.parse<Record<string, string>>(STUDY_EXPORTS["runs-csv"](report), {
    header: true,
    skipEmptyLines: true,
  });
  const numbers = (cell: string) => cell.split(" ").map((word) => (word === "NA" ? Infinity : Number(word)));
  expect(data.map((row) => row["own.tries"])).toEqual(["", "", "", "6", "6", "6", ""]);
  for (const { label, statistics, runs } of report.tests) {
    const rows = data.filter((row) => row.test === label);
    const deviations = rows.flatMap((row) =>
      Object.keys(row)
        .filter((key) => /^cost\d+$/.test(key) && row[key] !== "")
        .map((key) => (100 * (Number(row[key]) - Number(row.bestKnown))) / Number(row.bestKnown)),
    );
    expect(boxPlot(deviations)).toEqual(statistics?.box);

    const costAt = {
      generations: (row: Record<string, string>, effort: number) =>
        numbers(row.historyBestFeasible)[effort] ?? Number(row.cost1),
      evaluations: (row: Record<string, string>, effort: number) =>
        Math.min(
          ...numbers(row.improvementCosts).filter(
            (_, at) => numbers(row.improvementEvaluations)[at] <= effort,
          ),
        ),
    };
    for (const by of ["generations", "evaluations"] as const) {
      for (const { effort, bands } of convergence([runs], by, "bestFeasible")) {
        const costs = rows.map((row) => costAt[by](row, effort)).sort((a, b) => a - b);
        expect(bands[0]?.median ?? Infinity).toBe(costs[(costs.length - 1) / 2]);
      }
    }
  }
});
