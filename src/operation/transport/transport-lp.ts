/**
 * The dispatch LP without Kirchhoff's voltage law:
 *
 *   minimise the goals of the DC model, in their order of priority,
 *   subject to  generation + shed − spill − load + Σ flows in = 0  at each bus
 *               |flow| ≤ circuits × capacity
 *
 * With every column at its least injection each bus has a deficit, and each column is a supply that can cover some.
 * Only supplies have a cost, and those that a network can deliver form a polymatroid. So the greedy order is optimal:
 * each supply in turn, best first, sends a maximum flow.
 */
import type { Grid } from "../../grid/grid";
import { NONE } from "../../grid/topology";
import { type OperatingCondition, spillBusesOf } from "../condition";
import { type Columns, type Goals, intactGoals, type Priorities } from "../lp/goals";
import { LEAST_ROOM, ResidualNetwork } from "./residual-network";

/** Per bus, a column, or `NONE`: the best that can serve one MW more there, and the worst that one MW less relieves. */
export interface Marginals {
  more: Int32Array;
  less: Int32Array;
}

/** Columns: shed at each bus, generators, then spill where it can arise. */
export class TransportLp implements Columns {
  readonly firstGenerator: number;
  readonly firstSpill: number;
  readonly firstSlack: number;
  readonly columnRoom: number;
  readonly busOf: Int32Array;
  readonly goals: Goals;
  readonly network: ResidualNetwork;
  /** Per column, MW. */
  readonly solution: Float64Array;
  /** Per column, MW above its least injection, and MW below its most. */
  private readonly used: Float64Array;
  private readonly spare: Float64Array;
  private readonly bestFirst: Int32Array;
  private readonly deficits: Float64Array;

  constructor(grid: Grid, conditions: readonly OperatingCondition[], priorities: Priorities) {
    this.busOf = Int32Array.from([...grid.load.keys(), ...grid.generatorBus, ...spillBusesOf(conditions)]);
    this.firstGenerator = grid.busCount;
    this.firstSpill = grid.busCount + grid.generatorBus.length;
    this.firstSlack = this.columnRoom = this.busOf.length;
    this.goals = intactGoals(this, priorities);
    this.network = new ResidualNetwork(grid);
    this.solution = new Float64Array(this.columnRoom);
    this.used = new Float64Array(this.columnRoom);
    this.spare = new Float64Array(this.columnRoom);
    this.deficits = new Float64Array(grid.busCount);
    this.bestFirst = Int32Array.from(this.busOf.keys()).sort(
      (a, b) =>
        this.goals.costs.map((_, goal) => this.costOf(a, goal) - this.costOf(b, goal)).find(Boolean) ?? 0,
    );
  }

  /** What a MW more injected by this column adds to a goal. */
  costOf(column: number, goal: number): number {
    return (column < this.firstSpill ? 1 : -1) * this.goals.costs[goal][column];
  }

  solve({ load, pmin, pmax, mustRun }: OperatingCondition): void {
    const { busOf, firstGenerator, firstSpill, solution, used, spare, deficits, network } = this;
    deficits.set(load);
    for (let column = 0; column < busOf.length; column++) {
      const bus = busOf[column];
      if (column < firstGenerator) {
        solution[column] = 0;
        spare[column] = Math.max(0, load[bus]);
      } else if (column < firstSpill) {
        solution[column] = pmin[column - firstGenerator];
        spare[column] = pmax[column - firstGenerator] - solution[column];
        deficits[bus] -= solution[column];
      } else {
        solution[column] = spare[column] = mustRun[bus] + Math.max(0, -load[bus]);
        deficits[bus] += solution[column];
      }
    }
    used.fill(0);
    network.clearFlows();
    for (const column of this.bestFirst) {
      if (spare[column] <= LEAST_ROOM) continue;
      const before = this.totalDeficit();
      if (before <= LEAST_ROOM) break;
      const left = network.send(busOf[column], spare[column], deficits);
      // The difference of the smaller figures has the more digits: a `pmax` may stand for no limit.
      used[column] = spare[column] > before ? before - this.totalDeficit() : spare[column] - left;
      spare[column] = left;
      solution[column] = column < firstSpill ? solution[column] + used[column] : left;
    }
  }

  /** MW in the columns from `first` up to `end`. */
  total(first: number, end: number): number {
    let total = 0;
    for (let column = first; column < end; column++) total += this.solution[column];
    return total;
  }

  /** The ends of each bus's dual, as the columns that set them. */
  marginals(): Marginals {
    const { bestFirst, busOf, network, spare, used } = this;
    const [more, less] = [0, 1].map(() => new Int32Array(this.firstGenerator).fill(NONE));
    for (const column of bestFirst)
      if (spare[column] > LEAST_ROOM) network.spread(column, busOf[column], more, "send");
    for (const column of bestFirst.toReversed())
      if (used[column] > LEAST_ROOM) network.spread(column, busOf[column], less, "take");
    return { more, less };
  }

  private totalDeficit(): number {
    let total = 0;
    for (let bus = 0; bus < this.deficits.length; bus++) total += this.deficits[bus];
    return total;
  }
}
