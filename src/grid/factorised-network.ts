import { SusceptanceFactors } from "./factors";
import type { Grid } from "./grid";
import { KernelMemory } from "./kernels/kernel-memory";
import { Lodf } from "./lodf";
import { Ptdf } from "./ptdf";
import { Topology } from "./topology";

/**
 * All that depends only on which circuits are in service, existing or new. It knows no load and no
 * generation, so any number of operating conditions can be dispatched on it.
 */
export class FactorisedNetwork {
  readonly topology: Topology;
  readonly factors: SusceptanceFactors;
  readonly ptdf: Ptdf;
  /** `null` without N-1. */
  readonly lodf: Lodf | null;

  constructor(
    readonly grid: Grid,
    n1: boolean,
    readonly memory = new KernelMemory(grid, 1),
  ) {
    this.topology = new Topology(grid);
    this.factors = new SusceptanceFactors(grid, this.topology, this.memory);
    this.ptdf = new Ptdf(this);
    this.lodf = n1 ? new Lodf(this) : null;
  }

  /** Circuits per corridor; 0 where it is not usable. Throws a `SingularNetworkError` if they have no power flow. */
  setCircuits(inService: Uint8Array): void {
    this.topology.update(inService);
    this.factors.update();
    this.ptdf.update();
    this.lodf?.update();
  }
}
