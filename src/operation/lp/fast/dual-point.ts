import { DOUBLE } from "../../../grid/kernels/kernel-memory";
import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { DUAL_ZERO } from "../optimality";
import type { WorkingBasis } from "./working-basis";

/** Smaller pivots can lift the rounding in a dual to where it passes for a real price. */
const ROUGH_PIVOT = 1e-2;

/** The reduced costs of a basis, one per goal, and the way that each nonbasic variable may move. */
export class DualPoint {
  readonly goalCount: number;
  /** At [goal × stride + variable]. */
  readonly costs: Float64Array;
  readonly stride: number;
  private readonly costsAt: number;
  /** Per nonbasic variable: +1 if it can rise, -1 if it can fall. 0 if it is fixed, or a basic injection. */
  readonly direction: Float64Array;
  /** The injections that take part. */
  firstColumn = 0;
  endColumn = 0;
  /** While shed and spill take no part, the first goal is 0 throughout. */
  firstGoal = 0;
  /** Set once a small pivot has cost the basis some digits. It stays so for the rest of the plan. */
  isRough = false;
  private readonly errors: Float64Array;
  private readonly shift: Float64Array;

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
  ) {
    this.errors = basis.inverse.newVector();
    this.shift = basis.inverse.newVector();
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

  /** A key that is alone in its group bears the whole cost of its slack. */
  priceKey(key: number, slack: number): void {
    for (let goal = 0; goal < this.goalCount; goal++)
      this.costs[goal * this.stride + key] = this.lp.goals.costs[goal][slack];
    this.direction[key] = 1;
  }

  /** The injections' reduced costs, anew from those of the tight limits. */
  priceColumns(): void {
    for (let goal = 0; goal < this.goalCount; goal++) this.priceGoal(goal);
  }

  /** A step of iterative refinement: the basic injections' reduced costs are the duals' error. */
  refine(): void {
    const { basis, costs, errors, shift } = this;
    const { inverse, columns, core } = basis;
    for (let goal = this.firstGoal; goal < this.goalCount; goal++) {
      const start = goal * this.stride;
      this.balanceKeys(goal);
      this.priceGoal(goal);
      for (let at = 0; at < inverse.size; at++) errors[at] = costs[start + columns[at]];
      inverse.findShares(errors, shift);
      for (let at = 0; at < inverse.size; at++) costs[start + core[at]] -= shift[at];
      this.balanceKeys(goal);
      this.priceGoal(goal);
    }
  }

  /** Whether raising the variable would improve the goals. */
  isNegative(variable: number): boolean {
    for (let goal = this.firstGoal; goal < this.goalCount; goal++) {
      const cost = this.costs[goal * this.stride + variable];
      if (Math.abs(cost) > DUAL_ZERO) return cost < 0;
    }
    return false;
  }

  /** Call after `express(leaving)`. */
  exchange(leaving: number, entering: number): void {
    const { costs, firstColumn, endColumn } = this;
    const { rate, rateAt, rated, ratedCount } = this.basis;
    const { kernels } = this.lp.factorised.memory;
    if (Math.abs(rate[entering]) < ROUGH_PIVOT) this.isRough = true;
    for (let goal = 0; goal < this.goalCount; goal++) {
      // Dividing by a small pivot would blow a reduced cost's rounding up into a real one.
      const cost = costs[goal * this.stride + entering];
      const step = Math.abs(cost) > DUAL_ZERO ? cost / rate[entering] : 0;
      if (step !== 0) {
        kernels.subtractScaled(this.addressOf(goal), rateAt, step, firstColumn, endColumn);
        for (let at = 0; at < ratedCount; at++)
          costs[goal * this.stride + rated[at]] -= step * rate[rated[at]];
      }
      costs[goal * this.stride + leaving] = step;
    }
    const { columnRoom, rows } = this.lp;
    const isBalance = leaving >= columnRoom && leaving < columnRoom + rows.balanceCount;
    this.direction[leaving] = isBalance ? 0 : 1;
    this.direction[entering] = 0;
  }

  /** A group's duals add up to the cost of its slack. */
  private balanceKeys(goal: number): void {
    const { lp, basis, costs } = this;
    const start = goal * this.stride;
    for (let slack = lp.firstSlack; slack < lp.columnCount; slack++)
      costs[start + basis.key[slack]] = lp.goals.costs[goal][slack];
    for (let at = 0; at < basis.inverse.size; at++) {
      const key = basis.keyOf(basis.core[at]);
      if (key !== NONE) costs[start + key] -= costs[start + basis.core[at]];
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
