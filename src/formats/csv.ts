/** CSV out. It imports no library, so any view can use it. */
import type { DecimalMark } from "./import-types";

export type CsvCell = string | number | boolean | null | undefined;

export interface CsvOptions {
  /** `comma` also puts semicolons between cells, as Excel does in such locales. */
  decimal?: DecimalMark;
  /** A language tag such as `pt-BR`, to take the decimal mark from. Default: points. */
  locale?: string;
  /** Without a byte-order mark Excel takes UTF-8 for a legacy code page. Default false. */
  bom?: boolean;
}

export const CSV_TYPE = "text/csv;charset=utf-8";

export function decimalMarkOf(locale: string): DecimalMark {
  return new Intl.NumberFormat(locale).format(0.5).includes(",") ? "comma" : "point";
}

/** Leading apostrophes count too, so that `unguardText` restores any text exactly. */
const FORMULA_START = /^'*(?:[\t\r]|\s*[=+\-@])/;

/** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
export function guardText(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}

function writeCell(cell: CsvCell, decimal: DecimalMark): string {
  if (cell === null || cell === undefined || Number.isNaN(cell)) return "";
  if (cell === -Infinity) return guardText("-Infinity");
  if (typeof cell !== "string") return decimal === "comma" ? String(cell).replace(".", ",") : String(cell);
  const text = guardText(cell);
  // Every likely separator is quoted: the program that opens the file may split on another one.
  return /[",;\t\r\n|]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Numbers keep every digit; `null`, `undefined` and NaN are empty cells. Rows end in CRLF (RFC 4180). */
export function writeCsv(rows: readonly (readonly CsvCell[])[], options: CsvOptions = {}): string {
  const decimal = options.decimal ?? (options.locale ? decimalMarkOf(options.locale) : "point");
  const separator = decimal === "comma" ? ";" : ",";
  const lines = rows.map((row) => `${row.map((cell) => writeCell(cell, decimal)).join(separator)}\r\n`);
  return (options.bom ? "\uFEFF" : "") + lines.join("");
}
