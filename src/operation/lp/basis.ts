import { DenseLu } from "../../grid/dense-lu";
import type { DispatchLp } from "./dispatch-lp";
import { OptimalityCheck } from "./optimality";

/** HiGHS's status of a basic column or row. */
const BASIC = 1;
const SINGULAR_PIVOT = 1e-12;

/**
 * A simplex basis that HiGHS found, factorised here. It splits HiGHS's weighted answer into its
 * goals, and proves without another call that the answer still holds after the demand has moved.
 */
export class Basis {
  readonly check: OptimalityCheck;
  private readonly factors = new DenseLu();
  private readonly columns: Int32Array;
  private readonly tightRows: Int32Array;
  private readonly vector: Float64Array;
  private size = 0;

  constructor(private readonly lp: DispatchLp) {
    this.check = new OptimalityCheck(lp);
    this.columns = new Int32Array(lp.columnRoom);
    this.tightRows = new Int32Array(lp.columnRoom);
    this.vector = new Float64Array(lp.columnRoom);
  }

  /** Factorises the basis and prices the first `goalCount` goals. False if it is singular. */
  adopt(columnStatus: Int32Array, rowStatus: Int32Array, goalCount: number): boolean {
    const { lp, columns, tightRows, vector } = this;
    let size = 0;
    // Slacks first: each is in few rows, so eliminating it costs next to nothing.
    for (let column = lp.columnCount - 1; column >= 0; column--) {
      if (columnStatus[column] === BASIC) columns[size++] = column;
    }
    let rows = 0;
    for (let row = 0; row < lp.rows.count; row++) if (rowStatus[row] !== BASIC) tightRows[rows++] = row;
    if (rows !== size) return false;
    this.size = size;

    const matrix = this.factors.begin(size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) matrix[i * size + j] = lp.coefficient(tightRows[i], columns[j]);
    }
    if (!this.factors.factorise(SINGULAR_PIVOT)) return false;

    this.check.begin();
    for (let goal = 0; goal < goalCount; goal++) {
      const costs = lp.goals.costs[goal];
      for (let j = 0; j < size; j++) vector[j] = costs[columns[j]];
      this.factors.solveTransposed(vector);
      this.check.addGoal(costs, tightRows, vector, size);
    }
    return true;
  }

  /** Writes the basis's solution for the current demand, and says whether it is optimal. */
  isOptimal(): boolean {
    const { lp, columns, vector, size } = this;
    for (let column = 0; column < lp.columnCount; column++) {
      lp.solution[column] = this.check.columnSign[column] < 0 ? lp.upper[column] : lp.lower[column];
    }
    for (let j = 0; j < size; j++) lp.solution[columns[j]] = 0;
    lp.measure();
    for (let i = 0; i < size; i++) vector[i] = lp.margin(this.tightRows[i]);
    this.factors.solve(vector);
    for (let j = 0; j < size; j++) lp.solution[columns[j]] = vector[j];
    lp.measure();
    return this.check.holds();
  }
}
