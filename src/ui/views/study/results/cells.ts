import type { NumberFormat } from "../../../i18n/numbers";

export const NO_VALUE = "–";

/** For a column of figures, some of which may not exist. */
export function figure(format: NumberFormat, value: number | null | undefined, digits: number): string {
  return typeof value === "number" ? format.fixed(value, digits) : NO_VALUE;
}
