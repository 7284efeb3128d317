/** LU with partial pivoting, P A = L U, in a buffer that is kept between uses. */
export class DenseLu {
  private size = 0;
  private entries = new Float64Array(0);
  private swappedWith = new Int32Array(0);

  /** A zeroed, row-major size × size matrix, to fill before `factorise`. */
  begin(size: number): Float64Array {
    if (this.swappedWith.length < size) {
      const room = Math.ceil(size * 1.25);
      this.entries = new Float64Array(room * room);
      this.swappedWith = new Int32Array(room);
    }
    this.size = size;
    return this.entries.fill(0, 0, size * size);
  }

  /** False if the matrix is singular: no pivot is larger than `smallestPivot`. */
  factorise(smallestPivot: number): boolean {
    const { size, entries } = this;
    for (let step = 0; step < size; step++) {
      let best = step;
      for (let row = step + 1; row < size; row++) {
        if (Math.abs(entries[row * size + step]) > Math.abs(entries[best * size + step])) best = row;
      }
      this.swappedWith[step] = best;
      if (best !== step) {
        for (let column = 0; column < size; column++)
          swap(entries, step * size + column, best * size + column);
      }
      const pivot = entries[step * size + step];
      if (!(Math.abs(pivot) > smallestPivot)) return false;
      for (let row = step + 1; row < size; row++) {
        if (entries[row * size + step] === 0) continue;
        const factor = entries[row * size + step] / pivot;
        entries[row * size + step] = factor;
        for (let column = step + 1; column < size; column++) {
          entries[row * size + column] -= factor * entries[step * size + column];
        }
      }
    }
    return true;
  }

  /** A x = b, in place. */
  solve(vector: Float64Array): void {
    const { size, entries } = this;
    for (let row = 0; row < size; row++) swap(vector, row, this.swappedWith[row]);
    for (let row = 0; row < size; row++) {
      let sum = vector[row];
      for (let column = 0; column < row; column++) sum -= entries[row * size + column] * vector[column];
      vector[row] = sum;
    }
    for (let row = size - 1; row >= 0; row--) {
      let sum = vector[row];
      for (let column = row + 1; column < size; column++)
        sum -= entries[row * size + column] * vector[column];
      vector[row] = sum / entries[row * size + row];
    }
  }

  /** Aᵀ y = c, in place. */
  solveTransposed(vector: Float64Array): void {
    const { size, entries } = this;
    for (let row = 0; row < size; row++) {
      const value = vector[row] / entries[row * size + row];
      vector[row] = value;
      if (value === 0) continue;
      for (let column = row + 1; column < size; column++)
        vector[column] -= entries[row * size + column] * value;
    }
    for (let row = size - 1; row > 0; row--) {
      const value = vector[row];
      if (value === 0) continue;
      for (let column = 0; column < row; column++) vector[column] -= entries[row * size + column] * value;
    }
    for (let row = size - 1; row >= 0; row--) swap(vector, row, this.swappedWith[row]);
  }
}

function swap(values: Float64Array, a: number, b: number): void {
  const kept = values[a];
  values[a] = values[b];
  values[b] = kept;
}
