import { NONE } from "../../../grid/topology";
import type { DispatchLp, LpSolver } from "../dispatch-lp";
import { OptimalityCheck } from "../optimality";
import type { StartingBasis } from "../starting-basis";
import { DualPoint } from "./dual-point";
import { Pivoting } from "./pivoting";
import { PrimalCleanup } from "./primal-cleanup";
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
 * Where it met small pivots, the primal simplex finishes the solve.
 */
export class FastSolver implements LpSolver {
  private readonly basis: WorkingBasis;
  private readonly duals: DualPoint;
  private readonly primal: PrimalPoint;
  private readonly ratioTest: RatioTest;
  private readonly pivoting: Pivoting;
  private readonly cleanup: PrimalCleanup;
  private readonly warmStart: WarmStart;
  private readonly check: OptimalityCheck;
  private rowCount = 0;
  private columnCount = 0;
  private demandVersion = NONE;
  private dualsChanged = true;

  constructor(private readonly lp: DispatchLp) {
    this.basis = new WorkingBasis(lp);
    this.duals = new DualPoint(lp, this.basis);
    this.primal = new PrimalPoint(lp, this.basis);
    this.ratioTest = new RatioTest(lp, this.basis, this.duals);
    this.warmStart = new WarmStart(lp, this.basis, this.duals);
    this.check = new OptimalityCheck(lp);
    this.pivoting = new Pivoting(lp, this.basis, this.duals, this.primal);
    this.cleanup = new PrimalCleanup(lp, this.basis, this.duals, this.primal, this.pivoting, this.check);
  }

  /** For the tests and the benchmark. */
  get pivots(): number {
    return this.pivoting.count;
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
    const { lp, basis, duals, primal, ratioTest, pivoting } = this;
    if (lp.columnRoom + lp.rows.count > basis.variableRoom) return false;
    this.takeNewRows();
    if (lp.demandVersion !== this.demandVersion) this.placeNonbasics();
    for (let left = this.pivotLimit; left > 0; left--) {
      const leaving = primal.mostViolated();
      if (leaving === NONE) return true;
      this.dualsChanged = true;
      if (!pivoting.computePivotRow(leaving)) return false;
      const entering = ratioTest.choose(primal.infeasibility);
      if (entering !== NONE) {
        for (let at = 0; at < ratioTest.flipCount; at++) pivoting.flip(ratioTest.flips[at]);
        pivoting.exchange(leaving, entering, primal.infeasibility > 0);
      } else if (duals.firstGoal === 0) return false;
      else {
        duals.setRange(true);
        duals.priceColumns();
        this.placeNonbasics();
      }
    }
    return false;
  }

  finish(): "optimal" | "moved" | "failed" {
    const { duals } = this;
    if (!duals.needsRefinement) {
      if (this.confirm()) return "optimal";
      // Hundreds of pivots, none of them small, can also leave more rounding than the check allows.
      duals.needsRefinement = true;
      this.dualsChanged = true;
    }
    const steps = this.dualsChanged ? this.cleanup.run(this.pivotLimit) : 0;
    this.dualsChanged = false;
    if (steps > 0) return steps < Infinity ? "moved" : "failed";
    return this.confirm() ? "optimal" : "failed";
  }

  /** Whether `lp.solution`, whoever found it, is optimal by this solver's duals. */
  confirm(): boolean {
    if (this.dualsChanged) this.priceGoals();
    return this.check.holds();
  }

  isBasic(column: number): boolean {
    return column < this.lp.firstSlack ? this.basis.place[column] !== NONE : !this.basis.isTight(column);
  }

  isTight(row: number): boolean {
    return this.basis.isTight(this.lp.columnRoom + row);
  }

  private get pivotLimit(): number {
    return PIVOTS_PER_ROW * (this.lp.rows.count + this.duals.goalCount);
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

  private priceGoals(): void {
    this.check.begin();
    for (let goal = 0; goal < this.duals.goalCount; goal++) this.duals.addGoalTo(this.check, goal);
    this.dualsChanged = false;
  }
}
