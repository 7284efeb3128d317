import { ticks as evenTicks } from "d3-array";

/**
 * The convergence chart's vertical scale: height = asinh((cost − pivot) / width).
 * It is linear within a few percent of the best cost and logarithmic far from it, so a step from
 * 650 to 643 and a first population at 20,000 can be read in one picture.
 */
export interface CostScale {
  heightOf(cost: number): number;
  costAt(height: number): number;
  /** Heights. */
  domain: [number, number];
  /** The heights of round costs. */
  ticks: number[];
}

const LINEAR_SHARE = 0.08;
const TICK_COUNT = 5;
/** The least height of the domain, for curves that are flat. */
const LEAST_SPAN = 1;

/** The number with the fewest digits between `low` and `high`. */
function roundestBetween(low: number, high: number): number {
  for (let power = 10 ** Math.ceil(Math.log10(high)); ; power /= 10) {
    for (const step of [power, power / 2]) {
      const candidate = Math.round((low + high) / 2 / step) * step;
      if (candidate >= low && candidate <= high) return Number(candidate.toPrecision(12));
    }
  }
}

/** `pivot` is the best cost; `costs` are all that must fit. None is negative. */
export function costScale(pivot: number, costs: readonly number[]): CostScale {
  const lowest = costs.reduce((least, cost) => Math.min(least, cost), pivot);
  const highest = costs.reduce((most, cost) => Math.max(most, cost), pivot);
  const width = LINEAR_SHARE * (pivot || highest || 1);
  const heightOf = (cost: number): number => Math.asinh((cost - pivot) / width);
  const costAt = (height: number): number => pivot + width * Math.sinh(height);

  const bottom = heightOf(lowest);
  const span = Math.max(heightOf(highest) - bottom, LEAST_SPAN);
  const domain: [number, number] = [bottom - 0.08 * span, bottom + 1.03 * span];
  const reach = span / TICK_COUNT / 4;
  const ticks = Array.from({ length: TICK_COUNT }, (_, tick) => {
    const height = bottom + (tick * (span - reach)) / (TICK_COUNT - 1);
    return heightOf(roundestBetween(Math.max(0, costAt(height - reach)), costAt(height + reach)));
  });
  return { heightOf, costAt, domain, ticks };
}

/** For feasible costs alone, which carry no penalty and so lie near one another. */
export function evenScale(lowest: number, highest: number): CostScale {
  const span = Math.max(highest - lowest, LINEAR_SHARE * (lowest || 1));
  const domain: [number, number] = [lowest - 0.1 * span, lowest + 1.05 * span];
  const same = (value: number): number => value;
  const ticks = evenTicks(Math.max(0, domain[0]), domain[1], TICK_COUNT - 1);
  return { heightOf: same, costAt: same, domain, ticks };
}

export const SHARE_SCALE: CostScale = {
  ...evenScale(0, 100),
  domain: [-3, 103],
  ticks: [0, 25, 50, 75, 100],
};
