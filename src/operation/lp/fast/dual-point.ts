import { DOUBLE } from "../../../grid/kernels/kernel-memory";
import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { DUAL_ZERO, type OptimalityCheck } from "../optimality";
import type { WorkingBasis } from "./working-basis";

/** Smaller pivots can amplify the rounding error of a dual beyond `DUAL_ZERO`. */
export const SMALL_PIVOT = 1e-2;
const MOST_REFINEMENTS = 3;

/** The reduced costs of a basis, one per goal, and the way that each nonbasic variable may move. */
export class DualPoint {
  readonly goalCount: number;
  /** At [goal × stride + variable]. */
  readonly costs: Float64Array;
  readonly stride: number;
  private readonly costsAt: number;
  /** Per nonbasic variable: +1 if it can rise, -1 if it can fall. 0 if it is fixed, or a basic injection. */
  readonly direction: Float64Array;
  /** The range of injections that are priced. */
  firstColumn = 0;
  endColumn = 0;
  /** While shed and spill are not priced, every reduced cost of the first goal is 0. */
  firstGoal = 0;
  /** Set by a small pivot, for the rest of the plan: the duals then need iterative refinement. */
  needsRefinement = false;
  private readonly errors: Float64Array;
  private readonly shift: Float64Array;
  // For the check: the tight rows, and one goal's duals.
  private readonly tightRows: Int32Array;
  private readonly rowDuals: Float64Array;

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
  ) {
    this.errors = basis.inverse.newVector();
    this.shift = basis.inverse.newVector();
    this.tightRows = new Int32Array(lp.columnRoom);
    this.rowDuals = new Float64Array(lp.columnRoom);
    this.goalCount = lp.goals.costs.length;
    this.stride = basis.variableRoom;
    this.costs = lp.factorised.memory.doubles(this.goalCount * this.stride);
    this.costsAt = this.costs.byteOffset;
    this.direction = lp.factorised.memory.doubles(this.stride);
  }

  addressOf(goal: number): number {
    return this.costsAt + goal * this.stride * DOUBLE;
  }

  setRange(withShed: boolean): void {
    const { firstGenerator, firstSpill, firstSlack } = this.lp;
    this.firstColumn = withShed ? 0 : firstGenerator;
    this.endColumn = withShed ? firstSlack : firstSpill;
    this.firstGoal = withShed ? 0 : 1;
  }

  /** A key that is its group's only tight limit has the slack's cost as its reduced cost. */
  priceKey(key: number, slack: number): void {
    for (let goal = 0; goal < this.goalCount; goal++)
      this.costs[goal * this.stride + key] = this.lp.goals.costs[goal][slack];
    this.direction[key] = 1;
  }

  /** Recomputes the injections' reduced costs from the duals of the tight limits. */
  priceColumns(): void {
    for (let goal = 0; goal < this.goalCount; goal++) this.priceGoal(goal);
  }

  /** Iterative refinement, which undoes cost shifts too. The residual is the basic injections' reduced costs. */
  refine(goal: number): void {
    const { basis, costs, errors, shift } = this;
    const { inverse, columns, limits } = basis;
    const start = goal * this.stride;
    for (let step = 0; ; step++) {
      this.priceKeys(goal);
      this.priceGoal(goal);
      let largest = 0;
      for (let at = 0; at < inverse.size; at++) {
        errors[at] = costs[start + columns[at]];
        largest = Math.max(largest, Math.abs(errors[at]));
      }
      if (step === MOST_REFINEMENTS || (step > 0 && largest < 0.01 * DUAL_ZERO)) return;
      inverse.timesFromLeft(errors, shift);
      for (let at = 0; at < inverse.size; at++) costs[start + limits[at]] -= shift[at];
    }
  }

  /** A tight row's dual is minus the reduced cost of its margin. */
  addGoalTo(check: OptimalityCheck, goal: number): void {
    const { lp, basis, costs, tightRows, rowDuals } = this;
    let count = 0;
    for (let row = 0; row < lp.rows.count; row++) {
      if (!basis.isTight(lp.columnRoom + row)) continue;
      tightRows[count] = row;
      rowDuals[count++] = -costs[goal * this.stride + lp.columnRoom + row];
    }
    check.addGoal(lp.goals.costs[goal], tightRows, rowDuals, count);
  }

  /** Whether raising the variable would improve the goals. */
  isNegative(variable: number): boolean {
    for (let goal = this.firstGoal; goal < this.goalCount; goal++) {
      const cost = this.costs[goal * this.stride + variable];
      if (Math.abs(cost) > DUAL_ZERO) return cost < 0;
    }
    return false;
  }

  /** Call after `computePivotRow(leaving)`. */
  exchange(leaving: number, entering: number): void {
    const { costs, firstColumn, endColumn } = this;
    const { pivotRow, pivotRowAt, nonzeroLimits, nonzeroCount } = this.basis;
    const { kernels } = this.lp.factorised.memory;
    if (Math.abs(pivotRow[entering]) < SMALL_PIVOT) this.needsRefinement = true;
    for (let goal = 0; goal < this.goalCount; goal++) {
      // A reduced cost within the tolerance counts as 0, or a small pivot would amplify its rounding error.
      const cost = costs[goal * this.stride + entering];
      const step = Math.abs(cost) > DUAL_ZERO ? cost / pivotRow[entering] : 0;
      if (step !== 0) {
        kernels.subtractScaled(this.addressOf(goal), pivotRowAt, step, firstColumn, endColumn);
        for (let at = 0; at < nonzeroCount; at++)
          costs[goal * this.stride + nonzeroLimits[at]] -= step * pivotRow[nonzeroLimits[at]];
      }
      costs[goal * this.stride + leaving] = step;
    }
    const { columnRoom, rows } = this.lp;
    const isBalance = leaving >= columnRoom && leaving < columnRoom + rows.balanceCount;
    this.direction[leaving] = isBalance ? 0 : 1;
    this.direction[entering] = 0;
  }

  /** A group's duals add up to the cost of its slack. */
  private priceKeys(goal: number): void {
    const { lp, basis, costs } = this;
    const start = goal * this.stride;
    for (let slack = lp.firstSlack; slack < lp.columnCount; slack++)
      costs[start + basis.key[slack]] = lp.goals.costs[goal][slack];
    for (let at = 0; at < basis.inverse.size; at++) {
      const key = basis.keyOf(basis.limits[at]);
      if (key !== NONE) costs[start + key] -= costs[start + basis.limits[at]];
    }
  }

  private priceGoal(goal: number): void {
    const { lp, basis, costs, firstColumn, endColumn } = this;
    const { rows, columnRoom } = lp;
    const start = goal * this.stride;
    for (let row = 0; row < rows.count; row++) {
      const price = costs[start + columnRoom + row];
      if (price !== 0 && basis.isTight(columnRoom + row)) rows.addPrice(row, price);
    }
    rows.spreadPrices(this.addressOf(goal), firstColumn, endColumn);
    const own = lp.goals.costs[goal];
    for (let column = firstColumn; column < endColumn; column++) costs[start + column] += own[column];
  }
}
