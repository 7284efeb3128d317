import { expect, test } from "vitest";
import { changed, fixture, read, refusal, said } from "./support";

const FROZEN = fixture("case-v1.json");

test("a version 1 file is read as it stands", async () => {
  const { network, report } = await read("c.json", FROZEN);
  expect(network).toEqual(JSON.parse(FROZEN));
  expect(report.notices).toEqual([]);
});

test("a misspelt optional field is warned of", async () => {
  expect(said(await read("c.json", changed(FROZEN, '"pmin"', '"pMin"')), "warning")).toContain(
    "generators.pMin",
  );
});

test.each([
  ['"pmax": 60', '"units": "MW"', "generators.units"],
  ['"pmax": 60', '"outageRate": 4', "generators.outageRate"],
  ['"reactance": 0.2', '"length": "12 km", "tap": 0', "corridors.tap"],
  ['"load": -20', '"loadAt": {"2030": 5}', "buses.loadAt"],
])("a version 1 file still opens with %s and its own %s", async (before, own, name) => {
  const result = await read("c.json", changed(FROZEN, before, `${before}, ${own}`));
  const { assumptions: _, ...network } = result.network;
  expect(network).toEqual(JSON.parse(FROZEN));
  expect(said(result, "warning")).toContain(name);
});

test.each([
  ['"version": 1', '"version": 4', /c\.json: .*version 4, from a newer/],
  ["1250.5", "1250,5", /c\.json, line 11: not valid JSON/],
  ['"pmax": 60}', '"pmax": 60},', /line 17: not valid JSON/],
  ['"load": -20', '"load": -20, "load": 3', /line 12: "load" is given twice/],
  ['"reactance": 0.2', '"reactance": "0.2"', /Corridors, row 3 \(30-2\): reactance must be a number/],
  ["aga-pet-case", "aga-pet-project", /a project, not a case/],
])("%s as %s is refused", async (before, after, message) => {
  expect(await refusal(() => read("c.json", changed(FROZEN, before, after)))).toMatch(message);
});
