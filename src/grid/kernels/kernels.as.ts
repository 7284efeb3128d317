/**
 * The loops that grow with the square of the network, in AssemblyScript for WebAssembly's SIMD.
 * A `usize` is an address. A table's rows are `stride` numbers apart, which is a multiple of 8.
 * Only exactly rounded operations are used, so every processor gives the same bits.
 */

/** L's entries, in elimination order: the pivot bus, the later bus and the multiplier. */
const ENTRY = 16;

function integer(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

function double(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}

/** Solves L D Lᵀ x = vector in place. */
export function solve(
  vector: usize,
  entries: usize,
  entryCount: i32,
  inversePivots: usize,
  busCount: i32,
): void {
  const end = entries + entryCount * ENTRY;
  for (let entry = entries; entry < end; entry += ENTRY) {
    const target = vector + (load<i32>(entry, 4) << 3);
    store<f64>(target, load<f64>(target) - load<f64>(entry, 8) * double(vector, load<i32>(entry)));
  }
  for (let at = 0; at < busCount << 3; at += 16) {
    v128.store(vector + at, f64x2.mul(v128.load(vector + at), v128.load(inversePivots + at)));
  }
  for (let entry = end; entry > entries; ) {
    entry -= ENTRY;
    const target = vector + (load<i32>(entry) << 3);
    store<f64>(target, load<f64>(target) - load<f64>(entry, 8) * double(vector, load<i32>(entry, 4)));
  }
}

function subtractStrip(target: usize, source: usize, factor: f64): void {
  const scale = f64x2.splat(factor);
  v128.store(target, f64x2.sub(v128.load(target), f64x2.mul(scale, v128.load(source))));
  v128.store(target, f64x2.sub(v128.load(target, 16), f64x2.mul(scale, v128.load(source, 16))), 16);
  v128.store(target, f64x2.sub(v128.load(target, 32), f64x2.mul(scale, v128.load(source, 32))), 32);
  v128.store(target, f64x2.sub(v128.load(target, 48), f64x2.mul(scale, v128.load(source, 48))), 48);
}

/**
 * `solve` for 8 columns of a table with a row per bus: such a strip stays in the processor's first cache.
 * `isReached` has a byte per bus, set where the strip is not zero; it is left cleared.
 */
export function solveStrip(
  strip: usize,
  stride: i32,
  isReached: usize,
  entries: usize,
  entryCount: i32,
  inversePivots: usize,
  busCount: i32,
  order: usize,
): void {
  const rowBytes = stride << 3;
  let entry = entries;
  for (; entry < entries + entryCount * ENTRY; entry += ENTRY) {
    const pivot = load<i32>(entry);
    if (load<u8>(isReached + pivot) === 0) continue;
    const later = load<i32>(entry, 4);
    store<u8>(isReached + later, 1);
    inline.always(subtractStrip(strip + later * rowBytes, strip + pivot * rowBytes, load<f64>(entry, 8)));
  }
  for (let step = busCount - 1; step >= 0; step--) {
    const bus = integer(order, step);
    const target = strip + bus * rowBytes;
    const inverse = f64x2.splat(double(inversePivots, bus));
    let a = f64x2.mul(inverse, v128.load(target));
    let b = f64x2.mul(inverse, v128.load(target, 16));
    let c = f64x2.mul(inverse, v128.load(target, 32));
    let d = f64x2.mul(inverse, v128.load(target, 48));
    while (entry > entries && load<i32>(entry - ENTRY) === bus) {
      entry -= ENTRY;
      const source = strip + load<i32>(entry, 4) * rowBytes;
      const scale = v128.load64_splat(entry, 8);
      a = f64x2.sub(a, f64x2.mul(scale, v128.load(source)));
      b = f64x2.sub(b, f64x2.mul(scale, v128.load(source, 16)));
      c = f64x2.sub(c, f64x2.mul(scale, v128.load(source, 32)));
      d = f64x2.sub(d, f64x2.mul(scale, v128.load(source, 48)));
    }
    v128.store(target, a);
    v128.store(target, b, 16);
    v128.store(target, c, 32);
    v128.store(target, d, 48);
    store<u8>(isReached + bus, 0);
  }
}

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

/** target += factor × source, for `count` numbers rounded up to 4. */
function addScaled(target: usize, source: usize, factor: f64, count: i32): void {
  const scale = f64x2.splat(factor);
  for (let at = 0; at < count << 3; at += 32) {
    v128.store(target + at, f64x2.add(v128.load(target + at), f64x2.mul(scale, v128.load(source + at))));
    v128.store(
      target + at,
      f64x2.add(v128.load(target + at, 16), f64x2.mul(scale, v128.load(source + at, 16))),
      16,
    );
  }
}

// A square matrix of `size` lines. What lies past `size` in a line or a target is left meaningless.

/** target = weights × matrix */
export function combineLines(target: usize, matrix: usize, stride: i32, size: i32, weights: usize): void {
  clear(target, size);
  for (let line = 0; line < size; line++) {
    const weight = double(weights, line);
    if (weight !== 0) inline.always(addScaled(target, matrix + ((line * stride) << 3), weight, size));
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
    if (factor !== 0) inline.always(addScaled(matrix + ((line * stride) << 3), source, -factor, size));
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

export function clear(vector: usize, count: i32): void {
  for (let at = 0; at < count << 3; at += 16) v128.store(vector + at, f64x2.splat(0));
}

/**
 * Lists the columns that help, sign × direction × rate > least, at a cost of no more than
 * ceiling × help + slack. Returns their number. It does not branch, as that would be a toss-up.
 */
export function listHelpers(
  list: usize,
  first: i32,
  end: i32,
  directions: usize,
  rates: usize,
  costs: usize,
  sign: f64,
  least: f64,
  ceiling: f64,
  slack: f64,
): i32 {
  let count = 0;
  for (let column = first; column < end; column++) {
    const direction = double(directions, column);
    const help = sign * direction * double(rates, column);
    store<i32>(list + (count << 2), column);
    count += i32(help > least) & i32(direction * double(costs, column) <= ceiling * help + slack);
  }
  return count;
}
