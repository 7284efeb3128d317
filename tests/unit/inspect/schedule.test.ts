/** What the page makes of a schedule. */
import { readFileSync } from "node:fs";
import { sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { readAssignmentLink } from "../../../src/assignment/exercises";
import { caseFor } from "../../../src/assignment/loads";
import { corridorNames, parsePlan } from "../../../src/case/plan";
import { stageCases } from "../../../src/case/stages";
import { readCase } from "../../../src/formats/case-json";
import { exportCase } from "../../../src/formats/export";
import { createEvaluator } from "../../../src/operation/evaluator";
import { corridorUse } from "../../../src/study/summary";
import { stageShown } from "../../../src/ui/shared/diagram/stage";
import { SCHEDULES, STAGED } from "../../../src/ui/views/learn/stage-examples";
import { merge } from "../../../src/ui/views/what-if/runs/merge";
import { builtIn, highs } from "../../support/engine";

const { network, model } = STAGED;
const OPTIMUM = "4-6@2030 3-5@2035 4-6@2035 4-6@2040";
const schedule = parsePlan(network, OPTIMUM);
const [c35, c46] = ["3-5", "4-6"].map((name) => corridorNames(network).indexOf(name));

test("the diagram parts a stage's circuits from the earlier and the later, at its loads", () => {
  const { loaded, plan, timings } = stageShown(network, schedule, 1);
  expect(sum(loaded.buses, ({ load }) => load)).toBe(608);
  expect([plan?.[c46], timings?.[c46]]).toEqual([2, { earlier: 1, later: 1, nextYear: 2040 }]);
  expect(stageShown(network, schedule, 0).timings?.[c35]).toEqual({ earlier: 0, later: 1, nextYear: 2035 });
  const whole = stageShown(network, schedule);
  expect(whole.plan).toEqual(parsePlan(builtIn("garver6"), "3-5 4-6x3"));
  expect([c35, c46].map((corridor) => whole.timings?.[corridor].years)).toEqual([[2035], [2030, 2035, 2040]]);
});

test("two runs differ at a bus whose load differs in one year", () => {
  const buses = network.buses.with(3, { ...network.buses[3], loadAt: { 2035: 150 } });
  const edited = { network: { ...network, buses }, plan: OPTIMUM };
  expect(merge({ network, plan: OPTIMUM }, edited).changedBuses).toEqual([3]);
});

test("a study and a comparison count the circuits of every stage", () => {
  expect(corridorUse(network, [{ plan: OPTIMUM, investment: 110 }])).toEqual([
    { corridor: c35, plans: 1, meanCircuits: 1 },
    { corridor: c46, plans: 1, meanCircuits: 3 },
  ]);
  const merged = merge({ network: builtIn("garver6"), plan: "3-5 4-6x3" }, { network, plan: OPTIMUM });
  expect(merged.b).toEqual(merged.a);
  expect(merged.years?.[c35]).toEqual({ a: "1", b: "1\u00a0(2035)" });
});

test("a case with its schedule built is the last stage's, and needs nothing", async () => {
  const built = readCase(JSON.parse(String((await exportCase(network, "json", { plan: schedule })).data)));
  expect([built.stages, built.corridors[c46].existing]).toEqual([undefined, 3]);
  expect(createEvaluator(highs, built, model).judge(parsePlan(built, "")).feasible).toBe(true);
});

test("a student's loads differ in every year, and keep each year's total", () => {
  const dated = readCase(JSON.parse(readFileSync("tests/fixtures/formats/case-v3.json", "utf8")));
  const given = { ...network, buses: network.buses.with(0, { ...network.buses[0], loadAt: { 2035: 100 } }) };
  for (const each of [network, given, dated]) {
    const own = stageCases(caseFor({ ...readAssignmentLink("when-to-build"), network: each }, "7"));
    for (const [stage, { buses }] of stageCases(each).entries()) {
      expect(sum(own[stage].buses, ({ load }) => load)).toBeCloseTo(
        sum(buses, ({ load }) => load),
        9,
      );
      if (each !== dated) expect(own[stage].buses[0].load).not.toBe(buses[0].load);
    }
  }
});

describe("the tour's schedules", () => {
  const evaluator = createEvaluator(highs, network, model);
  test.each([
    ["atOnce", 110],
    ["inTime", 72.612],
    ["forward", 77.969],
  ] as const)("%s is feasible at %d", (name, cost) => {
    const { feasible, presentCost } = evaluator.judge(parsePlan(network, SCHEDULES[name]));
    expect(feasible).toBe(true);
    expect(presentCost).toBeCloseTo(cost, 3);
  });
});
