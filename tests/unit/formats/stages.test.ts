import { describe, expect, test } from "vitest";
import {
  addStages,
  growthFactors,
  withGrowingStages,
  withStages,
  withStagesByRow,
} from "../../../src/case/edit-stages";
import { withScenariosByName } from "../../../src/case/edit-year";
import type { Case } from "../../../src/case/model";
import { stageCases } from "../../../src/case/stages";
import { readCase } from "../../../src/formats/case-json";
import { exportCase } from "../../../src/formats/export";
import { draftCase } from "../../../src/formats/project/schema";
import { builtIn } from "../../support/engine";
import { fixture, read, refusal, said } from "./support";

const STAGED = readCase(JSON.parse(fixture("case-v3.json")));
const LINES = "From,To,X,Capacity,Existing,MaxNew,Cost (M$)\n1,2,0.1,100,1,2,10\n\n";
const UNITS = "Bus,Pmax\n1,300\n\n";
const LOADS = "Bus,Load\n1,0\n2,150\n\n";
const AS_STAGES = { period: ["stages"] };

const loadsOf = (network: Case) => stageCases(network).map(({ buses }) => buses.map(({ load }) => load));
const limitsOf = (network: Case) =>
  stageCases(network).map(({ generators }) => generators.map(({ pmax }) => pmax));

describe("stages and budgets come back", () => {
  const cases: Record<string, Case> = {
    "with everything": STAGED,
    "built in": builtIn("garver6-stages"),
    "with only a budget": { ...builtIn("garver6"), version: 3, budget: 150 },
    "with bare years": withStages(builtIn("garver6"), [{ year: 1 }, { year: 2 }, { year: 5 }]),
    "with a scenario named as a year": withScenariosByName(STAGED, [{ name: "2035" }, { name: "Night" }]),
  };
  const ways = [
    ["csv", "en", "point"],
    ["csv", "pt", "comma"],
    ["xlsx", "pt", "point"],
  ] as const;
  test.each(Object.keys(cases).flatMap((name) => ways.map((way) => [name, ...way] as const)))(
    "%s, from %s in %s",
    async (name, format, language, decimal) => {
      const exported = await exportCase(cases[name], format, { language, decimal });
      const result = await read(exported.name, exported.data);
      expect(result.network).toEqual(cases[name]);
      expect(said(result, "warning")).toBe("");
    },
  );

  test("from storage", () => expect(draftCase.parse(STAGED)).toEqual(STAGED));

  test("but not from MATPOWER, which says so", async () => {
    expect((await exportCase(STAGED, "matpower")).leftOut?.en).toMatch(/stages or a budget/);
  });
});

describe("years become stages", () => {
  test.each([
    "Bus,Load 2030,Load 2035\n1,0,0\n2,80,150",
    "Bus,Year,Load\n1,2030,0\n2,2030,80\n1,2035,0\n2,2035,150",
    "Loads 2030\nBus,Load\n2,80\n\nLoads 2035\nBus,Load\n2,150",
    "Barra,Carga 2035 (kW),Carga 2030 (kW)\n1,0,0\n2,150000,80000",
  ])("%j", async (text) => {
    expect(await refusal(() => read("t.csv", LINES + UNITS + text))).toContain('--period "stages"');
    const result = await read("t.csv", LINES + UNITS + text, AS_STAGES);
    expect(result.network.stages).toEqual([{ year: 2030 }, { year: 2035 }]);
    expect(loadsOf(result.network)).toEqual([
      [0, 80],
      [0, 150],
    ]);
    expect(result.network.generators).toEqual([{ bus: 1, pmax: 300 }]);
    expect(said(result)).toContain("discounted at 10% a year");
  });

  test("a table keeps its values until its next year, and a rate is read", async () => {
    const text = `Discount rate,8%\n\n${LINES}Bus,Pmax 2030,Pmax 2040\n1,100,200\n\nBus,Load 2030,Load 2035\n1,0,0\n2,80,95`;
    const result = await read("t.csv", text, AS_STAGES);
    expect(loadsOf(result.network)).toEqual([
      [0, 80],
      [0, 95],
      [0, 95],
    ]);
    expect(limitsOf(result.network)).toEqual([[100], [100], [200]]);
    expect(result.network.horizon).toEqual({ discountRate: 0.08 });
    expect(said(result)).not.toMatch(/rate/i);
  });

  test("a generator that a year lacks gives nothing in it", async () => {
    const text = `${LINES + LOADS}Generators 2030\nBus,Pmax\n1,200\n\nGenerators 2035\nBus,Pmax\n1,200\n2,50`;
    expect(limitsOf((await read("t.csv", text, AS_STAGES)).network)).toEqual([
      [200, 0],
      [200, 50],
    ]);
  });

  test("beside a table of stages, columns by year need no question", async () => {
    const text = `${LINES + UNITS}Bus,Demand 2030,Demand 2035\n1,0,0\n2,80,150\n\nYear,Budget\n2030,5\n2035,20`;
    const { network } = await read("t.csv", text);
    expect(loadsOf(network)).toEqual([
      [0, 80],
      [0, 150],
    ]);
    expect(network.stages?.map(({ budget }) => budget)).toEqual([5, 20]);
  });

  test("seasons do not, and too many years are refused", async () => {
    const seasons = `${LINES + UNITS}Bus,Load winter,Load summer\n1,0,0\n2,80,150`;
    expect(await refusal(() => read("t.csv", seasons))).not.toContain("stages");
    const rows = Array.from({ length: 31 }, (_, at) => `1,${2000 + at},0\n2,${2000 + at},${at}`).join("\n");
    expect(await refusal(() => read("t.csv", `${LINES + UNITS}Bus,Year,Load\n${rows}`, AS_STAGES))).toMatch(
      /31.*30/,
    );
  });

  test("a fault names its cell", async () => {
    const text = `${LINES + UNITS + LOADS}Year,Load factor\n2030,1\n2035,-1`;
    expect(await refusal(() => read("t.csv", text))).toMatch(/line 13.*loadFactor must not be negative/);
  });

  test("a table of corridors alone leaves the open case's stages as they are", async () => {
    const { network } = await read("t.csv", LINES, { current: STAGED });
    expect({ ...network, corridors: [] }).toEqual({ ...STAGED, corridors: [] });
  });
});

describe("editing", () => {
  test("growth compounds from the first year", () => {
    const years = [2030, 2032];
    const settings = { generation: false, discountRate: 0.05 };
    const network = withGrowingStages(builtIn("garver6"), years, growthFactors(years, 0.1), settings);
    expect(network).toMatchObject({ version: 3, horizon: { discountRate: 0.05 } });
    expect(network.stages).toEqual([
      { year: 2030, loadFactor: 1 },
      { year: 2032, loadFactor: 1.21 },
    ]);
  });

  test("values follow a stage to another year, and go with it", () => {
    const [first, second, third] = STAGED.stages ?? [];
    expect(loadsOf(withStagesByRow(STAGED, [first, { ...second, year: 2033 }, third]))).toEqual(
      loadsOf(STAGED),
    );
    expect(() => withStagesByRow(STAGED, [first, first, third])).toThrow("already a stage in 2030");
    expect(JSON.stringify(withStages(STAGED, []))).not.toMatch(/loadAt|pmaxAt|horizon|"stages"/);
  });

  test("a new stage is like the last", () => {
    const network = addStages(STAGED, 1);
    expect(network.stages?.at(-1)?.year).toBe(2045);
    expect(loadsOf(network)[3]).toEqual(loadsOf(STAGED)[2]);
  });
});
