/** The vector work of a pivot. */
import { double, integer } from "./memory.as";

// These three take a square matrix of `size` lines.

/** target = weights × matrix */
export function combineLines(target: usize, matrix: usize, stride: i32, size: i32, weights: usize): void {
  clear(target, size);
  for (let line = 0; line < size; line++) {
    const weight = double(weights, line);
    if (weight !== 0)
      inline.always(subtractScaled(target, matrix + ((line * stride) << 3), -weight, 0, size));
  }
}

/** target = matrix × vector */
export function multiply(target: usize, matrix: usize, stride: i32, size: i32, vector: usize): void {
  for (let line = 0; line < size; line++) {
    const start = matrix + ((line * stride) << 3);
    let pair = f64x2.splat(0);
    for (let at = 0; at < (size & ~1) << 3; at += 16) {
      pair = f64x2.add(pair, f64x2.mul(v128.load(start + at), v128.load(vector + at)));
    }
    const odd = size & 1 ? double(start, size - 1) * double(vector, size - 1) : 0;
    store<f64>(target + (line << 3), f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1) + odd);
  }
}

/** Each line −= its factor × source. */
export function subtractProduct(matrix: usize, stride: i32, size: i32, factors: usize, source: usize): void {
  for (let line = 0; line < size; line++) {
    const factor = double(factors, line);
    if (factor !== 0) inline.always(subtractScaled(matrix + ((line * stride) << 3), source, factor, 0, size));
  }
}

/** target −= factor × source, from `first` to `end`. */
export function subtractScaled(target: usize, source: usize, factor: f64, first: i32, end: i32): void {
  const scale = f64x2.splat(factor);
  let at = first << 3;
  for (; at + 8 < end << 3; at += 16) {
    v128.store(target + at, f64x2.sub(v128.load(target + at), f64x2.mul(scale, v128.load(source + at))));
  }
  if (at < end << 3) store<f64>(target + at, load<f64>(target + at) - factor * load<f64>(source + at));
}

/** target[column] = sign × (its bus's price + its island's price) */
export function gatherPrices(
  target: usize,
  first: i32,
  end: i32,
  signs: usize,
  buses: usize,
  busPrices: usize,
  islands: usize,
  islandPrices: usize,
): void {
  for (let column = first; column < end; column++) {
    const bus = integer(buses, column);
    const price = double(busPrices, bus) + double(islandPrices, integer(islands, bus));
    store<f64>(target + (column << 3), double(signs, column) * price);
  }
}

/** `count` is rounded up to 2. */
export function clear(vector: usize, count: i32): void {
  for (let at = 0; at < count << 3; at += 16) v128.store(vector + at, f64x2.splat(0));
}

/**
 * Lists the columns that are eligible to enter, pivot = sign × direction × pivotRow > least, with a reduced cost of at
 * most ceiling × pivot + slack. Returns their number. It has no branch, which the processor would mispredict.
 */
export function listEligible(
  list: usize,
  first: i32,
  end: i32,
  directions: usize,
  pivotRow: usize,
  costs: usize,
  sign: f64,
  least: f64,
  ceiling: f64,
  slack: f64,
): i32 {
  let count = 0;
  for (let column = first; column < end; column++) {
    const direction = double(directions, column);
    const pivot = sign * direction * double(pivotRow, column);
    store<i32>(list + (count << 2), column);
    count += i32(pivot > least) & i32(direction * double(costs, column) <= ceiling * pivot + slack);
  }
  return count;
}
