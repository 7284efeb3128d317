import { NONE } from "../../grid/topology";
import type { DispatchLp } from "./dispatch-lp";

/** A smaller dual value or reduced cost counts as 0, and leaves the choice to the next goal. */
export const DUAL_ZERO = 1e-9;
/** MW by which a solution may miss a bound or a row. */
export const PRIMAL_TOLERANCE = 1e-6;
/** Rounding in a reduced cost grows with the duals that make it up. */
const ROUNDING_PER_DUAL = 1e-13;

/**
 * The optimality conditions of the dispatch LP, from its own data alone. With duals y for each goal,
 * a column's reduced costs are d = c − Aᵀy, and its sign is that of the first goal where d ≠ 0.
 */
export class OptimalityCheck {
  /** Per column: +1 must be at its lower bound, -1 at its upper, 0 anywhere. */
  readonly columnSign: Int8Array;
  /** Per row, the sign of its first non-zero dual; -1 means that it binds. */
  private rowSign = new Int8Array(0);
  /** Aᵀy */
  private readonly priced: Float64Array;
  private readonly undecided: Int32Array;
  private undecidedCount = 0;

  constructor(private readonly lp: DispatchLp) {
    this.columnSign = new Int8Array(lp.columnRoom);
    this.priced = lp.factorised.memory.doubles(lp.columnRoom);
    this.undecided = new Int32Array(lp.columnRoom);
  }

  /** Then call `addGoal` for each goal in order. */
  begin(): void {
    const { columnCount, rows } = this.lp;
    if (this.rowSign.length < rows.room) this.rowSign = new Int8Array(rows.room);
    this.rowSign.fill(0);
    for (let column = 0; column < columnCount; column++) {
      this.columnSign[column] = 0;
      this.undecided[column] = column;
    }
    this.undecidedCount = columnCount;
  }

  /** `duals[k]` belongs to `rows[k]`; all other rows have 0. */
  addGoal(costs: Float64Array, rows: Int32Array, duals: Float64Array, count: number): void {
    const { firstSlack, columnCount, rows: matrix } = this.lp;
    const { slackOf } = matrix;
    const { priced, undecided, undecidedCount } = this;
    for (let slack = firstSlack; slack < columnCount; slack++) priced[slack] = 0;
    let zero = DUAL_ZERO;
    for (let index = 0; index < count; index++) {
      const dual = duals[index];
      if (dual === 0) continue;
      const row = rows[index];
      zero += ROUNDING_PER_DUAL * Math.abs(dual);
      if (this.rowSign[row] === 0 && Math.abs(dual) > DUAL_ZERO) this.rowSign[row] = dual > 0 ? 1 : -1;
      if (slackOf[row] !== NONE) priced[slackOf[row]] -= dual;
      matrix.addPrice(row, dual);
    }
    matrix.spreadPrices(priced.byteOffset, 0, firstSlack);
    let kept = 0;
    for (let at = 0; at < undecidedCount; at++) {
      const column = undecided[at];
      const reducedCost = costs[column] - priced[column];
      if (Math.abs(reducedCost) > zero) this.columnSign[column] = reducedCost > 0 ? 1 : -1;
      else undecided[kept++] = column;
    }
    this.undecidedCount = kept;
  }

  binds(row: number): boolean {
    return this.rowSign[row] !== 0;
  }

  /** Whether `lp.solution`, as measured, is feasible and complementary to the duals. Written so that NaN fails. */
  holds(): boolean {
    const { lp, columnSign, rowSign } = this;
    const { solution, lower, upper } = lp;
    for (let column = 0; column < lp.columnCount; column++) {
      const least = columnSign[column] < 0 ? upper[column] : lower[column];
      const most = columnSign[column] > 0 ? lower[column] : upper[column];
      const value = solution[column];
      if (!(value >= least - PRIMAL_TOLERANCE && value <= most + PRIMAL_TOLERANCE)) return false;
    }
    for (let row = 0; row < lp.rows.count; row++) {
      const margin = lp.margin(row);
      const isBalance = row < lp.rows.balanceCount;
      if (!(margin >= -PRIMAL_TOLERANCE) || (!isBalance && rowSign[row] > 0)) return false;
      if ((isBalance || rowSign[row] < 0) && margin > PRIMAL_TOLERANCE) return false;
    }
    return true;
  }
}
