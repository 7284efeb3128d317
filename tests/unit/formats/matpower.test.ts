import { describe, expect, test } from "vitest";
import { changed, fixture, read, refusal, said } from "./support";

const TRIANGLE = fixture("triangle.m");
const FIRST_BRANCH = "1 2 0.01 0.1 0 100 110 120 0 0 1 -360 360;";
const CANDIDATE = "1 3 0.03 0.3 0 70 70 70 0 0 1 -360 360 9;";
const clean = await read("t.m", TRIANGLE);
const edited = (before: string, after: string, options = {}) =>
  read("t.m", changed(TRIANGLE, before, after), options);
const withBranch = (rows: string, options = {}) => edited(FIRST_BRANCH, rows, options);
const withCosts = (rows: string) => edited("2 0 0 2 11 0;\n  2 0 0 2 22 0;", rows);

test("a plain case is read field by field", () => {
  expect(clean.network).toEqual({
    format: "aga-pet-case",
    version: 3,
    name: "triangle",
    baseMVA: 100,
    costUnit: "$",
    swingBus: 1,
    buses: [
      { id: 1, load: 0, reactiveLoad: 0, vmin: 0.9, vmax: 1.1 },
      { id: 2, load: 120, reactiveLoad: 30, vmin: 0.9, vmax: 1.1 },
      { id: 3, load: 80.5, reactiveLoad: 20, vmin: 0.9, vmax: 1.1 },
    ],
    generators: [
      { bus: 1, pmax: 150, cost: 11, qmin: -50, qmax: 50 },
      { bus: 2, pmax: 200, pmin: 20, cost: 22, qmin: -50, qmax: 50 },
    ],
    corridors: [
      { from: 1, to: 2, resistance: 0.01, reactance: 0.1, capacity: 100, existing: 1, maxNew: 0, cost: 0 },
      { from: 2, to: 3, resistance: 0.02, reactance: 0.2, capacity: 60, existing: 1, maxNew: 0, cost: 0 },
      { from: 1, to: 3, resistance: 0.03, reactance: 0.3, capacity: 70, existing: 0, maxNew: 1, cost: 9 },
    ],
  });
  expect(said(clean, "warning")).toBe("");
});

describe("branches", () => {
  test.each(["0", "Inf"])("a rating of %s is unlimited", async (rating) => {
    const result = await edited("0 100 110", `0 ${rating} 110`);
    expect(result.network.corridors[0].capacity).toBeNull();
    expect(result.report.offers.ratings).toBe(true);
  });

  test("a case with no rating at all gets a warning", async () => {
    expect(said(await read("t.m", TRIANGLE.replace(/ 0 (100|60|70) /g, " 0 0 ")), "warning")).toContain(
      "No circuit has a rating",
    );
  });

  test("rateB and rateC are offered, and used only when chosen", async () => {
    expect(clean.report.offers.emergencyRatings).toEqual(["rateB", "rateC"]);
    const emergency = async (emergencyRating) =>
      (await read("t.m", TRIANGLE, { emergencyRating })).network.corridors.map(
        (row) => row.emergencyCapacity,
      );
    expect(await emergency("rateB")).toEqual([110, undefined, undefined]);
    expect(await emergency("rateC")).toEqual([120, undefined, undefined]);
  });

  test("a tap multiplies the reactance", async () => {
    expect((await edited("120 0 0 1", "120 1.05 0 1")).network.corridors[0].reactance).toBe(0.105);
  });

  test("angle limits lower a rating only where they are tighter, after an outage too", async () => {
    const tight = await withBranch("1 2 0.01 0.1 0 100 110 120 2 0 1 -3 3;", { emergencyRating: "rateB" });
    expect(tight.network.corridors[0].capacity).toBeCloseTo(26.17994, 5);
    expect(tight.network.corridors[0].emergencyCapacity).toBeUndefined();
    expect(said(tight, "warning")).toMatch(/Angle limits.*1-2/);
    for (const limits of ["-30 30", "0 0"]) {
      expect((await edited("1 -360 360", `1 ${limits}`)).network).toEqual(clean.network);
    }
  });

  test("identical rows merge in either direction, and unlike ones do not", async () => {
    const { corridors } = (
      await withBranch(
        `${FIRST_BRANCH} 2 1 0.01 0.1 0 100 110 120 0 0 1 -360 360; 1 2 0.01 -0.1 0 100 110 120 0 0 1 -360 360;`,
      )
    ).network;
    expect(corridors.slice(0, 2).map((row) => [row.reactance, row.existing])).toEqual([
      [0.1, 2],
      [-0.1, 1],
    ]);
  });

  test("each candidate is one circuit, and joins its existing like at one cost", async () => {
    const like = (cost: number, status = 1) => `3 2 0.02 0.2 0 60 60 60 0 0 ${status} -360 360 ${cost};`;
    const { corridors } = (await edited(CANDIDATE, like(5) + like(8) + like(5) + like(5, 0))).network;
    expect(corridors.slice(1).map((row) => [row.existing, row.maxNew, row.cost])).toEqual([
      [1, 2, 5],
      [0, 1, 8],
    ]);
  });

  test("the columns of ne_branch go by their names", async () => {
    const reordered = `${TRIANGLE.split("%column_names%")[0]}%column_names% construction_cost t_bus f_bus br_x br_r rate_a\nmpc.ne_branch = [9 3 1 0.3 0.03 70];`;
    expect((await read("t.m", reordered)).network).toEqual(clean.network);
  });
});

