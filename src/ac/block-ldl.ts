import type { Elimination } from "../grid/elimination";

/** Per bus: θ, λP, V, λQ. So a pivot pairs an angle with its active balance, or a voltage with its reactive one. */
export const PER_BUS = 4;
const BLOCK = 4;

/**
 * A = L D Lᵀ for the symmetric, indefinite matrix of a Newton step, in 2 × 2 blocks and in an order that is fixed
 * per case. A pivot is [h b; b -d]. Its b is a diagonal entry of the power flow's Jacobian, which is large, so the
 * pivot is sound even where h and d vanish, and no row is ever exchanged.
 */
export class BlockLdl {
  /** Row-major blocks of A: those below the diagonal by column, and then the diagonal ones. */
  readonly matrix: Float64Array;
  /** In the same places: L, and the inverses of D. */
  private readonly factors: Float64Array;
  /** The blocks of column k below the diagonal are `starts[k]` to `starts[k + 1]`, and `rows` has their rows. */
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly size: number;

  constructor({ order, stepOf, starts, neighbours }: Elimination) {
    const columns = Array.from(order, (_, step) => {
      const buses = Array.from(neighbours.subarray(starts[step], starts[step + 1]));
      const below = buses.flatMap((bus) => [2 * stepOf[bus], 2 * stepOf[bus] + 1]);
      return [[2 * step + 1, ...below], below];
    }).flat();
    this.size = columns.length;
    this.rows = Int32Array.from(columns.flat());
    this.starts = new Int32Array(this.size + 1);
    for (const [at, column] of columns.entries()) this.starts[at + 1] = this.starts[at] + column.length;
    this.matrix = new Float64Array(BLOCK * (this.rows.length + this.size));
    this.factors = new Float64Array(this.matrix.length);
  }

  /** Where `matrix` keeps the entry of these two unknowns, and its mirror image; negative if it has none. */
  placeOf(first: number, second: number): number {
    const [row, column] = [Math.max(first, second), Math.min(first, second)];
    const { rows, starts } = this;
    const block =
      row >> 1 === column >> 1 ? rows.length + (row >> 1) : rows.indexOf(row >> 1, starts[column >> 1]);
    if (block >= starts[(column >> 1) + 1] && block < rows.length) return -1;
    return BLOCK * block + 2 * (row & 1) + (column & 1);
  }

  /**
   * Factorises A with `shift` added to each h. Returns whether half of the eigenvalues are negative, which means that
   * the Hessian is positive definite along the balances, and the step goes to a minimum.
   */
  factorise(shift: number): boolean {
    const { factors, starts, rows, size } = this;
    const diagonal = BLOCK * rows.length;
    factors.set(this.matrix);
    let negatives = 0;
    for (let column = 0; column < size; column++) {
      const pivot = diagonal + BLOCK * column;
      const h = factors[pivot] + shift;
      const b = factors[pivot + 2];
      const d = factors[pivot + 3];
      const determinant = h * d - b * b;
      if (!Number.isFinite(1 / determinant)) return false;
      negatives += determinant < 0 ? 1 : h < 0 ? 2 : 0;
      const i00 = d / determinant;
      const i10 = -b / determinant;
      const i11 = h / determinant;
      factors[pivot] = i00;
      factors[pivot + 2] = i10;
      factors[pivot + 3] = i11;
      const end = starts[column + 1];
      for (let block = starts[column]; block < end; block++) {
        // This block of L = A D⁻¹. Those below it still hold A, and A Lᵀ leaves their rows in this one's column.
        const at = BLOCK * block;
        const l00 = factors[at] * i00 + factors[at + 1] * i10;
        const l01 = factors[at] * i10 + factors[at + 1] * i11;
        const l10 = factors[at + 2] * i00 + factors[at + 3] * i10;
        const l11 = factors[at + 2] * i10 + factors[at + 3] * i11;
        const own = diagonal + BLOCK * rows[block];
        factors[own] -= factors[at] * l00 + factors[at + 1] * l01;
        factors[own + 2] -= factors[at + 2] * l00 + factors[at + 3] * l01;
        factors[own + 3] -= factors[at + 2] * l10 + factors[at + 3] * l11;
        let target = starts[rows[block]];
        for (let below = block + 1; below < end; below++) {
          while (rows[target] !== rows[below]) target++;
          const to = BLOCK * target;
          const a00 = factors[BLOCK * below];
          const a01 = factors[BLOCK * below + 1];
          const a10 = factors[BLOCK * below + 2];
          const a11 = factors[BLOCK * below + 3];
          factors[to] -= a00 * l00 + a01 * l01;
          factors[to + 1] -= a00 * l10 + a01 * l11;
          factors[to + 2] -= a10 * l00 + a11 * l01;
          factors[to + 3] -= a10 * l10 + a11 * l11;
        }
        factors[at] = l00;
        factors[at + 1] = l01;
        factors[at + 2] = l10;
        factors[at + 3] = l11;
      }
    }
    return negatives === size;
  }

  /** Overwrites b with A⁻¹ b. */
  solve(vector: Float64Array): void {
    const { factors, starts, rows, size } = this;
    for (let column = 0; column < size; column++) {
      const first = vector[2 * column];
      const second = vector[2 * column + 1];
      for (let block = starts[column]; block < starts[column + 1]; block++) {
        const at = BLOCK * block;
        vector[2 * rows[block]] -= factors[at] * first + factors[at + 1] * second;
        vector[2 * rows[block] + 1] -= factors[at + 2] * first + factors[at + 3] * second;
      }
      const pivot = BLOCK * (rows.length + column);
      vector[2 * column] = factors[pivot] * first + factors[pivot + 2] * second;
      vector[2 * column + 1] = factors[pivot + 2] * first + factors[pivot + 3] * second;
    }
    for (let column = size - 1; column >= 0; column--) {
      let first = vector[2 * column];
      let second = vector[2 * column + 1];
      for (let block = starts[column]; block < starts[column + 1]; block++) {
        const at = BLOCK * block;
        first -= factors[at] * vector[2 * rows[block]] + factors[at + 2] * vector[2 * rows[block] + 1];
        second -= factors[at + 1] * vector[2 * rows[block]] + factors[at + 3] * vector[2 * rows[block] + 1];
      }
      vector[2 * column] = first;
      vector[2 * column + 1] = second;
    }
  }
}
