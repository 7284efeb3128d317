/** The scripts in `converters/`, on stand-ins for their packages, and on the packages where they are found. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { read } from "./support";

const PYTHON = process.env.PYTHON ?? "python3";
const SUPPORT = "tests/support/python";
const runs = (code: string) => spawnSync(PYTHON, ["-c", code]).status === 0;
const has = (name: string) => runs(`import importlib.util as u; assert u.find_spec("${name}")`);
const hasPython = runs("");
const folder = mkdtempSync(join(tmpdir(), "converters-"));
afterAll(() => rmSync(folder, { recursive: true }));

function python(words: string[], standIns: string[] = []) {
  const PYTHONPATH = standIns.map((name) => `${SUPPORT}/${name}`).join(delimiter);
  return execFileSync(PYTHON, ["-B", ...words], { env: { ...process.env, PYTHONPATH }, stdio: "pipe" });
}
const assumed = ({ assumptions = [] }: { assumptions?: { en: string }[] }) => assumptions.map(({ en }) => en);
const near = (value: number) => expect.closeTo(value, 9);

test.skipIf(!hasPython)("ANAREDE", async () => {
  const { network } = await read(
    "case.json",
    python(["converters/from_anarede.py", "tests/fixtures/formats/four-buses.pwf"]),
  );
  expect(network).toMatchObject({
    baseMVA: 200,
    swingBus: 1,
    buses: [
      { id: 1, name: "Usina", load: 0 },
      { id: 2, name: "São João", load: 150.5 },
      { id: 3, load: 40 },
    ],
    generators: [
      { bus: 1, pmin: 10, pmax: 300 },
      { bus: 3, pmax: 30 },
    ],
    corridors: [
      { from: 1, to: 2, resistance: 0.01, reactance: 0.1, capacity: 120 },
      { from: 2, to: 3, resistance: 0, reactance: expect.closeTo(0.055, 12), capacity: null },
      { from: 1, to: 3, reactance: -0.02, capacity: 90 },
    ],
  });
  expect(assumed(network)).toEqual([
    expect.stringMatching(/off were left out: 4 /),
    expect.stringContaining("saved output at buses: 3 (30 MW)"),
  ]);
});

describe.each([
  ["a stand-in", ["stand-ins"], hasPython],
  ["the package", [], has("pypsa")],
])("PyPSA, on %s", (_, standIns, isThere) => {
  test.skipIf(!isThere)(
    "units, loads and lines mean what they do there",
    async () => {
      const path = join(folder, `network-${standIns.length}`);
      python([`${SUPPORT}/pypsa_sample.py`, path], standIns);
      const { network } = await read("case.json", python(["converters/from_pypsa.py", path], standIns));
      expect(network).toMatchObject({
        buses: [{ load: 0 }, { load: 150 + 20 }, { load: -5 }],
        generators: [
          { bus: 1, pmin: 0, pmax: 400, cost: 10 },
          { bus: 1, pmin: 10, pmax: 50 },
          { bus: 2, pmax: near(30), cost: near(2000) },
        ],
        corridors: [
          { from: 1, to: 2, reactance: near(0.1), capacity: null, existing: 1 },
          // Two circuits of 100 km, at 0.301 Ω/km on 100 kV.
          { from: 2, to: 3, reactance: near(0.301), capacity: near(70), existing: 2 },
        ],
      });
      expect(assumed(network)).toEqual(
        [
          "of 2 snapshots only 2030-01-01 19:00:00, with the most load",
          "inactive generators (1, 99 MW) were left out",
          "attributes of generators not used: p_nom_extendable (1)",
          "committable units (1, 400 MW) may run at any output from 0",
          "generators with a negative sign (1, 20 MW) are loads, at their maximum",
          "lines (1) with an s_nom of 0 were left out",
          "links (1, 60 MW) were left out",
        ].map((text) => `From PyPSA: ${text}.`),
      );
    },
    120_000,
  );
});

describe.each([
  ["stand-ins", ["stand-ins", "pandapower"], hasPython],
  ["a stand-in over pandas", ["pandapower"], has("pandas")],
])("pandapower, on %s", (_, standIns, isThere) => {
  test.skipIf(!isThere)(
    "parallel lines are circuits, and no noise or cost is made up",
    async () => {
      const script = ["converters/from_pandapower.py", "tests/fixtures/formats/pandapower-tables.json"];
      const { network, report } = await read("case.m", python(script, standIns));
      expect(network.generators).toEqual([
        { bus: 1, pmax: 1500 },
        { bus: 2, pmax: 40 },
      ]);
      // 10 Ω and 0.5 kA each, on 100 kV. Both circuits of the second line are behind an open switch.
      expect(network.corridors).toMatchObject([
        { from: 1, to: 2, reactance: near(0.1), capacity: near(50 * Math.sqrt(3)), existing: 2 },
      ]);
      expect(report.offers.emergencyRatings).toEqual([]);
      expect(assumed(network)).toEqual(
        [
          "gen out of service (1, 25 MW) were left out",
          "open switches (1) were left open",
          "a missing max_p_mw in gen (1) is p_mw, or 10 times the load for a slack",
          "a missing max_p_mw in ext_grid (1) is p_mw, or 10 times the load for a slack",
        ].map((text) => `From pandapower: ${text}.`),
      );
    },
    60_000,
  );
});