describe("buses and generators", () => {
  test("what is off is left out, and costs pair with generators before that", async () => {
    expect((await edited("100 1 150", "100 0 150")).network.generators).toEqual([
      clean.network.generators[1],
    ]);
    expect((await edited("120 0 0 1", "120 0 0 0")).network.corridors).toEqual(
      clean.network.corridors.slice(1),
    );
  });

  test("an isolated bus takes all that is attached to it", async () => {
    const { buses, generators, corridors } = (await edited("2 2 120", "2 4 120")).network;
    expect([buses.map((bus) => bus.id), generators.length, corridors.length]).toEqual([[1, 3], 1, 1]);
  });

  test.each([
    ["no", "1 3 0 0", "1 2 0 0"],
    ["several", "2 2 120", "2 3 120"],
  ])("with %s reference buses a swing is chosen and named", async (_, before, after) => {
    const result = await edited(before, after);
    expect(result.network.swingBus).toBe(2);
    expect(said(result)).toContain("bus 2, with the most generation, is the swing");
  });

  test("Gs is load, and negative Pd and Pmin are kept", async () => {
    expect((await edited("120 30 0", "120 30 2.5")).network.buses[1].load).toBe(122.5);
    expect((await edited("80.5", "-80.5")).network.buses[2].load).toBe(-80.5);
    expect((await edited("200 20", "200 -20")).network.generators[1].pmin).toBe(-20);
  });

  test("a generator that must consume becomes load", async () => {
    const { buses, generators } = (await edited("200 20", "-5 -20")).network;
    expect([buses[1].load, generators[1].pmin, generators[1].pmax]).toEqual([125, -15, 0]);
  });

  const cubic = (power: number) => 0.001 * power ** 3 + 0.1 * power ** 2 + 5 * power + 7;
  test.each([
    ["quadratic", "2 0 0 3 0.1 5 100; 2 0 0 3 0.1 5 100", [20, 27]],
    ["five terms", "2 0 0 5 0 0 0 4 1; 2 0 0 5 0 0.001 0.1 5 7", [4, (cubic(200) - cubic(20)) / 180]],
    ["clipped by n", "2 0 0 2 11 0 99; 2 0 0 1 22 99 99", [11, 0]],
    ["piecewise", "1 0 0 3 0 10 50 510 150 3010; 1 0 0 2 0 10 0 10 0 0", [20, 0]],
    ["with reactive rows", "2 0 0 2 1 0; 2 0 0 2 2 0; 2 0 0 2 3 0; 2 0 0 2 4 0", [1, 2]],
    ["missing", "", [0, 0]],
  ])("gencost, %s, gives one marginal cost each", async (_, rows, costs) => {
    expect((await withCosts(rows)).network.generators.map(({ cost = 0 }) => cost)).toEqual(
      costs.map((cost) => expect.closeTo(cost, 9)),
    );
  });
});

