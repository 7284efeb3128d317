/** Stages and budgets in the built command line and library: `npm run build:cli` comes first. */
import { describe, expect, test } from "vitest";
import { EXERCISES } from "../../../src/assignment/exercises";
import { LIMITS } from "../../../src/case/model";
import { createEvaluator } from "../../../src/operation/evaluator";
import { evaluatePlan } from "../../../src/operation/result";
import { readStudyFile } from "../../../src/study/study-file";
import { verifyRuns } from "../../../src/study/verify";
import SCHEDULES from "../../fixtures/schedules.json";
import { answerOf, linkOf } from "../../support/class";
import { runCommand } from "../../support/command";
import { builtIn, highs } from "../../support/engine";
import { library } from "../../support/library";

const { evaluate, geneticAlgorithm, run, study } = library;
const on = (network: object, name: string, ...flags: string[]) =>
  runCommand([name, "-", "--no-losses", "--no-n1", ...flags], JSON.stringify(network));

const GARVER = builtIn("garver6-stages");
const OPTIMUM = 30 + 50 / 1.1 ** 5 + 30 / 1.1 ** 10;
const SHORT = { losses: false, n1: false, population: 30, maxGenerations: 4, workers: 1 };
const SHORT_FLAGS = ["--population", "30", "--max-generations", "4", "--workers", "1"];

test("a schedule's total cost is a present cost, and not a year's", () => {
  const { case: id, with: added, plan } = SCHEDULES[5];
  const { stdout } = on({ ...builtIn(id), ...added }, "evaluate", "--objective", "total", "--plan", plan);
  expect(stdout).toMatch(/Present cost +1012\.008 M\$\n/);
  expect(stdout).not.toContain("/yr");
});

test("each stage in the JSON is the static evaluation of its plan so far", async () => {
  const { stages } = await evaluate(GARVER, "4-6x2 3-5@2040");
  const { year, outlay, presentCost, built, ...last } = stages[2];
  expect([year, outlay, presentCost, built]).toEqual([2040, 20, expect.closeTo(20 / 1.1 ** 10, 9), "3-5"]);
  expect(last).toEqual(await evaluate(builtIn("garver6"), "3-5 4-6x2"));
});

test("a stage more than the limit is refused", () => {
  const stages = Array.from({ length: LIMITS.stages + 1 }, (_, at) => ({ year: 2030 + at }));
  expect(on({ ...GARVER, stages }, "evaluate")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("stages has 31 rows; the limit is 30"),
  });
});

test("both solvers lead a search to the same schedules", async () => {
  const options = { ...SHORT, losses: true, n1: true, archive: 5, plan: "2-3 2-6 3-5x3 4-6x3" };
  const [slow, fast] = await Promise.all(
    ["highs", "fast"].map((solver) => run(GARVER, { ...options, solver })),
  );
  expect(slow.plans).not.toEqual([]);
  expect([fast.plans, fast.evaluations]).toEqual([slow.plans, slow.evaluations]);
});

test("an operator of one's own searches schedules once it declares them", async () => {
  const algorithm = geneticAlgorithm("idle", { crossover: (first, second) => [first, second] });
  await expect(run(GARVER, { ...SHORT, algorithm })).rejects.toThrow("idle: this case has stages");
  const { plans } = await run(GARVER, { ...SHORT, algorithm: { ...algorithm, stages: true } });
  const { feasible, presentCost } = await evaluate(GARVER, plans[0].plan, { losses: false, n1: false });
  expect([feasible, presentCost]).toEqual([true, plans[0].presentCost]);
});

describe("a study of schedules", () => {
  const studied = study(GARVER, { ...SHORT, algorithms: ["least-effort", "vgs"] });

  test("is measured against the reference's present cost, which no run need reach", async () => {
    const { bestKnown, bestPlans, tests } = await studied;
    expect(bestKnown).toBeCloseTo(OPTIMUM, 9);
    expect(bestPlans[0]).toMatchObject({ reference: true, runs: 0, investment: 110 });
    expect(tests[0].dBest).toBeCloseTo(100 * (tests[0].results[0].plans[0].presentCost / OPTIMUM - 1), 6);
  });

  test("opens from its file with nothing to correct", async () => {
    const { spec, runs } = readStudyFile(await studied);
    const evaluator = createEvaluator(highs, spec.network, spec.model);
    const verified = await verifyRuns(spec, runs, async (plan) => evaluatePlan(evaluator, plan));
    evaluator.dispose();
    expect(verified.verification.corrected).toBe(0);
    expect(verified.runs).toEqual(runs);
  });
});

test.each([["run"], ["study", "--runs", "1"], ["approaches"]])(
  "%s names a budget that no schedule fits as the cause",
  (name, ...flags) => {
    const { stdout, status } = on({ ...GARVER, budget: 100 }, name, ...SHORT_FLAGS, ...flags);
    const [, invested, over] = stdout.match(
      /The budget is the cause: .* invests (\d+) k\$ and is (\d+) k\$ over/,
    );
    expect([status, invested - over]).toEqual([0, 100]);
  },
);

test("check marks a schedule by its present cost", () => {
  const exercise = EXERCISES.find(({ id }) => id === "when-to-build");
  const links = ["2-6x4 3-5x3 4-6x3 2-3", "2-6x4 3-5x3 4-6x3 2-3 1-5@2040", "4-6@2040"].map((plan, at) =>
    linkOf(answerOf(exercise, at + 1, plan)),
  );
  const { stdout } = runCommand(
    ["check", exercise.id, "-", "--no-search", "--json", "--workers", "1"],
    links.join("\n"),
  );
  expect(JSON.parse(stdout).answers).toMatchObject([
    { feasible: true, cost: 290, gap: 0 },
    { cost: expect.closeTo(290 + 20 / 1.1 ** 10, 6) },
    { feasible: false, failure: expect.stringMatching(/^In 2030, /) },
  ]);
});
