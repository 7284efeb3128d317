/** A scenario's row may be just a name, and any name, so the rules for rows of numbers do not find it. */
import { readings } from "../numbers";
import type { Cell, Row } from "../sheet";
import { holdsUnits, isOneText, isTotal, isValue } from "./cells";

function addsUp(last: Row, above: readonly Row[]): boolean {
  return (["point", "comma"] as const).some((mark) => {
    const value = (cell: Cell = ""): number =>
      typeof cell === "number" ? cell : (readings(cell)[mark] ?? 0);
    const sum = (column: number): number =>
      above.reduce((total, { cells }) => total + value(cells[column]), 0);
    return last.cells.some((cell, column) => value(cell) > 0 && Math.abs(sum(column) - value(cell)) < 1e-6);
  });
}

/**
 * Of the rows that follow a header of scenarios with no gap, those that are scenarios: not a row of units, a
 * total, or the title of a table that follows at once.
 */
export function scenarioRows(run: readonly Row[], headerFollows: boolean): Row[] {
  const rows = run.filter((row, index) => index > 0 || row.cells[0] !== "" || !holdsUnits(row));
  const haveNumbers = rows.length > 1 && rows[0].cells.some(isValue);
  if (headerFollows && haveNumbers && isOneText(rows[rows.length - 1])) rows.pop();
  const last = rows.at(-1);
  if (last && rows.length > 2 && isTotal(last) && addsUp(last, rows.slice(0, -1))) rows.pop();
  return rows;
}
