import type { Grid } from "../grid";
import bytes from "./kernels.as.ts?wasm";

/** The exports of kernels.as.ts, which describes them. An array is passed as its `byteOffset`. */
export interface Kernels {
  bindFactors(
    buses: number,
    steps: number,
    pivots: number,
    laters: number,
    values: number,
    inverses: number,
    scratch: number,
  ): void;
  solve(vector: number, entryCount: number): void;
  solveTransfers(block: number, stride: number, ends: number, entryCount: number): void;
  fillFactors(
    table: number,
    stride: number,
    count: number,
    angles: number,
    ends: number,
    susceptances: number,
    scales: number,
  ): void;
  fillColumn(
    column: number,
    stride: number,
    susceptances: number,
    angles: number,
    sign: number,
    count: number,
  ): void;
  findWorst(table: number, stride: number, count: number, flows: number, worst: number): void;
  findOutage(row: number, stride: number, flows: number, intact: number, flow: number): number;
  addOverloads(
    row: number,
    stride: number,
    flows: number,
    totals: number,
    intact: number,
    limit: number,
    noise: number,
    circuits: number,
  ): number;
  combineLines(target: number, matrix: number, stride: number, size: number, weights: number): void;
  multiply(target: number, matrix: number, stride: number, size: number, vector: number): void;
  subtractProduct(matrix: number, stride: number, size: number, factors: number, source: number): void;
}

export const DOUBLE = Float64Array.BYTES_PER_ELEMENT;
const PAGE = 65_536;
const ALIGNMENT = 64;
/** Room beside the tables, in arrays of one number per bus and per corridor. */
const VECTORS = 16;

let compiled: WebAssembly.Module | undefined;

/** The length of a table's row of `count` numbers. */
export function strideOf(count: number): number {
  return (count + 7) & ~7;
}

/** The kernels, and the memory that they work in, for one grid. Pages that stay untouched cost nothing. */
export class Workspace {
  readonly kernels: Kernels;
  private readonly buffer: ArrayBuffer;
  private used = 0;

  constructor({ busCount, corridorCount }: Grid) {
    // Two tables, an inverse, and factors that could fill in completely. It must not grow: that would void the arrays.
    const side = strideOf(busCount) + strideOf(corridorCount);
    const memory = new WebAssembly.Memory({
      initial: Math.ceil((2 * DOUBLE * side * (side + VECTORS)) / PAGE),
    });
    compiled ??= new WebAssembly.Module(bytes);
    this.kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
    this.buffer = memory.buffer;
  }

  doubles(length: number): Float64Array {
    return new Float64Array(this.buffer, this.take(length * DOUBLE), length);
  }

  integers(length: number): Int32Array {
    return new Int32Array(this.buffer, this.take(length * Int32Array.BYTES_PER_ELEMENT), length);
  }

  private take(size: number): number {
    const start = this.used;
    this.used += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
    return start;
  }
}
