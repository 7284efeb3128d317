import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { BOUND_TOLERANCE, SMALLEST_PIVOT } from "./ratio-test";
import type { WorkingBasis } from "./working-basis";

/** MW of the trial step. Long enough for the difference of two power flows to keep its digits. */
const TRIAL_STEP = 1e4;

/**
 * Harris's two-pass primal ratio test: of the basic variables that reach a bound first, within the tolerance,
 * the one with the largest pivot leaves. The pivot column is the difference that a trial step makes.
 */
export class PrimalRatioTest {
  /** Whether the variable from `choose` stops at its lower bound. */
  falls = false;
  // Per variable.
  private readonly distance: Float64Array;
  private readonly pivotColumn: Float64Array;
  // What the trial step overwrites.
  private readonly solution: Float64Array;
  private readonly angles: Float64Array;
  private excess = new Float64Array(0);
  private readonly residual: Float64Array;
  /** The basic variables that move. */
  private readonly moving: Int32Array;

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
  ) {
    this.distance = new Float64Array(basis.variableRoom);
    this.pivotColumn = new Float64Array(basis.variableRoom);
    this.solution = new Float64Array(lp.columnRoom);
    this.angles = new Float64Array(lp.flow.angles.length);
    this.residual = basis.inverse.newVector();
    this.moving = new Int32Array(basis.variableRoom);
  }

  /**
   * The leaving variable: `entering` itself if it reaches its other bound first, and `NONE` if nothing bounds the
   * step. A limit that enters must be in the working basis.
   */
  choose(entering: number, direction: number): number {
    const { lp, distance, pivotColumn, moving } = this;
    const count = this.computePivotColumn(entering, direction);
    const range = entering < lp.firstSlack ? lp.upper[entering] - lp.lower[entering] : Infinity;
    let longest = range;
    for (let at = 0; at < count; at++) {
      const variable = moving[at];
      distance[variable] = Math.max(0, this.distanceToBound(variable));
      longest = Math.min(
        longest,
        (distance[variable] + BOUND_TOLERANCE / 2) / Math.abs(pivotColumn[variable]),
      );
    }
    if (longest === range) return range === Infinity ? NONE : entering;
    let leaving = NONE;
    let largest = 0;
    for (let at = 0; at < count; at++) {
      const pivot = Math.abs(pivotColumn[moving[at]]);
      if (pivot <= largest || distance[moving[at]] > longest * pivot) continue;
      largest = pivot;
      leaving = moving[at];
    }
    this.falls = pivotColumn[leaving] < 0;
    return leaving;
  }

  private distanceToBound(variable: number): number {
    const { lp } = this;
    if (variable >= lp.columnRoom) return lp.margin(variable - lp.columnRoom);
    return this.pivotColumn[variable] < 0
      ? lp.solution[variable] - lp.lower[variable]
      : lp.upper[variable] - lp.solution[variable];
  }

  /** FTRAN and a power flow. Lists the basic variables that move towards a bound, and returns their number. */
  private computePivotColumn(entering: number, direction: number): number {
    const { lp, basis, residual, pivotColumn, moving } = this;
    const { inverse, columns, limits } = basis;
    const { solution, rows, columnRoom } = lp;
    const { angles } = lp.flow;
    if (this.excess.length < rows.room) this.excess = new Float64Array(rows.room);
    const { excess } = this;
    this.solution.set(solution);
    excess.set(rows.excess);
    this.angles.set(angles);

    const isInjection = entering < lp.firstSlack;
    for (let at = 0; at < inverse.size; at++)
      residual[at] = isInjection
        ? direction * basis.coefficient(limits[at], entering)
        : +(limits[at] === entering);
    const fall = inverse.times(residual);
    let count = 0;
    const list = (variable: number, change: number): void => {
      pivotColumn[variable] = change;
      if (change < -SMALLEST_PIVOT || (variable < lp.firstSlack && change > SMALLEST_PIVOT))
        moving[count++] = variable;
    };
    for (let at = 0; at < inverse.size; at++) {
      solution[columns[at]] -= TRIAL_STEP * fall[at];
      list(columns[at], -fall[at]);
    }
    if (isInjection) solution[entering] += TRIAL_STEP * direction;
    lp.measure();

    const rise = (row: number): number => (row < 0 ? 0 : (rows.excess[row] - excess[row]) / TRIAL_STEP);
    for (let slack = lp.firstSlack; slack < lp.columnCount; slack++) {
      if (!basis.isTight(slack)) list(slack, rise(basis.key[slack] - columnRoom));
    }
    for (let row = 0; row < rows.count; row++) {
      const limit = columnRoom + row;
      if (basis.isTight(limit)) continue;
      const change = rise(basis.keyOf(limit) - columnRoom) - rise(row);
      // A balance that is not in the working basis may move neither way.
      list(limit, row < rows.balanceCount ? -Math.abs(change) : change);
    }
    solution.set(this.solution);
    angles.set(this.angles);
    rows.excess.set(excess.subarray(0, rows.count));
    return count;
  }
}
