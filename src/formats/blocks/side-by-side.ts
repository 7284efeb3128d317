/** Parts the tables that stand side by side in a sheet. Cells keep their columns, and so their addresses. */
import { type KnownHeader, knownHeader, plain } from "../headings/headings";
import { type Cell, columnLetters, type Row, withoutBlankEnd } from "../sheet";
import { filled, holdsData, looksNumeric } from "./cells";

const MAX_PARTS = 20;
/** Rows from a header to its first numbers: a second row of headings, units, a rule. */
const HEADER_DEPTH = 5;
/** Cells looked at in trying cuts, so that a sheet of prose is refused quickly. */
const MAX_CELLS_TRIED = 200_000;

const isBlank = (row: Row, column: number): boolean => (row.cells[column] ?? "") === "";
const allWords = (cells: readonly Cell[]): boolean => !cells.some(looksNumeric);

function part(row: Row, start: number, end: number = row.cells.length): Row {
  return {
    ...row,
    cells: withoutBlankEnd(row.cells.slice(0, end).map((cell, at) => (at < start ? "" : cell))),
  };
}

/** The cells from `start` up to the next blank one. */
function runFrom({ cells }: Row, start: number): Cell[] {
  const end = cells.indexOf("", start);
  return cells.slice(start, end < 0 ? undefined : end);
}

const namesBus = (header: KnownHeader | undefined, index: number): boolean =>
  ["id", "bus", "from"].includes(header?.namings[index]?.field ?? "");

/** Two headers that touch: the second starts with a bus, and does not fit into the first. */
function startsAnother(row: Row, start: number): boolean {
  const [left, right] = [knownHeader(row.cells.slice(0, start)), knownHeader(runFrom(row, start))];
  if (!left || !namesBus(right, 0) || plain(String(row.cells[start])).length < 2) return false;
  const again = row.cells.slice(0, start).some((cell) => cell === row.cells[start]);
  return again || (left.section === "corridors") !== (right?.section === "corridors");
}

function rowsOfDataUnder(rows: readonly Row[], top: number, start: number, end: number): number {
  let next = top + 1;
  while (next < rows.length && holdsData(part(rows[next], start, end))) next++;
  return next - top - 1;
}

/** Words beyond a blank column are a header of their own if they are known, or head rows of their own. */
function startsBeyondGap(rows: readonly Row[], top: number, start: number): boolean {
  const row = rows[top];
  const run = runFrom(row, start);
  if (!allWords(run)) return false;
  if (knownHeader(run)) return true;
  const [left, whole] = [
    knownHeader(row.cells.slice(0, start)),
    knownHeader(row.cells.slice(0, start + run.length)),
  ];
  const leftFields = left?.namings.map((naming) => naming?.field) ?? [];
  const completesLeft = whole?.namings
    .slice(start)
    .some((naming) => naming && !leftFields.includes(naming.field));
  if (completesLeft) return false;
  const rightRows = rowsOfDataUnder(rows, top, start, start + run.length);
  if (rightRows === 0) return false;
  return !allWords(row.cells.slice(0, start)) || rowsOfDataUnder(rows, top, 0, start) !== rightRows;
}

interface Cut {
  column: number;
  /** Indices of rows; `end` is past the last. */
  top: number;
  end: number;
}

function findCut(rows: readonly Row[], budget: { cells: number }): Cut | undefined {
  const withNumbers = rows.map((row) => !allWords(row.cells));
  for (const [header, row] of rows.entries()) {
    if (!withNumbers.slice(header, header + HEADER_DEPTH + 1).includes(true)) continue;
    const touching = allWords(row.cells) && knownHeader(row.cells) !== undefined;
    for (let column = 2; column < row.cells.length - 1; column++) {
      if (isBlank(row, column) || looksNumeric(row.cells[column])) continue;
      const gap = isBlank(row, column - 1);
      if (gap ? runFrom(row, column).length < 2 : !touching) continue;
      budget.cells -= row.cells.length;
      if (budget.cells < 0) return undefined;
      if (!(gap ? startsBeyondGap(rows, header, column) : startsAnother(row, column))) continue;
      budget.cells -= rows.length;
      // A wider table below, which fills the gap, ends the two.
      const isWider = (next: Row): boolean => (gap ? !isBlank(next, column - 1) : allWords(next.cells));
      const after = rows.findIndex((next, index) => index > header + Number(!gap) && isWider(next));
      const end = after < 0 ? rows.length : after;
      let top = header;
      const isAbove = (next: Row): boolean =>
        !holdsData(part(next, column)) && (!gap || isBlank(next, column - 1));
      while (top > 0 && isAbove(rows[top - 1])) top--;
      if (rows.slice(header, end).some((next) => part(next, 0, column).cells.some(looksNumeric))) {
        return { column, top, end };
      }
    }
  }
  return undefined;
}

/** Sets of rows, in each of which tables stand only one below the other. */
export function sideBySide(rows: readonly Row[]): Row[][] {
  const parts = [[...rows]];
  const budget = { cells: MAX_CELLS_TRIED };
  const used = (some: Row[]): Row[] => some.filter((row) => filled(row).length > 0);
  for (let index = 0; index < parts.length && parts.length < MAX_PARTS;) {
    const whole = parts[index];
    const cut = findCut(whole, budget);
    if (!cut) {
      index++;
      continue;
    }
    const { column, top, end } = cut;
    const left = whole.map((row, at) => (at >= top && at < end ? part(row, 0, column) : row));
    parts.splice(index, 1, used(left), used(whole.slice(top, end).map((row) => part(row, column))));
  }
  return parts;
}

const isWord = (cell: Cell): boolean => /^\p{L}/u.test(String(cell));

/** Numbers beyond a blank column, right of every known header and with no word among them, belong to no table. */
export function withoutScratch(rows: readonly Row[]): { rows: readonly Row[]; scratch?: string } {
  if (!rows.some(({ cells }) => knownHeader(cells))) return { rows };
  let gap = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(isWord) + 1), 0);
  while (rows.some((row) => !isBlank(row, gap))) gap++;
  const beyond = rows.filter(({ cells }) => cells.length > gap);
  if (beyond.length === 0) return { rows };
  const last = beyond.reduce((most, { cells }) => Math.max(most, cells.length - 1), 0);
  return {
    rows: rows.map((row) => part(row, 0, gap)).filter(({ cells }) => cells.length > 0),
    scratch: `${columnLetters(gap + 1)}${beyond[0].line}:${columnLetters(last)}${beyond.at(-1)?.line}`,
  };
}
