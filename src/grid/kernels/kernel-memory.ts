import type { Grid } from "../grid";
import code from "./kernels.as.ts?wasm";
import { assertSimd } from "./simd";

/** The exports of kernels.as.ts, each described at its source. An array is passed as its `byteOffset`. */
export interface Kernels {
  solve(vector: number, entries: number, entryCount: number, inversePivots: number, busCount: number): void;
  solveStrip(
    strip: number,
    stride: number,
    isReached: number,
    entries: number,
    entryCount: number,
    inversePivots: number,
    busCount: number,
    order: number,
  ): void;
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
  subtractScaled(target: number, source: number, factor: number, first: number, end: number): void;
  gatherPrices(
    target: number,
    first: number,
    end: number,
    signs: number,
    buses: number,
    busPrices: number,
    islands: number,
    islandPrices: number,
  ): void;
  clear(vector: number, count: number): void;
  listEligible(
    list: number,
    first: number,
    end: number,
    directions: number,
    pivotRow: number,
    costs: number,
    sign: number,
    least: number,
    ceiling: number,
    slack: number,
  ): number;
}

export const DOUBLE = Float64Array.BYTES_PER_ELEMENT;
/** Columns that `solveStrip` takes at once. */
export const STRIP = 8;
const PAGE = 65_536;
const ALIGNMENT = 64;
/** Bytes for all the vectors, per bus, generator and corridor. */
const VECTOR_BYTES = 1024;

let compiled: WebAssembly.Module | undefined;

/** The length of a table's row of `count` numbers. */
export function strideOf(count: number): number {
  return STRIP * Math.ceil(count / STRIP);
}

/** The kernels, and the memory that they work in, for one grid. Pages that stay untouched cost nothing. */
export class KernelMemory {
  readonly kernels: Kernels;
  private readonly buffer: ArrayBuffer;
  private used = 0;

  /** It cannot grow, so it must know how many grids of this size will use it, and how many LPs each has. */
  constructor({ busCount, corridorCount, generatorBus }: Grid, lpCount: number, grids = 1) {
    // PTDF, LODF, factors that could fill in completely, and an inverse per LP.
    // Growing would void the arrays.
    const buses = strideOf(busCount + 1);
    const slots = strideOf(corridorCount);
    const tables = DOUBLE * (slots * slots + slots * buses + (1 + lpCount) * buses * buses);
    const size = tables + lpCount * VECTOR_BYTES * (buses + slots + generatorBus.length);
    if (!compiled) assertSimd();
    const memory = new WebAssembly.Memory({ initial: grids * (1 + Math.ceil(size / PAGE)) });
    compiled ??= new WebAssembly.Module(code);
    this.kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
    this.buffer = memory.buffer;
  }

  doubles(length: number): Float64Array {
    return new Float64Array(this.buffer, this.take(length * DOUBLE), length);
  }

  integers(length: number): Int32Array {
    return new Int32Array(this.buffer, this.take(length * Int32Array.BYTES_PER_ELEMENT), length);
  }

  bytes(length: number): Uint8Array {
    return new Uint8Array(this.buffer, this.take(length), length);
  }

  private take(size: number): number {
    const start = this.used;
    this.used += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
    return start;
  }
}
