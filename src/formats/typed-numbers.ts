/** Numbers that are typed or pasted on a page, which prints them in its own locale. */
import type { DecimalMark } from "./import-types";
import { readings } from "./numbers";

/** What a field holds: whole numbers, or values far below a thousand, such as per-unit impedances. */
export type NumberKind = "whole" | "small" | "any";

export interface Notation {
  decimal: DecimalMark;
  groupsWithSpaces: boolean;
}

export function notationOf(locale: string): Notation {
  const sample = new Intl.NumberFormat(locale).format(10_000.5);
  return { decimal: sample.endsWith(",5") ? "comma" : "point", groupsWithSpaces: /\s/.test(sample) };
}

/** India groups as in 12,34,567. */
const LAKHS = /^[+-]?[1-9]\d?(,\d\d)+,\d{3}(\.\d*)?$/;

/** The value under each decimal mark. `100 200` is two numbers, except where spaces group thousands. */
export function readingsIn(notation: Notation, typed: string): Record<DecimalMark, number | undefined> {
  const text = typed.trim();
  if (text.includes(" ") && !notation.groupsWithSpaces) return { point: undefined, comma: undefined };
  return readings(LAKHS.test(text) ? text.replaceAll(",", "") : text);
}

/** What may be typed around a number. */
export interface Quantity {
  /** The field's own, as in `150 MW`. Any other unit is refused. */
  unit?: string;
  /** A `share` takes `8%` as 0.08. Plain `money`, which is not in thousands or millions, takes `R$ 8.000`. */
  measures?: "share" | "money";
}

const CURRENCY = /(?:US|R)?\$|[€£]|USD|EUR|BRL/i;
const AROUND_NUMBER = /^([^\d.,+−–-]*)([\d.,+−–-](?:.*\d)?[.,]?)(.*)$/s;
const squeezed = (text: string): string => text.replace(/\s/g, "");

/**
 * The values that a text may stand for, smallest first: none, one, or two to ask about. `0,5` and `0.5`
 * are always a half. `1,200` is what the page means by it, unless the field speaks against that.
 */
export function readTypedNumber(
  text: string,
  notation: Notation,
  kind: NumberKind = "any",
  { unit = "", measures }: Quantity = {},
): number[] {
  const [, before = "", digits = "", after = ""] = AROUND_NUMBER.exec(text) ?? [];
  const written = squeezed(before + after);
  // One field holds one number, so its spaces can only group thousands.
  const spaced = { ...notation, groupsWithSpaces: true };
  if (written === "%" && measures === "share")
    return readDigits(digits, spaced, "small").map((percent) => Number((percent / 100).toPrecision(15)));

  const currency = CURRENCY.exec(written)?.[0];
  const rest = currency && measures === "money" ? written.replace(currency, "") : written;
  // `mW` is a slip for MW, but `m$` need not be millions.
  const isOwn = currency ? rest === squeezed(unit) : rest.toLowerCase() === squeezed(unit).toLowerCase();
  if (rest !== "" && !isOwn) return [];
  const values = readDigits(digits, spaced, kind);
  if (!currency || measures !== "money") return values;
  // Money seldom has three decimals, and reais are grouped by points whatever the page's language.
  const [fraction, thousands] = distinctReadings(readingsIn(spaced, digits));
  if (thousands === undefined || values[0] === thousands) return values;
  return /^(R\$|BRL)$/i.test(currency) && digits.includes(".") ? [thousands] : [fraction, thousands];
}

/**
 * The numbers of a list, as texts. Semicolons, or commas before a space, part them. Failing those,
 * spaces do, except before a group such as `000` or a `%`, which cannot stand alone.
 */
export function splitTypedList(text: string): string[] {
  const separator = /;|,\s+\S/.test(text) ? /;|,\s/ : /,?\s+(?!\s|0\d\d|%)/;
  return text
    .split(separator)
    .map((word) => word.trim())
    .filter(Boolean);
}

/** The smaller first. */
function distinctReadings({ point, comma }: Record<DecimalMark, number | undefined>): number[] {
  return [...new Set([point, comma])]
    .filter((value) => value !== undefined)
    .sort((a, b) => Math.abs(a) - Math.abs(b));
}

function readDigits(text: string, notation: Notation, kind: NumberKind): number[] {
  const both = readingsIn(notation, text);
  const values = distinctReadings(both);
  if (values.length < 2) return values;

  const [fraction, thousands] = values;
  if (both[notation.decimal] === thousands) return kind === "small" ? values : [thousands];
  if (kind !== "whole") return [fraction];
  return Number.isInteger(fraction) ? values : [thousands];
}

/**
 * A pasted cell with its unit, `%` or currency, as a spreadsheet shows it. That may have another decimal mark
 * than the page, so both must give one value. `100 200` may be two cells.
 */
export function readFormattedNumber(text: string, kind: NumberKind, quantity: Quantity): number[] {
  if (/^[\d\s.,]*$/.test(text) && splitTypedList(text).length > 1) return [];
  const values = (["point", "comma"] as const).flatMap((decimal) =>
    readTypedNumber(text, { decimal, groupsWithSpaces: true }, kind, quantity),
  );
  return new Set(values).size === 1 ? [values[0]] : [];
}
