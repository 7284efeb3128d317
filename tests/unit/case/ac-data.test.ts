import { describe, expect, test } from "vitest";
import { caseFor } from "../../../src/assignment/loads";
import { assertAcData, assumedInAc, hasAcData, withTypicalAcData } from "../../../src/case/ac-data";
import { findBuiltIn } from "../../../src/case/built-ins";
import type { Case } from "../../../src/case/model";
import { prepareCase } from "../../../src/case/prepare";
import { caseIn, scenariosOf } from "../../../src/case/scenarios";
import { caseAt } from "../../../src/case/stages";
import { checkCase } from "../../../src/case/validate";
import { loadCase } from "../../../src/library/load-case";

const AC = findBuiltIn("garver6-ac").network;
const DC = findBuiltIn("garver6").network;
const withBus = (fields: object): Case => ({ ...AC, buses: AC.buses.with(1, { ...AC.buses[1], ...fields }) });

describe("a reactive load keeps its power factor", () => {
  const ratios = ({ buses }: Case) =>
    buses.slice(0, 5).map((bus) => (bus.reactiveLoad / bus.load).toFixed(9));
  const KEPT = Array(5).fill("0.200000000");

  test("through stages and their scenarios, with loads of their own too", () => {
    const staged = caseAt(
      {
        ...withBus({ loadIn: { Night: 60 }, loadAt: { 2035: 480 } }),
        scenarios: [{ name: "Night", loadFactor: 0.5 }],
        stages: [{ year: 2035, loadFactor: 1.5 }],
      },
      0,
    );
    const [night] = scenariosOf(staged);
    expect(night.reactiveLoads).toEqual([12, 24, 6, 24, 36, 0]);
    expect([ratios(staged), ratios(caseIn(staged, night))]).toEqual([KEPT, KEPT]);
  });

  test("through scaling, which also scales the reactive limits", () => {
    const scaled = prepareCase(withBus({ load: 0 }), { loadScale: 3, generationScale: 2 });
    expect(scaled.buses.map((bus) => bus.reactiveLoad)).toEqual([48, 144, 24, 96, 144, 0]);
    expect(scaled.generators[0]).toMatchObject({ qmin: -20, qmax: 96 });
  });

  test("in a student's own loads", () => {
    const own = caseFor({ id: "a", network: AC, loadVariation: 10 } as never, "7");
    expect(own.buses[1].load).not.toBe(240);
    expect(ratios(own)).toEqual(KEPT);
  });
});

test.each([
  [{ vmin: 95 }, "vmin", "95% is 0.95"],
  [{ vmin: 1.1 }, "vmin", "above vmax (1.05 p.u.)"],
  [{ vmin: undefined, vmax: 0.9 }, "vmax", "below vmin"],
  [{ reactiveLoad: "12" }, "reactiveLoad", "must be a number"],
])("%j is a fault of its cell", (fields, field, words) => {
  expect(checkCase(withBus(fields))).toMatchObject([
    { table: "buses", row: 1, field, text: { en: expect.stringContaining(words) } },
  ]);
});

describe("typical figures", () => {
  test("a case with none is refused, and told the flag", () => {
    expect(() => assertAcData(DC)).toThrow("--typical-ac");
    expect(() => assertAcData({ ...DC, buses: DC.buses.map((bus) => ({ ...bus, vmin: 0.9 })) })).toThrow();
  });

  test("they have the power factors that their assumption states", async () => {
    const heard = [];
    const typical = await loadCase("garver6", { typicalAc: true, onNotice: ({ text }) => heard.push(text) });
    const factor = (active: number, reactive: number) => active / Math.hypot(active, reactive);
    expect(factor(240, typical.buses[1].reactiveLoad)).toBeCloseTo(0.98, 4);
    expect(factor(600, typical.generators[2].qmax)).toBeCloseTo(0.9, 4);
    expect(factor(600, typical.generators[2].qmin)).toBeCloseTo(0.95, 4);
    expect(typical.assumptions).toEqual(heard);
    expect(heard[0].en).toMatch(/not data: .*0\.98.*0\.95 leading to 0\.9 lagging/);
    expect([typical.version, hasAcData(typical), assumedInAc(typical)]).toEqual([3, true, []]);
  });

  test("they fill only what is missing, which is otherwise stated as a zero", () => {
    const partial = { ...AC, generators: DC.generators };
    expect(assumedInAc(partial)[0].en).toContain("No generator has reactive limits");
    expect(withTypicalAcData(partial).buses).toEqual(AC.buses);
    expect(withTypicalAcData(AC)).toBe(AC);
  });
});