describe("syntax", () => {
  test.each([
    ["tabs", TRIANGLE.replaceAll(" ", "\t")],
    ["commas", TRIANGLE.replace(/(\d) (?=[-\d])/g, "$1,")],
    ["CRLF", TRIANGLE.replaceAll("\n", "\r\n")],
    ["no semicolons", TRIANGLE.replaceAll(";", "")],
    ["a continued line", changed(TRIANGLE, "120 30", "120 ... it's 5;\n 30")],
    ["nested block comments", changed(TRIANGLE, "  2 2 120", "%{\n9 9\n %{\n]\n %}\n8\n%}\n2 2 120")],
    ["another name for mpc", `${TRIANGLE.replaceAll("mpc", "grid")}end\n`],
    ["nested fields", `${TRIANGLE}mpc.order.state = [1 1];`],
  ])("%s changes nothing", async (_, text) => {
    expect((await read("pasted", text)).network).toEqual(clean.network);
  });

  test("names may hold %, ; and quotes", async () => {
    const { buses } = (await read("t.m", `${TRIANGLE}mpc.bus_name = {'50% up'; 'a;b]'\n "d'Oeste"};`))
      .network;
    expect(buses.map((bus) => bus.name)).toEqual(["50% up", "a;b]", "d'Oeste"]);
  });

  test.each([
    ["50/3", 50 / 3],
    ["135/sqrt(3)", 135 / Math.sqrt(3)],
    ["50 / 3", 50 / 3],
    ["9 - 2", 7],
    ["9-2-3", 4],
    ["(9 -2)*2", 14],
    ["-2^2", -4],
    ["1.5d2", 150],
  ])("%s is computed", async (text, value) => {
    expect((await edited("80.5", text)).network.buses[2].load).toBeCloseTo(value, 12);
  });

  test("the two standard conversions are applied", async () => {
    const { buses, corridors } = (
      await read(
        "t.m",
        `${TRIANGLE}define_constants;
      Vbase = mpc.bus(1,BASE_KV)*1e3; Sbase = mpc.baseMVA * 1e6;
      mpc.branch(:, [BR_R, BR_X]) = mpc.branch(:, [BR_R BR_X]) ./ (Vbase^2 / Sbase);
      mpc.bus(:, [PD QD]) = mpc.bus(:, [PD, QD]) / 1000;`,
      )
    ).network;
    // The base impedance is (20 kV)² / 100 MVA = 4 Ω.
    expect([buses[1].load, corridors[0].resistance, corridors[0].reactance]).toEqual([0.12, 0.0025, 0.025]);
  });

  test.each([
    [`${TRIANGLE}mpc.bus(:, PD) = mpc.bus(:, PD) * 2;`, /t\.m, line 26: .*is code/],
    [`${TRIANGLE}system('ls')`, /line 26: .*is code/],
    [`${TRIANGLE}mpc.baseMVA = 10;`, /line 26: .*already set on line 4/],
    [changed(TRIANGLE, "0.9;\n];", "0.9;\n] * 2;"), /line 9: .*is code/],
    [changed(TRIANGLE, "0.9;\n];", "0.9;\n]';"), /line 9: .*is code/],
    [changed(TRIANGLE, "80.5", "rand(1)"), /line 8: "rand"/],
    [changed(TRIANGLE, "80.5", "80.5.1"), /line 8/],
    [changed(TRIANGLE, "80.5", "NaN"), /line 8: Pd .* not a number/],
    [changed(TRIANGLE, "80.5", "80,5"), /line 8: .*decimal commas/],
    [changed(TRIANGLE, "80.5", "80 5"), /line 8: .*14 values where 13/],
    [changed(TRIANGLE, "0.02 0.2", "0.02 0"), /line 20: reactance must not be zero/],
    [changed(TRIANGLE, "2 3 0.02", "2 9 0.02"), /line 20: to names bus 9/],
    [changed(TRIANGLE, "2 0 0 2 22 0;", ""), /line 14: mpc.gencost has 1 rows/],
    [changed(TRIANGLE, "2 0 0 2 22 0;", "2 0 0 3 22 0;"), /line 16: a row of mpc.gencost/],
    [TRIANGLE.slice(0, -3), /line 23: \[ is never closed/],
    [changed(TRIANGLE, "'2'", "'1'"), /version 1/],
    ["function [baseMVA, bus, gen, branch] = old\nbaseMVA = 100;", /version 1/],
    ["MATLAB 5.0 MAT-file\0\x01", /binary \.mat/],
  ])("refusal %#", async (text, message) => {
    expect(await refusal(() => read("t.m", text))).toMatch(message);
  });
});
