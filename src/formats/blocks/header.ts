/** The header among the rows of words above a block's first numbers. */
import { knownHeader } from "../headings/headings";
import { isPeriod } from "../headings/periods";
import type { Cell, Row, Sheet } from "../sheet";
import type { Heading } from "./block";
import { filled, holdsUnits, isOneText } from "./cells";

export interface Header {
  /** From the top: one or two of headings, and perhaps one of units. */
  rows: Row[];
  headings: Heading[];
  known: boolean;
}

const textAt = (row: Row | undefined, index: number): string => String(row?.cells[index] ?? "");

/** `Fluxo máx. (10^3 MW)` is one heading: a word goes on after a bracket, or in lower case after a capital. */
function inPhrases(cells: readonly Cell[]): string[] {
  const phrases: string[] = [];
  for (const word of cells.map(String)) {
    const last = phrases.at(-1) ?? "";
    const goesOn =
      /^[([]/.test(word) ||
      /[([][^)\]]*$/.test(last) ||
      (/^\p{Lu}/u.test(last) && /^(\p{Ll}{3}|de$|of$)/u.test(word));
    phrases.push(goesOn && last ? `${phrases.pop()} ${word}` : word);
  }
  return phrases;
}

/** In text parted by spaces, a heading may have spaces of its own, and a comment mark before it. */
function refitted(row: Row, width: number): Row {
  const { cells, widelySpaced = [] } = row;
  const fitting = [cells, widelySpaced, inPhrases(cells)]
    .flatMap((split) => [split, /^(#|%+|\/\/|\*)$/.test(String(split[0])) ? split.slice(1) : split])
    .find((split) => split.length === width);
  return { ...row, cells: fitting ?? cells };
}

function joined(upper: Row | undefined, lower: Row, units: Row | undefined): Heading[] {
  const width = Math.max(upper?.cells.length ?? 0, lower.cells.length);
  // Saved as text, a heading that was merged across periods is left in its first column alone.
  const spread = (index: number): string => {
    const left = textAt(upper, index) || index === 0 ? "" : spread(index - 1);
    const below = textAt(lower, index);
    const recurs = lower.cells.filter((cell) => cell === below).length > 1;
    return textAt(upper, index) || ((isPeriod(left) && recurs) || isPeriod(below) ? left : "");
  };
  return Array.from({ length: width }, (_, index) => {
    const [above, below] = [spread(index), textAt(lower, index)];
    const unit = textAt(units, index).replace(/^[([]|[)\]]$|^-$/g, "");
    // A heading that is merged down over the row of units is not its own unit.
    const heading: Heading = { text: below || above, unit: unit === (below || above) ? "" : unit };
    if (!above || !below || above === below) return heading;
    if (holdsUnits({ line: 0, cells: [below] }))
      return { text: above, unit: below.replace(/^[([]|[)\]]$|^-$/g, "") };
    return { ...heading, text: `${above} ${below}`, lower: below };
  });
}

const isKnown = (headings: readonly Heading[]): boolean =>
  [headings.map(({ text }) => text), headings.map(({ text, lower }) => lower ?? text)].some(knownHeader);

/** `width` is that of the first row of numbers. */
export function findHeader(sheet: Sheet, words: readonly Row[], width: number): Header | undefined {
  const rows = sheet.spaced ? words.map((row) => refitted(row, width)) : words;
  const last = rows.findLastIndex((row) => filled(row).length > 1 && !isOneText(row) && !holdsUnits(row));
  if (last < 0) return undefined;
  const lower = rows[last];
  const units = rows.slice(last + 1).find(holdsUnits);
  const above = rows[last - 1];
  const spansColumns = sheet.merges?.some(
    ({ firstLine, firstColumn }) => firstLine === above?.line && firstColumn > 0,
  );
  const isHeaderRow =
    above?.line === lower.line - 1 &&
    (!isOneText(above) || spansColumns) &&
    !(sheet.spaced && above.cells.length !== lower.cells.length) &&
    !(knownHeader(above.cells) && knownHeader(lower.cells));
  const upper = isHeaderRow ? above : undefined;
  const headings = joined(upper, lower, units);
  const known = isKnown(headings);
  // Words parted by spaces are a sentence, unless there is one for each column.
  if (sheet.spaced && !known && headings.length !== width) return undefined;
  const lines = [upper, lower, units].map((row) => row?.line);
  return { rows: words.filter(({ line }) => lines.includes(line)), headings, known };
}
