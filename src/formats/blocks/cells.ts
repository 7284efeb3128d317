/** What a cell or a row looks like, before its column's meaning is known. */
import { plain } from "../headings/headings";
import { isHarmlessName, wordsOf } from "../headings/words";
import { readings } from "../numbers";
import type { Cell, Row } from "../sheet";
import { isUnit, splitUnit } from "../units";

/** A corridor in one cell: `2-6`. */
export const ENDS = /^\(?(\d+) ?[-–—] ?(\d+)\)?(?:#\d+)?$/;

/** Good enough to guess by: units are dropped, and `1.257` is a fraction. */
export function roughNumber(cell: Cell): number | undefined {
  if (typeof cell === "number") return cell;
  if (!/\d/.test(cell)) return undefined;
  const { point, comma } = readings(splitUnit("power", splitUnit("price", cell).digits).digits);
  if (point === undefined || comma === undefined) return point ?? comma;
  return Math.abs(point) < Math.abs(comma) ? point : comma;
}

const UNLIMITED = /^(∞|inf|infinity|infinit[oa]|unlimited|nolimit|ilimitad[oa]|semlimite|sinlimite)$/;

export function saysUnlimited(cell: Cell): boolean {
  const text = String(cell).slice(0, 40);
  return UNLIMITED.test(text === "∞" || text.startsWith("-") ? text : plain(text));
}

export const filled = (row: Row): Cell[] => row.cells.filter((cell) => cell !== "");

export const looksNumeric = (cell: Cell): boolean => typeof cell === "number" || /^[-+−]?[.,]?\d/.test(cell);

export const isValue = (cell: Cell): boolean => roughNumber(cell) !== undefined || ENDS.test(String(cell));

/** A merged title repeats its text. */
export const isOneText = (row: Row): boolean => new Set(filled(row)).size === 1 && !isValue(filled(row)[0]);

/** Two numbers or more, and at least a third of the cells. */
export function holdsData(row: Row): boolean {
  const numbers = row.cells.filter(isValue).length;
  return numbers > 1 && 3 * numbers >= filled(row).length;
}

const TOTALS = new Set(["total", "totals", "totais", "totales", "sum", "soma", "suma", "totalgeral"]);

export const isTotal = (row: Row): boolean => TOTALS.has(plain(String(filled(row)[0]).slice(0, 40)));

/** A comment or a total. */
export function isAside(row: Row): boolean {
  const first = String(filled(row)[0]).slice(0, 40);
  return /^(#(?![A-Z/]+[\d!?]|N\/[AD])|%|\/\/)/.test(first) || isTotal(row);
}

export function holdsUnits(row: Row): boolean {
  return filled(row).every((cell) => String(cell).length < 40 && isUnit(String(cell)));
}

const COUNTED =
  /^(n|no|num\w*|total)?(of|de)?(b|l|g|bus|buses|barras?|nodes|nodos|lines|linhas|lineas|branches|ramos|circuits|circuitos|corridors|generators|geradores)$/;

/** `Budget | 50`: a name and its figure, but not a count of the file's rows, nor words with a number among them. */
export function givesFigure(row: Row): boolean {
  const [name, ...rest] = filled(row);
  const figures = rest.filter((cell) => isValue(String(cell).replace(/%$/, "")));
  if (figures.length === 0 || rest.length > 2 * figures.length || isValue(name) || isAside(row)) return false;
  return !COUNTED.test(plain(String(name))) && !isHarmlessName(wordsOf(String(name)));
}
