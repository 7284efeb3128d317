/**
 * The loops that grow with the square of the network, in AssemblyScript for WebAssembly's SIMD.
 * A `usize` is an address. A table's rows are `stride` numbers apart, which is a multiple of 8.
 * Only exactly rounded operations are used, so every processor gives the same bits.
 */

// B = L D Lᵀ. L's entries are in elimination order, so those of one pivot bus are adjacent.
let busCount: i32 = 0;
let pivotBus: usize = 0;
let laterBus: usize = 0;
let multiplier: usize = 0;
let inversePivot: usize = 0;

/** Bytes in the 8 columns that are solved together: such a strip stays in the processor's first cache. */
const STRIP: usize = 64;

function integer(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

function double(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}

export function bindFactors(buses: i32, pivots: usize, laters: usize, values: usize, inverses: usize): void {
  busCount = buses;
  pivotBus = pivots;
  laterBus = laters;
  multiplier = values;
  inversePivot = inverses;
}

export function solve(vector: usize, entryCount: i32): void {
  for (let entry = 0; entry < entryCount; entry++) {
    const target = vector + (integer(laterBus, entry) << 3);
    store<f64>(
      target,
      load<f64>(target) - double(multiplier, entry) * double(vector, integer(pivotBus, entry)),
    );
  }
  for (let bus = 0; bus < busCount; bus++) {
    store<f64>(vector + (bus << 3), double(vector, bus) * double(inversePivot, bus));
  }
  for (let entry = entryCount - 1; entry >= 0; entry--) {
    const target = vector + (integer(pivotBus, entry) << 3);
    store<f64>(
      target,
      load<f64>(target) - double(multiplier, entry) * double(vector, integer(laterBus, entry)),
    );
  }
}

function subtractStrip(target: usize, source: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  v128.store(target, f64x2.sub(v128.load(target), f64x2.mul(scale, v128.load(source))));
  v128.store(target, f64x2.sub(v128.load(target, 16), f64x2.mul(scale, v128.load(source, 16))), 16);
  v128.store(target, f64x2.sub(v128.load(target, 32), f64x2.mul(scale, v128.load(source, 32))), 32);
  v128.store(target, f64x2.sub(v128.load(target, 48), f64x2.mul(scale, v128.load(source, 48))), 48);
}

function scaleStrip(target: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  v128.store(target, f64x2.mul(scale, v128.load(target)));
  v128.store(target, f64x2.mul(scale, v128.load(target, 16)), 16);
  v128.store(target, f64x2.mul(scale, v128.load(target, 32)), 32);
  v128.store(target, f64x2.mul(scale, v128.load(target, 48)), 48);
}

/** `solve` for each column of a table with a row per bus. */
export function solveBlock(block: usize, stride: i32, entryCount: i32): void {
  const rowBytes = stride << 3;
  for (let strip = block; strip < block + rowBytes; strip += STRIP) {
    for (let entry = 0; entry < entryCount; entry++) {
      const source = strip + integer(pivotBus, entry) * rowBytes;
      inline.always(
        subtractStrip(strip + integer(laterBus, entry) * rowBytes, source, double(multiplier, entry)),
      );
    }
    for (let bus = 0; bus < busCount; bus++)
      inline.always(scaleStrip(strip + bus * rowBytes, double(inversePivot, bus)));
    for (let entry = entryCount - 1; entry >= 0; entry--) {
      const source = strip + integer(laterBus, entry) * rowBytes;
      inline.always(
        subtractStrip(strip + integer(pivotBus, entry) * rowBytes, source, double(multiplier, entry)),
      );
    }
  }
}

/** row = susceptance × (fromAngles − toAngles) × scales */
export function fillFactors(
  row: usize,
  fromAngles: usize,
  toAngles: usize,
  scales: usize,
  susceptance: f64,
  stride: i32,
): void {
  const own = f64x2.splat(susceptance);
  for (let at = 0; at < stride << 3; at += 32) {
    const first = f64x2.sub(v128.load(fromAngles + at), v128.load(toAngles + at));
    const second = f64x2.sub(v128.load(fromAngles + at, 16), v128.load(toAngles + at, 16));
    v128.store(row + at, f64x2.mul(f64x2.mul(own, first), v128.load(scales + at)));
    v128.store(row + at, f64x2.mul(f64x2.mul(own, second), v128.load(scales + at, 16)), 16);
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
