import { describe, expect, test } from "vitest";
import type { Case } from "../../../src/case/model";
import { formatPlan, investmentOf, parsePlan } from "../../../src/case/plan";
import { sameNetwork } from "../../../src/case/references";
import { caseAt, planUpTo, scheduleOf, stageCases, stageWeights } from "../../../src/case/stages";
import { readCase, unknownFields, writeCaseJson } from "../../../src/formats/case-json";
import { builtIn } from "../../support/engine";
import { fixture } from "../formats/support";

const TEXT = String(fixture("case-v3.json"));
const sample = (): Case => readCase(JSON.parse(TEXT));
const GARVER = builtIn("garver6-stages");

describe("version 3 of the case file", () => {
  test("is read and written back whole", () => {
    expect(JSON.parse(writeCaseJson(sample()))).toEqual(JSON.parse(TEXT));
  });

  test("is used only by a case that needs it", () => {
    const versionOf = (network: Case) => JSON.parse(writeCaseJson(network)).version;
    const withBudget = { ...builtIn("garver6"), budget: 0 };
    expect([GARVER, withBudget, caseAt(GARVER, 0), caseAt(sample(), 0)].map(versionOf)).toEqual([3, 3, 1, 2]);
  });

  test("leaves an older file's own fields of the same names aside", () => {
    const older = { ...builtIn("garver6"), stages: 3, horizon: "2040", budget: "tight" };
    expect(readCase(older)).toEqual(builtIn("garver6"));
    expect(unknownFields(older)).toHaveLength(3);
  });

  test.each([
    [{ stages: [{ year: 2030 }, { year: 2030 }] }, "Stages, row 2: year must be later than 2030"],
    [{ stages: [{ year: 2030.5 }] }, "Stages, row 1: year must be a whole number"],
    [{ stages: Array.from({ length: 31 }, (_, year) => ({ year })) }, "stages has 31 rows; the limit is 30"],
    [{ horizon: undefined }, "Horizon: discountRate is missing"],
    [{ horizon: { discountRate: 10 } }, "0.1 is 10%"],
    [{ horizon: { discountRate: 0, lastYear: 2039 } }, "lastYear must not be before 2040"],
    [{ budget: -1 }, "Case: budget must not be negative"],
    [{ generators: [{ bus: 1, pmax: 1, pmaxAt: { 2031: 1 } }] }, "names the year 2031, which is no stage's"],
    [{ generators: [{ bus: 1, pmax: 1, pmaxAt: { 2030: -1 } }] }, "pmaxAt in 2030 must not be negative"],
  ])("refuses %j", (change, message) => {
    expect(() => readCase({ ...GARVER, ...change })).toThrow(message);
  });
});

describe("a stage", () => {
  test("has its own loads and limits, and values by scenario follow them", () => {
    const found = stageCases(sample()).map(({ buses, generators }) => [
      buses.map(({ load, loadIn }) => `${load}/${loadIn.Night}`).join(" "),
      generators.map(({ pmin, pmax, pmaxIn }) => `${pmin}-${pmax}/${pmaxIn?.Night ?? ""}`).join(" "),
    ]);
    expect(found).toEqual([
      ["-10/-20 80/32 0/8", "20-200/100 0-0/"],
      ["-10/-20 150/60 0/10", "20-200/100 10-50/"],
      ["-10/-20 150/60 60/15", "20-240/120 10-60/"],
    ]);
  });

  test("weighs by the years until the next", () => {
    const close = (weights: number[]) => weights.map((weight) => expect.closeTo(weight, 12));
    const [d5, d10, d20] = [5, 10, 20].map((years) => 1.08 ** -years);
    const differences = [1 - d5, d5 - d10];
    expect(stageWeights(sample(), { objective: "investment" })).toEqual(close([...differences, d10]));
    expect(stageWeights(sample(), { objective: "total" })).toEqual(
      close([...differences, d10 - d20].map((each) => (each * 1.08) / 0.08)),
    );
  });

  test("and each budget make another problem", () => {
    const { buses, stages } = GARVER;
    const changes = [
      { budget: 500 },
      { stages: stages.with(0, { ...stages[0], budget: 500 }) },
      { horizon: { discountRate: 0.05 } },
      { buses: buses.with(0, { ...buses[0], loadAt: { 2035: 1 } }) },
    ];
    expect(changes.filter((change) => sameNetwork(GARVER, { ...GARVER, ...change }))).toEqual([]);
  });
});

describe("a schedule's notation", () => {
  test("goes stage by stage, and a word with no year is in the first", () => {
    const schedule = parsePlan(GARVER, "5-3 @ 2035, 2-6@2035 6-2×2");
    expect(formatPlan(GARVER, schedule)).toBe("2-6x2@2030 2-6@2035 3-5@2035");
    expect(investmentOf(GARVER, schedule)).toBe(110);
    const soFar = [0, 1, 2].map((stage) => planUpTo(GARVER, schedule, stage));
    expect(formatPlan(caseAt(GARVER, 1), soFar[1])).toBe("2-6x3 3-5");
    expect(scheduleOf(soFar)).toEqual(schedule);
  });

  test("refuses a year that is no stage's, and more circuits in all than the corridor takes", () => {
    expect(() => parsePlan(GARVER, "2-6@2031")).toThrow("no stage in 2031. Its years are 2030, 2035, 2040");
    expect(() => parsePlan(builtIn("garver6"), "2-6@2030")).toThrow("the case has no stages");
    expect(() => parsePlan(GARVER, "2-6x3 2-6x3@2040")).toThrow("adds 6 to corridor 2-6");
  });
});
