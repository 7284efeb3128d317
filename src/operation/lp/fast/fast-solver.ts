import { NONE } from "../../../grid/topology";
import type { DispatchLp, LpSolver } from "../dispatch-lp";
import { OptimalityCheck } from "../optimality";
import type { StartingBasis } from "../starting-basis";
import { DualPoint } from "./dual-point";
import { PrimalPoint } from "./primal-point";
import { RatioTest } from "./ratio-test";
import { WarmStart } from "./warm-start";
import { WorkingBasis } from "./working-basis";

/** The iteration limit. It is far above what a solve takes, so reaching it means cycling. */
const PIVOTS_PER_ROW = 30;

/**
 * A lexicographic dual simplex with bound flipping, on a dense working basis. It keeps one reduced cost per
 * goal and compares them in order of priority, so it needs no weights. Partial pricing: unless shed has a price,
 * the shed and spill columns stay at 0 until the LP is infeasible without them, as 0 is optimal for the first goal.
 */
export class FastSolver implements LpSolver {
  /** For the tests of the warm start. */
  pivots = 0;
  private readonly basis: WorkingBasis;
  private readonly duals: DualPoint;
  private readonly primal: PrimalPoint;
  private readonly ratioTest: RatioTest;
  private readonly warmStart: WarmStart;
  private readonly check: OptimalityCheck;
  private rowCount = 0;
  private columnCount = 0;
  private demandVersion = NONE;
  private dualsChanged = true;
  // For the check: the tight rows, and one goal's duals.
  private readonly tightRows: Int32Array;
  private readonly rowDuals: Float64Array;

  constructor(private readonly lp: DispatchLp) {
    this.basis = new WorkingBasis(lp);
    this.duals = new DualPoint(lp, this.basis);
    this.primal = new PrimalPoint(lp, this.basis);
    this.ratioTest = new RatioTest(lp, this.basis, this.duals);
    this.warmStart = new WarmStart(lp, this.basis, this.duals);
    this.check = new OptimalityCheck(lp);
    this.tightRows = new Int32Array(lp.columnRoom);
    this.rowDuals = new Float64Array(lp.columnRoom);
  }

  reset(startingBasis: StartingBasis): void {
    this.basis.clear();
    this.duals.needsRefinement = false;
    this.lp.solution.fill(0, 0, this.lp.firstSlack);
    this.rowCount = 0;
    this.columnCount = this.lp.firstSlack;
    this.demandVersion = NONE;
    this.takeNewRows();
    this.warmStart.build(startingBasis);
    this.dualsChanged = true;
  }

  solve(): boolean {
    const { lp, basis, duals, primal } = this;
    if (lp.columnRoom + lp.rows.count > basis.variableRoom) return false;
    this.takeNewRows();
    if (lp.demandVersion !== this.demandVersion) this.placeNonbasics();
    let isRefined = !this.dualsChanged;
    for (let pivots = PIVOTS_PER_ROW * (lp.rows.count + duals.goalCount); pivots > 0; pivots--) {
      const leaving = primal.mostViolated();
      if (leaving === NONE) {
        if (!duals.needsRefinement || isRefined) return true;
        duals.refine();
        this.placeNonbasics();
        isRefined = true;
        continue;
      }
      isRefined = false;
      if (basis.inverse.isSingular) return false;
      this.dualsChanged = true;
      basis.computePivotRow(leaving, duals.firstColumn, duals.endColumn);
      const entering = this.ratioTest.choose(primal.infeasibility);
      if (entering !== NONE) this.pivot(leaving, entering);
      else if (duals.firstGoal === 0) return false;
      else {
        duals.setRange(true);
        duals.priceColumns();
        this.placeNonbasics();
      }
    }
    return false;
  }

  confirm(): boolean {
    if (this.dualsChanged) this.priceGoals();
    return this.check.holds();
  }

  /** Takes in the rows and slacks that the LP has gained. A new slack is nonbasic, at 0. */
  private takeNewRows(): void {
    const { lp, basis, duals } = this;
    if (lp.rows.count > this.rowCount) this.dualsChanged = true;
    while (this.rowCount < lp.rows.count) basis.addRow(this.rowCount++);
    for (; this.columnCount < lp.columnCount; this.columnCount++) {
      basis.key[this.columnCount] = this.columnCount;
      duals.priceKey(this.columnCount, this.columnCount);
    }
  }

  /** Puts each nonbasic injection at the bound that keeps it dual feasible. */
  private placeNonbasics(): void {
    const { lp, duals } = this;
    const { lower, upper, solution } = lp;
    const { place } = this.basis;
    for (let column = duals.firstColumn; column < duals.endColumn; column++) {
      if (place[column] !== NONE) continue;
      const atUpper = duals.isNegative(column);
      duals.direction[column] = lower[column] === upper[column] ? 0 : atUpper ? -1 : 1;
      solution[column] = atUpper ? upper[column] : lower[column];
    }
    lp.measure();
    this.primal.solveBasics();
    this.demandVersion = lp.demandVersion;
  }

  private pivot(leaving: number, entering: number): void {
    const { lp, duals, primal, ratioTest } = this;
    const { lower, upper } = lp;
    const { direction } = duals;
    this.pivots++;
    for (let at = 0; at < ratioTest.flipCount; at++) {
      const column = ratioTest.flips[at];
      primal.move(column, direction[column] > 0 ? upper[column] : lower[column]);
      direction[column] = -direction[column];
    }
    duals.exchange(leaving, entering);
    this.basis.exchange(leaving, entering);
    if (leaving < lp.firstSlack) {
      primal.move(leaving, primal.infeasibility > 0 ? lower[leaving] : upper[leaving]);
      direction[leaving] = lower[leaving] === upper[leaving] ? 0 : Math.sign(primal.infeasibility);
    }
    primal.solveBasics();
  }

  /** Hands the duals to the optimality check. A tight row's dual is minus the reduced cost of its margin. */
  private priceGoals(): void {
    const { lp, basis, duals, tightRows, rowDuals } = this;
    let count = 0;
    for (let row = 0; row < lp.rows.count; row++)
      if (basis.isTight(lp.columnRoom + row)) tightRows[count++] = row;
    this.check.begin();
    for (let goal = 0; goal < duals.goalCount; goal++) {
      for (let at = 0; at < count; at++)
        rowDuals[at] = -duals.costs[goal * duals.stride + lp.columnRoom + tightRows[at]];
      this.check.addGoal(lp.goals.costs[goal], tightRows, rowDuals, count);
    }
    this.dualsChanged = false;
  }
}
