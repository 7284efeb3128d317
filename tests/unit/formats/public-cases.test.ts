import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { investmentOf } from "../../../src/case/plan";
import { CLASSICAL, inspect } from "../../support/engine";
import { read, refusal } from "./support";

/** Case files of MATPOWER, PGLib and PowerModels, which are not ours to ship. */
const FOLDER =
  process.env.MATPOWER_CASES ?? fileURLToPath(new URL("../../../../shared/matpower", import.meta.url));
const source = (path: string) => readFileSync(`${FOLDER}/${path}`, "utf8");
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** A reading by plain splitting, which shares nothing with the importer. */
function matrix(text: string, name: string): number[][] {
  const body = text.replace(/%.*/g, "").match(new RegExp(`mpc\\.${name} = \\[([^\\]]*)`))?.[1] ?? "";
  return body
    .split(/[;\n]/)
    .filter((row) => row.trim())
    .map((row) => row.trim().split(/\s+/).map(Number));
}

describe.skipIf(!existsSync(FOLDER))("public MATPOWER files", () => {
  test("each has the totals of its own matrices", async () => {
    const paths = readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).filter(
      (path) => path.endsWith(".m") && !path.includes("1354"),
    );
    expect(paths.length).toBeGreaterThan(0);
    for (const path of paths) {
      const text = source(path);
      const { buses, generators, corridors, baseMVA } = (await read(path, text)).network;
      const inKilowatts = path.includes("33bw");
      const live = matrix(text, "bus").filter((row) => row[1] !== 4);
      const ids = live.map((row) => row[0]);
      const units = matrix(text, "gen").filter((row) => row[7] > 0 && ids.includes(row[0]));
      const branches = matrix(text, "branch").filter(
        (row) => row[10] && ids.includes(row[0]) && ids.includes(row[1]),
      );
      const ohms = inKilowatts ? 12.66 ** 2 / baseMVA : 1;
      expect(
        [
          buses.length,
          sum(buses.map((bus) => bus.load)),
          generators.length,
          sum(generators.map((unit) => unit.pmax)),
          sum(generators.map((unit) => unit.pmin ?? 0)),
          sum(corridors.map((row) => row.existing)),
          sum(corridors.map((row) => row.existing / row.reactance)),
          sum(corridors.map((row) => row.maxNew * row.cost)),
        ],
        path,
      ).toEqual(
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
    }
  });

  test("the 62 units of RTS-GMLC that are off are an assumption, and can be kept", async () => {
    const text = source("matpower/case_RTS_GMLC.m");
    const { network, report } = await read("rts.m", text);
    expect(network.assumptions?.map(({ en }) => en).join()).toMatch(
      /\(62, with 5,47[34][.\d]* MW\) were left out/,
    );
    expect(report.offers.offUnits).toBe(true);
    const kept = (await read("rts.m", text, { keepUnits: true })).network.generators;
    expect(sum(kept.map(({ pmax }) => pmax))).toBeCloseTo(sum(matrix(text, "gen").map((row) => row[8])), 6);
  });

  test("1354 buses are past the limit", async () => {
    expect(await refusal(() => read("big.m", source("matpower/case1354pegase.m")))).toMatch(
      /1354 buses .* limit/,
    );
  });

  test.each([
    ["case3_tnep", 2, true],
    ["case5_tnep", 1, false],
  ])("the optimum of %s is PowerModels' %d", async (name, optimum, allIsFeasible) => {
    const { network } = await read("t.m", source(`powermodels/${name}.m`));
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
