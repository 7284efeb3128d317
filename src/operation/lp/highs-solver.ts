import type { Highs, Model, SparseMatrix } from "highs";
import { NONE } from "../../grid/topology";
import { Basis } from "./basis";
import type { DispatchLp, LpSolver } from "./dispatch-lp";
import {
  createDispatchModel,
  HighsError,
  LONE_GOAL_WEIGHT,
  range,
  reachesOptimum,
  weighGoals,
} from "./highs-run";
import { PRIMAL_TOLERANCE } from "./optimality";

/** Where a goal cannot be held by fixing bounds: its weight, and those of the goals after it. */
const STEEP_WEIGHTS = [1e7, 1e-2, 1e-5, 1e-7];

/** The bounds that confine the LP to the optimal face of its first goals. */
interface Face {
  lower: Float64Array;
  upper: Float64Array;
  rowLower: Float64Array;
}

/** The dispatch LP on one persistent HiGHS model, which keeps its basis as rows and losses arrive. */
export class HighsSolver implements LpSolver {
  /** For the benchmark. */
  calls = 0;
  private readonly model: Model;
  private readonly basis: Basis;
  private readonly costs: Float64Array;
  private hasBasis = false;
  // What the model holds.
  private rowCount = 0;
  private columnCount = 0;
  private demandVersion = 0;
  // Buffers for the rows on their way.
  private indices = new Int32Array(0);
  private values = new Float64Array(0);
  private starts = new Int32Array(0);
  /** limit + sensitivity · demand */
  private rightSide = new Float64Array(0);
  private rowLower = new Float64Array(0);

  constructor(
    private readonly highs: Highs,
    private readonly lp: DispatchLp,
    private readonly skipProvenCalls: boolean,
  ) {
    this.model = createDispatchModel(highs);
    this.basis = new Basis(lp);
    this.costs = new Float64Array(lp.columnRoom);
  }

  reset(): void {
    this.rowCount = 0;
    this.hasBasis = false;
  }

  solve(): boolean {
    const mayHold = this.skipProvenCalls && this.hasBasis && this.rowCount === this.lp.rows.count;
    if (mayHold && this.basis.isOptimal()) return true;
    this.send();
    const solved = this.run() === this.highs.constants.modelStatus.optimal;
    this.hasBasis = solved && this.adoptBasis(this.lp.goals.costs.length) && this.basis.isOptimal();
    if (!this.hasBasis) this.solveGoalsInTurn(solved);
    return true;
  }

  finish(): "optimal" {
    return "optimal";
  }

  dispose(): void {
    this.model.dispose();
  }

  private run(): number {
    this.calls++;
    this.model.raw.run();
    return this.model.getModelStatus();
  }

  private adoptBasis(goalCount: number): boolean {
    const { colStatus, rowStatus } = this.model.getBasis();
    return this.basis.adopt(colStatus, rowStatus, goalCount);
  }

  /**
   * When weights got the priorities wrong: each goal is minimised on the optimal face of those before it.
   * Distant limits have nearly parallel rows, so a face can be so thin that rounding leaves it empty. The goal
   * that made it is then held by a steep weight instead, which adds no constraint.
   */
  private solveGoalsInTurn(keepBasis: boolean): void {
    const { lp, model, basis } = this;
    const goalCount = lp.goals.costs.length;
    const [lower, upper] = [lp.lower, lp.upper].map((bounds) => bounds.slice(0, lp.columnCount));
    const faces: Face[] = [{ lower, upper, rowLower: this.lowerSides(0).slice() }];
    if (!keepBasis) model.clearSolver();
    let goal = 0;
    for (; goal < goalCount; goal++) {
      if (!this.solveOn(faces[goal], goal, [LONE_GOAL_WEIGHT]) || !this.adoptBasis(goal + 1)) break;
      faces.push(this.optimalFace(faces[goal]));
    }
    if (goal === goalCount) {
      const solution = lp.solution.slice();
      this.hasBasis = basis.isOptimal();
      if (!this.hasBasis) {
        lp.solution.set(solution);
        lp.measure();
      }
    } else if (!faces.slice(0, goal || 1).findLast((face, held) => this.solveOn(face, held, STEEP_WEIGHTS))) {
      throw new HighsError(this.highs, model.getModelStatus());
    }
    model.changeColsCost(range(0, lp.columnCount), this.weightedCosts(0));
    this.sendBounds();
  }

  /** Minimises the weighted goals from `firstGoal` on, into `lp.solution`. False if it finds no optimum. */
  private solveOn({ lower, upper, rowLower }: Face, firstGoal: number, weights: readonly number[]): boolean {
    const { lp, model } = this;
    const columns = range(0, lp.columnCount);
    model.changeColsBounds(columns, lower, upper);
    model.changeRowsBounds(range(0, lp.rows.count), rowLower, this.rightSide.subarray(0, lp.rows.count));
    model.changeColsCost(columns, this.weightedCosts(0, firstGoal, weights));
    this.calls++;
    if (!reachesOptimum(this.highs, model)) return false;
    lp.solution.set(model.getSolution().colValue);
    lp.measure();
    return true;
  }

