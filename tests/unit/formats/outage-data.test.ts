import { expect, it } from "vitest";
import { findBuiltIn } from "../../../src/case/built-ins";
import { addCorridor } from "../../../src/case/edit";
import { withLoadBlocks } from "../../../src/case/edit-year";
import type { Case } from "../../../src/case/model";
import { withBlankOutages, withoutOutages, withTypicalOutages } from "../../../src/case/outage-edits";
import { hasOutageData, usesOutageFields } from "../../../src/case/outages";
import { parsePlan } from "../../../src/case/plan";
import { prepareCase } from "../../../src/case/prepare";
import { sameNetwork } from "../../../src/case/references";
import { exportCase } from "../../../src/formats/export";
import { read, refusal } from "./support";

const [rbts, garver] = ["rbts6", "garver6"].map((id) => findBuiltIn(id)?.network as Case);
const outagesOf = ({ generators, corridors }: Case) => [
  generators.map(({ units, outageRate }) => [units, outageRate]),
  corridors.map(({ failureRate, repairHours }) => [failureRate, repairHours]),
];

/** Each argument is more headings and their cells. */
const tables = ([unit, unitCells]: string[], [line, lineCells]: string[] = ["Length (km)", "50"]) =>
  read(
    "case.csv",
    `Bus,Load\n1,0\n2,80\n\nBus,Pmax,${unit}\n1,100,${unitCells}\n\nFrom,To,Reactance,Capacity,Existing,${line}\n1,2,0.1,100,1,${lineCells}\n`,
  );
const RATE = ["Outage rate", "0.04"];

it.each([
  ["FOR (%)", "4"],
  ["Forced outage rate %", "4"],
  ["Outage rate", "4%"],
  ["outageRate", "0.04"],
])("%s of %s is 0.04", async (...column) => {
  expect((await tables(column)).network.generators[0].outageRate).toBe(0.04);
});

it.each([
  ["Failure rate (1/yr)", "2", 2],
  ["Failures per year", "2", 2],
  ["Failures/yr", "2", 2],
  ["λ (f/yr)", "2", 2],
  ["Outage rate (1/month)", "0.5", 6],
  ["Failures per km", "0.02", 1],
  ["failures_per_km_year", "0.02", 1],
  ["Failures per km (1/yr)", "0.02", 1],
  ["Failure rate (1/(km·yr))", "0.02", 1],
  ["Failures per 100 km per year", "3", 1.5],
  ["Failure rate (/yr/100 km)", "3", 1.5],
  ["Taxa de falha (falhas/100km.ano)", "3", 1.5],
  ["Failure rate (per 100 miles)", "1.609344", 0.5],
])("%s of %s, on 50 km, is %s a year", async (heading, cell, rate) => {
  const { network } = await tables(RATE, [`Length (km),${heading}`, `50,${cell}`]);
  expect(network.corridors[0].failureRate).toBeCloseTo(rate, 12);
});

it.each([
  ["Repair time (days)", "2", 48],
  ["Repair time in days", "2", 48],
  ["MTTR (min)", "90", 1.5],
  ["repair_minutes", "90", 1.5],
  ["Repair hours", "7", 7],
  ["Repair time", "30 min", 0.5],
  ["Tempo de reparo (semanas)", "1", 168],
  ["Duration", "16", 16],
])("%s of %s is %s h", async (heading, cell, hours) => {
  const { network } = await tables(RATE, [`Failure rate,${heading}`, `1,${cell}`]);
  expect(network.corridors[0].repairHours).toBe(hours);
});

it.each([
  [["Outage rate", "4"], undefined, /What is the unit.*4 is large/],
  [["Outage rate (1/yr)", "0.2"], undefined, /What is the unit/],
  [RATE, ["Repair time (%)", "1"], /What is the unit/],
  [RATE, ["Failures per 100 km", "1"], /without a column "Length/],
  [["Units", "3"], undefined, /Units in the row/],
  [["Number of units,FOR", "3,0.04"], undefined, /Units in the row/],
])("%j with %j is not guessed at", async (unit, line, message) => {
  expect(await refusal(() => tables(unit, line))).toMatch(message);
});

it("units share Pmax beside an outage rate, and a duration alone is no repair time", async () => {
  const { network } = await tables(["Units,Outage rate", "4,0.04"], ["Duration", "3"]);
  expect(network.generators[0]).toMatchObject({ pmax: 100, units: 4 });
  expect(network.corridors[0].repairHours).toBeUndefined();
});

it.each(["json", "csv", "xlsx"] as const)("%s keeps outage data, in both languages", async (format) => {
  for (const language of ["en", "pt"] as const) {
    const { name, data } = await exportCase(rbts, format, { language, plan: parsePlan(rbts, "5-6") });
    expect(outagesOf((await read(name, data)).network)).toEqual(outagesOf(rbts));
  }
});

it("MATPOWER says that it drops outage data", async () => {
  expect((await exportCase(rbts, "matpower")).leftOut?.en).toContain("cannot hold outage data");
});

it("edits keep outage data, and a new corridor fails like the last", () => {
  expect(outagesOf(withLoadBlocks(prepareCase(rbts, { generationScale: 2 }), "en"))).toEqual(outagesOf(rbts));
  expect(addCorridor(rbts, 1, 6).corridors.at(-1)).toMatchObject({ failureRate: 1, repairHours: 10 });
});

it("typical figures fill only what no row has, are stated, and can be taken away", () => {
  const typical = withTypicalOutages(garver);
  expect(typical.generators.map(({ units }) => units)).toEqual([1, 2, 3]);
  expect(typical.assumptions?.[0].en).toMatch(/5% of the time.*0\.4 times a year.*10 h/);
  expect(withoutOutages(typical)).toEqual(garver);
  expect(withTypicalOutages(rbts)).toBe(rbts);

  const unrepaired = withTypicalOutages({
    ...rbts,
    corridors: rbts.corridors.map((row) => ({ ...row, repairHours: 0 })),
  });
  expect(sameNetwork(unrepaired, rbts)).toBe(true);
  expect(unrepaired.assumptions?.[0].en).toBe("Typical figures, not data: a circuit's repair takes 10 h.");

  const blank = withBlankOutages(garver);
  expect([usesOutageFields(blank), hasOutageData(blank)]).toEqual([true, false]);
});
