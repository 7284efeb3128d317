/** The generation part: the shed that would remain with no network, by convolution of the units' outages. */
import type { ResolvedScenario } from "../case/scenarios";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import { total } from "../operation/findings";

/** Past this, the capacity outage table merges neighbouring levels at their mean. */
const MOST_LEVELS = 20_000;
/** MW. Levels that differ by less are one. */
const SAME_LEVEL = 1e-7;
const NEGLIGIBLE = 1e-30;

export interface Shortfall {
  probability: number;
  /** MW */
  expected: number;
}

/** MW out, rising, and the probability of each. */
interface OutageTable {
  levels: number[];
  chances: number[];
}

/** MW by which generation and fixed injections exceed the load with every unit in service. */
export function reserveOf({ generators, loads }: ResolvedScenario): number {
  return total(generators.map(({ pmax }) => pmax)) - total(loads);
}

export function shortfallIn(scenario: ResolvedScenario): Shortfall {
  const reserve = reserveOf(scenario);
  const short: Shortfall = { probability: 0, expected: 0 };
  let table: OutageTable = { levels: [], chances: [] };
  let width = SAME_LEVEL;

  // A level past the reserve stays past it, so only the probability and the mean of those are kept.
  function add({ levels, chances }: OutageTable, level: number, chance: number): void {
    const last = levels.length - 1;
    if (level - reserve >= FEASIBILITY_TOLERANCE) {
      short.probability += chance;
      short.expected += chance * (level - reserve);
    } else if (last >= 0 && level - levels[last] < width && chance > 0) {
      chances[last] += chance;
      levels[last] += ((level - levels[last]) * chance) / chances[last];
    } else if (chance > NEGLIGIBLE) {
      levels.push(level);
      chances.push(chance);
    }
  }

  add(table, 0, 1);
  for (const { pmax, units = 1, outageRate = 0 } of scenario.generators) {
    for (let unit = 0; unit < units && outageRate > 0; unit++) {
      const { levels, chances } = table;
      const size = pmax / units;
      if (levels.length > MOST_LEVELS) width = reserve / MOST_LEVELS;
      short.expected += short.probability * outageRate * size;
      table = { levels: [], chances: [] };
      for (let up = 0, down = 0; down < levels.length;) {
        if (up < levels.length && levels[up] <= levels[down] + size)
          add(table, levels[up], chances[up++] * (1 - outageRate));
        else add(table, levels[down] + size, chances[down++] * outageRate);
      }
    }
  }
  return short;
}
