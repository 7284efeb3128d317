/** Descriptive statistics of plain numbers. */

/** NaN for no values. */
export function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** Of a sample, with n − 1; `null` for fewer than two values. Equal values give exactly 0. */
export function standardDeviation(values: readonly number[]): number | null {
  if (values.length < 2) return null;
  const shifted = values.map((value) => value - values[0]);
  const centre = mean(shifted);
  return Math.sqrt(shifted.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1));
}

/** Safe with infinities, whose difference is NaN. */
export function ascending(a: number, b: number): number {
  return a === b ? 0 : a - b;
}

export interface Quartiles {
  lower: number;
  median: number;
  upper: number;
}

/** Linear interpolation at position share × (n − 1), as in R, NumPy and spreadsheets. */
function quantile(sorted: readonly number[], share: number): number {
  const position = share * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  return below === above ? below : below + (above - below) * (position % 1);
}

/** Of at least one value. Values may be `Infinity`. */
export function quartiles(values: readonly number[]): Quartiles {
  const sorted = values.toSorted(ascending);
  return { lower: quantile(sorted, 0.25), median: quantile(sorted, 0.5), upper: quantile(sorted, 0.75) };
}

export interface BoxPlot extends Quartiles {
  count: number;
  /** The furthest values within 1.5 interquartile ranges of the box, or the box's edge. */
  whiskers: [low: number, high: number];
  /** Ascending, with repeats. */
  outliers: number[];
}

/** Keeps a value that lies on a fence inside it, whatever the rounding. */
const FENCE_TOLERANCE = 1e-9;

/** Of at least one value. */
export function boxPlot(values: readonly number[]): BoxPlot {
  const sorted = values.toSorted(ascending);
  const box = quartiles(sorted);
  const reach = 1.5 * (box.upper - box.lower) + FENCE_TOLERANCE;
  const isInside = (value: number): boolean => value >= box.lower - reach && value <= box.upper + reach;
  const inside = sorted.filter(isInside);
  return {
    ...box,
    count: values.length,
    whiskers: [Math.min(inside[0], box.lower), Math.max(inside[inside.length - 1], box.upper)],
    outliers: sorted.filter((value) => !isInside(value)),
  };
}

const Z_95 = 1.959963984540054;

/** Wilson's 95% score interval on a share. Unlike p ± z·σ it stays wide at 0 of n and n of n. */
export function wilsonInterval(successes: number, trials: number): [low: number, high: number] {
  const z2 = Z_95 ** 2;
  const centre = (successes + z2 / 2) / (trials + z2);
  const half = (Z_95 * Math.sqrt((successes * (trials - successes)) / trials + z2 / 4)) / (trials + z2);
  return [successes === 0 ? 0 : centre - half, successes === trials ? 1 : centre + half];
}
