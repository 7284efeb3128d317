import { NONE } from "../../../grid/topology";
import type { DispatchLp } from "../dispatch-lp";
import type { StartingBasis } from "../starting-basis";
import type { DualPoint } from "./dual-point";
import type { WorkingBasis } from "./working-basis";

/** Smaller pivots would make the starting basis ill-conditioned. */
const SMALLEST_STARTING_PIVOT = 1e-3;

/**
 * A crash procedure: pivots in the starting basis, then relaxes the limits whose duals have the wrong sign. The
 * injections are all boxed, so the result is dual feasible once each is at the bound that its reduced cost calls for.
 */
export class WarmStart {
  constructor(
    private readonly lp: DispatchLp,
    private readonly basis: WorkingBasis,
    private readonly duals: DualPoint,
  ) {}

  /** The basis must be empty. */
  build(startingBasis: StartingBasis): void {
    const { lp, basis, duals } = this;
    const { rows, columnRoom } = lp;
    let withShed = !lp.goals.avoidsShed;
    for (let at = 0; at < startingBasis.columnCount; at++) {
      if (startingBasis.columns[at] < lp.firstGenerator || startingBasis.columns[at] >= lp.firstSpill)
        withShed = true;
    }
    duals.setRange(withShed);

    for (let at = 0; at < startingBasis.rowCount; at++) {
      const slack = rows.slackOf[startingBasis.rows[at]];
      if (!startingBasis.usesSlack[at] || slack === NONE || basis.key[slack] !== slack) continue;
      basis.key[slack] = columnRoom + startingBasis.rows[at];
      duals.priceKey(basis.key[slack], slack);
    }
    duals.priceColumns();

    for (let row = 0; row < rows.balanceCount; row++) this.tighten(columnRoom + row, startingBasis);
    for (let at = 0; at < startingBasis.rowCount; at++)
      this.tighten(columnRoom + startingBasis.rows[at], startingBasis);
    for (let limit = this.dualInfeasibleLimit(); limit !== NONE; limit = this.dualInfeasibleLimit())
      this.relax(limit);
  }

  private tighten(limit: number, startingBasis: StartingBasis): void {
    const { basis, duals } = this;
    if (basis.inverse.size === startingBasis.columnCount || basis.isTight(limit)) return;
    basis.computePivotRow(limit, duals.firstColumn, duals.endColumn);
    let best = NONE;
    let largest = SMALLEST_STARTING_PIVOT;
    for (let at = 0; at < startingBasis.columnCount; at++) {
      const column = startingBasis.columns[at];
      if (basis.place[column] !== NONE || Math.abs(basis.pivotRow[column]) <= largest) continue;
      largest = Math.abs(basis.pivotRow[column]);
      best = column;
    }
    if (best === NONE) return;
    duals.exchange(limit, best);
    basis.exchange(limit, best);
  }

  /** A key that is its group's only tight limit has the slack's cost as its dual, which is always feasible. */
  private dualInfeasibleLimit(): number {
    const { basis, duals } = this;
    for (let at = basis.inverse.size - 1; at >= 0; at--) {
      const limit = basis.limits[at];
      const key = basis.keyOf(limit);
      if (duals.direction[limit] !== 0 && duals.isNegative(limit)) return limit;
      if (key !== NONE && duals.isNegative(key)) return key;
    }
    return NONE;
  }

  private relax(limit: number): void {
    const { basis, duals } = this;
    const { inverse } = basis;
    if (basis.place[limit] === NONE) basis.changeKey(limit);
    const row = basis.place[limit];
    let best = 0;
    for (let at = 1; at < inverse.size; at++) {
      if (Math.abs(inverse.at(at, row)) > Math.abs(inverse.at(best, row))) best = at;
    }
    const column = basis.columns[best];
    basis.computePivotRow(column, duals.firstColumn, duals.endColumn);
    duals.exchange(column, limit);
    basis.exchange(column, limit);
  }
}
