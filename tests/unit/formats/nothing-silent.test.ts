/** What a table gives is read, asked about, or stated beside the result. */

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { assumptionsOf } from "../../../src/case/assumptions";
import type { Case } from "../../../src/case/model";
import { listedCost } from "../../../src/case/objective";
import { prepareCase } from "../../../src/case/prepare";
import { caseAt } from "../../../src/case/stages";
import { solveExact } from "../../../src/exact/solve";
import { exportCase } from "../../../src/formats/export";
import { draftImport, importFiles } from "../../../src/formats/import";
import type { ImportOptions } from "../../../src/formats/import-types";
import { readRemembered, withAnswers, writeRemembered } from "../../../src/formats/matching/remembered";
import { builtIn, CLASSICAL, highs } from "../../support/engine";
import { corridorsOf, file, firstChoices, read, refusal, said } from "./support";

const sample = (name: string) =>
  file(name.replace(/.*\//, ""), readFileSync(`tests/fixtures/formats/tables/${name}`));
const open = (name: string, options?: ImportOptions) => importFiles([sample(name)], options);
const assumed = ({ network }: { network: Case }) =>
  assumptionsOf(network)
    .map(({ en }) => en)
    .join("\n");

function optimum({ network }: { network: Case }) {
  const objective = network.economics ? "total" : "investment";
  const proof = solveExact(highs, {
    network,
    model: { ...CLASSICAL, objective },
    startPlans: [],
    timeLimit: 600,
  });
  expect(proof.status).toBe("optimal");
  return proof.incumbent && listedCost(proof.incumbent);
}

/** Takes the best guess of the questions, which must be asked. */
async function answered(attempt: (options?: ImportOptions) => ReturnType<typeof read>) {
  return attempt(firstChoices(await refusal(attempt)));
}

const UNITS = "Bus,Pmax,Cost\n1,300,10\n\n";
const LOADS = "Bus,Load\n1,0\n2,150\n\n";
const LINES = "From,To,X,Capacity,Existing,MaxNew,Cost (M$)\n1,2,0.1,100,1,2,10\n\n";
const whole = (more: string, options?: ImportOptions) => read("t.csv", LOADS + UNITS + LINES + more, options);
const lines = (text: string, options?: ImportOptions) => read("t.csv", LOADS + UNITS + text, options);
const loads = (text: string, options?: ImportOptions) => read("t.csv", UNITS + LINES + text, options);

describe("files from users", () => {
  // One circuit at 10 M$ × 0.1, and 150 MW at 10 $/MWh: all year 14.14; at half load for a tenth of it 13.483.
  test.each([
    ["scenario-duration-percent.csv", 13.483],
    ["scenario-duration-pu.csv", 13.483],
    ["scenario-probability.csv", 13.483],
    ["scenario-hours-and-probability.csv", 13.483],
    ["rate-and-lifetime.csv", 14.14],
  ])("%s costs %d", async (name, cost) => {
    expect(optimum(await open(name))).toBeCloseTo(cost, 6);
  });

  test.each([
    ["annuity-ten.csv", '"Annuity=annuity (%)"', 14.14],
    ["gen-cost-quadratic.csv", '"Cost_c=cost"', 14.14],
    ["b-is-reactance.csv", '"b=susceptance"', 10],
    ["scratch-beside-table.xlsx", '"S#1=ignore"', 10],
    ["wide-profile-sheet.xlsx", '"Profile=ignore"', 10],
  ])("%s asks, offers %s, and by the best guess costs %d", async (name, flag, cost) => {
    expect(await refusal(() => open(name))).toContain(flag);
    expect(optimum(await answered((options) => open(name, options)))).toBeCloseTo(cost, 6);
  });

  test.each(["load-by-year.csv", "generators-by-year.csv", "load-year-columns.csv"])(
    "%s asks, has stages by the best guess, and in its last year costs 10",
    async (name) => {
      expect(await refusal(() => open(name))).toContain('--period "2030"');
      const { network } = await answered((options) => open(name, options));
      expect(network.stages?.length).toBeGreaterThan(1);
      expect(optimum({ network: caseAt(network, -1) })).toBeCloseTo(10, 6);
    },
  );

  test.each([
    ["hours-not-a-year.json", /last 1 h in all/],
    ["phase-shift-column.csv", /"Shift \(deg\)" was not used.*"10" in 1 of 3 rows/],
    ["hvdc-type-column.csv", /"Type" was not used.*"DC" in 1 of 2 rows/],
    ["load-with-shed-cost.csv", /one shed cost: 1,000/],
  ])("%s says %s beside the result", async (name, sentence) => {
    const result = await open(name);
    expect(assumed(result)).toMatch(sentence);
    expect(said(result)).toMatch(sentence);
  });

  test("their figures", async () => {
    expect((await open("kcost.xlsx")).network.generators.map(({ cost }) => cost)).toEqual([10, 30, 60]);
    expect((await open("load-with-shed-cost.csv")).network.economics?.shedCost).toBe(1000);
    expect((await open("code-in-description.csv")).network.description).toContain("\nmpc.baseMVA = 100;");
    expect(
      (await answered((options) => open("b-is-reactance.csv", options))).network.corridors[0].reactance,
    ).toBe(0.4);
    expect(assumed(await answered((options) => open("gen-cost-quadratic.csv", options)))).toMatch(
      /Cost_a.*\n.*Cost_c/,
    );
  });

  test("candidates leave the open case's circuits", async () => {
    const { network: current } = await open("base/network.csv");
    const result = await open("base/candidates.csv", { current });
    expect(corridorsOf(result)).toEqual(["1-2 0.1 100 1+3 at 10"]);
    expect(optimum(result)).toBe(10);
    const existing = await read("existing.csv", "From,To,X,Capacity\n1,2,0.2,50", {
      current: result.network,
    });
    expect(corridorsOf(existing)).toEqual(["1-2 0.1 100 0+3 at 10", "1-2 0.2 50 1+0 at 0"]);
  });

  test("a remembered % holds for values of its size only, whichever release stored it", async () => {
    const { matching } = await draftImport([sample("german2.xlsx")]);
    const columns = { 2: { field: "resistance", unit: "%" }, 3: { field: "reactance", unit: "%" } };
    const stored = writeRemembered(withAnswers({}, matching?.blocks ?? [], { Leitungen: { columns } }));
    for (const json of [stored, stored.replace(/,"sizes":{.*?}/, "")]) {
      const remembered = readRemembered(json);
      for (const name of ["german2.xlsx", "german.xlsx"]) {
        const draft = await draftImport([sample(name)], { remembered });
        expect(draft.matching?.blocks[1].remembered).toBe(name === "german2.xlsx");
        expect(draft.result?.network.corridors[0].reactance).toBe(0.4);
      }
    }
  });
});

describe("units", () => {
  test.each([
    ["Duration (days),Load factor\nA,300,1\nB,65,0.5", [7200, 1560]],
    ["Days,Load factor\nA,300,1\nB,65,0.5", [7200, 1560]],
    ["Duration (h/day),Load factor\nA,4,1\nB,20,0.5", [1460, 7300]],
    ["Duration,Load factor\nA,25%,1\nB,75%,0.5", [2190, 6570]],
    ["Hours,Weight\nA,24,300\nB,24,65", [7200, 1560]],
    ["Hours,Probability\nA,2190,0.25\nB,6570,0.75", [2190, 6570]],
    ["Probability (%)\nA,25\nB,75", [2190, 6570]],
  ])("Scenario,%j lasts %j", async (text, hours) => {
    expect((await whole(`Scenario,${text}`)).network.scenarios?.map((one) => one.hours)).toEqual(hours);
  });

  test.each([
    ["Duration\nA,25\nB,75", { hours: 2190 }],
    ["Duration\nA,4\nB,20", { hours: 1460 }],
    ["Duration (ticks)\nA,4\nB,20", { hours: 4 }],
    ["Load factor\nA,60\nB,100", { loadFactor: 0.6 }],
  ])("Scenario,%j is asked about", async (text, first) => {
    expect(
      (await answered((options) => whole(`Scenario,${text}`, options))).network.scenarios?.[0],
    ).toMatchObject(first);
  });

  test.each([
    ["$/kWh", 2000],
    ["c/kWh", 20],
    ["mil R$/MWh", 2000],
    ["M€/GWh", 2000],
    ["COP/MWh", 2],
    ["per MWh", 2],
  ])("2 %s is %d a MWh", async (unit, cost) => {
    const { network } = await read("t.csv", `${LOADS + LINES}Bus,Pmax,Cost (${unit})\n1,300,2`);
    expect(network.generators[0].cost).toBe(cost);
  });

  test("a price of fuel is asked about, and a remark in brackets is not", async () => {
    expect(await refusal(() => read("t.csv", `${LOADS + LINES}Bus,Pmax,Cost ($/MMBtu)\n1,300,2`))).toContain(
      "is not known",
    );
    expect(assumed(await loads("Bus,Load (Pd)\n1,0\n2,150"))).toBe("");
  });

  test("a rate of 8 is asked about, and 8% over 40 years is 0.08386", async () => {
    const { network } = await answered((options) => whole("Discount rate,8\n\nLifetime (years),40", options));
    expect(network.economics).toEqual({ annuity: 0.08386, moneyPerCostUnit: 1e6 });
  });

  test.each([
    ["X,Capacity,Length (km),Cost (k$/km)\n1,2,0.1,100,50,3", "0.1 100 0+3 at 150"],
    ["X,Capacity,Length,Cost (k$/mile)\n1,2,0.1,100,50,3", "0.1 100 0+3 at 150"],
    ["X (pu/km),Capacity,Length (m),Cost (k$/MW-km)\n1,2,0.002,100,50000,3", "0.1 100 0+3 at 15000"],
    ["X (% on 1000 MVA),Capacity,Cost (k$/MW)\n1,2,100,100,3", "0.1 100 0+3 at 300"],
  ])("%j is converted", async (text, corridor) => {
    const result = await lines(`From,To,${text}`);
    expect([corridorsOf(result), result.network.costUnit]).toEqual([[`1-2 ${corridor}`], "k$"]);
  });

  test("duplicates cost by the kilometre, and a branch with no length takes none", async () => {
    const duplicates = { maxNew: 2, rule: "length", price: 0.5 } as const;
    const { network } = await lines("From,To,X,Capacity,Length (mi)\n1,2,0.1,100,100\n1,2,0.05,400,0");
    const { corridors } = prepareCase(network, { duplicates });
    expect(corridors.map(({ maxNew, cost }) => [maxNew, cost])).toEqual([
      [2, 80.4672],
      [0, 0],
    ]);
    expect(
      await refusal(async () => prepareCase((await lines("From,To,X\n1,2,0.1")).network, { duplicates })),
    ).toContain("has a length");
    const { name, data } = await exportCase(network, "csv", { language: "pt" });
    expect((await read(name, data)).network.corridors).toEqual(network.corridors);
  });

  test("made-up costs in M$ take the economics along", async () => {
    const { network } = await lines("From,To,X\n1,2,0.1\n\nAnnuity,Money per cost unit\n0.1,1");
    const { costUnit, economics } = prepareCase(network, {
      duplicates: { maxNew: 1, rule: "uniform", price: 5 },
    });
    expect([costUnit, economics?.moneyPerCostUnit]).toEqual(["M$", 1e6]);
  });

  test("corridors in another cost unit take the open case's economics along", async () => {
    const current = builtIn("garver6-economic");
    const { network } = await read("t.csv", LINES.replace("M$", "k$"), { current });
    expect([network.costUnit, network.economics]).toEqual([
      "k$",
      { ...current.economics, moneyPerCostUnit: 1000 },
    ]);
  });
});

describe("periods", () => {
  test.each([
    ["Bus,Season,Load\n1,wet,0\n2,wet,80\n1,dry,0\n2,dry,150", "wet"],
    ["Bus,Saison,Load\n1,a,0\n2,a,80\n1,b,0\n2,b,150", "a"],
    ["Bus,Load winter,Load summer\n1,0,0\n2,80,150", "winter"],
    ["Bus,Load (2030),Load (2035)\n1,0,0\n2,80,150", "2030"],
    ["Bus,Load,\n,2030,2035\n1,0,0\n2,80,150", "2030"],
    [",2030,,2035,\nBus,Load,Qd,Load,Qd\n1,0,0,0,0\n2,80,1,150,2", "2030"],
    ["Year,Bus,Load\n2030,1,0\n,2,80\n2035,1,0\n,2,150", "2030"],
    ["Bus,Load\nWinter\n1,0\n2,80\nSummer\n1,0\n2,150", "Winter"],
    ["Bus,Pd_t1,Pd_t2\n1,0,0\n2,80,150", "t1"],
    ["Loads 2030\nBus,Load\n2,80\n\nLoads 2035\nBus,Load\n2,150", "2030"],
  ])("%j asks, and takes one", async (text, period) => {
    const { network } = await answered((options) => loads(text, options));
    expect(network.buses[1].load).toBe(150);
    expect(network.buses[1].loadAt).toEqual(period === "2030" ? { 2030: 80, 2035: 150 } : undefined);
    const result = await loads(text, { period: [period] });
    expect(result.network.buses[1].load).toBe(80);
    expect(assumed(result)).toMatch(/only \w+ was taken/);
  });

  const YEARS = `${LINES}Bus,Year,Pmax\n1,2030,100\n1,2035,200\n\nBus,Load 2030,Load 2035\n1,0,0\n2,80,150`;

  test("one answer holds for every table, also where it names a column", async () => {
    expect((await draftImport([file("t.csv", YEARS)])).matching?.questions).toHaveLength(1);
    for (const options of [{ period: ["2030"] }, { column: ["Load 2030=load"] }]) {
      const { network } = await read("t.csv", YEARS, options);
      expect([network.buses[1].load, network.generators]).toEqual([80, [{ bus: 1, pmax: 100 }]]);
    }
    expect(await refusal(() => read("t.csv", YEARS, { period: ["2040"] }))).toContain("differ by period");
  });

  test("plants of several commissioning years may all be used", async () => {
    const text = `${LOADS + LINES}Bus,Year,Pmax\n1,1990,100\n1,2005,200\n2,2005,10`;
    expect((await answered((options) => read("t.csv", text, options))).network.generators).toHaveLength(3);
  });

  test("a time or a level that is no period raises no question", async () => {
    const text = `${LINES}Bus,Load,Voltage level\n1,0,230\n2,9,500\n\nBus,Pmax,Lead time\n1,100,2\n1,200,4`;
    expect((await read("t.csv", text)).network.generators).toHaveLength(2);
  });

  test("rows by the listed scenarios become their loads", async () => {
    const { network } = await loads(
      "Scenario,Hours\nA,760\nB,8000\n\nBus,Scenario,Load (GW)\n1,A,0\n2,A,0.15\n1,B,0\n2,B,0.08",
    );
    expect(network.buses[1]).toEqual({ id: 2, load: 150, loadIn: { A: 150, B: 80 } });
  });
});

describe("what is left out", () => {
  test.each([
    ["Reserve,50", /"Reserve 50"/],
    ["Annuity,Money per cost unit,Growth\n0.1,1000000,5%", /"Growth 5%"/],
    ["Shed cost,1000", /economics were not used/],
    ["Annuity,0.1\n\nInterest rate,5%", /interestRate \(5%\) was not used/],
  ])("%j is an assumption", async (text, sentence) => {
    expect(assumed(await whole(text))).toMatch(sentence);
  });

  test("columns that are known to be harmless, or do nothing, are none", async () => {
    const text = "From,To,X,Capacity,Name,kV,B,Tap,Shift,angmax,Type\n1,2,0.1,100,North,230,0.02,1,0,360,AC";
    expect(assumed(await lines(text))).toBe("");
    expect(assumed(await lines(text.replace("0.02,1,", "0.02,0.95,")))).toContain("multiplied by the tap");
  });

  test("units and branches that are off are stated, and can be kept", async () => {
    const text = `${LOADS}Bus,Pmax,Status\n1,300,1\n2,1200,0\n\nFrom,To,X,Capacity,Status\n1,2,0.1,100,1\n1,2,0.2,90,0`;
    const dropped = await read("t.csv", text);
    expect(assumed(dropped)).toMatch(/\(1, with 1,200 MW\) were left out.*\n.*off \(1\) were left out: 1-2/);
    expect(dropped.report.offers).toMatchObject({ offUnits: true, offBranches: true });
    const kept = await read("t.csv", text, { keepUnits: true, keepBranches: "available" });
    expect([kept.network.generators.length, corridorsOf(kept)[1]]).toEqual([2, "1-2 0.2 90 1+0 at 0"]);
    const { network } = await read("t.csv", text, { keepBranches: "candidates" });
    const duplicates = { maxNew: 2, rule: "uniform", price: 7 } as const;
    expect(prepareCase(network, { duplicates }).corridors[1]).toMatchObject({
      existing: 0,
      maxNew: 2,
      cost: 7,
    });
  });

  test("generators that are yet to be built are asked about", async () => {
    for (const text of ["Candidate units\nBus,Pmax\n2,100", "Bus,Pmax,IC\n2,100,700"]) {
      expect((await answered((options) => whole(text, options))).network.generators).toHaveLength(1);
    }
  });

  test("a file that cannot be read can be ignored", async () => {
    const files = [file("a.csv", LOADS + UNITS + LINES), file("wide.csv", Array(300).fill(1).join())];
    expect(await refusal(() => importFiles(files))).toMatch(
      /^wide.csv, line 1: past the limit.*\n.*"wide.csv=ignore"/,
    );
    expect((await importFiles(files, { table: ["wide.csv=ignore"] })).network.buses).toHaveLength(2);
  });

  test.each([
    ["notes.pdf", "%PDF\0\0\x01"],
    ["old.json", "{}"],
    ["lines.csv", "name,bus0,bus1\na,1,2"],
  ])("so can %s", async (name, text) => {
    const files = [file("a.csv", LOADS + UNITS + LINES), file(name, text)];
    expect((await answered((options) => importFiles(files, options))).network.buses).toHaveLength(2);
  });

  test("a question on a column offers every field", async () => {
    expect(await refusal(() => lines("From,To,X,Grenze\n1,2,0.1,100"))).toMatch(
      /Another field: .*emergencyCapacity.*reactance/,
    );
  });
});

describe("whatever is exported comes back", () => {
  const garver = builtIn("garver6-economic");

  test.each([
    "mpc.bus = [1];",
    "a\nparam x := 1;\n---\nb \\\\",
    "a\nTable t(i,j)\n$include x",
    "a\nBUS DATA FOLLOWS",
    "bus0 bus1",
  ])("with the description %j, and absurd figures", async (description) => {
    const network = { ...garver, description, economics: { annuity: 10, moneyPerCostUnit: 1 } };
    const { name, data } = await exportCase(network, "csv");
    expect((await read(name, data)).network).toEqual(network);
  });

  // MATPOWER's export refuses such a case.
  test.each(["json", "csv", "xlsx"] as const)(
    "from %s with faults, for the editor to mend",
    async (format) => {
      for (const fault of [{ reactance: 0 }, { to: 99 }, { to: garver.corridors[0].from }, { cost: -1 }]) {
        const corridors = garver.corridors.with(0, { ...garver.corridors[0], ...fault });
        const { name, data } = await exportCase({ ...garver, corridors }, format);
        const { error, faulty, unanswered } = await draftImport([file(name, data)]);
        expect([error !== undefined, unanswered]).toEqual([true, undefined]);
        expect(faulty?.corridors, error?.message).toContainEqual(expect.objectContaining(fault));
      }
    },
  );
});

test.each(["Inf", "∞", "ilimitada"])("a capacity of 0 beside one of “%s” is asked about", async (word) => {
  const table = `From,To,X,Capacity\n1,2,0.1,${word}\n1,2,0.2,0\n`;
  expect(await refusal(() => lines(table))).toContain("Does that mean unlimited");
  const { network } = await answered((options) => lines(table, options));
  expect(network.corridors.map(({ capacity }) => capacity)).toEqual([null, null]);
});
