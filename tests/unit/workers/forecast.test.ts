import { describe, expect, it } from "vitest";
import { describeLongRun, describeProgress } from "../../../src/cli/run-progress";
import type { SearchSettings } from "../../../src/search/parameters";
import { type Forecast, forecastOf } from "../../../src/workers/forecast";
import { Pace, type Progress } from "../../../src/workers/progress";
import { builtIn } from "../../support/engine";
import { linkedYears } from "../../support/large-case";
import { specFor } from "../../support/runs";

const large = (search: Partial<SearchSettings> = {}) => specFor(linkedYears(10), {}, search);

/** At 64 plans a second, after generations that ended at these counts. */
const progressAt = (evaluations: number, ends: number[] = [], stagnation = 0): Progress => ({
  phase: "evolving",
  best: null,
  evaluations,
  seconds: 100,
  secondsPerPlan: 1 / 64,
  history: ends.map((end, generation) => ({
    generation,
    evaluations: end,
    bestFeasible: 1,
    bestFitness: 1,
    medianFitness: 1,
    stagnation,
  })),
});

describe("the forecast of a run", () => {
  it("spans from the stagnation limit to the generation limit, within the first population", () => {
    expect(forecastOf(large(), progressAt(200))).toEqual({
      least: (400 + 15 * 600) / 64,
      most: (400 + 200 * 600) / 64,
      firstPopulation: { evaluated: 200, size: 600 },
      offersPlus: true,
      smallerPopulation: 100,
    });
  });

  it("follows the recent generations' length, and the stagnation so far", () => {
    expect(forecastOf(large(), progressAt(2700, [600, 1600, 2600], 2))).toMatchObject({
      least: (13 * 1000 - 100) / 64,
      most: (198 * 1000 - 100) / 64,
      firstPopulation: null,
    });
  });

  it("ends at the evaluation limit, and never by a stagnation limit of 0", () => {
    const forecast = forecastOf(large({ stagnation: 0, maxEvaluations: 20_000 }), progressAt(200));
    expect(forecast).toMatchObject({ least: 19_800 / 64, most: 19_800 / 64, smallerPopulation: null });
  });

  it("has a pace that leaves out a slow start, and follows a change", () => {
    const pace = new Pace();
    const marks = [
      [30, 4],
      [31, 104],
      [32, 204],
      [40, 1004],
      [50, 1104],
    ];
    const paces = marks.map(([seconds, evaluations]) => pace.note({ seconds, evaluations }));
    expect(paces).toEqual([undefined, undefined, 0.01, 0.01, 0.1]);
  });

  it("is silent on a short run, at the start, in refinement and for a heuristic", () => {
    expect(forecastOf(large({ maxGenerations: 3 }), progressAt(200))).toBeNull();
    expect(forecastOf(large(), { ...progressAt(20), secondsPerPlan: undefined })).toBeNull();
    expect(forecastOf(large(), { ...progressAt(200), phase: "refining" })).toBeNull();
    expect(forecastOf(large({ algorithm: "least-effort" }), progressAt(200))).toBeNull();
  });

  it.each([
    ["nothing more by regions", large({ algorithm: "aga-pet-plus" }), false, null],
    ["the regions where they are off", large({ algorithm: "aga-pet-plus", regions: false }), true, 100],
    ["only a smaller population on a small network", specFor(builtIn("ieee24")), false, 100],
  ])("offers %s", (_, spec, offersPlus, smallerPopulation) => {
    expect(forecastOf(spec, progressAt(200))).toMatchObject({ offersPlus, smallerPopulation });
  });

  it("is worded on the command line, with the flags to try", () => {
    const spec = large();
    const forecast = forecastOf(spec, progressAt(200)) as Forecast;
    expect(describeProgress(spec, progressAt(200), forecast)).toBe(
      "generation 0: 200 of 600 plans evaluated, no feasible plan yet, 2 min to 31 min left",
    );
    expect(describeLongRun(forecast, spec.search)).toMatch(
      /2 min to 31 min.*--algorithm aga-pet-plus.*--population 100/,
    );
  });
});
