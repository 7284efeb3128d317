import { readFileSync } from "node:fs";
import { min, sum } from "d3-array";
import { expect, test } from "vitest";
import type { Case } from "../../../src/case/model";
import { investmentOf, parsePlan } from "../../../src/case/plan";
import { readProject } from "../../../src/formats/project/project-file";
import { corridorHistories, type SweepPoint, type SweepSpec } from "../../../src/study/sweep";
import { readItem } from "../../../src/ui/shared/storage/collections";
import { keyOf, readSweep } from "../../../src/ui/shared/storage/items";
import { merge } from "../../../src/ui/views/what-if/runs/merge";
import { runSweep } from "../../../src/workers/sweep-session";
import { builtIn, CLASSICAL, highs, smallCase } from "../../support/engine";
import { poolOf } from "../../support/pool";
import { evaluatePlainly } from "../../support/reference/evaluate";
import { specFor } from "../../support/runs";

/** Two radial loads of 90 and 140 MW, on circuits of 100 MW that cost 10 and 7. */
const radial = smallCase(
  [0, 90, 140],
  [{ bus: 1, pmax: 400 }],
  [
    { from: 1, to: 2, maxNew: 2 },
    { from: 1, to: 3, maxNew: 2, cost: 7 },
  ],
);

test("each circuit appears at the growth that a hand calculation gives", async () => {
  const spec = { ...specFor(radial, CLASSICAL), growth: { last: 125, steps: 5, generation: true } };
  const points = await runSweep(poolOf(2).pool, spec);
  // Bus 2 passes 100 MW at +11%. Bus 3 passes 200 MW at +43%, and 300 MW, which nothing carries, at +114%.
  expect(points.map(({ best }) => best?.cost)).toEqual([7, 17, 24, 24, 24, undefined]);
  expect(corridorHistories(spec, points)).toEqual([
    { corridor: 1, circuits: [1, 1, 2, 2, 2, null], firstSteps: [0, 2] },
    { corridor: 0, circuits: [0, 1, 1, 1, 1, null], firstSteps: [1] },
  ]);
  // 230 MW pass the generator's 400 MW at +74%.
  const fixed = await runSweep(poolOf(1).pool, { ...spec, growth: { ...spec.growth, generation: false } });
  expect(fixed.map(({ best }) => best?.cost)).toEqual([7, 17, 24, undefined, undefined, undefined]);
});

test("a step takes the cheapest feasible plan that any step found, with or without an interruption", async () => {
  const garver = builtIn("garver6");
  const spec: SweepSpec = {
    ...specFor(garver, CLASSICAL, { algorithm: "agc", population: 30, maxGenerations: 8 }),
    growth: { last: 20, steps: 4, generation: true },
  };
  // The first step's own run is taken to have failed.
  const own: SweepPoint[] = [{ step: 0, best: null }];
  const points = await runSweep(poolOf(2).pool, spec, {
    finished: [...own],
    onPoint: (point) => own.push(point),
  });
  expect(points[0].best?.foundAt).toBeGreaterThan(0);
  const plans = own.flatMap(({ best }) => (best ? [parsePlan(garver, best.plan)] : []));
  for (const { step, best } of points) {
    const factor = 1 + 0.05 * step;
    const grown: Case = {
      ...garver,
      buses: garver.buses.map((bus) => ({ ...bus, load: bus.load * factor })),
      generators: garver.generators.map((unit) => ({ ...unit, pmax: unit.pmax * factor })),
    };
    const feasible = plans.filter((plan) => evaluatePlainly(highs, grown, spec.model, plan).feasible);
    expect(best?.cost).toBe(min(feasible, (plan) => investmentOf(garver, plan)));
  }
  const resumed: SweepPoint[] = [];
  const options = { finished: own.slice(0, 3), onPoint: (point: SweepPoint) => resumed.push(point) };
  expect(await runSweep(poolOf(1).pool, spec, options)).toEqual(points);
  expect(resumed).toHaveLength(2);
});

test("a stored sweep opens whole, and one that lost a step can go on", () => {
  const text = readFileSync("tests/fixtures/stored/sweeps-v2.json", "utf8");
  const [data] = JSON.parse(text).sweeps;
  expect(readProject(text).sweeps?.map(readSweep)).toMatchObject([data]);
  expect(keyOf(readItem({ version: 2, kind: "sweep", data }))).toBe(`sweep/${data.id}`);
  expect(readSweep({ ...data, points: data.points.slice(1) }).finished).toBe(false);
  expect(() => readSweep({ ...data, spec: { ...data.spec, growth: { steps: 1e9 } } })).toThrow(
    "from 1 to 20",
  );
});

test("two plans meet on one network, whose differences add up to that of their costs", () => {
  const [first, second] = radial.corridors;
  const edited: Case = {
    ...radial,
    buses: [radial.buses[0], { id: 3, load: 150 }, { id: 4, load: 0 }],
    corridors: [
      { ...first, from: 3, to: 4 },
      { ...second, from: 3, to: 1, cost: 9 },
    ],
  };
  const merged = merge({ network: radial, plan: "1-2x2 1-3" }, { network: edited, plan: "3-1 3-4" });
  expect([[...merged.a], [...merged.b]]).toEqual([
    [0, 1, 2],
    [1, 1, 0],
  ]);
  expect(sum(merged.extraCosts)).toBe(19 - 27);
  expect(merged.changedBuses.map((index) => merged.network.buses[index].id)).toEqual([3, 4, 2]);
});
