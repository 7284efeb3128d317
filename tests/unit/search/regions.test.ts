import { describe, expect, it } from "vitest";
import { BUILT_IN_CASES } from "../../../src/case/built-ins";
import { DEFAULT_MODEL } from "../../../src/case/model";
import { parsePlan } from "../../../src/case/plan";
import { DEFAULT_SEARCH } from "../../../src/search/parameters";
import { isLargeNetwork } from "../../../src/search/plus/parameters";
import { runWhole } from "../../../src/search/run-whole";
import { readLink, writeLink } from "../../../src/ui/shared/share/link";
import { readStoredStudy } from "../../../src/ui/shared/storage/items";
import { CLASSICAL, highs, smallCase } from "../../support/engine";
import { linkedYears } from "../../support/large-case";
import { yearPlainly } from "../../support/reference/year";
import { specFor } from "../../support/runs";

const network = linkedYears(5);
const PLUS = { algorithm: "aga-pet-plus", population: 10, maxGenerations: 2, archive: 1 } as const;

/** A load at the end of each of 201 spokes, of which the last can take `maxNew` circuits and needs three. */
const star = (maxNew: number) =>
  smallCase(
    [0, ...Array.from({ length: 200 }, () => 50), 150],
    [{ bus: 1, pmax: 20_000 }],
    Array.from({ length: 201 }, (_, at) => ({ to: at + 2, maxNew: at < 200 ? 2 : maxNew })),
  );

describe("AGA-PET+ by regions", () => {
  it("leaves every built-in case to the usual search", () => {
    expect(BUILT_IN_CASES.filter((builtIn) => isLargeNetwork(builtIn.network))).toEqual([]);
    expect(isLargeNetwork(network)).toBe(true);
  });

  it.each(["investment", "total"] as const)(
    "improves a plan that the plain reference accepts, by %s",
    (objective) => {
      const model = { ...CLASSICAL, objective };
      const { plans, history } = runWhole(highs, specFor(network, model, { ...PLUS, population: 40 }));
      const plain = yearPlainly(highs, network, model, parsePlan(network, plans[0].plan));
      expect(plain.violation).toBeLessThan(1e-3);
      expect(plans[0].totalCost ?? plans[0].investment).toBeCloseTo(
        objective === "total" ? plain.totalCost : plain.investment,
        2,
      );
      expect(history[2].bestFeasible).toBeLessThan(history[0].bestFeasible as number);
    },
  );

  it("builds the 202 circuits that N-1 calls for in fewer than three evaluations each", () => {
    const { plans, history } = runWhole(highs, specFor(star(2), {}, { ...PLUS, maxGenerations: 0 }));
    expect(plans[0].investment).toBe(10 * 202);
    expect(history[0].evaluations).toBeLessThan(3 * 202);
  });

  it("ends with the least violation where no plan is feasible", () => {
    const { plans, nearest } = runWhole(highs, specFor(star(1), {}, PLUS));
    expect(plans).toEqual([]);
    // Either of the last spoke's two circuits may be out, and the other then carries 150 MW.
    expect(nearest).toMatchObject({ investment: 10 * 201, islandingShed: 0, overload: 50 });
  });
});

describe("work stored before the regional search", () => {
  const { regions: _, ...search } = { ...DEFAULT_SEARCH, ...PLUS };
  const old = { ...specFor(network, CLASSICAL), search: search as typeof DEFAULT_SEARCH };

  it("replays a large case to the plan that it gave then", () => {
    const { plans, evaluations } = runWhole(highs, readLink(writeLink({ spec: old })).spec);
    expect(plans[0].plan).toBe(
      "6-10 7-8x2 10-12 11-13 30-34 31-32x2 34-35 35-37 50-56 54-55 54-58 58-59 59-61x2 78-82 79-80x2 82-84 85-86 102-106 103-104x2 106-108 110-112",
    );
    expect(evaluations).toBe(825);
  });

  it("has it off in a study's tests, unless they say otherwise", () => {
    const tests = [{ search }, { search: DEFAULT_SEARCH }];
    const study = readStoredStudy({ network, model: DEFAULT_MODEL, tests });
    expect(study.tests.map((test) => test.search.regions)).toEqual([false, true]);
  });
});
