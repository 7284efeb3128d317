/**
 * The inverse of a small matrix M that changes by a row or a column at a time, each in size² steps.
 * Arguments name M's rows and columns; `entries[column × stride + row]` belongs to the inverse.
 */
export class DenseInverse {
  size = 0;
  private stride = 0;
  private entries = new Float64Array(0);
  private readonly product: Float64Array;

  constructor(room: number) {
    this.product = new Float64Array(room);
  }

  at(column: number, row: number): number {
    return this.entries[column * this.stride + row];
  }

  /** M⁻¹ vector, per column. The result lasts until the next call. */
  times(vector: Float64Array): Float64Array {
    const { entries, stride, size, product } = this;
    for (let column = 0; column < size; column++) {
      let sum = 0;
      for (let row = 0; row < size; row++) sum += entries[column * stride + row] * vector[row];
      product[column] = sum;
    }
    return product;
  }

  /** target += factor × the inverse's line for this column. */
  addLine(target: Float64Array, column: number, factor: number): void {
    const { entries, stride, size } = this;
    for (let row = 0; row < size; row++) target[row] += factor * entries[column * stride + row];
  }

  replaceColumn(column: number, values: Float64Array): void {
    const { entries, stride, size } = this;
    const product = this.times(values);
    const scale = 1 / product[column];
    for (let row = 0; row < size; row++) entries[column * stride + row] *= scale;
    for (let other = 0; other < size; other++)
      if (other !== column) this.subtractLine(other, column, product[other]);
  }

  /** `shares` = the new row × M⁻¹: how it is made up of the old rows. */
  replaceRow(row: number, shares: Float64Array): void {
    const { entries, stride, size } = this;
    const scale = 1 / shares[row];
    for (let start = 0; start < size * stride; start += stride) {
      const factor = entries[start + row] * scale;
      if (factor === 0) continue;
      for (let other = 0; other < size; other++) entries[start + other] -= factor * shares[other];
      entries[start + row] = factor;
    }
  }

  /** Adds a last row, as its `shares`, and a last column. `pivot` = the corner − shares · values. */
  append(shares: Float64Array, values: Float64Array, pivot: number): void {
    if (this.size === this.stride) this.makeRoom();
    const product = this.times(values);
    const { entries, stride } = this;
    const last = this.size++;
    for (let row = 0; row < last; row++) entries[last * stride + row] = -shares[row] / pivot;
    entries[last * stride + last] = 1 / pivot;
    for (let column = 0; column < last; column++) {
      entries[column * stride + last] = 0;
      this.subtractLine(column, last, product[column]);
    }
  }

  /** The last row and the last column move into the gaps. */
  remove(row: number, column: number): void {
    const { entries, stride, size } = this;
    const scale = 1 / entries[column * stride + row];
    for (let other = 0; other < size; other++) {
      if (other !== column) this.subtractLine(other, column, entries[other * stride + row] * scale);
    }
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

  private subtractLine(target: number, source: number, factor: number): void {
    if (factor === 0) return;
    const { entries, stride, size } = this;
    for (let row = 0; row < size; row++)
      entries[target * stride + row] -= factor * entries[source * stride + row];
  }

  private makeRoom(): void {
    const { entries, size } = this;
    this.stride = Math.max(16, 2 * size);
    this.entries = new Float64Array(this.stride * this.stride);
    for (let line = 0; line < size; line++)
      this.entries.set(entries.subarray(line * size, (line + 1) * size), line * this.stride);
  }
}
