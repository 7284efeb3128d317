/** Text into cells, with the separator that reveals a header. */
import Papa from "papaparse";
import { unguardText } from "../csv";
import type { DecimalMark } from "../import-types";
import { CellBudget, lineOf, refuse } from "../report";
import { readHeader } from "./headings";
import { type Row, type Sheet, withoutBlankEnd } from "./sheet";

const SEPARATORS = ["\t", ";", ",", "|"];
const LIKELY_MARKS: Record<string, DecimalMark> = { ",": "point", ";": "comma" };
/** The first header is looked for in this many characters. */
const SAMPLE_LENGTH = 20_000;

/** A quote after `, ` does not open a quoted cell, so such quotes are still there. */
function clean(cell: string): string {
  const text = cell.trim();
  const bare = cell.startsWith(" ") && /^"[^"]*"$/.test(text) ? text.slice(1, -1) : text;
  return unguardText(bare).trim();
}

function splitOnSpaces(line: string): string[] {
  return line.trim().split(/\s+(?![\s([])/);
}

function findSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const recognised = (cells: string[]): number => readHeader(cells.map(clean))?.columns.length ?? 0;
  const scores = SEPARATORS.map((delimiter) =>
    Math.max(0, ...Papa.parse<string[]>(sample, { delimiter, newline: "\n" }).data.map(recognised)),
  );
  const best = Math.max(...scores);
  if (best > 0) return SEPARATORS[scores.indexOf(best)];
  const used = SEPARATORS.filter((separator) => sample.includes(separator));
  const isSpacedHeader = (line: string): boolean =>
    !used.some((separator) => line.includes(separator)) && recognised(splitOnSpaces(squeezed(line))) > 0;
  return sample.split("\n").some(isSpacedHeader) ? " " : (used[0] ?? ",");
}

function squeezed(line: string): string {
  return line.replace(/\s+/g, " ");
}

export function readDelimited(file: string, text: string): Sheet {
  const separator = findSeparator(text);
  const spaced = separator === " ";
  const rows: Row[] = [];
  const budget = new CellBudget();
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter: spaced ? "\0" : separator,
    newline: "\n",
    // The fast mode splits the whole text before the first row can be refused.
    fastMode: false,
    step({ data, errors }): void {
      if (errors.length > 0) {
        refuse(
          lineOf(file, line),
          "a quoted cell is not closed, or text follows its closing quote.",
          "uma célula entre aspas não foi fechada, ou há texto depois das aspas finais.",
        );
      }
      const raw = withoutBlankEnd(spaced ? splitOnSpaces(squeezed(data[0])) : data);
      if (raw.length > 0) budget.spend(raw.length, rows.length + 1, raw.length, () => lineOf(file, line));
      const cells = withoutBlankEnd(raw.map(clean));
      if (cells.length > 0) rows.push({ line, cells });
      for (const cell of raw) if (cell.includes("\n")) line += cell.split("\n").length - 1;
      line++;
    },
  });
  return { file, rows, spaced, likelyMark: LIKELY_MARKS[separator] };
}
