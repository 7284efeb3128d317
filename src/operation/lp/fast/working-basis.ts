import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { DenseInverse } from "./dense-inverse";

/** Column 0 is no slack, so it stands for the limits that have none. Its key is `NONE`. */
const NO_GROUP = 0;

/** Room for more rows than any plan is seen to need. An LP that outgrows it goes to HiGHS. */
const ROWS_PER_CORRIDOR = 8;

/**
 * A simplex basis, reduced to its core.
 *
 * A variable is an injection column or the margin of a limit. A limit is a row, numbered from
 * `columnRoom`, or a slack's floor of 0, numbered as that slack. The limits that share a slack are a
 * group, and one tight member, the key, sets the slack's value. The other tight limits are the core: each,
 * less its key, is an equation for the basic injections. There are far fewer of those than rows.
 */
export class WorkingBasis {
  readonly variableRoom: number;
  readonly inverse: DenseInverse;
  /** The basic injections, and the core's limits. Both have `inverse.size` entries. */
  readonly columns: Int32Array;
  readonly core: Int32Array;
  /** Per slack column. */
  readonly key: Int32Array;
  /** Per variable, its place in `columns` or `core`; else `NONE`. */
  readonly place: Int32Array;
  /** Per limit, its slack column, or `NO_GROUP`. */
  private readonly group: Int32Array;

  /** Per nonbasic variable, how much the one last given to `express` rises per unit of it. */
  readonly rate: Float64Array;
  readonly rateAt: number;
  /** The tight limits that have a rate. */
  readonly rated: Int32Array;
  ratedCount = 0;

  private readonly shares: Float64Array;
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
    this.core = new Int32Array(firstSlack);
    this.key = new Int32Array(columnRoom).fill(NONE);
    this.group = Int32Array.from({ length: room }, (_, variable) => variable);
    this.place = new Int32Array(room).fill(NONE);
    this.rate = memory.doubles(room);
    this.rateAt = this.rate.byteOffset;
    this.rated = new Int32Array(2 * firstSlack + 1);
    this.shares = this.inverse.newVector();
    this.values = this.inverse.newVector();
  }

  clear(): void {
    for (let at = 0; at < this.inverse.size; at++) {
      this.place[this.columns[at]] = NONE;
      this.place[this.core[at]] = NONE;
    }
    this.inverse.size = 0;
  }

  /** A new row is loose. */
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

  /** 0 for a floor, and for `NONE`. */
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

  /** Finds the rates of a basic variable, for the tight limits and for the injections in this range. */
  express(variable: number, firstColumn: number, endColumn: number): void {
    const { lp, inverse, shares, values, columns, core, rate, rated, firstRow } = this;
    const { rows } = lp;
    const isLimit = variable >= lp.firstSlack;
    for (let at = 0; at < inverse.size; at++) {
      if (isLimit) values[at] = this.coefficient(variable, columns[at]);
      else values[at] = columns[at] === variable ? -1 : 0;
    }
    inverse.findShares(values, shares);

    for (let at = 0; at < this.ratedCount; at++) rate[rated[at]] = 0;
    this.ratedCount = 0;
    for (let at = 0; at < inverse.size; at++) {
      this.addRate(core[at], shares[at]);
      this.addRate(this.keyOf(core[at]), -shares[at]);
    }
    if (isLimit) this.addRate(this.keyOf(variable), 1);

    if (variable >= firstRow) rows.addPrice(variable - firstRow, -1);
    for (let at = 0; at < this.ratedCount; at++) {
      if (rated[at] >= firstRow) rows.addPrice(rated[at] - firstRow, rate[rated[at]]);
    }
    rows.spreadPrices(this.rateAt, firstColumn, endColumn);
  }

  /** Call after `express(leaving)`. */
  exchange(leaving: number, entering: number): void {
    const { lp, inverse, place, columns, core, shares, values } = this;
    const entersLimit = entering >= lp.firstSlack;
    if (entersLimit && place[entering] === NONE && !this.moveToCore(entering)) {
      this.key[this.group[entering]] = leaving;
      return;
    }
    for (let at = 0; !entersLimit && at < inverse.size; at++)
      values[at] = this.coefficient(core[at], entering);

    if (leaving >= lp.firstSlack && entersLimit) {
      inverse.replaceRow(place[entering], shares);
      this.put(core, place[entering], leaving);
      place[entering] = NONE;
    } else if (leaving >= lp.firstSlack) {
      this.put(core, inverse.size, leaving);
      this.put(columns, inverse.size, entering);
      inverse.append(shares, values, -this.rate[entering]);
    } else if (entersLimit) {
      inverse.remove(place[entering], place[leaving]);
      this.put(core, place[entering], core[inverse.size]);
      this.put(columns, place[leaving], columns[inverse.size]);
      place[entering] = NONE;
      place[leaving] = NONE;
    } else {
      inverse.replaceColumn(place[leaving], values);
      this.put(columns, place[leaving], entering);
      place[leaving] = NONE;
    }
  }

  /** A key trades places with one of its group's core limits. False if there is none. */
  moveToCore(key: number): boolean {
    const { inverse, core } = this;
    const group = this.group[key];
    let heir = NONE;
    for (let at = 0; at < inverse.size; at++) {
      if (this.group[core[at]] !== group) continue;
      if (heir === NONE) heir = at;
      else inverse.subtractRow(at, heir);
    }
    if (heir === NONE) return false;
    inverse.negateRow(heir);
    this.key[group] = core[heir];
    this.place[core[heir]] = NONE;
    this.put(core, heir, key);
    this.shares[heir] = this.rate[key];
    return true;
  }

  private put(list: Int32Array, at: number, variable: number): void {
    list[at] = variable;
    this.place[variable] = at;
  }

  private addRate(limit: number, amount: number): void {
    if (limit === NONE || amount === 0) return;
    if (this.rate[limit] === 0) this.rated[this.ratedCount++] = limit;
    // A sum that cancels must still show that its limit is listed.
    this.rate[limit] = this.rate[limit] + amount || Number.EPSILON;
  }
}
