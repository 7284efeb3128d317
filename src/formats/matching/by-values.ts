/** Guesses by a column's values. Whatever they find is put to the user as a question. */
import { labelOf, type Profile } from "./profile";

/** The labels of the case's buses; empty while they are not known. */
export type BusLabels = ReadonlySet<string>;

export function namesBuses(column: Profile, buses: BusLabels): boolean {
  if (!column.labels) return false;
  return buses.size > 0 ? column.cells.every((cell) => buses.has(labelOf(cell))) : column.least !== 0;
}

export const listsEachOnce = (column: Profile): boolean =>
  column.labels && column.distinct === column.cells.length;

/** Two columns, side by side, that name two different buses in every row. */
export function findEnds(columns: readonly Profile[], buses: BusLabels): [Profile, Profile] | undefined {
  const pairs = columns
    .slice(1)
    .map((second, index): [Profile, Profile] => [columns[index], second])
    .filter(
      ([from, to]) =>
        from.whole === to.whole &&
        namesBuses(from, buses) &&
        namesBuses(to, buses) &&
        from.cells.every((cell, row) => labelOf(cell) !== labelOf(to.cells[row])),
    );
  // Row numbers before the two ends pair up with the first of them.
  const [first, second] = pairs;
  return first?.[0].countsRows && second?.[0] === first[1] && first[0].cells.length > 1 ? second : first;
}

export const FIRST_YEAR = 1950;
const LAST_YEAR = 2150;

export const holdsYears = ({ whole, least, most }: Profile): boolean =>
  whole && least >= FIRST_YEAR && most <= LAST_YEAR;

const MOST_CIRCUITS = 10;

const isAmount = (column: Profile): boolean => column.least >= 0 && column.most > 0 && !column.countsRows;
const isCount = (column: Profile): boolean =>
  isAmount(column) && column.whole && column.most <= MOST_CIRCUITS;
const amounts = (columns: readonly Profile[]): Profile[] =>
  columns.filter((column) => isAmount(column) && !isCount(column));
const fractions = (columns: readonly Profile[]): Profile[] =>
  columns.filter((column) => !column.whole && column.median > 0 && column.median < 1.5);

function highest(columns: readonly Profile[], score: (column: Profile) => number): Profile | undefined {
  return columns.toSorted((a, b) => score(b) - score(a))[0];
}

/** Picks a field's column among those that are still free. `has` tells the slots that are taken. */
type Picker = (free: readonly Profile[], has: (slot: string) => boolean) => Profile | undefined;

export const BY_VALUES = {
  // Resistance comes before reactance, and is smaller.
  reactance(free, has) {
    const [first, second] = fractions(free);
    if (second && !has("resistance") && second.index === first.index + 1 && second.median > first.median)
      return second;
    return first ?? free.find((column) => isAmount(column) && column.least > 0);
  },
  resistance: (free) => fractions(free)[0],
  // Ratings come in a few standard sizes, while costs go with length.
  capacity: (free) => highest(amounts(free), (column) => (column.median >= 10 ? 0 : -1e6) - column.distinct),
  existing: (free) => free.find((column) => isCount(column) && column.least <= 1) ?? free.find(isCount),
  maxNew: (free) => free.find(isCount),
  cost: (free) => amounts(free)[0] ?? free.find(isAmount),
  // Generation covers the load.
  pmax: (free) => highest(amounts(free), (column) => column.total) ?? free.find(isAmount),
  load(free, has) {
    const powers = free.filter((column) => column.numbers.length > 0 && !isCount(column) && column.total > 0);
    const [largest, next] = powers.toSorted((a, b) => b.total - a.total);
    return (has("pmax") ? largest : (next ?? largest)) ?? free.find(isAmount);
  },
} satisfies Record<string, Picker>;