  /** By complementary slackness: a column with a reduced cost, and a row with a dual, stay where they are. */
  private optimalFace({ lower, upper, rowLower }: Face): Face {
    const { lp, rightSide } = this;
    const { check } = this.basis;
    const fixed = (bound: number, column: number): number =>
      check.columnSign[column] === 0 ? bound : lp.solution[column];
    return {
      lower: lower.map(fixed),
      upper: upper.map(fixed),
      rowLower: rowLower.map((side, row) =>
        check.binds(row) && lp.margin(row) < PRIMAL_TOLERANCE ? rightSide[row] : side,
      ),
    };
  }

  private send(): void {
    const { lp, model, rowCount, columnCount } = this;
    this.findRightSides();
    if (rowCount === 0) {
      model.passModel({
        numCols: lp.columnCount,
        numRows: lp.rows.count,
        colCost: this.weightedCosts(0),
        colLower: lp.lower.subarray(0, lp.columnCount),
        colUpper: lp.upper.subarray(0, lp.columnCount),
        matrix: this.sparseRows(0),
        rowLower: this.lowerSides(0),
        rowUpper: this.rightSide.subarray(0, lp.rows.count),
      });
    } else {
      if (lp.columnCount > columnCount) {
        model.addVars(
          lp.lower.subarray(columnCount, lp.columnCount),
          lp.upper.subarray(columnCount, lp.columnCount),
        );
        model.changeColsCost(range(columnCount, lp.columnCount), this.weightedCosts(columnCount));
      }
      if (lp.rows.count > rowCount) {
        const matrix = this.sparseRows(rowCount);
        model.addRows({
          matrix,
          lower: this.lowerSides(rowCount),
          upper: this.rightSide.subarray(rowCount, lp.rows.count),
        });
      }
      if (lp.demandVersion !== this.demandVersion) this.sendBounds();
    }
    this.rowCount = lp.rows.count;
    this.columnCount = lp.columnCount;
    this.demandVersion = lp.demandVersion;
  }

  /** A row's right side is its margin when every column is 0. */
  private findRightSides(): void {
    const { lp } = this;
    const { room, count } = lp.rows;
    if (this.rightSide.length < room) {
      this.rightSide = new Float64Array(room);
      this.rowLower = new Float64Array(room);
      this.starts = new Int32Array(room + 1);
      this.indices = new Int32Array(room * (lp.firstSlack + 1));
      this.values = new Float64Array(this.indices.length);
    }
    lp.solution.fill(0);
    lp.measure();
    for (let row = 0; row < count; row++) this.rightSide[row] = lp.margin(row);
  }

  private sendBounds(): void {
    const { lp, model } = this;
    const { columnCount } = lp;
    const rowCount = lp.rows.count;
    model.changeColsBounds(
      range(0, columnCount),
      lp.lower.subarray(0, columnCount),
      lp.upper.subarray(0, columnCount),
    );
    model.changeRowsBounds(range(0, rowCount), this.lowerSides(0), this.rightSide.subarray(0, rowCount));
  }

  private weightedCosts(firstColumn: number, firstGoal = 0, weights?: readonly number[]): Float64Array {
    return weighGoals(this.lp, this.costs, firstGoal, weights).subarray(firstColumn, this.lp.columnCount);
  }

  private lowerSides(firstRow: number): Float64Array {
    const { rightSide } = this;
    const { count: rowCount, balanceCount } = this.lp.rows;
    for (let row = firstRow; row < rowCount; row++)
      this.rowLower[row] = row < balanceCount ? rightSide[row] : -Infinity;
    return this.rowLower.subarray(firstRow, rowCount);
  }

  private sparseRows(firstRow: number): SparseMatrix {
    const { firstSlack, columnCount } = this.lp;
    const { slackOf, count: rowCount } = this.lp.rows;
    const { indices, values, starts } = this;
    let count = 0;
    for (let row = firstRow; row < rowCount; row++) {
      for (let column = 0; column < firstSlack; column++) {
        const value = this.lp.coefficient(row, column);
        if (value === 0) continue;
        indices[count] = column;
        values[count++] = value;
      }
      if (slackOf[row] !== NONE) {
        indices[count] = slackOf[row];
        values[count++] = -1;
      }
      starts[row - firstRow + 1] = count;
    }
    return {
      format: "csr",
      numRows: rowCount - firstRow,
      numCols: columnCount,
      starts: starts.subarray(0, rowCount - firstRow + 1),
      indices: indices.subarray(0, count),
      values: values.subarray(0, count),
    };
  }
}
