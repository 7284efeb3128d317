/** 32-bit FNV-1a as 7 characters. It detects accidents, not forgery. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36).padStart(7, "0");
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const fingerprints = new WeakMap<object, string>();

/** Equal for equal JSON, whatever the order of its keys. `value` must never change in place. */
export function fingerprint(value: object): string {
  const known = fingerprints.get(value) ?? checksum(JSON.stringify(value, withSortedKeys));
  fingerprints.set(value, known);
  return known;
}
