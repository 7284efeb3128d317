/** What is known of one field of a case. `fields.ts` lists them. */
import type { Localized } from "./localized";

/** A `rating` is a number, or `null` for unlimited. `sentences` is a list of `Localized`; `by-scenario`, a `ByScenario`; `by-year`, a `ByYear`. */
export type FieldType =
  "number" | "integer" | "rating" | "text" | "flag" | "position" | "sentences" | "by-scenario" | "by-year";

/** `cost` stands for the case's cost unit. */
export type Unit = "MW" | "MVA" | "MVAr" | "p.u." | "/MWh" | "h" | "/yr" | "km" | "cost";

/** `bus` is the number of a bus that exists. */
export type Range =
  | "positive"
  | "not-negative"
  | "not-zero"
  | "bus-number"
  | "bus"
  | "circuits"
  | "year"
  | "rate"
  | "units"
  | "hours"
  | "voltage"
  | "tap";

/** Optional fields that belong together. Tables have their columns only for a case that uses one of them. */
export type FieldSet = "ac" | "outages";

export interface Wording {
  label: Localized;
  /** For a narrow column. */
  shortLabel?: Localized;
  meaning: Localized;
  /**
   * Headings besides the label, in lower case, without accents or punctuation. Where two columns
   * could hold the field, the earlier name wins.
   */
  names: string;
}

export interface Field<Row = never> extends Wording {
  type: FieldType;
  unit?: Unit;
  range?: Range;
  optional?: true;
  set?: FieldSet;
  /** What an optional field amounts to where it is left out. */
  default?(row: Row): unknown;
  /** It changes no result. */
  descriptive?: true;
  /** The columns of a value that does not fit in one cell. */
  parts?: Record<string, Wording>;
}

/** Whether it holds MW by scenario or by year, and so has no one cell. */
export function isByName(type: FieldType): type is "by-scenario" | "by-year" {
  return type === "by-scenario" || type === "by-year";
}

/** A field that the row's type has and the table lacks is a compile error, and so is the reverse. */
export type FieldTable<Row> = {
  [Key in keyof Required<Row>]: Field<Row> &
    (undefined extends Row[Key] ? { optional: true } : { optional?: never });
};
