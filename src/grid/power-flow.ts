import type { Plan } from "../case/plan";
import { SusceptanceFactors } from "./factors";
import type { Grid } from "./grid";
import { Topology } from "./topology";

/** The DC power flow of one plan at a time. */
export class PowerFlow {
  readonly topology: Topology;
  readonly factors: SusceptanceFactors;
  /** Per bus: fill with net injections in MW, and `solve` leaves angles in radians. */
  readonly angles: Float64Array;
  /** Per slot, MW in one circuit. */
  readonly circuitFlow: Float64Array;

  constructor(readonly grid: Grid) {
    this.topology = new Topology(grid);
    this.factors = new SusceptanceFactors(grid, this.topology);
    this.angles = new Float64Array(grid.busCount);
    this.circuitFlow = new Float64Array(grid.corridorCount);
  }

  setPlan(plan: Plan): void {
    this.topology.update(plan);
    this.factors.update();
  }

  solve(): void {
    const { from, to, susceptance } = this.grid;
    const { active, activeCount } = this.topology;
    const { angles, circuitFlow } = this;
    this.factors.solve(angles);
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
