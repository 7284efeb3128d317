/** Text into cells, with the separator that reveals a header, or else the most numbers. */
import Papa from "papaparse";
import { isValue } from "../blocks/cells";
import { unguardText } from "../csv";
import { knownHeader } from "../headings/headings";
import type { DecimalMark } from "../import-types";
import { CellBudget, lineOf, refuse } from "../report";
import { type Row, type Sheet, withoutBlankEnd } from "../sheet";

const SEPARATORS = ["\t", ";", ",", "|", "&"];
const LIKELY_MARKS: Record<string, DecimalMark> = { ",": "point", ";": "comma" };
/** The first header is looked for in this many characters. */
const SAMPLE_LENGTH = 20_000;

/** A quote after `, ` does not open a quoted cell, so such quotes are still there. */
function clean(cell: string): string {
  const text = cell.trim();
  const bare = cell.startsWith(" ") && /^"[^"]*"$/.test(text) ? text.slice(1, -1) : text;
  return unguardText(bare).trim();
}

function withoutLatex(cell: string): string {
  return clean(cell.replace(/\\([$%&_#])|\\[a-z]+|[${}^]/gi, "$1"));
}

function splitOnSpaces(line: string): string[] {
  return line.trim().split(/\s+(?![\s([])/);
}

/** Rules across a Markdown, LaTeX or plain table. */
const RULE = /^(?:[ \t|:+]{0,20}[-=]{3}[-= \t|:+]*|[ \t]*\\(?:hline|(?:top|mid|bottom)rule)[ \t]*)$/gm;
const LATEX_ROW_END = /\\\\(?:[ \t]*\\hline)?[ \t]*$/gm;

function findSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const lines = sample.split("\n").map(squeezed);
  const splits = SEPARATORS.map((delimiter) =>
    Papa.parse<string[]>(sample, { delimiter, newline: "\n" }).data.map((cells) => cells.map(clean)),
  );
  const recognised = (cells: string[]): number => knownHeader(cells)?.namings.filter(Boolean).length ?? 0;
  const scores = splits.map((rows) => rows.reduce((best, cells) => Math.max(best, recognised(cells)), 0));
  const best = Math.max(...scores);
  if (best > 0) return SEPARATORS[scores.indexOf(best)];
  const numbers = [...splits, lines.map(splitOnSpaces)].map(
    (rows) =>
      rows
        .filter((cells) => cells.length > 1)
        .flat()
        .filter(isValue).length,
  );
  const most = Math.max(...numbers);
  if (most === 0) return SEPARATORS.find((separator) => sample.includes(separator)) ?? ",";
  return [...SEPARATORS, " "][numbers.indexOf(most)];
}

function squeezed(line: string): string {
  return line.replace(/\s+/g, " ");
}

const QUOTED_LINES = /((?<=^|[,;\t])"[^"\n]*(?:""[^"\n]*)*\n[^"]*(?:""[^"]*)*"(?=[,;\t]|$))/m;

/** A cell of several lines may hold anything, so it says nothing of the file's format. */
export const withoutQuotedLines = (text: string): string =>
  text
    .split(QUOTED_LINES)
    .filter((_, index) => index % 2 === 0)
    .join("");

const TITLE_LINES = 8;

/** Whether it starts with the case's own fields, as an export does. Its texts may then look like any other format. */
export function startsAsCase(head: string): boolean {
  return head.split("\n", TITLE_LINES).some((line) => {
    const header = knownHeader(line.split(/[,;\t]/).map((cell) => cell.replaceAll('"', "").trim()));
    return (
      /^"?\p{L}/u.test(line) && header?.section === "settings" && header.namings.filter(Boolean).length > 2
    );
  });
}

export function readDelimited(file: string, source: string): Sheet {
  const text = source
    .split(QUOTED_LINES)
    .map((part, index) => (index % 2 ? part : part.replace(RULE, "").replace(LATEX_ROW_END, "")))
    .join("");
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
      const cells = withoutBlankEnd(raw.map(separator === "&" ? withoutLatex : clean));
      if (cells.length > 0) {
        const widelySpaced = spaced && !cells.some(isValue) ? data[0].trim().split(/\s{2,}|\t/) : undefined;
        rows.push({ line, cells, ...(widelySpaced && { widelySpaced }) });
      }
      for (const cell of raw) if (cell.includes("\n")) line += cell.split("\n").length - 1;
      line++;
    },
  });
  return { file, rows, spaced, likelyMark: LIKELY_MARKS[separator] };
}
