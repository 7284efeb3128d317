import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { DenseInverse } from "./dense-inverse";

/** The group of the limits without a slack: column 0 is never a slack. Its key is `NONE`. */
const NO_GROUP = 0;

/** Room for more rows than any plan is seen to need. An LP that outgrows it goes to HiGHS. */
const ROWS_PER_CORRIDOR = 8;

/**
 * A simplex basis with the excess slacks eliminated, as generalised upper bounding does with key variables.
 *
 * A variable is an injection column or the margin (logical variable) of a limit. A limit is a row, numbered
 * from `columnRoom`, or a slack's lower bound of 0, numbered as that slack. The limits that share a slack are a
 * group, and one tight member, the key, determines the slack. Each other tight limit, less its key, is an
 * equation in the basic injections alone. These equations are the working basis, which is far smaller than the LP.
 */
export class WorkingBasis {
  readonly variableRoom: number;
  readonly inverse: DenseInverse;
  /** The working basis's columns (basic injections) and rows (tight limits). Both have `inverse.size` entries. */
  readonly columns: Int32Array;
  readonly limits: Int32Array;
  /** Per slack column. */
  readonly key: Int32Array;
  /** Per variable, its place in `columns` or `limits`; else `NONE`. */
  readonly place: Int32Array;
  /** Per limit, its slack column, or `NO_GROUP`. */
  private readonly group: Int32Array;

  /** The pivot row of the tableau: ∂(leaving variable) / ∂(each nonbasic variable). */
  readonly pivotRow: Float64Array;
  readonly pivotRowAt: number;
  /** The tight limits whose entry in the pivot row is not 0. */
  readonly nonzeroLimits: Int32Array;
  nonzeroCount = 0;

  private readonly multipliers: Float64Array;
  private readonly values: Float64Array;
  private readonly firstRow: number;

  constructor(private readonly lp: DispatchLp) {
    const { firstSlack, columnRoom } = lp;
    const { grid, memory } = lp.factorised;
    const room = columnRoom + grid.busCount + ROWS_PER_CORRIDOR * grid.corridorCount;
    this.variableRoom = room;
    this.firstRow = columnRoom;
    this.inverse = new DenseInverse(lp.factorised);
    this.columns = new Int32Array(firstSlack);
    this.limits = new Int32Array(firstSlack);
    this.key = new Int32Array(columnRoom).fill(NONE);
    this.group = Int32Array.from({ length: room }, (_, variable) => variable);
    this.place = new Int32Array(room).fill(NONE);
    this.pivotRow = memory.doubles(room);
    this.pivotRowAt = this.pivotRow.byteOffset;
    this.nonzeroLimits = new Int32Array(2 * firstSlack + 1);
    this.multipliers = this.inverse.newVector();
    this.values = this.inverse.newVector();
  }

  clear(): void {
    for (let at = 0; at < this.inverse.size; at++) {
      this.place[this.columns[at]] = NONE;
      this.place[this.limits[at]] = NONE;
    }
    this.inverse.size = 0;
  }

  /** A new row's margin is basic. */
  addRow(row: number): void {
    const slack = this.lp.rows.slackOf[row];
    this.group[this.firstRow + row] = slack === NONE ? NO_GROUP : slack;
  }

  /** `NONE` for a limit without a slack. */
  keyOf(limit: number): number {
    return this.key[this.group[limit]];
  }

  isTight(limit: number): boolean {
    return this.place[limit] !== NONE || this.keyOf(limit) === limit;
  }

  /** 0 for a slack's lower bound, and for `NONE`. */
  excessOf(limit: number): number {
    return limit < this.firstRow ? 0 : this.lp.rows.excess[limit - this.firstRow];
  }

  /** An injection's coefficient in a limit less its key. */
  coefficient(limit: number, column: number): number {
    const { rows, busOf, signOf } = this.lp;
    const key = this.keyOf(limit);
    const own = limit < this.firstRow ? 0 : rows.sensitivity(limit - this.firstRow, busOf[column]);
    return (
      signOf[column] *
      (key < this.firstRow ? own : own - rows.sensitivity(key - this.firstRow, busOf[column]))
    );
  }

  /** The tableau row of a basic variable (BTRAN, then pricing), over the tight limits and this range of injections. */
  computePivotRow(variable: number, firstColumn: number, endColumn: number): void {
    const { lp, inverse, multipliers, values, columns, limits, pivotRow, nonzeroLimits, firstRow } = this;
    const { rows } = lp;
    const isLimit = variable >= lp.firstSlack;
    for (let at = 0; at < inverse.size; at++) {
      if (isLimit) values[at] = this.coefficient(variable, columns[at]);
      else values[at] = columns[at] === variable ? -1 : 0;
    }
    inverse.timesFromLeft(values, multipliers);

    for (let at = 0; at < this.nonzeroCount; at++) pivotRow[nonzeroLimits[at]] = 0;
    this.nonzeroCount = 0;
    for (let at = 0; at < inverse.size; at++) {
      this.addToPivotRow(limits[at], multipliers[at]);
      this.addToPivotRow(this.keyOf(limits[at]), -multipliers[at]);
    }
    if (isLimit) this.addToPivotRow(this.keyOf(variable), 1);

    if (variable >= firstRow) rows.addPrice(variable - firstRow, -1);
    for (let at = 0; at < this.nonzeroCount; at++) {
      if (nonzeroLimits[at] >= firstRow)
        rows.addPrice(nonzeroLimits[at] - firstRow, pivotRow[nonzeroLimits[at]]);
    }
    rows.spreadPrices(this.pivotRowAt, firstColumn, endColumn);
  }

