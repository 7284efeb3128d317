import * as fc from "fast-check";
import { expect, test } from "vitest";
import { ALGORITHMS, RUN_PARAMETERS } from "../../../src/search/parameters";
import { readStudySpec, runSpecOf, schedule } from "../../../src/study/spec";
import { algorithmColour, seriesStyles } from "../../../src/ui/shared/algorithms/series";
import { placeLabels } from "../../../src/ui/shared/charts/labels";
import { standingAt, studyOf } from "../../../src/ui/views/race/standing";
import { builtIn } from "../../support/engine";
import { specFor } from "../../support/runs";

function lane(algorithm, plansPerGeneration: number, costs: (number | null)[], seed = 1) {
  const frames = costs.map((bestFeasible, generation) => ({
    generation,
    evaluations: plansPerGeneration * (generation + 1),
    bestFeasible,
  }));
  return { spec: specFor(builtIn("garver6"), {}, { algorithm }, { seed }), frames, result: null };
}

test("the cheapest feasible plan leads, a lane that has ended keeps its own, and a tie lists the sooner first", () => {
  const lanes = [lane("aga-pet", 100, [null, 0.5, 0.3]), lane("agc", 10, [null, null, 0.4, 0.1 + 0.2, 0.25])];
  const at = (generation: number) => {
    const { leaders, behind } = standingAt(lanes, generation);
    return [leaders, behind].map((places) =>
      places.map(({ lane, reachedWithin }) => `${lane.spec.search.algorithm} ${reachedWithin}`),
    );
  };
  expect(at(0)).toEqual([[], []]);
  expect(at(1)).toEqual([["aga-pet 200"], []]);
  expect(at(2)).toEqual([["aga-pet 300"], ["agc 30"]]);
  expect(at(3)).toEqual([["agc 40", "aga-pet 300"], []]);
  expect(at(4)).toEqual([["agc 50"], ["aga-pet 300"]]);
});

test.each([7, RUN_PARAMETERS.seed.max])(
  "the study of a race with seed %i is valid, and holds its runs",
  (seed) => {
    const lanes = [lane("aga-pet", 1, [], seed), lane("agc", 1, [], seed)];
    const study = readStudySpec(studyOf(lanes, ""));
    const runs = schedule(study).map((key) => runSpecOf(study, key));
    for (const { spec } of lanes) expect(runs).toContainEqual(spec);
  },
);

test("each algorithm has a colour of its own, in any company, and no two curves of a study look alike", async () => {
  expect(new Set(ALGORITHMS.map(algorithmColour)).size).toBe(ALGORITHMS.length);
  const studies = fc.array(fc.constantFrom(...ALGORITHMS), { minLength: 1, maxLength: 12 });
  await fc.assert(
    fc.property(studies, (names) => {
      const styles = seriesStyles(names.map((algorithm) => ({ search: { algorithm } })));
      for (const name of names) expect(styles[names.indexOf(name)].stroke).toBe(algorithmColour(name));
      expect(new Set(styles.map((style) => JSON.stringify(style))).size).toBe(names.length);
    }),
    { seed: 1, examples: [[Array(12).fill("agc")]] },
  );
});

test("the names of three curves that end in one corner stay apart and inside the plot", () => {
  const heads = ["AGA-PET", "AGC", "AGA-PET+"].map((text) => ({ text, x: 400, y: 190 }));
  const places = placeLabels(heads, 15, { x: 0, y: 0, width: 400, height: 200 });
  const [top, middle, bottom] = places.map(({ y }) => y).sort((a, b) => a - b);
  expect(Math.min(middle - top, bottom - middle)).toBeGreaterThanOrEqual(15);
  expect(bottom).toBeLessThanOrEqual(200);
  for (const { x } of places) expect(x).toBeLessThan(375);
});
