import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { BOUND_TOLERANCE } from "./ratio-test";
import type { WorkingBasis } from "./working-basis";

/** Pricing weight of the limits without a slack: they move the dispatch, on which all the slacks depend. */
const HARD_LIMIT_PRIORITY = 30;

/** Keeps `lp.solution` at the basic solution. Each step corrects a fresh power flow, so rounding cannot accumulate. */
export class PrimalPoint {
  /** By how much the variable from `mostViolated` must rise; negative if it must fall. */
  infeasibility = 0;
  /** The nonbasic injections that moved since the last `solveBasics`, and by how much. */
  private readonly moved: Int32Array;
  private readonly step: Float64Array;
  private movedCount = 0;
  private readonly residual: Float64Array;

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
  ) {
    this.moved = new Int32Array(lp.firstSlack);
    this.step = new Float64Array(lp.firstSlack);
    this.residual = basis.inverse.newVector();
  }

  move(column: number, value: number): void {
    const { solution } = this.lp;
    this.moved[this.movedCount] = column;
    this.step[this.movedCount++] = value - solution[column];
    solution[column] = value;
  }

  /** Solves the working basis for the basic injections, and sets each slack from its key. */
  solveBasics(): void {
    const { lp, basis, residual, moved, step } = this;
    const { inverse, limits, columns } = basis;
    const { solution } = lp;
    // Past this, a power flow is quicker than the coefficients one by one.
    if (this.movedCount * inverse.size > lp.firstGenerator) {
      lp.measure();
      this.movedCount = 0;
    }
    let isStale = this.movedCount > 0;
    for (let at = 0; at < inverse.size; at++) {
      let sum = basis.excessOf(limits[at]) - basis.excessOf(basis.keyOf(limits[at]));
      for (let index = 0; index < this.movedCount; index++)
        sum += step[index] * basis.coefficient(limits[at], moved[index]);
      residual[at] = sum;
      if (Math.abs(sum) > 0.01 * BOUND_TOLERANCE) isStale = true;
    }
    this.movedCount = 0;
    if (isStale) {
      const correction = inverse.times(residual);
      for (let at = 0; at < inverse.size; at++) solution[columns[at]] -= correction[at];
      lp.measure();
    }
    this.setSlacks();
  }

  private setSlacks(): void {
    const { solution, firstSlack, columnCount, columnRoom, rows } = this.lp;
    const { excess } = rows;
    const { key } = this.basis;
    for (let slack = firstSlack; slack < columnCount; slack++) {
      solution[slack] = key[slack] < columnRoom ? 0 : excess[key[slack] - columnRoom];
    }
  }

  /** Dantzig's rule for the leaving variable: the largest primal infeasibility. `NONE` at the optimum. */
  mostViolated(): number {
    const { lp, basis } = this;
    const { solution, lower, upper, rows, columnRoom } = lp;
    const { place } = basis;
    let worst = BOUND_TOLERANCE;
    let variable = NONE;
    for (let at = 0; at < basis.inverse.size; at++) {
      const column = basis.columns[at];
      const below = lower[column] - solution[column];
      const above = solution[column] - upper[column];
      if (below <= worst && above <= worst) continue;
      worst = Math.max(below, above);
      variable = column;
    }
    for (let slack = lp.firstSlack; slack < lp.columnCount; slack++) {
      if (-solution[slack] <= worst || place[slack] !== NONE) continue;
      worst = -solution[slack];
      variable = slack;
    }
    const { excess, slackOf, balanceCount, count } = rows;
    for (let row = 0; row < count; row++) {
      const slack = slackOf[row];
      let violation = row < balanceCount ? Math.abs(excess[row]) : excess[row];
      if (slack !== NONE) violation -= solution[slack];
      else if (violation > BOUND_TOLERANCE) violation *= HARD_LIMIT_PRIORITY;
      if (violation <= worst || place[columnRoom + row] !== NONE) continue;
      worst = violation;
      variable = columnRoom + row;
    }
    if (variable >= columnRoom) this.infeasibility = -lp.margin(variable - columnRoom);
    else if (variable !== NONE) this.infeasibility = solution[variable] < lower[variable] ? worst : -worst;
    return variable;
  }
}
