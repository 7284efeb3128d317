/** The N-1 table: a row per monitored corridor, and a column per outage. */
import { double, integer } from "./memory.as";

/** table[l][c] = susceptance[l] × the angle across l in a transfer across c × scale[c] */
export function fillFactors(
  table: usize,
  stride: i32,
  count: i32,
  angles: usize,
  ends: usize,
  susceptances: usize,
  scales: usize,
): void {
  const rowBytes = stride << 3;
  for (let slot = 0; slot < count; slot++) {
    const row = table + slot * rowBytes;
    const from = angles + integer(ends, 2 * slot) * rowBytes;
    const to = angles + integer(ends, 2 * slot + 1) * rowBytes;
    const own = f64x2.splat(double(susceptances, slot));
    for (let at = 0; at < rowBytes; at += 32) {
      const first = f64x2.sub(v128.load(from + at), v128.load(to + at));
      const second = f64x2.sub(v128.load(from + at, 16), v128.load(to + at, 16));
      v128.store(row + at, f64x2.mul(f64x2.mul(own, first), v128.load(scales + at)));
      v128.store(row + at, f64x2.mul(f64x2.mul(own, second), v128.load(scales + at, 16)), 16);
    }
  }
}

/** A table's column = sign × susceptances × angles */
export function fillColumn(
  column: usize,
  stride: i32,
  susceptances: usize,
  angles: usize,
  sign: f64,
  count: i32,
): void {
  for (let slot = 0; slot < count; slot++) {
    store<f64>(column + ((slot * stride) << 3), sign * double(susceptances, slot) * double(angles, slot));
  }
}

/** |flow[l] + factor[l][c] × flow[c]| for two outages c. */
function flowsAfter(intact: v128, factors: usize, flows: usize): v128 {
  return f64x2.abs(f64x2.add(intact, f64x2.mul(v128.load(factors), v128.load(flows))));
}

/** Per row, the largest flow over all outages. `pmax` passes over a NaN on its right. */
export function findWorst(table: usize, stride: i32, count: i32, flows: usize, worst: usize): void {
  for (let slot = 0; slot < count; slot++) {
    const row = table + ((slot * stride) << 3);
    const intact = f64x2.splat(double(flows, slot));
    // Four running maxima, so that none waits for the last.
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at = 0; at < stride << 3; at += 64) {
      a = f64x2.pmax(a, inline.always(flowsAfter(intact, row + at, flows + at)));
      b = f64x2.pmax(b, inline.always(flowsAfter(intact, row + at + 16, flows + at + 16)));
      c = f64x2.pmax(c, inline.always(flowsAfter(intact, row + at + 32, flows + at + 32)));
      d = f64x2.pmax(d, inline.always(flowsAfter(intact, row + at + 48, flows + at + 48)));
    }
    const pair = f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d));
    store<f64>(worst + (slot << 3), max(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1)));
  }
}

/** The first outage that gives a row this flow. */
export function findOutage(row: usize, stride: i32, flows: usize, intact: f64, flow: f64): i32 {
  for (let at = 0; at < stride << 3; at += 16) {
    const after = inline.always(flowsAfter(f64x2.splat(intact), row + at, flows + at));
    const found = i64x2.bitmask(f64x2.eq(after, f64x2.splat(flow)));
    if (found !== 0) return (at >> 3) + ctz(found);
  }
  return -1;
}

/** Adds circuits × each outage's overload of one row to that outage's total, and returns their sum. */
export function addOverloads(
  row: usize,
  stride: i32,
  flows: usize,
  totals: usize,
  intact: f64,
  limit: f64,
  noise: f64,
  circuits: f64,
): f64 {
  let sum = f64x2.splat(0);
  for (let at = 0; at < stride << 3; at += 16) {
    const over = f64x2.sub(
      inline.always(flowsAfter(f64x2.splat(intact), row + at, flows + at)),
      f64x2.splat(limit),
    );
    const amount = v128.and(f64x2.mul(over, f64x2.splat(circuits)), f64x2.gt(over, f64x2.splat(noise)));
    v128.store(totals + at, f64x2.add(v128.load(totals + at), amount));
    sum = f64x2.add(sum, amount);
  }
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
