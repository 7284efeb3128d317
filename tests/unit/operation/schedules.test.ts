import { describe, expect, test } from "vitest";
import { type Case, DEFAULT_MODEL } from "../../../src/case/model";
import { parsePlan } from "../../../src/case/plan";
import { createPlanBatch } from "../../../src/operation/batch";
import { SOLVERS } from "../../../src/operation/evaluation";
import { createEvaluator } from "../../../src/operation/evaluator";
import { findingWords } from "../../../src/operation/finding-words";
import { circuitWait } from "../../../src/operation/worth";
import SCHEDULES from "../../fixtures/schedules.json";
import { builtIn, CLASSICAL, highs, inspect, resultOf } from "../../support/engine";

const GARVER = builtIn("garver6-stages");
const BEST = "4-6@2030 3-5@2035 4-6@2035 4-6@2040";

describe.each(SOLVERS)("on %s", (solver) => {
  test.each(SCHEDULES)("$plan has its expected figures, for a reader and for a search", (entry) => {
    const { case: id, with: added, plan, expected, ...settings } = entry;
    const network = { ...builtIn(id), ...added } as Case;
    const model = { ...DEFAULT_MODEL, ...settings };
    const found = inspect(network, model, plan, solver);
    expect(found).toMatchObject({
      ...expected,
      presentCost: expect.closeTo(expected.presentCost, 3),
      loadShed: expect.closeTo(expected.loadShed, 3),
    });
    expect(found.stages.reduce((sum, stage) => sum + stage.presentCost, 0)).toBeCloseTo(found.presentCost, 6);

    const evaluator = createEvaluator(highs, network, model);
    const schedule = parsePlan(network, plan);
    const batch = { ...createPlanBatch(1, schedule.length), plans: schedule };
    const scores = evaluator.score(batch, solver);
    expect(scores.fitness[0]).toBeCloseTo(found.fitness, 4);
    expect(evaluator.score(batch, solver)).toEqual(scores);
    evaluator.dispose();
  });
});

test.each(["investment", "total"] as const)("one stage gives the static result, by %s", (objective) => {
  const network = builtIn("garver6-economic");
  const plain = inspect(network, { objective }, "2-6 4-6x2");
  const staged = inspect({ ...network, stages: [{ year: 2030 }] }, { objective }, "2-6 4-6x2");
  expect(staged.stages[0]).toMatchObject(plain);
  expect(staged.fitness).toBe(plain.fitness);
  expect(staged.presentCost).toBe(objective === "total" ? plain.totalCost : plain.investment);
});

describe("a budget", () => {
  const failures = (network: Case, plan: string) =>
    findingWords(network, "en").failures(resultOf(network, CLASSICAL, plan).findings, 9);

  test("may be spent to the last unit, and fitness rises with the excess", () => {
    const [spent, over, further] = [110, 109.999, 100].map((budget) =>
      resultOf({ ...builtIn("garver6"), budget }, CLASSICAL, "3-5 4-6x3"),
    );
    expect([spent, over, further].map(({ feasible }) => feasible)).toEqual([true, false, false]);
    expect([spent.fitness, over.fitness > 110, further.fitness > over.fitness]).toEqual([110, true, true]);
    expect(further.violations).toMatchObject({ loadShed: 0, overBudget: 10 });
  });

  test("is named as the only cause only where the network passes", () => {
    const tight = { ...GARVER, stages: GARVER.stages.with(1, { ...GARVER.stages[1], budget: 40 }) };
    expect(failures(tight, BEST)).toEqual([
      "In 2035, the plan invests 50 k$, which is 10 k$ over the budget of 40 k$. The budget is the only cause: the network passes.",
    ]);
    expect(failures({ ...GARVER, budget: 70 }, "4-6@2030 3-5@2035 4-6@2035")).toEqual([
      "The plan invests 80 k$, which is 10 k$ over the budget of 70 k$.",
      expect.stringMatching(/^In 2040, with every circuit in service, .* is shed/),
    ]);
  });
});

test("a circuit can wait, and saves its interest, or the year that would fail is named", () => {
  const wait = (plan: string, postponed: string) =>
    circuitWait(resultOf(GARVER, CLASSICAL, plan), resultOf(GARVER, CLASSICAL, postponed));
  expect(wait(BEST.replace("3-5@2035", "3-5@2030"), BEST)).toEqual({
    canWait: true,
    saving: expect.closeTo(20 - 20 / 1.1 ** 5, 8),
  });
  expect(wait(BEST, BEST.replace("3-5@2035", "3-5@2040"))).toMatchObject({
    canWait: false,
    finding: { kind: "shed", year: 2035 },
  });
});
