import type { Localized } from "../case/localized";
import type { DecimalMark } from "./import-types";
import { lineOf, quote } from "./report";

/** Trimmed text, empty if blank, or a workbook's own number. */
export type Cell = string | number;

/** Never blank, and without blank cells at its end. */
export interface Row {
  /** From 1. */
  line: number;
  cells: Cell[];
  /** By column, where the row is joined from several lines. */
  lines?: number[];
  /** In text parted by spaces: the cells if it takes two spaces to part them. */
  widelySpaced?: Cell[];
  /** By column: the unit that a number's format shows after it, such as `%` or `kW`. */
  units?: (string | undefined)[];
  /** By column: why a workbook's cell is no number, as the end of a sentence. */
  faults?: (Localized | undefined)[];
}

/** Merged cells, ends included: lines from 1, columns from 0. Each of them holds the value. */
export interface Merge {
  firstLine: number;
  lastLine: number;
  firstColumn: number;
  lastColumn: number;
}

/** The cells of a text file, or of one sheet of a workbook. */
export interface Sheet {
  file: string;
  /** Set in a workbook. */
  name?: string;
  rows: Row[];
  merges?: Merge[];
  /** What the separator suggests. */
  likelyMark?: DecimalMark;
  /** Spaces part the cells, so none can be blank. */
  spaced?: boolean;
  /** Why its rows could not be read. That stops the import, unless the user ignores the sheet. */
  fault?: Localized;
}

export function withoutBlankEnd<Value extends Cell>(cells: Value[]): Value[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
}

/** 0 is A, 26 is AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** The sheet, one of its rows, or one cell. */
export function placeIn({ file, name }: Sheet, line?: number, column?: number): Localized {
  const sheet =
    name === undefined
      ? { en: file, pt: file }
      : { en: `${file}, sheet ${quote(name)}`, pt: `${file}, aba ${quote(name)}` };
  if (line === undefined) return sheet;
  const row =
    name === undefined
      ? lineOf(file, line)
      : { en: `${sheet.en}, row ${line}`, pt: `${sheet.pt}, linha ${line}` };
  if (column === undefined) return row;
  const address = columnLetters(column) + line;
  const lead = name === undefined ? row : sheet;
  return { en: `${lead.en}, cell ${address}`, pt: `${lead.pt}, célula ${address}` };
}
