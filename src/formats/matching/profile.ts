/** A column's values in a few figures, to guess by. */
import type { Block } from "../blocks/block";
import { roughNumber, saysUnlimited } from "../blocks/cells";
import { type Status, statusOf } from "../headings/status";
import type { Cell } from "../sheet";

export interface Profile {
  index: number;
  /** Those that are not blank. */
  cells: Cell[];
  /** Empty unless nearly all cells are numbers, or words for no limit. */
  numbers: number[];
  median: number;
  /** The median size of those that are not 0, or 0. */
  size: number;
  least: number;
  most: number;
  total: number;
  whole: boolean;
  distinct: number;
  /** Every row has a cell, and it could name a bus. */
  labels: boolean;
  /** 1, 2, 3 and so on. */
  countsRows: boolean;
  /** Empty unless every cell is a status. */
  statuses: Set<Status>;
}

/** A bus's number or name, as it is compared. */
export function labelOf(cell: Cell): string {
  return String(roughNumber(cell) ?? cell).toLowerCase();
}

function profileOf({ rows }: Block, index: number, isFirst: boolean): Profile {
  const cells = rows.map((row) => row.cells[index] ?? "").filter((cell) => !/^[-–—]?$/.test(String(cell)));
  const read = cells.flatMap((cell) => roughNumber(cell) ?? []);
  // Only a mixed column can be tipped by them, and reading every word is slow.
  const unlimited = read.length > 0 && read.length < cells.length ? cells.filter(saysUnlimited).length : 0;
  const numbers = 5 * read.length >= 4 * (cells.length - unlimited) ? read : [];
  const sorted = numbers.toSorted((a, b) => a - b);
  const sizes = numbers
    .filter(Boolean)
    .map(Math.abs)
    .sort((a, b) => a - b);
  const whole = numbers.length > 0 && numbers.every(Number.isInteger);
  const distinct = new Set(cells);
  const statuses = distinct.size > 12 ? [undefined] : [...distinct].map(statusOf);
  return {
    index,
    cells,
    numbers,
    median: sorted[sorted.length >> 1] ?? Number.NaN,
    size: sizes[sizes.length >> 1] ?? 0,
    least: sorted[0] ?? Number.NaN,
    most: sorted.at(-1) ?? Number.NaN,
    total: numbers.reduce((total, value) => total + value, 0),
    whole,
    distinct: distinct.size,
    labels:
      cells.length > 0 && cells.length === rows.length && (read.length === 0 || (whole && sorted[0] >= 0)),
    countsRows: numbers.length >= (isFirst ? 1 : 3) && numbers.every((value, row) => value === row + 1),
    statuses: new Set(statuses.includes(undefined) ? [] : (statuses as Status[])),
  };
}

/** Of the columns that have a heading or a cell. */
export function profilesOf(block: Block): Profile[] {
  const width = block.rows.reduce((most, row) => Math.max(most, row.cells.length), block.headings.length);
  return Array.from({ length: width }, (_, index) => index)
    .filter(
      (index) => block.headings[index]?.text || block.rows.some(({ cells }) => (cells[index] ?? "") !== ""),
    )
    .map((index, place) => profileOf(block, index, place === 0));
}

export function hasUnitsInCells({ rows }: Block, { index }: Profile): boolean {
  return rows.some(
    ({ units, cells }) => units?.[index] || /\d\s?[%a-z.]+$/i.test(String(cells[index] ?? "")),
  );
}
