/** Beyond this a dense tableau gains nothing on the other solvers. */
const MOST_ROWS = 48;
/** Far above what a solve takes; reaching it means cycling. */
const PIVOTS_PER_ROW = 20;
/** MW by which a basic variable may pass its bound. */
const BOUND_TOLERANCE = 1e-8;
const SMALLEST_PIVOT = 1e-9;

/**
 * A dual simplex with bound flipping on a dense tableau, for LPs of a few rows:
 *
 *   minimise cost · x  subject to  row · x ≤ limit (or =),  0 ≤ x ≤ upper,  where no cost is negative.
 *
 * So x = 0 is a dual feasible start. The variables are x, and after them each row's value. A place of the
 * tableau holds a nonbasic variable, and a line a basic one: entry = its change per unit of the place's.
 */
export class Tableau {
  /** Set these, and `size`, before `clear`. */
  readonly cost: Float64Array;
  readonly upper: Float64Array;
  size = 0;
  /** Per variable. */
  readonly value: Float64Array;
  private readonly lower: Float64Array;
  private rowCount = 0;
  /** As they were given, `size` numbers each. */
  private readonly rows: Float64Array;
  private readonly entries: Float64Array;
  private readonly basic: Int32Array;
  // Per place.
  private readonly nonbasic: Int32Array;
  private readonly reducedCost: Float64Array;
  /** +1 if it can rise, -1 if it can fall, 0 if it is fixed. */
  private readonly direction: Float64Array;
  // The ratio test's candidates.
  private readonly helpers: Int32Array;
  private readonly ratios: Float64Array;

  constructor(room: number) {
    this.cost = new Float64Array(room);
    this.upper = new Float64Array(room + MOST_ROWS);
    this.lower = new Float64Array(room + MOST_ROWS);
    this.value = new Float64Array(room + MOST_ROWS);
    this.rows = new Float64Array(MOST_ROWS * room);
    this.entries = new Float64Array(MOST_ROWS * room);
    this.basic = new Int32Array(MOST_ROWS);
    this.nonbasic = new Int32Array(room);
    this.reducedCost = new Float64Array(room);
    this.direction = new Float64Array(room);
    this.helpers = new Int32Array(room);
    this.ratios = new Float64Array(room);
  }

  /** No rows, and x = 0. */
  clear(): void {
    this.rowCount = 0;
    for (let place = 0; place < this.size; place++) {
      this.nonbasic[place] = place;
      this.reducedCost[place] = this.cost[place];
      this.direction[place] = 1;
      this.value[place] = 0;
      this.lower[place] = 0;
    }
  }

  /** False if there is no room for it. */
  addRow(row: Float64Array, limit: number, isEquality: boolean): boolean {
    const { size, entries, rows, basic, nonbasic, value } = this;
    if (this.rowCount === MOST_ROWS) return false;
    const line = this.rowCount++;
    const start = line * size;
    let sum = 0;
    for (let place = 0; place < size; place++) {
      rows[start + place] = row[place];
      sum += row[place] * value[place];
      entries[start + place] = nonbasic[place] < size ? row[nonbasic[place]] : 0;
    }
    for (let other = 0; other < line; other++) {
      if (basic[other] < size) this.addLine(start, other * size, row[basic[other]]);
    }
    basic[line] = size + line;
    value[size + line] = sum;
    this.upper[size + line] = limit;
    this.lower[size + line] = isEquality ? limit : -Infinity;
    return true;
  }

  /** False if it found no optimum. */
  solve(): boolean {
    const { basic, value, lower, upper } = this;
    for (let pivots = PIVOTS_PER_ROW * this.rowCount; pivots > 0; pivots--) {
      let worst = BOUND_TOLERANCE;
      let leaving = -1;
      for (let line = 0; line < this.rowCount; line++) {
        const variable = basic[line];
        const beyond = Math.max(lower[variable] - value[variable], value[variable] - upper[variable]);
        if (beyond <= worst) continue;
        worst = beyond;
        leaving = line;
      }
      if (leaving < 0) return true;
      const sign = value[basic[leaving]] < lower[basic[leaving]] ? 1 : -1;
      const entering = this.chooseEntering(leaving, sign, worst);
      if (entering < 0) return false;
      this.pivot(leaving, entering, sign);
    }
    return false;
  }

