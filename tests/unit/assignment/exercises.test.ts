import { describe, expect, it } from "vitest";
import { shortSearch } from "../../../src/assignment/best-known";
import { EXERCISES, readAssignmentLink } from "../../../src/assignment/exercises";
import { caseFor } from "../../../src/assignment/loads";
import { formatPlan, investmentOf, parsePlan } from "../../../src/case/plan";
import { solveExact } from "../../../src/exact/solve";
import { runWhole } from "../../../src/search/run-whole";
import { highs, inspect } from "../../support/engine";
import { evaluatePlainly } from "../../support/reference/evaluate";

const [first, second, third] = EXERCISES;

it("gives released exercises the same loads and models as ever", () => {
  const loadsOf7 = (name: string) =>
    caseFor(readAssignmentLink(name), "7")
      .buses.slice(0, 5)
      .map(({ load }) => load);
  expect(loadsOf7("first-plan")).toEqual([0, 40, 80, 40, 140]);
  expect(loadsOf7("any-outage")).toEqual([88, 239.3, 30.4, 163.1, 239.2]);
  expect(loadsOf7("lines-that-pay")).toEqual([316.8, 282.1, 591.3, 237.9, 213.8]);
  expect(EXERCISES.map(({ model }) => model)).toMatchObject([
    { losses: false, n1: false, objective: "investment" },
    { losses: false, n1: true, dispatch: "secure", objective: "investment" },
    { losses: false, n1: false, objective: "total" },
    { losses: false, n1: true, dispatch: "secure", objective: "investment" },
  ]);
});

describe("the lessons hold", () => {
  it("in the first: one optimum, which the obvious rule misses and one more circuit breaks", () => {
    const { network, model } = first;
    const works = (plan: Uint8Array) => evaluatePlainly(highs, network, model, plan).feasible;
    const all = Array.from({ length: 3 ** 8 }, (_, code) =>
      Uint8Array.from(network.corridors, (_, at) => Math.floor(code / 3 ** at) % 3),
    );
    const cheap = all.filter((plan) => investmentOf(network, plan) <= 60 && works(plan));
    expect(cheap.map((plan) => formatPlan(network, plan))).toEqual(["1-2 1-4x2"]);
    expect(works(parsePlan(network, "1-2 1-4x2 3-5"))).toBe(false);
    // The rule only ever reinforces corridors that are there.
    const reinforcing = all.filter((plan) => plan[2] + plan[6] === 0 && investmentOf(network, plan) < 100);
    expect(reinforcing.some(works)).toBe(false);
  });

  it("in the second: a classmate's optimum does not carry over, and the short search finds one's own", () => {
    const network = caseFor(second, "2");
    const { model } = second;
    expect(inspect(network, model, "2-3 2-6 3-5x2 4-6x3").feasible).toBe(false);
    const [found] = runWhole(highs, shortSearch(network, model)).plans;
    const proof = solveExact(highs, { network, model, startPlans: [found.plan], timeLimit: 170 });
    expect(proof).toMatchObject({ status: "optimal", incumbent: { investment: found.investment } });
  });

  it("in the third: the least investment that sheds nothing costs far more a year than the best plan", () => {
    const network = caseFor(third, "1");
    const least = inspect(network, third.model, "6-10 7-8x2 10-12 14-16");
    const best = inspect(
      network,
      third.model,
      "2-8 3-24 6-10 7-8 8-9 10-11 11-14 13-23 14-16x2 15-24 16-17x3 17-18x2",
    );
    expect(inspect(network, third.model, "").loadShed).toBeGreaterThan(0);
    expect([least.loadShed, best.loadShed]).toEqual([0, 0]);
    expect(best.investment).toBeGreaterThan(4 * least.investment);
    expect(least.totalCost).toBeGreaterThan(1.4 * (best.totalCost as number));
  });
});
