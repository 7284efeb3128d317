import type { DispatchLp } from "../dispatch-lp";
import type { DualPoint } from "./dual-point";
import type { PrimalPoint } from "./primal-point";
import type { WorkingBasis } from "./working-basis";

/** Errors of a pivot row: one that calls for a reinversion, and one that shows a basis to be singular even then. */
const STALE_ERROR = 1e-10;
const SINGULAR_ERROR = 1e-3;

/** The steps that the dual and the primal simplex share. They keep the basis, the duals and the solution together. */
export class Pivoting {
  /** Changes of basis so far. */
  count = 0;

  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
    private readonly duals: DualPoint,
    private readonly primal: PrimalPoint,
  ) {}

  /** False if the basis is numerically singular. */
  computePivotRow(leaving: number): boolean {
    const { basis, duals } = this;
    if (basis.inverse.isSingular) return false;
    basis.computePivotRow(leaving, duals.firstColumn, duals.endColumn);
    if (!duals.needsRefinement || basis.pivotRowError(leaving) < STALE_ERROR) return true;
    basis.reinvert();
    basis.computePivotRow(leaving, duals.firstColumn, duals.endColumn);
    return basis.pivotRowError(leaving) < SINGULAR_ERROR;
  }

  /** Moves a nonbasic injection to its other bound. The basic variables follow at the next `solveBasics`. */
  flip(column: number): void {
    const { direction } = this.duals;
    this.primal.move(column, direction[column] > 0 ? this.lp.upper[column] : this.lp.lower[column]);
    direction[column] = -direction[column];
  }

  /** Call after `computePivotRow(leaving)`. `toLower` names the bound at which an injection leaves. */
  exchange(leaving: number, entering: number, toLower: boolean): void {
    const { lp, duals, primal } = this;
    const { lower, upper } = lp;
    this.count++;
    duals.exchange(leaving, entering);
    this.basis.exchange(leaving, entering);
    if (leaving < lp.firstSlack) {
      primal.move(leaving, toLower ? lower[leaving] : upper[leaving]);
      duals.direction[leaving] = lower[leaving] === upper[leaving] ? 0 : toLower ? 1 : -1;
    }
    primal.solveBasics();
  }
}
