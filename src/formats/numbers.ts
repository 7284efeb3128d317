/** Numbers as spreadsheets write them, with a decimal point or a decimal comma. */
import type { DecimalMark } from "./import-types";

/** `undefined` is not a number. `ambiguous` is 1.257 or 1,257, where the mark may group thousands. */
export type NumberReading = number | "ambiguous" | undefined;

const MAX_LENGTH = 64;
const PATTERNS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};

function readWith(text: string, mark: DecimalMark): number | undefined {
  if (!PATTERNS[mark].test(text)) return undefined;
  const value = Number(text.replace(mark === "point" ? /[, ']/g : /[. ']/g, "").replace(",", "."));
  return Number.isFinite(value) ? value : undefined;
}

/** The value under each convention. */
export function readings(cell: string): Record<DecimalMark, number | undefined> {
  const trimmed = cell.trim();
  const text =
    trimmed.length > MAX_LENGTH ? "" : trimmed.replace(/[−–]/g, "-").replace(/\s/g, " ").replace(/’/g, "'");
  return { point: readWith(text, "point"), comma: readWith(text, "comma") };
}

/** `0,5` and `0.5` are always a half. `decimal` only settles a number that has two readings. */
export function readNumber(cell: string, decimal?: DecimalMark): NumberReading {
  const { point, comma } = readings(cell);
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  return decimal ? { point, comma }[decimal] : "ambiguous";
}

/** The marks of the cells that can be read in only one way. */
export function shownMarks(cells: Iterable<string>): DecimalMark[] {
  const shown = new Set<DecimalMark>();
  for (const cell of cells) {
    const { point, comma } = readings(cell);
    if ((point === undefined) !== (comma === undefined)) shown.add(point === undefined ? "comma" : "point");
  }
  return [...shown];
}

export interface NumberReaderOptions {
  /** The user's choice, which settles every number. */
  decimal?: DecimalMark;
  /** The likely mark, for when no cell shows one. */
  assume?: DecimalMark;
}

/**
 * A reader for the numbers among `cells`. `1.257` is a fraction beside `0.5`, and ambiguous beside `0,5`:
 * a thousand and a slip of the hand look the same.
 */
export function numberReader(
  cells: Iterable<string>,
  { decimal, assume }: NumberReaderOptions = {},
): (cell: string) => NumberReading {
  if (decimal) return (cell) => readNumber(cell, decimal);
  const shown = shownMarks(cells);
  const mark = shown.length > 1 ? undefined : (shown[0] ?? assume);
  return (cell) => readNumber(cell, cell.includes(mark === "comma" ? "," : ".") ? mark : undefined);
}