  /** What the rows' duals prove of the least cost, by weak duality and from the rows as they were given. */
  dualBound(): number {
    const { size, rows, nonbasic, reducedCost, lower, upper, cost, ratios: priced } = this;
    let bound = 0;
    for (let column = 0; column < size; column++) priced[column] = cost[column];
    for (let place = 0; place < size; place++) {
      const variable = nonbasic[place];
      const dual = reducedCost[place];
      if (variable < size || (dual > 0 && lower[variable] === -Infinity)) continue;
      bound += dual * upper[variable];
      const start = (variable - size) * size;
      for (let column = 0; column < size; column++) priced[column] -= dual * rows[start + column];
    }
    for (let column = 0; column < size; column++) bound += Math.min(0, priced[column]) * upper[column];
    return bound;
  }

  /** The cheapest places that help go to their other bound, until one is enough. -1 if all are not. */
  private chooseEntering(line: number, sign: number, shortfall: number): number {
    const { size, entries, direction, reducedCost, nonbasic, lower, upper, helpers, ratios } = this;
    const start = line * size;
    let count = 0;
    for (let place = 0; place < size; place++) {
      const help = sign * direction[place] * entries[start + place];
      // Whether it helps is a toss-up, so this does not branch.
      helpers[count] = place;
      ratios[count] = (direction[place] * reducedCost[place]) / help;
      count += Number(help > SMALLEST_PIVOT);
    }
    for (let missing = shortfall - BOUND_TOLERANCE; count > 0;) {
      let cheapest = 0;
      let least = ratios[0];
      for (let at = 1; at < count; at++) {
        if (ratios[at] >= least) continue;
        least = ratios[at];
        cheapest = at;
      }
      const place = helpers[cheapest];
      const range = upper[nonbasic[place]] - lower[nonbasic[place]];
      missing -= Math.abs(entries[start + place]) * range;
      if (missing <= 0) return place;
      this.move(place, direction[place] * range);
      direction[place] = -direction[place];
      helpers[cheapest] = helpers[--count];
      ratios[cheapest] = ratios[count];
    }
    return -1;
  }

  private move(place: number, step: number): void {
    const { size, entries, basic, value } = this;
    value[this.nonbasic[place]] += step;
    for (let line = 0; line < this.rowCount; line++)
      value[basic[line]] += step * entries[line * size + place];
  }

  /** The line's variable goes to its lower bound if `sign` is +1, and else to its upper. */
  private pivot(line: number, place: number, sign: number): void {
    const { size, entries, reducedCost, basic, nonbasic, lower, upper, value } = this;
    const start = line * size;
    const leaving = basic[line];
    const inverse = 1 / entries[start + place];
    const bound = sign > 0 ? lower[leaving] : upper[leaving];
    this.move(place, (bound - value[leaving]) * inverse);
    value[leaving] = bound;
    basic[line] = nonbasic[place];
    nonbasic[place] = leaving;
    this.direction[place] = lower[leaving] === upper[leaving] ? 0 : sign;

    const price = reducedCost[place];
    reducedCost[place] = 0;
    entries[start + place] = -1;
    for (let at = 0; at < size; at++) {
      entries[start + at] *= -inverse;
      reducedCost[at] += price * entries[start + at];
    }
    for (let other = 0; other < this.rowCount * size; other += size) {
      if (other === start) continue;
      const factor = entries[other + place];
      entries[other + place] = 0;
      this.addLine(other, start, factor);
    }
  }

  private addLine(target: number, source: number, factor: number): void {
    const { size, entries } = this;
    if (factor !== 0) for (let at = 0; at < size; at++) entries[target + at] += factor * entries[source + at];
  }
}
