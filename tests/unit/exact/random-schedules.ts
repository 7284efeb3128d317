/** Small networks in stages, and every schedule of theirs by the reference, which shares no code with the engine. */
import * as fc from "fast-check";
import type { Case, ModelSettings } from "../../../src/case/model";
import { highs, smallCase } from "../../support/engine";
import { sum, yearPlainly } from "../../support/reference/year";

const pick = fc.constantFrom;
const ENDS = [
  [1, 2],
  [2, 3],
  [1, 3],
  [3, 4],
  [1, 4],
];

/** Four buses, whose loads mostly outgrow the circuits that stand. Loads may also fall, and money may be free. */
export const stagedNetwork: fc.Arbitrary<Case> = fc
  .record({
    loads: fc.array(pick(20, 40, 60), { minLength: 3, maxLength: 3 }),
    local: fc.record({ bus: pick(2, 3, 4), pmax: pick(0, 30, 60), cost: pick(5, 80) }),
    corridors: fc.array(
      fc.record({
        reactance: pick(0.05, 0.1, 0.3),
        capacity: pick(60, 100, 150),
        cost: pick(0, 4, 7, 10, 13, 21, 30, 38),
      }),
      { minLength: 5, maxLength: 5 },
    ),
    maxNew: fc.shuffledSubarray([2, 2, 1, 0, 0], { minLength: 5 }),
    loadFactors: pick([0.5, 1], [1, 1.6], [0.4, 0.9, 1.4], [0.3, 1.3, 0.8], [0.7, 1, 1.8]),
    generationFactor: pick(1, 1, 0.8),
    discountRate: pick(0, 0.04, 0.1, 0.1, 0.5),
    scenarios: pick(undefined, undefined, [
      { name: "low", hours: 6000, loadFactor: 0.5 },
      { name: "high", hours: 2760 },
    ]),
    shedCost: pick(undefined, undefined, 100),
  })
  .map(
    ({
      loads,
      local,
      corridors,
      maxNew,
      loadFactors,
      generationFactor,
      discountRate,
      scenarios,
      shedCost,
    }) => ({
      ...smallCase(
        [0, ...loads],
        [{ bus: 1, pmax: 400, cost: 20 }, local],
        corridors.map((each, at) => ({
          ...each,
          from: ENDS[at][0],
          to: ENDS[at][1],
          existing: maxNew[at] === 2 ? 0 : 1,
          maxNew: maxNew[at],
        })),
      ),
      version: 3,
      scenarios,
      economics: { annuity: 0.1, moneyPerCostUnit: 1e6, shedCost },
      stages: loadFactors.map((loadFactor, at) => ({
        year: 2030 + 3 * at,
        loadFactor,
        generationFactor: generationFactor ** at,
      })),
      horizon: { discountRate, lastYear: 2038 },
    }),
  );

export interface PlainSchedule {
  plan: Uint8Array;
  /** Undiscounted, by stage and in all. */
  outlays: number[];
  investment: number;
  /** The present cost. */
  cost: number;
}

/** Whatever the budgets. Each circuit is paid when it is built; under total cost, each year is paid as it comes. */
export function feasibleSchedules(network: Case, model: ModelSettings): PlainSchedule[] {
  const { stages = [], horizon, corridors } = network;
  const worth = (year: number) => (1 + (horizon?.discountRate ?? 0)) ** (stages[0].year - year);
  const plans = corridors.reduce<number[][]>(
    (heads, { maxNew }) =>
      heads.flatMap((head) => Array.from({ length: maxNew + 1 }, (_, n) => [...head, n])),
    [[]],
  );
  let paths = [{ soFar: plans[0], built: [] as number[], outlays: [] as number[], cost: 0 }];
  for (const [stage, { year, loadFactor = 1, generationFactor = 1 }] of stages.entries()) {
    const buses = network.buses.map((bus) => ({ ...bus, load: bus.load * loadFactor }));
    const generators = network.generators.map((unit) => ({ ...unit, pmax: unit.pmax * generationFactor }));
    const end = stages[stage + 1]?.year ?? (horizon?.lastYear ?? year) + 1;
    const years = Array.from({ length: end - year }, (_, at) => year + at);
    paths = plans.flatMap((soFar) => {
      const before = paths.filter((path) => path.soFar.every((count, at) => count <= soFar[at]));
      if (before.length === 0) return [];
      const { violation, totalCost } = yearPlainly(highs, { ...network, buses, generators }, model, soFar);
      if (violation >= 0.001) return [];
      return before.map((path) => {
        const built = soFar.map((count, at) => count - path.soFar[at]);
        const outlay = sum(built.map((count, at) => count * corridors[at].cost));
        const paid = model.objective === "total" ? totalCost * sum(years.map(worth)) : outlay * worth(year);
        return {
          soFar,
          built: [...path.built, ...built],
          outlays: [...path.outlays, outlay],
          cost: path.cost + paid,
        };
      });
    });
  }
  return paths.map(({ built, outlays, cost }) => ({
    plan: Uint8Array.from(built),
    outlays,
    investment: sum(outlays),
    cost,
  }));
}

export function fitsBudgets(
  { budget = Infinity, stages = [] }: Case,
  { investment, outlays }: PlainSchedule,
): boolean {
  return investment <= budget && stages.every((stage, at) => outlays[at] <= (stage.budget ?? Infinity));
}
