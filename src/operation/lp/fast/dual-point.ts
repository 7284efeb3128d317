import type { DispatchLp } from "../dispatch-lp";
import { DUAL_ZERO } from "../optimality";
import { grown } from "../rows";
import type { WorkingBasis } from "./working-basis";

/** Room for this many goals beside each other. */
export const GOALS = 4;

/** The reduced costs of a basis, one per goal, and the way that each nonbasic variable may move. */
export class DualPoint {
  readonly goalCount: number;
  /** At [variable × GOALS + goal]. */
  costs: Float64Array;
  /** Per nonbasic variable: +1 if it can rise, -1 if it can fall. 0 if it is fixed, or a basic injection. */
  direction: Float64Array;
  /** The injections that take part. */
  firstColumn = 0;
  endColumn = 0;
  /** While shed and spill take no part, the first goal is 0 throughout. */
  firstGoal = 0;

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
  ) {
    this.goalCount = lp.goals.costs.length;
    this.costs = new Float64Array(lp.columnRoom * GOALS);
    this.direction = new Float64Array(lp.columnRoom);
  }

  makeRoom(variables: number): void {
    this.costs = grown(this.costs, new Float64Array(variables * GOALS));
    this.direction = grown(this.direction, new Float64Array(variables));
  }

  setRange(withShed: boolean): void {
    const { firstGenerator, firstSpill, firstSlack } = this.lp;
    this.firstColumn = withShed ? 0 : firstGenerator;
    this.endColumn = withShed ? firstSlack : firstSpill;
    this.firstGoal = withShed ? 0 : 1;
  }

  /** A key that is alone in its group bears the whole cost of its slack. */
  priceKey(key: number, slack: number): void {
    for (let goal = 0; goal < this.goalCount; goal++)
      this.costs[key * GOALS + goal] = this.lp.goals.costs[goal][slack];
    this.direction[key] = 1;
  }

  /** The injections' reduced costs, anew from those of the tight limits. */
  priceColumns(): void {
    const { lp, basis, costs, firstColumn, endColumn } = this;
    const { rows, columnRoom, busOf, signOf } = lp;
    const { prices } = rows;
    for (let goal = 0; goal < this.goalCount; goal++) {
      rows.beginPrices();
      for (let row = 0; row < rows.count; row++) {
        const price = costs[(columnRoom + row) * GOALS + goal];
        if (price !== 0 && basis.isTight(columnRoom + row)) rows.addPrice(row, price);
      }
      rows.spreadPrices();
      const own = lp.goals.costs[goal];
      for (let column = firstColumn; column < endColumn; column++) {
        costs[column * GOALS + goal] = own[column] + signOf[column] * prices[busOf[column]];
      }
    }
  }

  /** Whether raising the variable would improve the goals. */
  isNegative(variable: number): boolean {
    for (let goal = this.firstGoal; goal < this.goalCount; goal++) {
      const cost = this.costs[variable * GOALS + goal];
      if (Math.abs(cost) > DUAL_ZERO) return cost < 0;
    }
    return false;
  }

  /** Call after `express(leaving)`. */
  exchange(leaving: number, entering: number): void {
    const { costs, firstColumn, endColumn } = this;
    const { rate, rated, ratedCount } = this.basis;
    for (let goal = 0; goal < this.goalCount; goal++) {
      // Dividing by a small pivot would blow a reduced cost's rounding up into a real one.
      const cost = costs[entering * GOALS + goal];
      const step = Math.abs(cost) > DUAL_ZERO ? cost / rate[entering] : 0;
      if (step !== 0) {
        for (let column = firstColumn; column < endColumn; column++)
          costs[column * GOALS + goal] -= step * rate[column];
        for (let at = 0; at < ratedCount; at++) costs[rated[at] * GOALS + goal] -= step * rate[rated[at]];
      }
      costs[leaving * GOALS + goal] = step;
    }
    const { columnRoom, rows } = this.lp;
    const isBalance = leaving >= columnRoom && leaving < columnRoom + rows.balanceCount;
    this.direction[leaving] = isBalance ? 0 : 1;
    this.direction[entering] = 0;
  }
}
