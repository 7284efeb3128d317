import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { DUAL_ZERO } from "../optimality";
import { type DualPoint, GOALS } from "./dual-point";
import type { WorkingBasis } from "./working-basis";

/** MW by which a basic variable may pass its bound. */
export const BOUND_TOLERANCE = 1e-8;
const SMALLEST_PIVOT = 1e-9;

/**
 * The dual ratio test with bound flipping: the cheapest variables that help go to their other bound,
 * until one is enough to bring the leaving variable within its bounds. That one enters.
 */
export class RatioTest {
  /** The injections that `choose` wants at their other bound. */
  readonly flips: Int32Array;
  flipCount = 0;
  private readonly heap: Int32Array;

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
    private readonly duals: DualPoint,
  ) {
    this.flips = new Int32Array(lp.firstSlack);
    this.heap = new Int32Array(lp.firstSlack);
  }

  /** For an expressed variable that must rise by `shortfall`, or fall if that is negative. `NONE` if all are not enough. */
  choose(shortfall: number): number {
    const { heap } = this;
    const { lower, upper } = this.lp;
    const { rate, rated, ratedCount } = this.basis;
    const { costs, direction, firstGoal, firstColumn, endColumn } = this.duals;
    const sign = Math.sign(shortfall);
    let missing = Math.abs(shortfall) - BOUND_TOLERANCE;

    // Nothing dearer than a variable that is enough alone can matter, and a margin has no upper bound.
    let enough = NONE;
    for (let at = 0; at < ratedCount; at++) {
      const limit = rated[at];
      if (sign * direction[limit] * rate[limit] <= SMALLEST_PIVOT) continue;
      if (enough === NONE || this.isCheaper(limit, enough)) enough = limit;
    }
    let count = 0;
    let ceiling = this.ceilingOf(enough);
    for (let column = firstColumn; column < endColumn; column++) {
      const help = sign * direction[column] * rate[column];
      if (direction[column] * costs[column * GOALS + firstGoal] > ceiling * help + 2 * DUAL_ZERO) continue;
      if (help <= SMALLEST_PIVOT || (enough !== NONE && !this.isCheaper(column, enough))) continue;
      if (help * (upper[column] - lower[column]) < missing) heap[count++] = column;
      else {
        enough = column;
        ceiling = this.ceilingOf(enough);
      }
    }

    for (let at = (count >> 1) - 1; at >= 0; at--) this.siftDown(at, count);
    this.flipCount = 0;
    while (count > 0 && (enough === NONE || this.isCheaper(heap[0], enough))) {
      const column = heap[0];
      missing -= Math.abs(rate[column]) * (upper[column] - lower[column]);
      if (missing <= 0) return column;
      this.flips[this.flipCount++] = column;
      heap[0] = heap[--count];
      this.siftDown(0, count);
    }
    return enough;
  }

  /** Just above a variable's ratio in the leading goal, which alone rules most others out. */
  private ceilingOf(variable: number): number {
    if (variable === NONE) return Infinity;
    const { costs, firstGoal } = this.duals;
    return Math.abs(costs[variable * GOALS + firstGoal] / this.basis.rate[variable]) + 2 * DUAL_ZERO;
  }

  private siftDown(start: number, count: number): void {
    const { heap } = this;
    const column = heap[start];
    let at = start;
    for (let child = 2 * at + 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && this.isCheaper(heap[child + 1], heap[child])) child++;
      if (!this.isCheaper(heap[child], column)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = column;
  }

  /** Compares reduced cost per unit of help, goal by goal; on a full tie the larger pivot is safer. */
  private isCheaper(a: number, b: number): boolean {
    const { costs, firstGoal, goalCount, direction } = this.duals;
    const rateA = Math.abs(this.basis.rate[a]);
    const rateB = Math.abs(this.basis.rate[b]);
    const tie = DUAL_ZERO * Math.min(rateA, rateB);
    for (let goal = firstGoal; goal < goalCount; goal++) {
      const costA = direction[a] * costs[a * GOALS + goal];
      const costB = direction[b] * costs[b * GOALS + goal];
      const difference =
        (Math.abs(costA) > DUAL_ZERO ? costA * rateB : 0) - (Math.abs(costB) > DUAL_ZERO ? costB * rateA : 0);
      if (Math.abs(difference) > tie) return difference < 0;
    }
    return rateA > rateB;
  }
}
