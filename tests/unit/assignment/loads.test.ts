import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EXERCISES } from "../../../src/assignment/exercises";
import { caseFor } from "../../../src/assignment/loads";
import type { Case } from "../../../src/case/model";
import { scenariosOf } from "../../../src/case/scenarios";
import { assertValidCase } from "../../../src/case/validate";
import { builtIn, CLASSICAL, inspect, smallCase } from "../../support/engine";

const GARVER = EXERCISES[1];
const loadsOf = (network: Case) => network.buses.map((bus) => bus.load);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

describe("a student's loads", () => {
  it("keep every scenario's total and stay within the bound, and leave injections alone", async () => {
    const load = fc.integer({ min: -5000, max: 90_000 }).map((hundredths) => hundredths / 100);
    const buses = fc.array(fc.tuple(load, fc.option(load, { freq: 2 })), { minLength: 2, maxLength: 12 });
    await fc.assert(
      fc.property(buses, fc.integer({ min: 1, max: 50 }), fc.string(), (rows, loadVariation, student) => {
        const network: Case = {
          ...smallCase([], [{ bus: 1, pmax: 100 }], [{}]),
          version: 2,
          buses: rows.map(([usual, own], index) => ({
            id: index + 1,
            load: usual,
            ...(own !== null && { loadIn: { constructor: own } }),
          })),
          scenarios: [
            { name: "Night", loadFactor: 0.6 },
            { name: "constructor", loadFactor: 1.2 },
          ],
        };
        const varied = caseFor({ ...GARVER, network, loadVariation }, student);
        assertValidCase(varied);
        for (const [index, { loads }] of scenariosOf(network).entries()) {
          const own = scenariosOf(varied)[index].loads;
          expect(sum(own)).toBeCloseTo(sum(loads), 6);
          for (const [bus, usual] of loads.entries())
            expect(Math.abs(own[bus] - usual)).toBeLessThanOrEqual(
              (Math.max(usual, 0) * loadVariation) / 100 + 1e-9,
            );
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it("differ from student to student and from assignment to assignment, and use the whole range", () => {
    const students = Array.from({ length: 200 }, (_, index) =>
      loadsOf(caseFor(GARVER, String(2024000 + index))),
    );
    expect(new Set(students.map(String)).size).toBe(200);
    const atBus4 = students.map((loads) => loads[3] / 160 - 1);
    expect(Math.min(...atBus4)).toBeLessThan(-0.25);
    expect(Math.max(...atBus4)).toBeGreaterThan(0.25);
    expect(loadsOf(caseFor({ ...GARVER, id: "other" }, "2024000"))).not.toEqual(students[0]);
  });

  it("are the same however the number is written", () => {
    for (const typed of ["2024.017-b", " 02024017B", "２０２４０１７ b"])
      expect(caseFor(GARVER, typed)).toEqual(caseFor(GARVER, "2024017B"));
  });

  it("can still be served where generation is fixed", () => {
    const fixed = { ...GARVER, network: builtIn("garver6-fixed") };
    for (const student of ["1", "2", "3"])
      expect(inspect(caseFor(fixed, student), CLASSICAL, "2-3x2 2-6x5 3-5x3 4-6x5").feasible).toBe(true);
  });
});
