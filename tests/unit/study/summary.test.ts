import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convergence, measureFor } from "../../../src/study/convergence";
import { compareTests, corridorUse, summarise } from "../../../src/study/summary";
import { secondsLeft } from "../../../src/study/time-left";
import { builtIn } from "../../support/engine";
import { failedRun, runOf, studyOf } from "./examples";

const spec = studyOf([{}, { algorithm: "agc" }]);

describe("the indices of a study worked out on paper", () => {
  // Distinct plans: 100 100 102 104 106 108 110 112 114 120 | 120 130 150. The tenth costs 120, as does the eleventh.
  const runs = [
    runOf(
      0,
      1,
      { a: 100, b: 100, c: 102, d: 104, e: 106, f: 108, g: 110, h: 112, i: 114, j: 120 },
      { seconds: 4 },
    ),
    runOf(0, 2, { b: 100, g: 110 }, { seconds: 2 }),
    runOf(1, 1, { k: 120 }),
    runOf(1, 2, { l: 130, m: 150 }),
    failedRun(1, 3, 200),
    runOf(1, 4, { a: 100 }),
  ];
  const summary = summarise(spec, runs, []);
  const [first, second] = summary.tests.map((each) => each.statistics);

  test("the best known plans are distinct, and remember who found them", () => {
    expect(summary.knownPlans.map(({ plan }) => plan).join("")).toBe("abcdefghij");
    expect(summary.knownPlans.map(({ foundBy }) => foundBy.length)).toEqual([2, 2, 1, 1, 1, 1, 2, 1, 1, 1]);
    expect(summary).toMatchObject({ bestKnown: 100, successCost: 120 });
  });

  test("a plan that ties with the tenth is a success, though it is not among the ten", () => {
    expect(second).toMatchObject({ runs: 4, successes: 2, successRate: 50, bestKnownRate: 25 });
  });

  test("a short archive is averaged over the plans that it has", () => {
    // The means are 107.6 and 105.
    expect(first).toMatchObject({
      successRate: 100,
      meanSeconds: 3,
      dBest: 0,
      d10Best: expect.closeTo(6.3, 9),
    });
  });

  test("a failure is counted, and leaves its test without deviations", () => {
    expect(second).toMatchObject({ failures: 1, dBest: null, d10Best: null, box: null });
    // (20 + 30 + 0) / 3 and (20 + 40 + 0) / 3.
    expect(second?.feasibleOnly).toEqual({ dBest: expect.closeTo(50 / 3, 9), d10Best: 20 });
    expect(first?.feasibleOnly).toBeNull();
  });

  test("the box pools every run's ten best", () => {
    // 0, 20, 30, 50, 100
    const feasible = runs.with(4, runOf(1, 3, { n: 200 }));
    expect(summarise(spec, feasible, []).tests[1].statistics?.box).toEqual({
      count: 5,
      lower: 20,
      median: 30,
      upper: 50,
      whiskers: [0, 50],
      outliers: [100],
    });
  });

  test("a cheaper reference moves the yardstick, and one that a run found counts once", () => {
    const references = [
      { plan: "z", investment: 80 },
      { plan: "a", investment: 100 },
    ];
    const moved = summarise(spec, runs, references);
    expect(moved).toMatchObject({ bestKnown: 80, successCost: 114 });
    expect(moved.tests[0].statistics).toMatchObject({ dBest: 25, bestKnownRate: 0 });
    expect(moved.tests[1].statistics?.successRate).toBe(25);
  });

  test("the order in which runs finish changes nothing", async () => {
    await fc.assert(
      fc.property(fc.shuffledSubarray(runs, { minLength: runs.length }), (shuffled) => {
        expect(summarise(spec, shuffled, [])).toEqual(summary);
      }),
      { seed: 1, numRuns: 20 },
    );
  });
});

