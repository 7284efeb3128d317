import type { Highs } from "highs";
import type { Lodf } from "../../grid/lodf";
import { PowerFlow } from "../../grid/power-flow";
import { NONE } from "../../grid/topology";
import type { DispatchBounds } from "../condition";
import type { SolverName } from "../evaluation";
import { VIOLATION } from "../flow-limits";
import { DispatchLp, generateRows, type LpLayout, type LpSolver } from "../lp/dispatch-lp";
import { redispatchGoals } from "../lp/goals";
import { Solvers } from "../lp/solvers";
import { StartingBasis } from "../lp/starting-basis";

const NO_START = new StartingBasis(0);

/**
 * The redispatch after one outage, on the intact network's factors. Its columns are how far each generator
 * rises and falls, so with all of them at 0 it starts at the intact dispatch, and has only the overloads to
 * mend. Flows come through the LODF; the outage of a bridge holds its flow at 0, which balances both parts.
 */
export class OutageLp {
  readonly lp: DispatchLp;
  readonly solvers: Solvers;
  private readonly flow: PowerFlow;
  private readonly moves: DispatchBounds;
  private readonly served: Float64Array;
  /** Per slot and direction, whether the LP has its limit. */
  private readonly hasRow: Uint8Array;

  constructor(
    highs: Highs,
    private readonly intact: DispatchLp,
    private readonly intactFlow: PowerFlow,
    private readonly lodf: Lodf,
    layout: LpLayout,
  ) {
    const { grid } = intact.factorised;
    const generatorBuses = [...grid.generatorBus, ...grid.generatorBus];
    this.flow = new PowerFlow(intact.factorised, false);
    this.lp = new DispatchLp(this.flow, {
      ...layout,
      generatorBuses,
      withExcess: false,
      rankGoals: redispatchGoals,
    });
    this.solvers = new Solvers(highs, this.lp, false);
    this.moves = {
      pmin: new Float64Array(generatorBuses.length),
      pmax: new Float64Array(generatorBuses.length),
      mustRun: new Float64Array(grid.busCount),
    };
    this.served = new Float64Array(grid.busCount);
    this.hasRow = new Uint8Array(2 * grid.corridorCount);
  }

  /** Takes the intact LP's solution as the starting point. What it sheds or spills is not counted again. */
  startFrom({ pmin, pmax, mustRun }: DispatchBounds): void {
    const { lp, moves, served } = this;
    const { solution, demand, busOf, firstGenerator, firstSpill, firstSlack } = this.intact;
    const count = pmax.length;
    for (let bus = 0; bus < firstGenerator; bus++) served[bus] = demand[bus] - solution[bus];
    for (let column = firstSpill; column < firstSlack; column++) served[busOf[column]] += solution[column];
    for (let unit = 0; unit < count; unit++) {
      moves.pmax[unit] = Math.max(0, pmax[unit] - solution[firstGenerator + unit]);
      moves.pmin[count + unit] = Math.min(0, pmin[unit] - solution[firstGenerator + unit]);
    }
    moves.mustRun.set(mustRun);
    lp.setCondition(moves, served);
    // The bounds on shed and spill are set by now, so the intact generation can count as negative demand.
    for (let column = firstGenerator; column < firstSpill; column++)
      lp.demand[busOf[column]] -= solution[column];
  }

  /** MW shed and spilled with one circuit of the slot `outage` out. */
  solve(outage: number, solver: SolverName): number {
    const { solvers } = this;
    if (solver === "highs" || !this.redispatch(outage, solvers.fast)) {
      if (solver === "fast") solvers.handedOver++;
      this.redispatch(outage, solvers.highs);
    }
    return this.lp.totalShedAndSpill();
  }

  /** MW in one circuit of `slot` in the last solution; NaN if it has none left. */
  flowAfter(slot: number, outage: number): number {
    const { circuitFlow } = this.flow;
    return circuitFlow[slot] + this.shareOf(slot, outage) * circuitFlow[outage];
  }

  private redispatch(outage: number, solver: LpSolver): boolean {
    const { lp, flow } = this;
    lp.clear();
    this.hasRow.fill(0);
    if (this.splits(outage)) {
      const bridge = lp.factorised.topology.active[outage];
      for (const sign of [1, -1]) lp.rows.addLimit(bridge, sign, bridge, 0, 0, NONE);
    } else this.addViolated(outage, this.intactFlow.circuitFlow);
    solver.reset(NO_START);
    return generateRows(solver, flow, { addViolated: () => this.addViolated(outage, flow.circuitFlow) });
  }

  private splits(outage: number): boolean {
    const { active, cutOffEnd } = this.lp.factorised.topology;
    return cutOffEnd[active[outage]] !== NONE;
  }

  /** What a circuit of `slot` takes over of the flow in the one that is out. */
  private shareOf(slot: number, outage: number): number {
    return this.splits(outage) && slot !== outage ? 0 : this.lodf.at(slot, outage);
  }

  /** False if no limit was violated. */
  private addViolated(outage: number, circuitFlow: Float64Array): boolean {
    const { rows, factorised } = this.lp;
    const { active, activeCount } = factorised.topology;
    const { emergency } = factorised.grid;
    const rowsBefore = rows.count;
    for (let slot = 0; slot < activeCount; slot++) {
      const corridor = active[slot];
      const share = this.shareOf(slot, outage);
      const after = circuitFlow[slot] + share * circuitFlow[outage];
      if (!(Math.abs(after) > emergency[corridor] + VIOLATION)) continue;
      const place = after < 0 ? 2 * slot + 1 : 2 * slot;
      if (this.hasRow[place]) continue;
      this.hasRow[place] = 1;
      const sign = Math.sign(after);
      rows.addLimit(corridor, sign, active[outage], sign * share, emergency[corridor], NONE);
    }
    return rows.count > rowsBefore;
  }
}
