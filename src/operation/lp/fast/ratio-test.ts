import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { DUAL_ZERO } from "../optimality";
import type { DualPoint } from "./dual-point";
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
  private readonly heapAt: number;
  private readonly directionAt: number;

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
    private readonly duals: DualPoint,
  ) {
    this.flips = new Int32Array(lp.firstSlack);
    this.heap = lp.factorised.memory.integers(lp.firstSlack);
    this.heapAt = this.heap.byteOffset;
    this.directionAt = duals.direction.byteOffset;
  }

  /** For an expressed variable that must rise by `shortfall`, or fall if that is negative. `NONE` if all are not enough. */
  choose(shortfall: number): number {
    const { heap } = this;
    const { lower, upper } = this.lp;
    const { rate, rated, ratedCount } = this.basis;
    const { direction } = this.duals;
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
    for (let at = 0, listed = this.listHelpers(sign, enough); at < listed; at++) {
      const column = heap[at];
      if (enough !== NONE && !this.isCheaper(column, enough)) continue;
      if (Math.abs(rate[column]) * (upper[column] - lower[column]) < missing) heap[count++] = column;
      else enough = column;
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

  /** Puts the injections that help in `heap`, less those that the leading goal shows to be dearer than `rival`. */
  private listHelpers(sign: number, rival: number): number {
    const { duals, basis } = this;
    const { costs, stride, firstGoal } = duals;
    const ceiling =
      rival === NONE ? Infinity : Math.abs(costs[firstGoal * stride + rival] / basis.rate[rival]);
    return this.lp.factorised.memory.kernels.listHelpers(
      this.heapAt,
      duals.firstColumn,
      duals.endColumn,
      this.directionAt,
      basis.rateAt,
      duals.addressOf(firstGoal),
      sign,
      SMALLEST_PIVOT,
      ceiling + 2 * DUAL_ZERO,
      2 * DUAL_ZERO,
    );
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
    const { costs, stride, firstGoal, goalCount, direction } = this.duals;
    const rateA = Math.abs(this.basis.rate[a]);
    const rateB = Math.abs(this.basis.rate[b]);
    const tie = DUAL_ZERO * Math.min(rateA, rateB);
    for (let goal = firstGoal; goal < goalCount; goal++) {
      const costA = direction[a] * costs[goal * stride + a];
      const costB = direction[b] * costs[goal * stride + b];
      const difference =
        (Math.abs(costA) > DUAL_ZERO ? costA * rateB : 0) - (Math.abs(costB) > DUAL_ZERO ? costB * rateA : 0);
      if (Math.abs(difference) > tie) return difference < 0;
    }
    return rateA > rateB;
  }
}
