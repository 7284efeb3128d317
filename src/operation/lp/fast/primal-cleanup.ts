import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import { DUAL_ZERO, type OptimalityCheck } from "../optimality";
import type { DualPoint } from "./dual-point";
import type { Pivoting } from "./pivoting";
import type { PrimalPoint } from "./primal-point";
import { PrimalRatioTest } from "./primal-ratio-test";
import type { WorkingBasis } from "./working-basis";

/**
 * The primal simplex, from a feasible basis whose duals are off by cost shifts or rounding. It takes the goals in
 * turn, and hands each one's optimal duals to the check. A variable that an earlier goal holds at its bound never
 * enters, so a reduced cost near the tolerance cannot make two goals undo each other's pivots.
 */
export class PrimalCleanup {
  private readonly ratioTest: PrimalRatioTest;

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
    private readonly duals: DualPoint,
    private readonly primal: PrimalPoint,
    private readonly pivoting: Pivoting,
    private readonly check: OptimalityCheck,
  ) {
    this.ratioTest = new PrimalRatioTest(lp, basis);
  }

  /** The steps that it took; `Infinity` if it failed, or needed more than `mostSteps`. */
  run(mostSteps: number): number {
    const { duals, check } = this;
    let steps = 0;
    check.begin();
    for (let goal = 0; goal < duals.goalCount; goal++) {
      for (
        let entering = this.chooseEntering(goal);
        entering !== NONE;
        entering = this.chooseEntering(goal)
      ) {
        if (++steps > mostSteps || !this.step(entering)) return Infinity;
      }
      duals.addGoalTo(check, goal);
    }
    return steps;
  }

  /** `NONE` only if freshly refined duals show the goal to be at its optimum. */
  private chooseEntering(goal: number): number {
    if (goal < this.duals.firstGoal) return NONE;
    const entering = this.mostImproving(goal);
    if (entering !== NONE) return entering;
    this.duals.refine(goal);
    return this.mostImproving(goal);
  }

  /** Dantzig's rule. A key that is its group's only tight limit is always dual feasible. */
  private mostImproving(goal: number): number {
    const { lp, basis, duals, check } = this;
    const { costs, direction, stride } = duals;
    let best = NONE;
    let least = -DUAL_ZERO;
    const offer = (variable: number): void => {
      const cost = direction[variable] * costs[goal * stride + variable];
      if (cost >= least) return;
      if (variable < lp.columnRoom ? check.columnSign[variable] !== 0 : check.binds(variable - lp.columnRoom))
        return;
      least = cost;
      best = variable;
    };
    for (let column = duals.firstColumn; column < duals.endColumn; column++) offer(column);
    for (let at = 0; at < basis.inverse.size; at++) {
      const key = basis.keyOf(basis.limits[at]);
      offer(basis.limits[at]);
      if (key !== NONE) offer(key);
    }
    return best;
  }

  private step(entering: number): boolean {
    const { lp, basis, pivoting, ratioTest } = this;
    if (entering >= lp.firstSlack && basis.place[entering] === NONE) basis.changeKey(entering);
    const leaving = ratioTest.choose(entering, this.duals.direction[entering]);
    if (leaving === NONE) return false;
    if (leaving === entering) {
      pivoting.flip(entering);
      this.primal.solveBasics();
    } else {
      if (!pivoting.computePivotRow(leaving)) return false;
      pivoting.exchange(leaving, entering, ratioTest.falls);
    }
    return true;
  }
}
