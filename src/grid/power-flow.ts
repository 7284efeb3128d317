import type { Plan } from "../case/plan";
import { SusceptanceFactors } from "./factors";
import type { Grid } from "./grid";
import { DOUBLE, strideOf, Workspace } from "./kernels/workspace";
import { Topology } from "./topology";

/** The DC power flow of one plan at a time. */
export class PowerFlow {
  readonly workspace: Workspace;
  readonly topology: Topology;
  readonly factors: SusceptanceFactors;
  /** Per bus: fill with net injections in MW, and `factors.solve` leaves angles in radians. */
  readonly angles: Float64Array;
  /** Per slot, MW in one circuit. */
  readonly circuitFlow: Float64Array;
  /**
   * Per bus and slot, the angle when 1 MW enters at the corridor's `from` and leaves at its `to`.
   * B is symmetric, so it is also the angle across the corridor per MW injected at the bus.
   */
  readonly transferAngles: Float64Array;
  /** The length of a row, in this plan's tables by slot. */
  stride = 0;

  constructor(readonly grid: Grid) {
    const workspace = new Workspace(grid);
    const slots = strideOf(grid.corridorCount);
    this.workspace = workspace;
    this.topology = new Topology(grid);
    this.factors = new SusceptanceFactors(grid, this.topology, workspace);
    this.angles = workspace.doubles(grid.busCount);
    this.circuitFlow = workspace.doubles(slots);
    this.transferAngles = workspace.doubles(grid.busCount * slots);
  }

  setPlan(plan: Plan): void {
    this.topology.update(plan);
    this.factors.update();
    this.stride = strideOf(this.topology.activeCount);
    this.factors.solveTransfers(this.transferAngles, this.stride);
  }

  /** Where a row of one of this plan's tables begins, for a kernel. */
  rowAddress(table: Float64Array, row: number): number {
    return table.byteOffset + row * this.stride * DOUBLE;
  }

  /** From the angles. */
  updateFlows(): void {
    const { from, to, susceptance } = this.grid;
    const { active, activeCount } = this.topology;
    const { angles, circuitFlow } = this;
    for (let slot = 0; slot < activeCount; slot++) {
      const corridor = active[slot];
      circuitFlow[slot] = susceptance[corridor] * (angles[from[corridor]] - angles[to[corridor]]);
    }
  }

  /** Eq. 2: demand = load + half of each adjoining corridor's circuits × g × θij². */
  loadWithLosses(demand: Float64Array): void {
    const { from, to, conductance, load } = this.grid;
    const { active, activeCount, circuits } = this.topology;
    demand.set(load);
    for (let slot = 0; slot < activeCount; slot++) {
      const corridor = active[slot];
      const angle = this.angles[from[corridor]] - this.angles[to[corridor]];
      const half = 0.5 * circuits[corridor] * conductance[corridor] * angle * angle;
      demand[from[corridor]] += half;
      demand[to[corridor]] += half;
    }
  }

  /** Eq. 4: what a circuit of this corridor carries at today's angles, built or not, over its capacity. */
  loading(corridor: number): number {
    const { from, to, susceptance, rating } = this.grid;
    const { swing } = this.topology;
    if (swing[from[corridor]] !== swing[to[corridor]]) return 0;
    const angle = this.angles[from[corridor]] - this.angles[to[corridor]];
    return Math.abs(susceptance[corridor] * angle) / rating[corridor];
  }
}
