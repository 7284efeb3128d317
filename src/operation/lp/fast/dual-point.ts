import { DOUBLE } from "../../../grid/kernels/workspace";
import type { DispatchLp } from "../dispatch-lp";
import { DUAL_ZERO } from "../optimality";
import type { WorkingBasis } from "./working-basis";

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

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
  ) {
    this.goalCount = lp.goals.costs.length;
    this.stride = basis.variableRoom;
    this.costs = lp.flow.workspace.doubles(this.goalCount * this.stride);
    this.costsAt = this.costs.byteOffset;
    this.direction = lp.flow.workspace.doubles(this.stride);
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
    const { lp, basis, costs, firstColumn, endColumn } = this;
    const { rows, columnRoom } = lp;
    for (let goal = 0; goal < this.goalCount; goal++) {
      for (let row = 0; row < rows.count; row++) {
        const price = costs[goal * this.stride + columnRoom + row];
        if (price !== 0 && basis.isTight(columnRoom + row)) rows.addPrice(row, price);
      }
      rows.spreadPrices(this.addressOf(goal), firstColumn, endColumn);
      const own = lp.goals.costs[goal];
      for (let column = firstColumn; column < endColumn; column++) {
        costs[goal * this.stride + column] += own[column];
      }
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
    const { kernels } = this.lp.flow.workspace;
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
}
