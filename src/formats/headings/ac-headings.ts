/** Headings of AC data that only their unit, or the columns beside them, tell apart. */
import type { AnyTable } from "../../case/fields";

const IN_MVAR: [name: RegExp, field: string][] = [
  [
    /^(q|ql|load|carga|demanda?|reactive|reativa|reactiva|reactivepower|potenciarea[ck]?tiva)$/,
    "reactiveLoad",
  ],
  [/^(b|bsh|qsh|capacitors?)$/, "shunt"],
  [/^(b|bsh|bc)$/, "charging"],
  [/^(min|minimum|minimo)$/, "qmin"],
  [/^(max|maximum|maximo)$/, "qmax"],
];

/** `Load (MVAr)` is the reactive load. `name` is plain, and without its unit. */
export function fieldsInMvar(name: string): string[] {
  return IN_MVAR.flatMap(([pattern, field]) => (pattern.test(name) ? field : []));
}

export interface Beside {
  /** The median size of the column's values. */
  size: number;
  /** That of the column which holds a field, if there is one. */
  sizeOf(field: string): number | undefined;
}

/** Names that other quantities go by too. A column takes one only after all that the DC model needs. */
export function fieldByCompany(table: AnyTable, name: string, { size, sizeOf }: Beside): string | undefined {
  // Beside generation, Q may be the generator's.
  if (table === "buses" && /^ql?$/.test(name))
    return sizeOf("load") !== undefined && (name === "ql" || !sizeOf("pmax")) ? "reactiveLoad" : undefined;
  if (table !== "corridors") return undefined;
  if (/^(tr)?ratio$/.test(name)) return size > 0.5 && size < 1.5 ? "tap" : undefined;
  // The series susceptance is about 1 / x, and far above any charging.
  const reactance = sizeOf("reactance");
  return /^(b|bsh|bc)$/.test(name) && reactance && size * reactance < 0.5 ? "charging" : undefined;
}
