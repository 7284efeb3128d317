/** What the duals of the bus balances say: where a circuit would help, and the nodal prices. */
import type { Grid } from "../../grid/grid";
import { NONE } from "../../grid/topology";
import type { PriceRange } from "../evaluation";
import { inMoney, type Prices } from "../prices";
import type { TransportLp } from "./transport-lp";

/** A column's cost in one goal; infinite if it moves a higher goal, which is at 0. */
function marginalCost(lp: TransportLp, column: number, goal: number): number {
  const higher = goal > 0 ? lp.costOf(column, 0) : 0;
  return higher === 0 ? lp.costOf(column, goal) : higher * Infinity;
}

/**
 * Per bus, an optimal dual of the first goal, or of the next if the first is at 0. It is the middle of its range, so
 * that an isolated bus lies between spare power and shed, and a route through it shows.
 */
export function middleDuals(lp: TransportLp, goal: number): Float64Array {
  const { more, less } = lp.marginals();
  const upper = Float64Array.from(more, (column) =>
    column === NONE ? Infinity : marginalCost(lp, column, goal),
  );
  const lower = Float64Array.from(less, (column) =>
    column === NONE ? -Infinity : marginalCost(lp, column, goal),
  );
  const [cheapestSpare, dearestUsed] = [Math.min(...upper), Math.max(...lower)];
  // One dual then fits every bus.
  if (cheapestSpare >= dearestUsed) return upper.fill(0);
  return upper.map((most, bus) => (Math.min(most, dearestUsed) + Math.max(lower[bus], cheapestSpare)) / 2);
}

/** Per corridor, what one more circuit would save of that goal at these duals, if it can use at most `most` MW. */
export function savings({ from, to, rating }: Grid, duals: Float64Array, most: number): Float64Array {
  return rating.map((limit, at) => Math.abs(duals[from[at]] - duals[to[at]]) * Math.min(limit, most));
}

/** Money per MWh, where no load is shed that has no price. A bus that no generator can reach has `shedCost`. */
export function nodalPrices(lp: TransportLp, load: Float64Array, shedCost: number | null): Prices {
  const { costGoal, priceScale, avoidsShed } = lp.goals;
  const { more, less } = lp.marginals();
  /** `null` if a step of this sign, taken up by this column, adds to the shed and spill. */
  const priceOf = (column: number, step: number): number | null =>
    column === NONE || (costGoal > 0 && step * lp.costOf(column, 0) > 0)
      ? null
      : inMoney(lp.costOf(column, costGoal), priceScale);
  const ranges = Array.from(load, (power, bus): PriceRange => {
    const rise = priceOf(more[bus], 1);
    // One more MW may itself be shed.
    const mayShed = !avoidsShed && power >= 0 && shedCost !== null;
    return [priceOf(less[bus], -1), mayShed ? Math.min(rise ?? Infinity, shedCost) : rise];
  });
  const dearestUsed = Math.max(...ranges.map(([fall]) => fall ?? -Infinity));
  const prices = ranges.map(([fall, rise]) =>
    fall === null ? (rise ?? shedCost) : Math.min(rise ?? Infinity, dearestUsed),
  );
  const priceRanges = ranges.map((range, bus): PriceRange | null => {
    const price = prices[bus];
    if (range.some((end) => end !== null)) return range;
    return price === null ? null : [price, price];
  });
  return { prices, priceRanges };
}
