import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { investmentOf } from "../../../src/case/plan";
import { CLASSICAL, inspect } from "../../support/engine";
import { publicFile } from "../../support/public-files";
import { read, refusal } from "./support";

const CASES = {
  MATPOWER: ["case9", "case14", "case33bw", "case_RTS_GMLC"],
  PGLib: ["5_pjm", "24_ieee_rts", "118_ieee", "300_ieee"].map((name) => `pglib_opf_case${name}`),
  PowerModels: [
    "case2",
    "case3",
    "case3_tnep",
    "case5",
    "case5_ext",
    "case5_pwlc",
    "case5_sw",
    "case5_tnep",
    "case6",
    "frankenstein_00",
  ],
};

const source = (path: string) => readFileSync(path, "utf8");
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** A reading by plain splitting, which shares nothing with the importer. */
function matrix(text: string, name: string): number[][] {
  const body = text.replace(/%.*/g, "").match(new RegExp(`mpc\\.${name} = \\[([^\\]]*)`))?.[1] ?? "";
  return body
    .split(/[;\n]/)
    .filter((row) => row.trim())
    .map((row) => row.trim().split(/\s+/).map(Number));
}

describe("public MATPOWER files", () => {
  test.for(Object.values(CASES).flat())("%s has the totals of its own matrices", async (name, { skip }) => {
    const text = source(publicFile(`${name}.m`, skip));
    const { buses, generators, corridors, baseMVA } = (await read(`${name}.m`, text)).network;
    const inKilowatts = name === "case33bw";
    const live = matrix(text, "bus").filter((row) => row[1] !== 4);
    const ids = live.map((row) => row[0]);
    const units = matrix(text, "gen").filter((row) => row[7] > 0 && ids.includes(row[0]));
    const branches = matrix(text, "branch").filter(
      (row) => row[10] && ids.includes(row[0]) && ids.includes(row[1]),
    );
    const ohms = inKilowatts ? 12.66 ** 2 / baseMVA : 1;
    expect([
      buses.length,
      sum(buses.map((bus) => bus.load)),
      generators.length,
      sum(generators.map((unit) => unit.pmax)),
      sum(generators.map((unit) => unit.pmin ?? 0)),
      sum(corridors.map((row) => row.existing)),
      sum(corridors.map((row) => row.existing / row.reactance)),
      sum(corridors.map((row) => row.maxNew * row.cost)),
    ]).toEqual(
      [
        live.length,
        sum(live.map((row) => row[2] / (inKilowatts ? 1000 : 1) + row[4])),
        units.length,
        sum(units.map((row) => row[8])),
        sum(units.map((row) => row[9])),
        branches.length,
        sum(branches.map((row) => ohms / (row[3] * (row[8] || 1)))),
        sum(matrix(text, "ne_branch").map((row) => row[13])),
      ].map((total) => expect.closeTo(total, 6)),
    );
  });

  test("the 62 units of RTS-GMLC that are off are an assumption, and can be kept", async ({ skip }) => {
    const text = source(publicFile("case_RTS_GMLC.m", skip));
    const { network, report } = await read("rts.m", text);
    expect(network.assumptions?.map(({ en }) => en).join()).toMatch(
      /\(62, with 5,47[34][.\d]* MW\) were left out/,
    );
    expect(report.offers.offUnits).toBe(true);
    const kept = (await read("rts.m", text, { keepUnits: true })).network.generators;
    expect(sum(kept.map(({ pmax }) => pmax))).toBeCloseTo(sum(matrix(text, "gen").map((row) => row[8])), 6);
  });

  test("1354 buses are past the limit", async ({ skip }) => {
    const text = source(publicFile("case1354pegase.m", skip));
    expect(await refusal(() => read("big.m", text))).toMatch(/1354 buses .* limit/);
  });

  test.for([
    ["case3_tnep", 2, true],
    ["case5_tnep", 1, false],
  ] as const)("the optimum of %s is PowerModels' %d", async ([name, optimum, allIsFeasible], { skip }) => {
    const { network } = await read("t.m", source(publicFile(`${name}.m`, skip)));
    const existing = network.corridors.length - 3;
    const plans = [...Array(8).keys()].map((bits) =>
      Uint8Array.from(network.corridors, (_, index) =>
        index < existing ? 0 : (bits >> (index - existing)) & 1,
      ),
    );
    const feasible = plans.filter((plan) => inspect(network, CLASSICAL, plan).feasible);
    expect(Math.min(...feasible.map((plan) => investmentOf(network, plan)))).toBe(optimum);
    expect(feasible.includes(plans[7])).toBe(allIsFeasible);
  });
});
