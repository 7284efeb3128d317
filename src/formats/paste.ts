/** Cells pasted from a spreadsheet. */
import Papa from "papaparse";
import { unguardText } from "./csv";
import { type NumberReaderOptions, type NumberReading, numberReader } from "./numbers";

export interface PastedCell {
  text: string;
  /** `undefined` if the text is not a number; `ambiguous` for `1.257` beside decimal commas. */
  number: NumberReading;
}

/** Tabs part the cells; failing those, semicolons. A comma never does: `1,5` is one number. */
export function splitPastedCells(text: string): string[][] {
  const delimiter = text.includes("\t") || !text.includes(";") ? "\t" : ";";
  const { data } = Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), { delimiter, newline: "\n" });
  const rows = data.map((row) => row.map((cell) => unguardText(cell.trim())));
  return rows.slice(0, rows.findLastIndex((row) => row.some((cell) => cell !== "")) + 1);
}

/** Give the mark of the user's locale as `assume`. */
export function readPastedCells(text: string, options: NumberReaderOptions = {}): PastedCell[][] {
  const rows = splitPastedCells(text);
  const read = numberReader(rows.flat(), options);
  return rows.map((row) => row.map((cell) => ({ text: cell, number: read(cell) })));
}
