import type { Highs, Model } from "highs";
import { AngleLp } from "./angle-lp";
import type { DispatchLp } from "./dispatch-lp";
import type { FastSolver } from "./fast/fast-solver";
import { createDispatchModel, LONE_GOAL_WEIGHT, range, weighGoals } from "./highs-run";
import { DUAL_ZERO } from "./optimality";

// HiGHS's statuses in a basis.
const AT_LOWER = 0;
const BASIC = 1;
const AT_UPPER = 2;

/** With more rows, some reduced cost is nearly always too small for the weights to keep the goals in order. */
const MOST_WEIGHTED_ROWS = 150;

/**
 * HiGHS on a scenario's last LP, with an advanced start: the fast solver has foreseen its rows, its losses
 * and a basis. That takes one call where finding them with HiGHS takes four, or dozens in a large network.
 */
export class WarmHighs {
  /** For the benchmark. */
  calls = 0;
  private readonly model: Model;
  private readonly angleLp: AngleLp;
  private readonly costs: Float64Array;
  private readonly columnStatus: Int32Array;
  private rowStatus = new Int32Array(0);

  constructor(
    private readonly highs: Highs,
    private readonly lp: DispatchLp,
    private readonly foreseen: FastSolver,
  ) {
    this.model = createDispatchModel(highs);
    this.angleLp = new AngleLp(lp);
    this.costs = new Float64Array(this.angleLp.lower.length);
    this.columnStatus = new Int32Array(this.costs.length);
  }

  /** Writes HiGHS's optimum to `lp.solution`, and measures it. False if it has none that passes the check. */
  solve(): boolean {
    const { lp, model, angleLp } = this;
    this.readBasis();
    const { status } = model.raw.passLp(angleLp.build(weighGoals(lp, this.costs)));
    // HiGHS refuses the susceptances of extreme reactances, and would then solve the model before.
    if (status === this.highs.constants.status.error) return false;
    if (lp.rows.count <= MOST_WEIGHTED_ROWS) {
      this.sendBasis();
      if (this.run() && this.accept()) return true;
    }
    this.sendBasis();
    return this.solveGoalsInTurn() && this.accept();
  }

  dispose(): void {
    this.model.dispose();
  }

  private run(): boolean {
    this.calls++;
    this.model.raw.run();
    return this.model.getModelStatus() === this.highs.constants.modelStatus.optimal;
  }

  private accept(): boolean {
    const { lp } = this;
    lp.solution.set(this.model.getSolution().colValue.subarray(0, lp.columnCount));
    lp.measure();
    return this.foreseen.confirm();
  }

  /** By complementary slackness, a column with a reduced cost and a row with a dual stay put in later goals. */
  private solveGoalsInTurn(): boolean {
    const { lp, model } = this;
    const { lower, upper, rowLower, rowUpper, columnCount, rowCount } = this.angleLp;
    const columns = range(0, columnCount);
    const zero = LONE_GOAL_WEIGHT * DUAL_ZERO;
    for (let goal = 0; ; goal++) {
      model.changeColsCost(
        columns,
        weighGoals(lp, this.costs, goal, [LONE_GOAL_WEIGHT]).subarray(0, columnCount),
      );
      if (!this.run()) return false;
      if (goal === lp.goals.costs.length - 1) return true;
      const { colValue, colDual, rowDual } = model.getSolution();
      for (let column = 0; column < lp.columnCount; column++)
        if (Math.abs(colDual[column]) > zero) lower[column] = upper[column] = colValue[column];
      for (let row = 0; row < rowCount; row++)
        if (Math.abs(rowDual[row]) > zero) rowLower[row] = rowUpper[row];
      model.changeColsBounds(columns, lower.subarray(0, columnCount), upper.subarray(0, columnCount));
      model.changeRowsBounds(
        range(0, rowCount),
        rowLower.subarray(0, rowCount),
        rowUpper.subarray(0, rowCount),
      );
    }
  }

  /** Every angle but a swing's is basic. So is a swing's balance, if its island's is. */
  private readBasis(): void {
    const { lp, foreseen, angleLp, columnStatus } = this;
    const { rows, solution, lower, upper, columnCount } = lp;
    const { swing } = lp.factorised.topology;
    if (this.rowStatus.length < angleLp.rowCount) this.rowStatus = new Int32Array(swing.length + rows.room);
    for (let column = 0; column < columnCount; column++) {
      const isHigh = upper[column] - solution[column] < solution[column] - lower[column];
      columnStatus[column] = foreseen.isBasic(column) ? BASIC : isHigh ? AT_UPPER : AT_LOWER;
    }
    for (let bus = 0; bus < swing.length; bus++) {
      const balance = rows.balanceOf[bus];
      const isTight = swing[bus] !== bus || (balance < rows.balanceCount && foreseen.isTight(balance));
      columnStatus[columnCount + bus] = swing[bus] === bus ? AT_LOWER : BASIC;
      this.rowStatus[bus] = isTight ? AT_UPPER : BASIC;
    }
    for (let limit = rows.balanceCount; limit < rows.count; limit++)
      this.rowStatus[angleLp.rowOf(limit)] = foreseen.isTight(limit) ? AT_UPPER : BASIC;
  }

  private sendBasis(): void {
    const { columnCount, rowCount } = this.angleLp;
    this.model.raw.setBasis({
      colStatus: this.columnStatus.subarray(0, columnCount),
      rowStatus: this.rowStatus.subarray(0, rowCount),
    });
  }
}
