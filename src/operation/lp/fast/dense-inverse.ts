import type { FactorisedNetwork } from "../../../grid/factorised-network";
import { type Kernels, strideOf } from "../../../grid/kernels/kernel-memory";

/**
 * The inverse of a small matrix M that changes by a row or a column at a time, each in size² steps.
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

  /** Only rounding can make it so. */
  get isOverfull(): boolean {
    return this.size > this.factorised.grid.busCount;
  }

  /** Every vector that is handed to this class must come from here. */
  newVector(): Float64Array {
    return this.factorised.memory.doubles(this.stride);
  }

  at(column: number, row: number): number {
    return this.entries[column * this.stride + row];
  }

  /** M⁻¹ vector, per column. The result lasts until the next call. */
  times(vector: Float64Array): Float64Array {
    this.kernels.multiply(this.factorsAt, this.entriesAt, this.stride, this.size, vector.byteOffset);
    return this.factors;
  }

  /** shares = values × M⁻¹: how a new row is made up of M's rows. */
  findShares(values: Float64Array, shares: Float64Array): void {
    this.kernels.combineLines(shares.byteOffset, this.entriesAt, this.stride, this.size, values.byteOffset);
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

  replaceRow(row: number, shares: Float64Array): void {
    const { entries, stride, size, factors } = this;
    const scale = 1 / shares[row];
    for (let column = 0; column < size; column++) factors[column] = entries[column * stride + row] * scale;
    this.subtract(shares);
    for (let column = 0; column < size; column++) entries[column * stride + row] = factors[column];
  }

  /** Adds a last row, as its `shares`, and a last column. `pivot` = the corner − shares · values. */
  append(shares: Float64Array, values: Float64Array, pivot: number): void {
    const { entries, stride, size: last, line } = this;
    const factors = this.times(values);
    const scale = 1 / pivot;
    for (let row = 0; row < last; row++) line[row] = -shares[row] * scale;
    this.subtract(line);
    for (let other = 0; other < last; other++) {
      entries[last * stride + other] = line[other];
      entries[other * stride + last] = -factors[other] * scale;
    }
    entries[last * stride + last] = scale;
    this.size++;
  }

  /** The last row and the last column move into the gaps. */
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

  /** Follows: M's row `other` −= its row `row`. */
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
