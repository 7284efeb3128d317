import { planElimination } from "../grid/elimination";
import type { Grid } from "../grid/grid";
import { BlockLdl, PER_BUS } from "./block-ldl";

/** A bus's unknowns, from its `first`. The row of a multiplier is its balance. */
export const ANGLE = 0;
export const ACTIVE = 1;
export const VOLTAGE = 2;
export const REACTIVE = 3;

/**
 * The Newton step of the optimality conditions, with x = (θ, V), once slacks and injections are eliminated:
 *
 *     [ H   Jᵀ ] [ Δx ]       [ ∇L ]
 *     [ J  -D  ] [ Δλ ]  =  - [ g  ]  +  the barrier's terms
 *
 * g is the balances' mismatch, J their Jacobian, and H the Hessian of the Lagrangian L plus the barrier's.
 * Each part of the problem adds its own terms.
 */
export class NewtonSystem {
  readonly ldl: BlockLdl;
  /** Buses in the order of elimination. */
  readonly order: Int32Array;
  /** Per bus, the index of its first unknown. */
  readonly first: Int32Array;
  /** Per unknown: ∇L in the rows of θ and V, and g in those of λ. */
  readonly residual: Float64Array;
  /** Per unknown: the barrier's terms, and after `solve` the step. */
  readonly step: Float64Array;
  /** λ, in its own rows: the violation that one more MW or MVAr of load would add. */
  readonly prices: Float64Array;
  /** Per unknown, where the matrix keeps its diagonal entry. */
  readonly diagonal: Int32Array;

  constructor(grid: Grid) {
    const elimination = planElimination(grid);
    const size = PER_BUS * grid.busCount;
    this.ldl = new BlockLdl(elimination);
    this.order = elimination.order;
    this.first = elimination.stepOf.map((step) => PER_BUS * step);
    this.residual = new Float64Array(size);
    this.step = new Float64Array(size);
    this.prices = new Float64Array(size);
    this.diagonal = Int32Array.from({ length: size }, (_, unknown) => this.ldl.placeOf(unknown, unknown));
  }

  clear(): void {
    this.ldl.matrix.fill(0);
    this.residual.fill(0);
    this.step.fill(0);
  }

  /** The largest residual in the rows of λ (`ACTIVE`), or of θ and V (`ANGLE`). */
  largestResidual(kind: typeof ACTIVE | typeof ANGLE): number {
    const { residual } = this;
    let largest = 0;
    for (let row = kind; row < residual.length; row += 2)
      largest = Math.max(largest, Math.abs(residual[row]));
    return largest;
  }

  /** Call once `ldl` is factorised. */
  solve(): void {
    const { step, residual } = this;
    for (let row = 0; row < step.length; row++) step[row] -= residual[row];
    this.ldl.solve(step);
  }
}
