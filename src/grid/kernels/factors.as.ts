/** Solves with the sparse factors of B. */
import { double, integer } from "./memory.as";

/** L's entries, in elimination order: the pivot bus, the later bus and the multiplier. */
const ENTRY = 16;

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
  for (let entry = end; entry > entries;) {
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
