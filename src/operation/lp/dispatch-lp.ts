import type { FactorisedNetwork } from "../../grid/factorised-network";
import type { PowerFlow } from "../../grid/power-flow";
import { NONE } from "../../grid/topology";
import type { DispatchBounds } from "../condition";
import type { Columns, Goals } from "./goals";
import { LpRows } from "./rows";
import type { StartingBasis } from "./starting-basis";

/** What an LP keeps from plan to plan, and from one condition to the next. */
export interface LpLayout {
  /** The bus of each generator's column. */
  generatorBuses: Iterable<number>;
  spillBuses: readonly number[];
  /** Per bus, whether it may have an injection. */
  isLive: Uint8Array;
  withExcess: boolean;
  rankGoals(columns: Columns): Goals;
}

/**
 * The operation subproblem, with flows expressed through the PTDF and LODF:
 *
 *   minimise the goals, in their order of priority,
 *   subject to  sensitivity · (injection − demand) − slack ≤ limit  for each row (= for a balance),
 *   and bounds on every column.
 *
 * Columns: shed at each bus, generators, spill where it can arise, then the excess slacks. Rows
 * and slacks are added only once needed. Everything is in MW.
 */
export class DispatchLp {
  readonly factorised: FactorisedNetwork;
  /** Shed columns come first, so a bus's index is its shed column. */
  readonly firstGenerator: number;
  readonly firstSpill: number;
  /** The count of injection columns too. */
  readonly firstSlack: number;
  readonly columnRoom: number;
  readonly busOf: Int32Array;
  /** Per injection column: -1 for spill, else +1. */
  readonly signOf: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly goals: Goals;
  columnCount = 0;
  readonly rows: LpRows;
  /** Changes whenever bounds and right sides do. */
  demandVersion = 0;

  /** Per bus. After changing it, call `applyDemand`. */
  readonly demand: Float64Array;
  /** Per column, written by a solver. */
  readonly solution: Float64Array;
  private readonly mustRun: Float64Array;
  private readonly isLive: Uint8Array;

  constructor(
    readonly flow: PowerFlow,
    { generatorBuses, spillBuses, isLive, withExcess, rankGoals }: LpLayout,
  ) {
    this.factorised = flow.factorised;
    const { grid, memory } = flow.factorised;
    const busOf = [...grid.load.keys(), ...generatorBuses, ...spillBuses];
    this.busOf = memory.integers(busOf.length);
    this.busOf.set(busOf);
    this.firstGenerator = grid.busCount;
    this.firstSlack = busOf.length;
    this.firstSpill = this.firstSlack - spillBuses.length;
    this.columnRoom = this.firstSlack + (withExcess ? 2 * grid.corridorCount : 0);

    this.lower = new Float64Array(this.columnRoom);
    this.upper = new Float64Array(this.columnRoom).fill(Infinity);
    this.signOf = memory.doubles(this.firstSlack).fill(1).fill(-1, this.firstSpill);
    this.rows = new LpRows(flow, this.busOf, this.signOf);
    this.goals = rankGoals(this);
    this.demand = new Float64Array(grid.busCount);
    this.solution = new Float64Array(this.columnRoom);
    this.mustRun = new Float64Array(grid.busCount);
    this.isLive = isLive;
  }

  /** Back to one balance per island, and no slacks. */
  clear(): void {
    this.rows.clear();
    this.rows.addBalances(this.isLive);
    this.columnCount = this.firstSlack;
  }

  /** Rows and costs stay, so a solver's basis stays dual feasible. */
  setCondition({ pmin, pmax, mustRun }: DispatchBounds, demand: Float64Array): void {
    this.lower.set(pmin, this.firstGenerator);
    this.upper.set(pmax, this.firstGenerator);
    this.mustRun.set(mustRun);
    this.demand.set(demand);
    this.applyDemand();
  }

  applyDemand(): void {
    const { demand, upper, busOf, firstGenerator, firstSlack } = this;
    for (let bus = 0; bus < firstGenerator; bus++) upper[bus] = Math.max(0, demand[bus]);
    for (let column = this.firstSpill; column < firstSlack; column++) {
      upper[column] = this.mustRun[busOf[column]] + Math.max(0, -demand[busOf[column]]);
    }
    this.demandVersion++;
  }

  /** MW in the solution. */
  totalShed(): number {
    let total = 0;
    for (let bus = 0; bus < this.firstGenerator; bus++) total += this.solution[bus];
    return total;
  }

  totalShedAndSpill(): number {
    let total = this.totalShed();
    for (let column = this.firstSpill; column < this.firstSlack; column++) total += this.solution[column];
    return total;
  }

  /** A new column that counts `weight` times in the excess. */
  addSlack(weight: number): number {
    const column = this.columnCount++;
    this.goals.excess[column] = weight;
    this.solution[column] = 0;
    return column;
  }

  coefficient(row: number, column: number): number {
    if (column < this.firstSlack) return this.signOf[column] * this.rows.sensitivity(row, this.busOf[column]);
    return column === this.rows.slackOf[row] ? -1 : 0;
  }

  /** Solves the power flow of `solution`, for the angles and the rows' excesses. */
  measure(): void {
    const { solution, busOf, demand, firstGenerator, firstSpill, firstSlack } = this;
    const injection = this.flow.angles;
    for (let bus = 0; bus < firstGenerator; bus++) injection[bus] = solution[bus] - demand[bus];
    for (let column = firstGenerator; column < firstSpill; column++)
      injection[busOf[column]] += solution[column];
    for (let column = firstSpill; column < firstSlack; column++) injection[busOf[column]] -= solution[column];
    this.rows.measure();
  }

  /** How far the solution is inside a row's limit, as of the last `measure`. */
  margin(row: number): number {
    const { slackOf, excess } = this.rows;
    return (slackOf[row] === NONE ? 0 : this.solution[slackOf[row]]) - excess[row];
  }
}

/** Solves one plan's LP again and again, as rows arrive and the demand and bounds move. */
export interface LpSolver {
  /** Forgets the last plan. */
  reset(startingBasis: StartingBasis): void;
  /** Writes the optimum to `lp.solution`, and measures it. False if it could not. */
  solve(): boolean;
  /** Asked once no row is left to add. `moved`: it found a better solution, which may violate other limits. */
  finish(): "optimal" | "moved" | "failed";
}

/** Far above what an LP takes; reaching it means that the primal and the dual simplex undo each other. */
const MOST_FINISHES = 50;

/** Row generation: solves, and adds the limits that the flows violate, until there are none. False if it failed. */
export function generateRows(solver: LpSolver, flow: PowerFlow, limits: { addViolated(): boolean }): boolean {
  for (let left = MOST_FINISHES; left > 0; left--) {
    do {
      if (!solver.solve()) return false;
      flow.updateFlows();
    } while (limits.addViolated());
    const ending = solver.finish();
    if (ending !== "moved") return ending === "optimal";
  }
  return false;
}
