import { sum } from "d3-array";
import { describe, expect, test } from "vitest";
import { removeRows } from "../../../src/case/edit";
import {
  addScenarios,
  annuityOf,
  withEconomics,
  withLoadBlocks,
  withScenariosByName,
  withUnavailability,
} from "../../../src/case/edit-year";
import { type Case, DEFAULT_MODEL } from "../../../src/case/model";
import { moneyIn } from "../../../src/case/money";
import { prepareCase } from "../../../src/case/prepare";
import { matchBuiltIn } from "../../../src/case/references";
import { scenariosOf } from "../../../src/case/scenarios";
import { checkCase } from "../../../src/case/validate";
import { findWarnings } from "../../../src/case/warnings";
import { readCase } from "../../../src/formats/case-json";
import { securityChange, securityOf } from "../../../src/search/parameters";
import { withBlock, withCell } from "../../../src/ui/views/network/cells";
import { COLUMNS, columnsOf } from "../../../src/ui/views/network/columns";
import { builtIn, CLASSICAL } from "../../support/engine";
import { fixture } from "../formats/support";

const SAMPLE = readCase(JSON.parse(fixture("case-v2.json")));
const GARVER = builtIn("garver6");
const conditions = (network: Case) =>
  scenariosOf(network).map(({ loads, generators }) => ({ loads, generators }));
const rename = (network: Case, row: number, name?: string) =>
  withCell(network, "scenarios", row, COLUMNS.scenarios[0], name);

describe("scenarios in the editor", () => {
  test("keep their loads and limits when renamed, or when a paste swaps their names", () => {
    expect(conditions(rename(rename(SAMPLE, 2, "Wet"), 1, "__proto__"))).toEqual(conditions(SAMPLE));
    const names = SAMPLE.scenarios.toReversed().map(({ name }) => [{ text: name, values: [] }]);
    const swapped = withBlock(SAMPLE, "scenarios", { row: 0, column: 0 }, names);
    expect([conditions(swapped), checkCase(swapped)]).toEqual([conditions(SAMPLE), []]);
  });

  test("refuse a name that is taken or empty, and one scenario too many", () => {
    expect(() => rename(SAMPLE, 0, "__proto__")).toThrow(/already a scenario named "__proto__"/);
    expect(() => withBlock(SAMPLE, "scenarios", { row: 0, column: 0 }, [[{ text: "", values: [] }]])).toThrow(
      /needs a name/,
    );
    expect(() => withLoadBlocks(addScenarios(GARVER, 17))).toThrow(/51 scenarios.*at most 48/);
  });

  test("have a column each, and an emptied cell leaves no trace", () => {
    const column = columnsOf(SAMPLE, "buses").at(-1);
    const edited = withCell(SAMPLE, "buses", 0, column, 12);
    expect(scenariosOf(edited).map(({ loads }) => loads[0])).toEqual([0, 0, 12]);
    expect(withCell(edited, "buses", 0, column, undefined)).toStrictEqual(SAMPLE);
  });

  test("take their values with them when deleted, back to a case of version 1", () => {
    const year = withUnavailability(withLoadBlocks(GARVER), 2, 0.1);
    expect([year.version, checkCase(removeRows(year, "buses", [0]))]).toEqual([2, []]);
    expect(withScenariosByName(year, [])).toStrictEqual(GARVER);
  });

  test("are scaled with the case", () => {
    const [, dry, odd] = scenariosOf(prepareCase(SAMPLE, { loadScale: 2, generationScale: 3 }));
    expect([dry.loads, dry.generators[0].pmax, odd.loads]).toEqual([[0, 1800, -60], 450, [0, 1250.5, 30]]);
  });
});

describe("the ready-made starts", () => {
  test("make Garver's year", () => {
    const generators = builtIn("garver6-economic").generators;
    const economics = { annuity: annuityOf(0.08, 40), moneyPerCostUnit: moneyIn("M$"), shedCost: 1000 };
    expect(matchBuiltIn(withEconomics(withLoadBlocks({ ...GARVER, generators }), economics))?.id).toBe(
      "garver6-economic",
    );
  });

  test("split the scenarios that are there, with their hours and their own values", () => {
    const split = scenariosOf(withUnavailability(withLoadBlocks(SAMPLE), 1, 0.25));
    expect(sum(split, ({ hours }) => hours)).toBeCloseTo(8760, 2);
    const dry = split.filter(({ name }) => name.startsWith("Seca"));
    expect(dry.map(({ loads, generators }) => [loads[1], generators[0].pmax, generators[1].pmax])).toEqual(
      [900, 720, 540].flatMap((load) => [
        [load, 150, 800],
        [load, 150, 0],
      ]),
    );
    expect(dry[1].hours / dry[0].hours).toBeCloseTo(1 / 3, 6);
  });

  test("size only a cost unit that is plain", () => {
    expect(["k$", "R$ mil", "10^6 US$", "$", "m$", "points", ""].map(moneyIn)).toEqual([
      1e3,
      1e3,
      1e6,
      1,
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test("warnings name their scenario, and question odd economics", () => {
  const [shortfall, ...others] = findWarnings(withUnavailability(withLoadBlocks(GARVER), 2, 0.1), CLASSICAL);
  expect([shortfall.text.en, others]).toEqual([
    expect.stringMatching(/^Scenario "Peak, unit at 6 out" and 1 more: Generation \(510 MW\)/),
    [],
  ]);
  const year = builtIn("garver6-economic");
  const odd = { ...year, scenarios: year.scenarios.slice(1), economics: { ...year.economics, annuity: 8 } };
  expect(findWarnings(odd, CLASSICAL).map(({ kind }) => kind)).toEqual(["annuity", "hours"]);
});

test("each security criterion leads to each other, and back to the case's own dispatch rule", () => {
  const criteria = ["none", "corrective", "preventive"] as const;
  for (const [first, second] of criteria.flatMap((one) => criteria.map((other) => [one, other]))) {
    const between = { ...DEFAULT_MODEL, ...securityChange(DEFAULT_MODEL, first) };
    expect(securityOf(securityChange(between, second))).toBe(second);
  }
  expect(
    securityChange({ ...DEFAULT_MODEL, dispatch: "corrective" }, "preventive", "least-cost").dispatch,
  ).toBe("least-cost");
});
