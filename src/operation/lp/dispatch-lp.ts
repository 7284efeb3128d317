import type { Grid } from "../../grid/grid";
import { NONE } from "../../grid/topology";
import { type Goals, rankGoals } from "./goals";

/** Smaller sensitivities are rounding left by the factors. */
export const SMALLEST_COEFFICIENT = 1e-12;

/**
 * The operation subproblem, with flows expressed through distribution factors:
 *
 *   minimise the goals, in their order of priority,
 *   subject to  sensitivity · (injection − demand) − slack ≤ limit  for each row (= for a balance),
 *   and bounds on every column.
 *
 * Columns: shed at each bus, generators, spill where it can arise, then the excess slacks. Rows
 * and slacks are added only once needed. Everything is in MW.
 */
export class DispatchLp {
  /** Shed columns come first, so a bus's index is its shed column. */
  readonly firstGenerator: number;
  readonly firstSpill: number;
  /** The count of injection columns too, and the width of `matrix`. */
  readonly firstSlack: number;
  readonly columnRoom: number;
  readonly busOf: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Per bus, whether it can ever have demand to shed. */
  readonly canShed: Uint8Array;
  readonly goals: Goals;
  columnCount = 0;

  rowCount = 0;
  /** The first rows are the islands' balances. */
  balanceCount = 0;
  matrix = new Float64Array(0);
  /** Per row, its slack column or `NONE`. */
  slackOf = new Int32Array(0);
  limit = new Float64Array(0);
  /** limit + sensitivity · demand */
  rightSide = new Float64Array(0);
  /** Changes whenever bounds and right sides do. */
  demandVersion = 0;

  /** Per bus. After changing it, call `applyDemand`. */
  readonly demand: Float64Array;
  /** Per column, written by a solver. */
  readonly solution: Float64Array;
  /** Per bus, Σ pmin over the generators that cannot switch off. */
  private readonly mustRun: Float64Array;

  constructor(
    readonly grid: Grid,
    withExcess: boolean,
    withLosses: boolean,
  ) {
    const { generators } = grid.network;
    this.mustRun = new Float64Array(grid.busCount);
    generators.forEach((generator, index) => {
      this.mustRun[grid.generatorBus[index]] += Math.max(0, generator.pmin ?? 0);
    });
    const buses = [...grid.load.keys()];
    const spillBuses = buses.filter((bus) => grid.load[bus] < 0 || this.mustRun[bus] > 0);
    this.busOf = Int32Array.from([...buses, ...grid.generatorBus, ...spillBuses]);
    this.firstGenerator = grid.busCount;
    this.firstSpill = this.firstGenerator + generators.length;
    this.firstSlack = this.busOf.length;
    this.columnRoom = this.firstSlack + (withExcess ? 2 * grid.corridorCount : 0);

    this.lower = new Float64Array(this.columnRoom);
    this.upper = new Float64Array(this.columnRoom).fill(Infinity);
    generators.forEach((generator, index) => {
      this.lower[this.firstGenerator + index] = generator.pmin ?? 0;
      this.upper[this.firstGenerator + index] = generator.pmax;
    });
    this.canShed = Uint8Array.from(grid.load, (load) => (withLosses || load > 0 ? 1 : 0));
    this.goals = rankGoals(this, generators, withExcess);
    this.demand = new Float64Array(grid.busCount);
    this.solution = new Float64Array(this.columnRoom);
  }

  /** Back to no rows, no slacks and the bare load. */
  clear(): void {
    this.rowCount = 0;
    this.balanceCount = 0;
    this.columnCount = this.firstSlack;
    this.demand.set(this.grid.load);
    this.applyDemand();
  }

  applyDemand(): void {
    const { demand, upper, busOf, matrix, firstGenerator, firstSlack } = this;
    for (let bus = 0; bus < firstGenerator; bus++) upper[bus] = Math.max(0, demand[bus]);
    for (let column = this.firstSpill; column < firstSlack; column++) {
      upper[column] = this.mustRun[busOf[column]] + Math.max(0, -demand[busOf[column]]);
    }
    for (let row = 0; row < this.rowCount; row++) {
      let sum = this.limit[row];
      for (let bus = 0, at = row * firstSlack; bus < firstGenerator; bus++, at++)
        sum += matrix[at] * demand[bus];
      this.rightSide[row] = sum;
    }
    this.demandVersion++;
  }

  /** A new column that counts `weight` times in the excess. */
  addSlack(weight: number): number {
    const column = this.columnCount++;
    this.goals.excess[column] = weight;
    this.solution[column] = 0;
    return column;
  }

  addBalance(isInIsland: Float64Array): void {
    this.addRow(isInIsland, 0, NONE);
    this.balanceCount++;
  }

  addRow(sensitivity: Float64Array, limit: number, slack: number): void {
    if (this.rowCount === this.limit.length) this.makeRoom();
    const { matrix, busOf, demand, firstGenerator, firstSpill, firstSlack } = this;
    const row = this.rowCount++;
    const start = row * firstSlack;
    let rightSide = limit;
    for (let bus = 0; bus < firstGenerator; bus++) {
      const value = Math.abs(sensitivity[bus]) > SMALLEST_COEFFICIENT ? sensitivity[bus] : 0;
      matrix[start + bus] = value;
      rightSide += value * demand[bus];
    }
    for (let column = firstGenerator; column < firstSpill; column++)
      matrix[start + column] = matrix[start + busOf[column]];
    for (let column = firstSpill; column < firstSlack; column++)
      matrix[start + column] = -matrix[start + busOf[column]];
    this.limit[row] = limit;
    this.rightSide[row] = rightSide;
    this.slackOf[row] = slack;
  }

  coefficient(row: number, column: number): number {
    if (column < this.firstSlack) return this.matrix[row * this.firstSlack + column];
    return column === this.slackOf[row] ? -1 : 0;
  }

  /** How far the solution is inside a row's limit. */
  margin(row: number): number {
    const { matrix, solution, firstSlack } = this;
    let margin = this.rightSide[row] + (this.slackOf[row] === NONE ? 0 : solution[this.slackOf[row]]);
    for (let column = 0, at = row * firstSlack; column < firstSlack; column++, at++)
      margin -= matrix[at] * solution[column];
    return margin;
  }

  /** Per bus: generation + shed − spill − demand. */
  writeInjections(injection: Float64Array): void {
    const { solution, busOf, demand, firstGenerator, firstSpill, firstSlack } = this;
    for (let bus = 0; bus < firstGenerator; bus++) injection[bus] = solution[bus] - demand[bus];
    for (let column = firstGenerator; column < firstSpill; column++)
      injection[busOf[column]] += solution[column];
    for (let column = firstSpill; column < firstSlack; column++) injection[busOf[column]] -= solution[column];
  }

  private makeRoom(): void {
    const rows = Math.max(64, 2 * this.rowCount);
    this.matrix = grown(this.matrix, new Float64Array(rows * this.firstSlack));
    this.limit = grown(this.limit, new Float64Array(rows));
    this.rightSide = grown(this.rightSide, new Float64Array(rows));
    this.slackOf = grown(this.slackOf, new Int32Array(rows));
  }
}

export function grown<Values extends Float64Array | Int32Array>(old: Values, larger: Values): Values {
  larger.set(old);
  return larger;
}

/** Solves one plan's LP again and again, as rows arrive and the demand moves. */
export interface LpSolver {
  /** Forgets the last plan. */
  reset(): void;
  /** Writes the optimum to `lp.solution`. False if it could not. */
  solve(): boolean;
  /** Whether the last solution can be trusted. Asked once no row is left to add. */
  confirm(): boolean;
}
