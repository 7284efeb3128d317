import { describe, expect, test } from "vitest";
import { findBuiltIn } from "../../../src/case/built-ins";
import { readCase, writeCaseJson } from "../../../src/formats/case-json";
import { exportCase } from "../../../src/formats/export";
import { changed, corridorsOf, fixture, read, said } from "./support";

const TEXT = fixture("case-v3-ac.json");
const SAMPLE = readCase(JSON.parse(TEXT));
const assumed = ({ network }) => (network.assumptions ?? []).map(({ en }) => en).join("\n");

test("the frozen sample is written back as it is", () => {
  expect(writeCaseJson(SAMPLE)).toBe(TEXT);
});

test.each([
  ["matpower", {}],
  ["csv", {}],
  ["csv", { language: "pt", decimal: "comma" }],
  ["xlsx", { language: "pt" }],
] as const)("%s %j gives all AC data back, with no warning", async (format, options) => {
  const { name, data } = await exportCase(SAMPLE, format, options);
  const back = await read(name, data);
  expect([back.network, said(back, "warning")]).toEqual([SAMPLE, ""]);
});

describe("MATPOWER", () => {
  const TRIANGLE = fixture("triangle.m");
  const BRANCH = "1 2 0.01 0.1 0 100 110 120 0 0 1 -360 360;";
  const row = (ends: string, b: number, tap: number) =>
    `${ends} 0.01 0.1 ${b} 100 110 120 ${tap} 0 1 -360 360;`;
  const edited = (before: string, after: string) => read("t.m", changed(TRIANGLE, before, after));

  test("a transformer is written with its own x, at the same end", async () => {
    expect((await exportCase(SAMPLE, "matpower")).data).toContain(
      "\t3\t2\t0.002\t0.2\t0\t90\t90\t90\t0.975\t",
    );
  });

  test("the placeholders of a case without AC data do not come back as data", async () => {
    const { data } = await exportCase(findBuiltIn("garver6").network, "matpower");
    const { network } = await read("g.m", data);
    expect([network.version, JSON.stringify(network)]).toEqual([1, expect.not.stringMatching(/qmax|vmin/)]);
  });

  test.each([
    [row("1 2", 0.1, 0), row("2 1", 0.1, 1), false],
    [row("1 2", 0, 0.95), row("1 2", 0, 0.95), false],
    [row("1 2", 0.1, 0), row("1 2", 0.2, 0), true],
    [row("1 2", 0, 0.95), row("2 1", 0, 0.95), true],
  ])("%s and %s are one corridor; an assumption: %s", async (first, second, isAssumed) => {
    const result = await edited(BRANCH, `${first}\n${second}`);
    expect(result.network.corridors[0]).toMatchObject({ from: 1, existing: 2 });
    expect(/charging or tap.*: [12]-[12]/.test(assumed(result))).toBe(isAssumed);
  });

  test.each([
    ["120 30 0 0 1 1 0 20 1 1.1 0.9", "120 30 0 0 1 1 0 20 1 0.9 1.1", "line 7: vmin is above vmax"],
    ["120 30 0", "120 NaN 0", "line 7: reactiveLoad must be a number"],
    ["1 0 0 50 -50", "1 0 0 -50 50", "line 11: qmin is above qmax"],
  ])("faulty AC data open, as an assumption: %s", async (before, after, words) => {
    expect(assumed(await edited(before, after))).toContain(words);
  });

  test("infinite reactive limits become ample ones", async () => {
    const { network } = await edited("1 0 0 50 -50", "1 0 0 Inf -Inf");
    expect(network.generators[0]).toMatchObject({ qmin: -2005, qmax: 2005 });
  });
});

describe("tables", () => {
  const BUSES = "Bus,Load\n1,0\n2,50";
  const LINES = "From,To,R,X,Capacity\n1,2,0.01,0.1,100";
  const tables = (buses = BUSES, lines = LINES, units = "Bus,Pmax\n1,100") =>
    read("t.csv", [buses, units, lines].join("\n\n"));
  const busWith = (heading: string, cell: string) => tables(`Bus,Load,${heading}\n1,0,\n2,50,${cell}`);
  const lineWith = (heading: string, cell: string) =>
    tables(BUSES, `From,To,R,X,Capacity,${heading}\n1,2,0.01,0.1,100,${cell}`);

  test.each([
    ["Qd", "12", { reactiveLoad: 12 }],
    ["Q", "12", { reactiveLoad: 12 }],
    ["Load (MVAr)", "12", { reactiveLoad: 12 }],
    ["Carga_kvar", "12000", { reactiveLoad: 12 }],
    ["Qd (p.u.)", "0.12", { reactiveLoad: 12 }],
    ["Bs", "-20", { shunt: -20 }],
    ["Vmin (%)", "92", { vmin: 0.92 }],
  ])("a bus's %s of %s", async (heading, cell, fields) => {
    expect((await busWith(heading, cell)).network.buses[1]).toEqual({ id: 2, load: 50, ...fields });
  });

  test.each([
    ["b", "0.04", { charging: 0.04 }],
    ["B (MVAr)", "4", { charging: 0.04 }],
    ["Charging (p.u. on 200 MVA)", "0.02", { charging: 0.04 }],
    ["b", "9.9", {}],
    ["ratio", "0.95", { tap: 0.95 }],
    ["Tap", "0", {}],
    ["Tap", "yes", {}],
  ])("a corridor's %s of %s changes nothing in DC", async (heading, cell, fields) => {
    const [plain] = (await tables()).network.corridors;
    expect((await lineWith(heading, cell)).network.corridors).toEqual([{ ...plain, ...fields }]);
  });

  test.each([
    ["Vmin (kV)", "218", '"Vmin (kV)" was not used'],
    ["Vmin", "218", "vmin must be in p.u."],
    ["Qd", "a lot", '"Qd" was not used'],
  ])("%s of %s opens, as an assumption", async (heading, cell, words) => {
    const result = await busWith(heading, cell);
    expect(result.network.buses[1]).toEqual({ id: 2, load: 50 });
    expect(assumed(result)).toContain(words);
  });

  test("circuits that differ only in charging still share a corridor", async () => {
    const lines =
      "From,To,X,b,Capacity,Cost,Status\n1,2,0.1,0.02,100,0,existing\n1,2,0.1,0.03,100,0,existing\n1,2,0.1,0.02,100,5,candidate";
    const result = await read("t.csv", `${BUSES}\n\nBus,Pmax\n1,100\n\n${lines}`, {
      table: ["t.csv#3=circuits"],
    });
    expect(corridorsOf(result)).toEqual(["1-2 0.1 100 2+1 at 5"]);
    expect(assumed(result)).toContain("charging or tap");
  });

  test("a bus with reactive limits and no generation has a reactive source", async () => {
    const { network } = await read("t.csv", `Bus,Load,Pmax,Qmax\n1,0,100,50\n2,50,,20\n\n${LINES}`);
    expect(network.generators).toEqual([
      { bus: 1, pmax: 100, qmax: 50 },
      { bus: 2, pmax: 0, qmax: 20 },
    ]);
  });

  test("new loads alone keep the open case's AC data, at the same power factor", async () => {
    const { network } = await read("t.csv", "Bus,Load\n1,0\n2,60\n3,80", { current: SAMPLE });
    expect(network.buses).toEqual(SAMPLE.buses.with(1, { ...SAMPLE.buses[1], load: 60, reactiveLoad: 15 }));
  });
});