describe("odd studies", () => {
  test("a built-in case brings its reference plans", () => {
    expect(summarise(spec, [])).toMatchObject({
      bestKnown: 200,
      tests: [{ statistics: null }, { statistics: null }],
    });
  });

  test("with fewer than ten known plans the dearest sets the bar", () => {
    expect(summarise(spec, [runOf(0, 1, { a: 10, b: 15 })], []).successCost).toBe(15);
  });

  test("with no feasible plan anywhere there are no deviations", () => {
    const { bestKnown, tests } = summarise(spec, [failedRun(0, 1, 50)], []);
    expect(bestKnown).toBeNull();
    expect(tests[0].statistics).toMatchObject({
      failures: 1,
      successRate: 0,
      dBest: null,
      d10Best: null,
      box: null,
    });
  });

  test("a network that needs nothing has no percentage above its best", () => {
    const { tests } = summarise(spec, [runOf(0, 1, { "": 0, a: 20 })], []);
    expect(tests[0].statistics).toMatchObject({ successRate: 100, dBest: 0, d10Best: null, box: null });
  });

  test("a failure with a small penalty is no success, and ranks last", () => {
    const { tests } = summarise(spec, [failedRun(0, 1, 90), runOf(1, 1, { a: 100 })], []);
    expect(tests[0].statistics).toMatchObject({
      successRate: 0,
      bestKnownRate: 0,
      dBest: null,
      feasibleOnly: null,
    });
    expect(compareTests(tests[0], tests[1])).toMatchObject({ lower: 0, higher: 1 });
  });
});

test("corridors are counted once a plan, however many circuits it builds there", () => {
  const network = builtIn("garver6");
  const plans = ["3-5 4-6x3", "4-6x2", "3-5 4-6x3", "2-6"].map((plan) => ({ plan, investment: 0 }));
  const used = corridorUse(network, plans).map(({ corridor, plans, meanCircuits }) => {
    const { from, to } = network.corridors[corridor];
    return [from, to, plans, meanCircuits];
  });
  expect(used).toEqual([
    [4, 6, 3, 8 / 3],
    [3, 5, 2, 1],
    [2, 6, 1, 1],
  ]);
});

describe("convergence", () => {
  const traced = (final: number, evaluations: number[], bestFeasible: (number | null)[], total: number) =>
    runOf(0, 1, { a: final }, { evaluations: total, curve: { evaluations, bestFeasible, bestFitness: [] } });
  const runs = [
    traced(10, [10, 20, 30], [null, 30, 20], 35),
    traced(40, [10, 40], [50, 40], 40),
    traced(20, [10, 20, 30], [null, null, 30], 30),
  ];

  test("by generation: starts once most runs are feasible, holds ended runs, and ends with refinement", () => {
    expect(convergence([runs], "generations", "bestFeasible").map(({ bands }) => bands[0])).toEqual([
      { lower: null, median: null, upper: null },
      { lower: 35, median: 40, upper: null },
      { lower: 25, median: 30, upper: 35 },
      { lower: 15, median: 20, upper: 30 },
    ]);
  });

  test("by evaluations: a run is credited only with what it has paid for", () => {
    const points = convergence([runs, []], "evaluations", "bestFeasible");
    const at = (effort: number) => points.find((point) => point.effort === effort)?.bands;
    expect(at(19)?.[0]?.median).toBeNull();
    expect(at(29)).toEqual([{ lower: 40, median: 50, upper: null }, null]);
    expect(at(30)?.[0]).toEqual({ lower: 20, median: 20, upper: 35 });
    expect(points.at(-1)).toMatchObject({ effort: 40, bands: [{ lower: 15, median: 20, upper: 30 }, null] });
  });

  test("follows the penalised fitness where most runs fail", () => {
    expect(measureFor([runs])).toBe("bestFeasible");
    expect(measureFor([[runs[0], failedRun(0, 2, 5)], []])).toBe("bestFitness");
  });
});

test("time left deals the pending runs to the workers at each test's own pace", () => {
  const short = { ...spec, runs: 3 };
  const finished = [runOf(0, 1, {}, { seconds: 10 }), runOf(1, 1, {}, { seconds: 2 })];
  const active = [
    { test: 0, seed: 2, startedAt: 0 },
    { test: 1, seed: 2, startedAt: 3000 },
  ];
  expect(secondsLeft(short, [], active, 4000)).toBeNull();
  // One worker: 6 + 2. The other: 1 + 10.
  expect(secondsLeft(short, finished, active, 4000)).toBe(11);
  expect(secondsLeft(short, finished, [], 4000)).toBe(24);
});
