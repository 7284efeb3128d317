import type { FactorisedNetwork } from "../../../grid/factorised-network";
import { type Kernels, strideOf } from "../../../grid/kernels/kernel-memory";

/**
 * The explicit inverse of a matrix M, under rank-one updates of size² steps: M changes by a row or a column at a time.
 * Arguments name M's rows and columns; `entries[column × stride + row]` belongs to the inverse.
 */
export class DenseInverse {
  size = 0;
  private readonly stride: number;
  private readonly kernels: Kernels;
  private readonly entries: Float64Array;
  // An update subtracts factors × line.
  private readonly factors: Float64Array;
  private readonly line: Float64Array;
  private readonly entriesAt: number;
  private readonly factorsAt: number;

  constructor(private readonly factorised: FactorisedNetwork) {
    // Two injections at one bus are never both basic, so the buses bound the size.
    this.stride = strideOf(factorised.grid.busCount + 1);
    this.kernels = factorised.memory.kernels;
    this.entries = factorised.memory.doubles(this.stride * this.stride);
    this.factors = this.newVector();
    this.line = this.newVector();
    this.entriesAt = this.entries.byteOffset;
    this.factorsAt = this.factors.byteOffset;
  }

  /** More columns than buses: the basis is singular, which only rounding can cause. */
  get isSingular(): boolean {
    return this.size > this.factorised.grid.busCount;
  }

  /** In the kernel memory, as every vector that is handed to this class must be. */
  newVector(): Float64Array {
    return this.factorised.memory.doubles(this.stride);
  }

  setIdentity(): void {
    const { entries, stride, size } = this;
    for (let line = 0; line < size; line++)
      entries.fill(0, line * stride, line * stride + size)[line * stride + line] = 1;
  }

  at(column: number, row: number): number {
    return this.entries[column * this.stride + row];
  }

  /** FTRAN: M⁻¹ vector, per column. The result lasts until the next call. */
  times(vector: Float64Array): Float64Array {
    this.kernels.multiply(this.factorsAt, this.entriesAt, this.stride, this.size, vector.byteOffset);
    return this.factors;
  }

  /** BTRAN: multipliers = values × M⁻¹, which writes a new row as a combination of M's rows. */
  timesFromLeft(values: Float64Array, multipliers: Float64Array): void {
    this.kernels.combineLines(
      multipliers.byteOffset,
      this.entriesAt,
      this.stride,
      this.size,
      values.byteOffset,
    );
  }

  replaceColumn(column: number, values: Float64Array): void {
    const { entries, stride, size, line } = this;
    const factors = this.times(values);
    const scale = 1 / factors[column];
    for (let row = 0; row < size; row++) {
      line[row] = entries[column * stride + row] * scale;
      entries[column * stride + row] = line[row];
    }
    factors[column] = 0;
    this.subtract(line);
  }

  replaceRow(row: number, multipliers: Float64Array): void {
    const { entries, stride, size, factors } = this;
    const scale = 1 / multipliers[row];
    for (let column = 0; column < size; column++) factors[column] = entries[column * stride + row] * scale;
    this.subtract(multipliers);
    for (let column = 0; column < size; column++) entries[column * stride + row] = factors[column];
  }

  /** Borders M with a row, given by its `multipliers`, and a column. `pivot` is the Schur complement. */
  append(multipliers: Float64Array, values: Float64Array, pivot: number): void {
    const { entries, stride, size: last, line } = this;
    const factors = this.times(values);
    const scale = 1 / pivot;
    for (let row = 0; row < last; row++) line[row] = -multipliers[row] * scale;
    this.subtract(line);
    for (let other = 0; other < last; other++) {
      entries[last * stride + other] = line[other];
      entries[other * stride + last] = -factors[other] * scale;
    }
    entries[last * stride + last] = scale;
    this.size++;
  }

  /** Deletes a row and a column of M. The last row and the last column take their places. */
  remove(row: number, column: number): void {
    const { entries, stride, size, factors, line } = this;
    const scale = 1 / entries[column * stride + row];
    for (let other = 0; other < size; other++) {
      line[other] = entries[column * stride + other];
      factors[other] = entries[other * stride + row] * scale;
    }
    this.subtract(line);
    const last = --this.size;
    for (let other = 0; other < size; other++)
      entries[column * stride + other] = entries[last * stride + other];
    for (let other = 0; other < last; other++) entries[other * stride + row] = entries[other * stride + last];
  }

  /** Updates for the row operation M[other] −= M[row]. */
  subtractRow(other: number, row: number): void {
    const { entries, stride, size } = this;
    for (let start = 0; start < size * stride; start += stride)
      entries[start + row] += entries[start + other];
  }

  negateRow(row: number): void {
    const { entries, stride, size } = this;
    for (let start = 0; start < size * stride; start += stride) entries[start + row] *= -1;
  }

  private subtract(line: Float64Array): void {
    this.kernels.subtractProduct(this.entriesAt, this.stride, this.size, this.factorsAt, line.byteOffset);
  }
}
