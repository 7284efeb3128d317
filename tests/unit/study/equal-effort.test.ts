import { describe, expect, test } from "vitest";
import { findComparison } from "../../../src/study/comparisons";
import { atEqualEffort, describeEffort } from "../../../src/study/equal-effort";
import { latexTable } from "../../../src/study/latex-table";
import { holm, magnitudeOf } from "../../../src/study/rank-test";
import { reportOn } from "../../../src/study/report";
import { readStudySpec, type StudySpec } from "../../../src/study/spec";
import { sharesReached } from "../../../src/study/targets";
import { failedRun, runOf, studyOf } from "./examples";

const THREE = studyOf([{ algorithm: "agc" }, {}, { algorithm: "aga-pet-plus" }], { runs: 6 });
const closeTo = (values: number[]) => values.map((value) => expect.closeTo(value, 6));

describe("three tests", () => {
  const costs = [
    [200, 201, 203, 204, 208, 211],
    [205, 209, 212, 215, 220, 231],
    [202, 206, 207, 210, 214, 240],
  ];
  const runs = costs.flatMap((all, test) =>
    all.map((cost, at) => runOf(test, at + 1, { [`p${cost}`]: cost })),
  );
  const report = reportOn(THREE, runs, "en", []);

  test("have SciPy's p-values and U / nm, and Holm's correction over all pairs", () => {
    const of = (key: "pValue" | "adjustedPValue" | "effectSize") =>
      report.comparisons.map((pair) => pair[key]);
    expect(of("pValue")).toEqual(closeTo([0.01515152, 0.17965368, 0.48484848]));
    expect(of("adjustedPValue")).toEqual(closeTo([3 * 0.01515152, 2 * 0.17965368, 0.48484848]));
    expect(of("effectSize")).toEqual(closeTo([0.91666667, 0.75, 0.36111111]));
    expect(findComparison(report.comparisons, 2, 0)).toMatchObject({
      lower: 9,
      higher: 27,
      effectSize: 0.25,
    });
  });

  test("have NumPy's means and standard deviations, in LaTeX too", () => {
    expect(report.tests.map(({ statistics }) => [statistics?.meanCost, statistics?.sdCost])).toEqual(
      [
        [204.5, 4.23083916],
        [215.33333333, 9.22315926],
        [213.16666667, 13.74651471],
      ].map(closeTo),
    );
    const latex = latexTable(report, "en");
    expect(latex).toContain(String.raw`AGC & 200.00 & 204.50 & 4.23 & 17 & 100 \\`);
    expect(latex).toContain(String.raw`AGC & AGA-PET & 0.015 & 0.045 & 0.92 \\`);
    expect(latex).toContain("AGC & AGC; population 600; archive 50; crossover rate 0.65;");
    expect(latex).toContain(", with losses, N-1. LP solver: Fast.");
  });
});

test("a mean that leaves failures out is marked", () => {
  const runs = [runOf(0, 1, { a: 200 }), runOf(0, 2, { b: 210 }), failedRun(0, 3, 150)];
  expect(latexTable(reportOn(studyOf([{}]), runs, "en"), "en")).toContain(
    String.raw`200.00 & 205.00$^\dagger$ & 7.07$^\dagger$ & 33`,
  );
});

test("Holm's correction keeps the order of the p-values, and stops at 1", () => {
  expect(holm([0.01, 0.04, 0.03, 0.005])).toEqual(closeTo([0.03, 0.06, 0.06, 0.02]));
  expect(holm([0.6, 0.7])).toEqual([1, 1]);
  expect(holm([0.04])).toEqual([0.04]);
});

test("an effect's magnitude is the same either way", () => {
  const names = ["negligible", "small", "medium", "large"];
  expect([0.55, 0.56, 0.64, 0.71].map(magnitudeOf)).toEqual(names);
  expect([0.45, 0.44, 0.36, 0.29].map(magnitudeOf)).toEqual(names);
});

describe("a study's efforts", () => {
  const gapOf = (spec: StudySpec, efforts: number[]) =>
    reportOn(
      spec,
      efforts.map((evaluations, test) => runOf(test, 1, { a: 200 }, { evaluations })),
      "en",
    ).unequalEffort;

  test("differ much from a fifth up, and the offer is what the most demanding test took", () => {
    expect(gapOf(THREE, [1000, 1100, 1200])).toBeNull();
    const gap = gapOf(THREE, [2791, 4098, 6752]);
    expect(gap?.maxEvaluations).toBe(6800);
    expect(gap && describeEffort(gap, "en")).toContain(
      "AGA-PET+ took 6,752 evaluations a run, and AGC 2,791.",
    );
  });

  test("get no offer that would not help", () => {
    expect(gapOf(atEqualEffort(THREE, 6800), [3000, 6800, 6800])).toMatchObject({ maxEvaluations: null });
    expect(gapOf(studyOf([{}, { algorithm: "vgs" }]), [4000, 20])).toMatchObject({
      least: { label: "VGS" },
      maxEvaluations: null,
    });
  });

  test("are made equal within what each algorithm's parameters allow", () => {
    const own = {
      name: "mine",
      parameters: { stagnation: { kind: "integer", min: 1, max: 99, default: 5 } },
    };
    const spec = readStudySpec({ ...THREE, tests: [{}, { own }] });
    const { tests } = readStudySpec(atEqualEffort(spec, 500));
    expect(tests[0].search).toMatchObject({ maxEvaluations: 500, stagnation: 0, maxGenerations: 1000 });
    expect(tests[1].search).toEqual({ algorithm: "mine", archive: 50, maxEvaluations: 500, stagnation: 99 });
  });
});

test("the share at a target rises at each run's evaluation, and counts the runs that never get there", () => {
  const runs = [
    runOf(
      0,
      1,
      { a: 200 },
      {
        improvements: [
          [10, 300],
          [37, 205],
          [60, 200],
        ],
      },
    ),
    // As an earlier release stored them: by generation, and then by refinement.
    runOf(
      0,
      2,
      { a: 204 },
      { curve: { evaluations: [20, 50], bestFeasible: [null, 204], bestFitness: [9, 204] } },
    ),
    runOf(0, 3, { a: 200 }, { curve: { evaluations: [20], bestFeasible: [230], bestFitness: [230] } }),
    failedRun(0, 4, 150, { evaluations: 120 }),
  ];
  expect(sharesReached([runs, []], 205)).toEqual({
    efforts: [0, 37, 50, 100, 120],
    shares: [[0, 25, 50, 75, 75], []],
  });
  expect(sharesReached([runs], 200)).toEqual({ efforts: [0, 60, 100, 120], shares: [[0, 25, 50, 50]] });
});
