import { describe, expect, it } from "vitest";
import { findBuiltIn } from "../../../src/case/built-ins";
import type { Case, ModelSettings } from "../../../src/case/model";
import { referencesFor } from "../../../src/case/references";
import { createPlanBatch } from "../../../src/operation/batch";
import type { State } from "../../../src/operation/evaluation";
import { createEvaluator } from "../../../src/operation/evaluator";
import { violationOf } from "../../../src/operation/objective";
import { seededRandom } from "../../../src/search/random";
import { runWhole } from "../../../src/search/run-whole";
import { builtIn, CLASSICAL, highs, resultOf, smallCase, TRANSPORT } from "../../support/engine";
import { anyPlan, randomNetwork, withRandomYear } from "../../support/random-network";
import { dispatch } from "../../support/reference/dispatch";
import { optionsOf, sum } from "../../support/reference/year";
import { specFor } from "../../support/runs";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 100);

function* samples(count = RUNS) {
  for (let seed = 1; seed <= count; seed++) {
    const random = seededRandom(seed);
    const network = withRandomYear(randomNetwork(random, seed % 4 === 0), random);
    const model: ModelSettings = { ...TRANSPORT, objective: seed % 3 === 0 ? "investment" : "total" };
    const plan = anyPlan(network, random);
    yield { label: `seed ${seed}`, network, model, plan, result: resultOf(network, model, plan) };
  }
}

/** The same LP on HiGHS, a goal at a time. */
const plainly = ({ network, model, plan, demand }: State) =>
  dispatch(highs, network, plan, demand, "least-cost", optionsOf(network, model));

const busOf = ({ buses }: Case, id: number) => buses.findIndex((bus) => bus.id === id);

describe("on random networks with scenarios and economics, the transport model", () => {
  it("reaches each goal's optimum, with flows that balance each bus within the ratings", () => {
    for (const { network, result, label } of samples()) {
      for (const state of result.states) {
        const { generation, shed, spill, demand, flows, plan, pricedShed = 0 } = state;
        const plain = plainly(state);
        const generationCost = sum(network.generators.map(({ cost = 0 }, unit) => cost * generation[unit]));
        expect(state.loadShed - pricedShed, label).toBeCloseTo(plain.lost, 5);
        expect(generationCost + pricedShed * (network.economics?.shedCost ?? 0), label).toBeCloseTo(
          plain.cost,
          3,
        );

        const balance = demand.map((load, bus) => shed[bus] - spill[bus] - load);
        for (const [unit, { bus }] of network.generators.entries())
          balance[busOf(network, bus)] += generation[unit];
        for (const [at, { from, to, existing, capacity }] of network.corridors.entries()) {
          balance[busOf(network, from)] -= flows[at];
          balance[busOf(network, to)] += flows[at];
          expect(Math.abs(flows[at]), label).toBeLessThanOrEqual(
            (existing + plan[at]) * (capacity ?? 1e9) + 1e-6,
          );
        }
        expect(Math.max(...balance.map(Math.abs)), label).toBeLessThan(1e-6);
      }
    }
  });

  it("gives as prices what one MW less saves and one more costs", () => {
    const STEP = 0.01;
    const seen = { unique: 0, twoEnded: 0, unpriced: 0, rent: 0 };
    for (const { result, label } of samples(RUNS / 2)) {
      for (const state of result.states) {
        const { demand, prices = [], priceRanges = [], congestionRent } = state;
        if (state.pricedShed === undefined && sum(state.shed) >= 0.001) {
          expect([...new Set(prices), congestionRent], label).toEqual([null, null]);
          seen.unpriced++;
          continue;
        }
        const base = plainly(state);
        for (const [bus, range] of priceRanges.entries()) {
          const ends = [-STEP, STEP].map((step) => {
            const moved = plainly({ ...state, demand: demand.with(bus, demand[bus] + step) });
            return moved.lost > base.lost + STEP / 2 ? null : (moved.cost - base.cost) / step;
          });
          if (ends.every((end) => end === null)) {
            expect(prices[bus], label).toBe(state.network.economics?.shedCost ?? null);
            continue;
          }
          expect(range, label).toEqual(ends.map((end) => (end === null ? null : expect.closeTo(end, 2))));
          expect(prices[bus], label).toBeGreaterThanOrEqual(range?.[0] ?? -Infinity);
          expect(prices[bus], label).toBeLessThanOrEqual(range?.[1] ?? Infinity);
          seen[range?.[0] === range?.[1] ? "unique" : "twoEnded"]++;
        }
        if (state.loadShed === (state.pricedShed ?? 0))
          expect(congestionRent, label).toBeGreaterThanOrEqual(0);
        if (congestionRent) seen.rent++;
      }
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  });

  it("has a loading that no new circuit saves more than, and scores a plan as it judges it", () => {
    let helped = 0;
    for (const { network, model, plan, result, label } of samples()) {
      const evaluator = createEvaluator(highs, network, model);
      const batch = createPlanBatch(1, plan.length);
      batch.plans.set(plan);
      expect(evaluator.score(batch, "fast").fitness[0], label).toBe(result.fitness);
      for (const at of plan.keys()) {
        const saved =
          violationOf(result.violations) - violationOf(evaluator.judge(plan.with(at, plan[at] + 1)));
        const bound = sum(result.states.map(({ indices }) => indices.loading[at]));
        expect(saved, label).toBeLessThanOrEqual(bound + 1e-4);
        if (saved > 0) helped++;
      }
    }
    expect(helped).toBeGreaterThan(10);
  });
});

it("loads a route through an isolated bus, and no corridor that would save nothing", () => {
  const network = smallCase(
    [0, 0, 130, 10],
    [{ bus: 1, pmax: 1e12 }],
    [{ to: 3 }, { to: 2, existing: 0 }, { from: 2, to: 3, existing: 0 }, { to: 4 }],
  );
  const [state] = resultOf(network, TRANSPORT, "").states;
  expect(state).toMatchObject({ generation: [110], flows: [100, 0, 0, 10], angles: [], outages: [] });
  expect(state.indices.loading).toEqual([30, 15, 15, 0]);
});

it.each([
  ["garver6", 0],
  ["garver6-fixed", 22.635],
  ["ieee24", 140.959],
  ["south46", 371.779],
  ["south46-fixed", 714.991],
])("the transport optimum of %s sheds %d MW under DC", (id, shed) => {
  const [{ plan }] = referencesFor(builtIn(id), TRANSPORT);
  expect(resultOf(builtIn(id), TRANSPORT, plan).feasible).toBe(true);
  expect(Math.abs(resultOf(builtIn(id), CLASSICAL, plan).violations.loadShed - shed)).toBeLessThan(0.001);
});

it.each([
  ["aga-pet", 600],
  ["aga-pet-plus", 20],
] as const)("%s finds the 24-bus transport optimum", (algorithm, population) => {
  const spec = specFor(builtIn("ieee24"), TRANSPORT, { algorithm, population });
  expect(runWhole(highs, spec).plans[0].investment).toBe(102);
});

it.each(["garver6-stages", "garver6-economic"])("on %s it costs no more than the DC optimum", (id) => {
  const { network, model } = findBuiltIn(id) ?? expect.unreachable();
  const [dc] = referencesFor(network, model);
  const [best] = runWhole(
    highs,
    specFor(network, { ...model, network: "transport" }, { population: 100 }),
  ).plans;
  expect(best.presentCost ?? best.totalCost).toBeLessThanOrEqual(
    (dc.presentCost ?? dc.totalCost ?? 0) + 1e-6,
  );
});
