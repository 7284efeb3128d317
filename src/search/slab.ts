/** Small, because one copy that lives on keeps its whole slab from being freed. */
const SLAB_BYTES = 16_384;

type Values = Uint8Array | Int32Array | Float32Array;
type View<Kind> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => Kind;

let slab = new ArrayBuffer(0);
let used = 0;

/**
 * Like `slice()`, but many copies share a buffer: a buffer of its own for each is slow to allocate.
 * So a copy's buffer must never be transferred.
 */
export function copyOf<Kind extends Values>(values: Kind): Kind {
  const { byteLength } = values;
  if (used + byteLength > slab.byteLength) {
    slab = new ArrayBuffer(Math.max(SLAB_BYTES, byteLength));
    used = 0;
  }
  const copy = new (values.constructor as View<Kind>)(slab, used, values.length);
  copy.set(values);
  used += (byteLength + 3) & ~3;
  return copy;
}
