import * as fc from "fast-check";
import { InputError } from "../../../src/case/localized";
import type { Case, Corridor, ModelSettings } from "../../../src/case/model";
import { costOf } from "../../../src/case/objective";
import type { Plan } from "../../../src/case/plan";
import { createEvaluator } from "../../../src/operation/evaluator";
import { highs, smallCase } from "../../support/engine";

const pick = fc.constantFrom;
const MOST_PLANS = 150;

/** Round figures, so that flows often sit exactly on a limit and reactances sometimes cancel. */
export function randomCorridor(busCount: number): fc.Arbitrary<Corridor> {
  return fc
    .record({
      from: fc.integer({ min: 1, max: busCount }),
      step: fc.integer({ min: 1, max: busCount - 1 }),
      reactance: pick(0.01, 0.05, 0.1, 0.1, 0.2, 0.3, 0.45, 1.5, -0.07, -0.2),
      capacity: pick(25, 40, 60, 60, 100, 100, 150, 250, null),
      emergencyCapacity: pick(undefined, undefined, undefined, undefined, 30, 80, 200, null),
      contingency: pick(true, true, true, false),
      existing: pick(0, 0, 0, 0, 1, 1, 1, 2),
      maxNew: pick(0, 1, 1, 2, 2, 3),
      cost: fc.integer({ min: 0, max: 40 }),
    })
    .map(({ step, ...row }) => ({ ...row, resistance: 0, to: ((row.from - 1 + step) % busCount) + 1 }));
}

function withFewPlans(corridors: Corridor[]): Corridor[] {
  let plans = 1;
  return corridors.map((corridor) => {
    const maxNew = Math.min(corridor.maxNew, Math.floor(MOST_PLANS / plans) - 1);
    plans *= maxNew + 1;
    return { ...corridor, maxNew };
  });
}

/** Islands, isolated swings, must-run and pumping units, fixed injections, unrated and negative lines. */
export const randomNetwork: fc.Arbitrary<Case> = fc.integer({ min: 3, max: 6 }).chain((busCount) => {
  const bus = fc.integer({ min: 1, max: busCount });
  const generator = fc.record({ bus, pmax: pick(50, 100, 200, 300), pmin: pick(0, 0, 0, 0, 20, 40, -30) });
  return fc
    .record({
      swingBus: bus,
      loads: fc.array(pick(0, 0, 0, 20, 40, 60, 80, -30), { minLength: busCount, maxLength: busCount }),
      generators: fc.array(generator, { minLength: 1, maxLength: 3 }),
      corridors: fc.array(randomCorridor(busCount), { minLength: busCount - 1, maxLength: busCount + 3 }),
    })
    .map(({ swingBus, loads, generators, corridors }) => ({
      ...smallCase(loads, generators, withFewPlans(corridors)),
      swingBus,
    }));
});

/** One to three scenarios, some of no hours, with units that come and go or are paid to run; shed may have a price. */
export function withPlanning(networks: fc.Arbitrary<Case>): fc.Arbitrary<Case> {
  const perUnit = <Value>(...values: Value[]) => fc.array(pick(...values), { minLength: 3, maxLength: 3 });
  const scenario = fc.record({ hours: pick(0, 100, 2000, 2000, 2900), loadFactor: pick(0.3, 0.8, 1, 1.2) });
  const planning = fc.record({
    scenarios: fc.array(scenario, { minLength: 1, maxLength: 3 }),
    costs: perUnit(0, 10, 10, 35, 80, -5),
    lastPmax: perUnit(undefined, undefined, undefined, 0, 30, 400),
    idleInBase: perUnit(false, false, false, false, true),
    shedCost: pick(undefined, undefined, 50, 1000),
  });
  return fc
    .tuple(networks, planning)
    .map(([network, { scenarios, costs, lastPmax, idleInBase, shedCost }]) => ({
      ...network,
      version: 2,
      scenarios: scenarios.map((each, index) => ({ ...each, name: `s${index}` })),
      economics: { annuity: 0.1, moneyPerCostUnit: 1e6, ...(shedCost && { shedCost }) },
      generators: network.generators.map((unit, at) => {
        const pmaxIn = Object.fromEntries(scenarios.map((_, index) => [`s${index}`, unit.pmax]));
        pmaxIn[`s${scenarios.length - 1}`] = lastPmax[at] ?? unit.pmax;
        // The case's own capacity settles which bus is a swing, whatever a scenario gives it.
        return { ...unit, cost: costs[at], pmaxIn, ...(idleInBase[at] && { pmin: 0, pmax: 0 }) };
      }),
    }));
}

export interface JudgedByForce {
  plan: Plan;
  /** In the objective's terms. */
  cost: number;
  /** `null` if the plan has no power flow. */
  feasible: boolean | null;
}

/** Every plan, through the ordinary evaluation. */
export function bruteForce(network: Case, model: ModelSettings): JudgedByForce[] {
  const plans = network.corridors.reduce<number[][]>(
    (heads, { maxNew }) =>
      heads.flatMap((head) => Array.from({ length: maxNew + 1 }, (_, n) => [...head, n])),
    [[]],
  );
  const evaluator = createEvaluator(highs, network, model);
  try {
    return plans.map((counts) => {
      const plan = Uint8Array.from(counts);
      try {
        const evaluation = evaluator.judge(plan, "fast");
        return { plan, cost: costOf(evaluation, model), feasible: evaluation.feasible };
      } catch (error) {
        if (error instanceof InputError) return { plan, cost: Infinity, feasible: null };
        throw error;
      }
    });
  } finally {
    evaluator.dispose();
  }
}

/** `Infinity` if no plan is feasible. */
export function cheapest(plans: readonly JudgedByForce[]): number {
  return Math.min(...plans.filter(({ feasible }) => feasible).map(({ cost }) => cost));
}

/** Factors for some of the figures of a network, by kind. */
export interface Spread {
  cost?: number[];
  /** Added to a cost after its factor. */
  surcharge?: number[];
  /** On every power. */
  unit?: number[];
  rating?: number[];
  load?: number[];
  pmax?: number[];
  reactance?: number[];
}

/** A random network in which each figure has a factor drawn from its list. */
export function spreadNetwork(spread: Spread): fc.Arbitrary<Case> {
  const draws = (values = [1]) => fc.array(pick(...values), { minLength: 9, maxLength: 9 });
  const factors = fc.record({
    cost: draws(spread.cost),
    surcharge: draws(spread.surcharge ?? [0]),
    unit: pick(...(spread.unit ?? [1])),
    rating: draws(spread.rating),
    load: draws(spread.load),
    pmax: draws(spread.pmax),
    reactance: draws(spread.reactance),
  });
  return fc.tuple(randomNetwork, factors).map(([network, { unit, ...by }]) => ({
    ...network,
    buses: network.buses.map((bus, at) => ({ ...bus, load: bus.load * unit * by.load[at] })),
    generators: network.generators.map(({ bus, pmax, pmin = 0 }, at) => ({
      bus,
      pmax: pmax * unit * by.pmax[at],
      pmin: pmin * unit * Math.min(1, by.pmax[at]),
    })),
    corridors: network.corridors.map((corridor, at) => ({
      ...corridor,
      reactance: corridor.reactance * by.reactance[at],
      capacity: corridor.capacity && corridor.capacity * unit * by.rating[at],
      emergencyCapacity: corridor.emergencyCapacity && corridor.emergencyCapacity * unit * by.rating[at],
      cost: corridor.cost * by.cost[at] + by.surcharge[at],
    })),
  }));
}
