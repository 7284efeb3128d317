import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { DUAL_ZERO } from "../optimality";
import { type DualPoint, SMALL_PIVOT } from "./dual-point";
import type { WorkingBasis } from "./working-basis";

/** MW by which a basic variable may pass its bound. */
export const BOUND_TOLERANCE = 1e-8;
export const SMALLEST_PIVOT = 1e-9;
/** The threshold of a stable pivot, as a share of the largest entry in its row. */
const STABLE_SHARE = 1e-2;

/**
 * The bound-flipping (long-step) dual ratio test. It passes the breakpoints in order of their ratios, and flips
 * each variable to its other bound, until a flip would remove the leaving variable's infeasibility. That one enters.
 *
 * In a large network some far unit always relieves a limit by 10⁻⁷ MW per MW, and the order of the goals prefers it
 * to shedding load. Such pivots make the basis singular, so they are passed over by shifting their costs.
 */
export class RatioTest {
  /** The injections that `choose` flips to their other bound. */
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

  /**
   * The entering variable, where the leaving one must change by `infeasibility`. `NONE` if the dual is unbounded,
   * or if there is no stable pivot while shed and spill are not priced.
   */
  choose(infeasibility: number): number {
    const { basis, duals } = this;
    const exact = this.chooseAbove(SMALLEST_PIVOT, infeasibility);
    if (exact === NONE) return NONE;
    const pivot = Math.abs(basis.pivotRow[exact]);
    if (pivot >= SMALL_PIVOT && !duals.needsRefinement) return exact;
    duals.needsRefinement = true;
    const threshold = STABLE_SHARE * basis.largestPivot(duals.firstColumn, duals.endColumn);
    if (pivot > threshold) return exact;
    const stable = this.chooseAbove(threshold, infeasibility);
    if (stable === NONE) return duals.firstGoal > 0 ? NONE : this.chooseAbove(SMALLEST_PIVOT, infeasibility);
    this.shiftPassed(infeasibility, stable, threshold);
    return stable;
  }

  private chooseAbove(threshold: number, infeasibility: number): number {
    const { heap } = this;
    const { lower, upper } = this.lp;
    const { pivotRow, nonzeroLimits, nonzeroCount } = this.basis;
    const { direction } = this.duals;
    const sign = Math.sign(infeasibility);
    let slope = Math.abs(infeasibility) - BOUND_TOLERANCE;

    // A breakpoint that cannot be passed bounds the step. A margin's is one, as it has no upper bound to flip to.
    let blocking = NONE;
    for (let at = 0; at < nonzeroCount; at++) {
      const limit = nonzeroLimits[at];
      if (sign * direction[limit] * pivotRow[limit] <= threshold) continue;
      if (blocking === NONE || this.hasSmallerRatio(limit, blocking)) blocking = limit;
    }
    let count = 0;
    for (let at = 0, listed = this.listEligible(sign, blocking, threshold); at < listed; at++) {
      const column = heap[at];
      if (blocking !== NONE && !this.hasSmallerRatio(column, blocking)) continue;
      if (Math.abs(pivotRow[column]) * (upper[column] - lower[column]) < slope) heap[count++] = column;
      else blocking = column;
    }

    for (let at = (count >> 1) - 1; at >= 0; at--) this.siftDown(at, count);
    this.flipCount = 0;
    while (count > 0 && (blocking === NONE || this.hasSmallerRatio(heap[0], blocking))) {
      const column = heap[0];
      slope -= Math.abs(pivotRow[column]) * (upper[column] - lower[column]);
      if (slope <= 0) return column;
      this.flips[this.flipCount++] = column;
      heap[0] = heap[--count];
      this.siftDown(0, count);
    }
    return blocking;
  }

  /**
   * Cost shifting, for the breakpoints that the threshold made the test pass: their entries of the pivot row become
   * 0, so their reduced costs stay feasible.
   */
  private shiftPassed(infeasibility: number, entering: number, threshold: number): void {
    const { pivotRow, nonzeroLimits, nonzeroCount } = this.basis;
    const { direction } = this.duals;
    const sign = Math.sign(infeasibility);
    const shift = (variable: number): void => {
      const pivot = sign * direction[variable] * pivotRow[variable];
      if (pivot > SMALLEST_PIVOT && pivot <= threshold && this.hasSmallerRatio(variable, entering))
        pivotRow[variable] = 0;
    };
    for (let at = 0; at < nonzeroCount; at++) shift(nonzeroLimits[at]);
    for (let column = this.duals.firstColumn; column < this.duals.endColumn; column++) shift(column);
  }

  /** Puts the eligible injections in `heap`, less those whose ratio on the leading goal exceeds that of `blocking`. */
  private listEligible(sign: number, blocking: number, threshold: number): number {
    const { duals, basis } = this;
    const { costs, stride, firstGoal } = duals;
    const ceiling =
      blocking === NONE
        ? Infinity
        : Math.abs(costs[firstGoal * stride + blocking] / basis.pivotRow[blocking]);
    return this.lp.factorised.memory.kernels.listEligible(
      this.heapAt,
      duals.firstColumn,
      duals.endColumn,
      this.directionAt,
      basis.pivotRowAt,
      duals.addressOf(firstGoal),
      sign,
      threshold,
      ceiling + 2 * DUAL_ZERO,
      2 * DUAL_ZERO,
    );
  }

  private siftDown(start: number, count: number): void {
    const { heap } = this;
    const column = heap[start];
    let at = start;
    for (let child = 2 * at + 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && this.hasSmallerRatio(heap[child + 1], heap[child])) child++;
      if (!this.hasSmallerRatio(heap[child], column)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = column;
  }

  /** Compares |reduced cost / pivot| lexicographically. A tie goes to the larger pivot, for stability. */
  private hasSmallerRatio(a: number, b: number): boolean {
    const { costs, stride, firstGoal, goalCount, direction } = this.duals;
    const pivotA = Math.abs(this.basis.pivotRow[a]);
    const pivotB = Math.abs(this.basis.pivotRow[b]);
    const tie = DUAL_ZERO * Math.min(pivotA, pivotB);
    for (let goal = firstGoal; goal < goalCount; goal++) {
      const costA = direction[a] * costs[goal * stride + a];
      const costB = direction[b] * costs[goal * stride + b];
      const difference =
        (Math.abs(costA) > DUAL_ZERO ? costA * pivotB : 0) -
        (Math.abs(costB) > DUAL_ZERO ? costB * pivotA : 0);
      if (Math.abs(difference) > tie) return difference < 0;
    }
    return pivotA > pivotB;
  }
}