  /** Call after `computePivotRow(leaving)`. */
  exchange(leaving: number, entering: number): void {
    const { lp, inverse, place, columns, limits, multipliers, values } = this;
    const entersLimit = entering >= lp.firstSlack;
    if (entersLimit && place[entering] === NONE && !this.changeKey(entering)) {
      this.key[this.group[entering]] = leaving;
      return;
    }
    for (let at = 0; !entersLimit && at < inverse.size; at++)
      values[at] = this.coefficient(limits[at], entering);

    if (leaving >= lp.firstSlack && entersLimit) {
      inverse.replaceRow(place[entering], multipliers);
      this.put(limits, place[entering], leaving);
      place[entering] = NONE;
    } else if (leaving >= lp.firstSlack) {
      this.put(limits, inverse.size, leaving);
      this.put(columns, inverse.size, entering);
      inverse.append(multipliers, values, -this.pivotRow[entering]);
    } else if (entersLimit) {
      inverse.remove(place[entering], place[leaving]);
      this.put(limits, place[entering], limits[inverse.size]);
      this.put(columns, place[leaving], columns[inverse.size]);
      place[entering] = NONE;
      place[leaving] = NONE;
    } else {
      inverse.replaceColumn(place[leaving], values);
      this.put(columns, place[leaving], entering);
      place[leaving] = NONE;
    }
  }

  /** Change of key: swaps a key with a limit of its group in the working basis. False if there is none. */
  changeKey(key: number): boolean {
    const { inverse, limits } = this;
    const group = this.group[key];
    let newKey = NONE;
    for (let at = 0; at < inverse.size; at++) {
      if (this.group[limits[at]] !== group) continue;
      if (newKey === NONE) newKey = at;
      else inverse.subtractRow(at, newKey);
    }
    if (newKey === NONE) return false;
    inverse.negateRow(newKey);
    this.key[group] = limits[newKey];
    this.place[limits[newKey]] = NONE;
    this.put(limits, newKey, key);
    this.multipliers[newKey] = this.pivotRow[key];
    return true;
  }

  /** The largest entry of the pivot row. */
  largestPivot(firstColumn: number, endColumn: number): number {
    const { pivotRow, nonzeroLimits } = this;
    let largest = 0;
    for (let at = 0; at < this.nonzeroCount; at++)
      largest = Math.max(largest, Math.abs(pivotRow[nonzeroLimits[at]]));
    for (let column = firstColumn; column < endColumn; column++)
      largest = Math.max(largest, Math.abs(pivotRow[column]));
    return largest;
  }

  /** The rounding error of the pivot row, going by the basic injections, whose entries are known. */
  pivotRowError(leaving: number): number {
    const { pivotRow, columns } = this;
    let error = 0;
    for (let at = 0; at < this.inverse.size; at++)
      error = Math.max(error, Math.abs(pivotRow[columns[at]] + (columns[at] === leaving ? 1 : 0)));
    return error;
  }

  /** Gauss-Jordan with partial pivoting, which rids the inverse of its updates' rounding. It reorders `columns`. */
  reinvert(): void {
    const { inverse, columns, limits, values } = this;
    const { size } = inverse;
    const waiting = columns.slice(0, size);
    columns.fill(NONE, 0, size);
    inverse.setIdentity();
    for (const column of waiting) {
      for (let at = 0; at < size; at++) values[at] = this.coefficient(limits[at], column);
      const pivots = inverse.times(values);
      let best = NONE;
      for (let at = 0; at < size; at++) {
        if (columns[at] === NONE && (best === NONE || Math.abs(pivots[at]) > Math.abs(pivots[best])))
          best = at;
      }
      inverse.replaceColumn(best, values);
      this.put(columns, best, column);
    }
  }

  private put(list: Int32Array, at: number, variable: number): void {
    list[at] = variable;
    this.place[variable] = at;
  }

  private addToPivotRow(limit: number, amount: number): void {
    if (limit === NONE || amount === 0) return;
    if (this.pivotRow[limit] === 0) this.nonzeroLimits[this.nonzeroCount++] = limit;
    // 0 marks a limit that is not listed, so a sum that cancels is kept just above it.
    this.pivotRow[limit] = this.pivotRow[limit] + amount || Number.EPSILON;
  }
}
