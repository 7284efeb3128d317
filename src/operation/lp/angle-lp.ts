import type { ModelData } from "highs";
import { NONE } from "../../grid/topology";
import type { DispatchLp } from "./dispatch-lp";

/** A column's value is an angle times this, in radians, so that the matrix holds susceptances in per unit. */
const ANGLE_SCALE = 100;

/**
 * The dispatch LP as eq. 1 states it, with an angle and a balance per bus, which keeps its matrix sparse.
 * Columns: those of the dispatch LP, then the angles. Rows: the buses' balances, then the LP's limits.
 */
export class AngleLp {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  rowLower = new Float64Array(0);
  rowUpper = new Float64Array(0);
  private starts = new Int32Array(0);
  private indices = new Int32Array(0);
  private values = new Float64Array(0);
  private entryCount = 0;
  /** Per bus, the injection columns and the corridors at it. */
  private readonly columnsAt: number[][];
  private readonly corridorsAt: number[][];
  /** Per column, its entry in the row being written, if that is not before the row's start. */
  private readonly entryOf: Int32Array;

  constructor(private readonly lp: DispatchLp) {
    const { busCount, from, to } = lp.factorised.grid;
    this.lower = new Float64Array(lp.columnRoom + busCount);
    this.upper = new Float64Array(lp.columnRoom + busCount);
    this.entryOf = new Int32Array(lp.columnRoom + busCount);
    this.columnsAt = Array.from({ length: busCount }, () => []);
    this.corridorsAt = Array.from({ length: busCount }, () => []);
    for (const [column, bus] of lp.busOf.entries()) this.columnsAt[bus].push(column);
    for (const ends of [from, to])
      for (const [corridor, bus] of ends.entries()) this.corridorsAt[bus].push(corridor);
  }

  get columnCount(): number {
    return this.lp.columnCount + this.columnsAt.length;
  }

  get rowCount(): number {
    return this.rowOf(this.lp.rows.count);
  }

  /** The row of one of the dispatch LP's limits. */
  rowOf(limit: number): number {
    return this.columnsAt.length + limit - this.lp.rows.balanceCount;
  }

  /** For the plan, demand and rows that the dispatch LP has now. It lasts until the next call. */
  build(costs: Float64Array): ModelData {
    const { lp, lower, upper, columnCount: numCols, rowCount: numRows } = this;
    const { swing } = lp.factorised.topology;
    this.makeRoom();
    this.entryCount = 0;
    for (let column = 0; column < lp.columnCount; column++) {
      lower[column] = lp.lower[column];
      upper[column] = lp.upper[column];
    }
    this.entryOf.fill(NONE);
    for (let bus = 0; bus < swing.length; bus++) {
      upper[lp.columnCount + bus] = swing[bus] === bus ? 0 : Infinity;
      lower[lp.columnCount + bus] = swing[bus] === bus ? 0 : -Infinity;
      this.addBalance(bus);
    }
    for (let limit = lp.rows.balanceCount; limit < lp.rows.count; limit++) this.addLimit(limit);
    return {
      numCols,
      numRows,
      colCost: costs.subarray(0, numCols),
      colLower: lower.subarray(0, numCols),
      colUpper: upper.subarray(0, numCols),
      rowLower: this.rowLower.subarray(0, numRows),
      rowUpper: this.rowUpper.subarray(0, numRows),
      matrix: {
        format: "csr",
        numCols,
        numRows,
        starts: this.starts.subarray(0, numRows + 1),
        indices: this.indices.subarray(0, this.entryCount),
        values: this.values.subarray(0, this.entryCount),
      },
    };
  }

  /** Σ injections − Σ flows out = demand */
  private addBalance(bus: number): void {
    const { lp } = this;
    const { from, to, susceptance } = lp.factorised.grid;
    const { circuits } = lp.factorised.topology;
    for (const column of this.columnsAt[bus]) this.add(bus, column, lp.signOf[column]);
    for (const corridor of this.corridorsAt[bus]) {
      const other = from[corridor] + to[corridor] - bus;
      this.addAcross(bus, other, bus, circuits[corridor] * susceptance[corridor]);
    }
    this.endRow(bus, lp.demand[bus], lp.demand[bus]);
  }

  private addLimit(limit: number): void {
    const { ends, weights, slackOf } = this.lp.rows;
    const row = this.rowOf(limit);
    for (let term = 2 * limit; term < 2 * limit + 2; term++)
      this.addAcross(row, ends[2 * term], ends[2 * term + 1], weights[term]);
    if (slackOf[limit] !== NONE) this.add(row, slackOf[limit], -1);
    this.endRow(row, -Infinity, this.lp.rows.limit[limit]);
  }

  /** weight × (θfrom − θto) */
  private addAcross(row: number, from: number, to: number, weight: number): void {
    if (weight === 0) return;
    this.add(row, this.lp.columnCount + from, weight / ANGLE_SCALE);
    this.add(row, this.lp.columnCount + to, -weight / ANGLE_SCALE);
  }

  private add(row: number, column: number, value: number): void {
    if (this.entryOf[column] >= this.starts[row]) {
      this.values[this.entryOf[column]] += value;
      return;
    }
    this.entryOf[column] = this.entryCount;
    this.indices[this.entryCount] = column;
    this.values[this.entryCount++] = value;
  }

  private endRow(row: number, lower: number, upper: number): void {
    this.rowLower[row] = lower;
    this.rowUpper[row] = upper;
    this.starts[row + 1] = this.entryCount;
  }

  private makeRoom(): void {
    const { rows, firstSlack, factorised } = this.lp;
    const { busCount, corridorCount } = factorised.grid;
    if (this.rowLower.length >= busCount + rows.room) return;
    this.rowLower = new Float64Array(busCount + rows.room);
    this.rowUpper = new Float64Array(busCount + rows.room);
    this.starts = new Int32Array(busCount + rows.room + 1);
    this.indices = new Int32Array(firstSlack + busCount + 2 * corridorCount + 5 * rows.room);
    this.values = new Float64Array(this.indices.length);
  }
}
