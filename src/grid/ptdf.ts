import type { SusceptanceFactors } from "./factors";
import type { Grid } from "./grid";
import { DOUBLE, type KernelMemory, strideOf } from "./kernels/kernel-memory";
import type { Topology } from "./topology";

/** What the distribution factors are computed from. */
export interface Factorisation {
  grid: Grid;
  memory: KernelMemory;
  topology: Topology;
  factors: SusceptanceFactors;
}

/**
 * Power transfer distribution factors: the MW in one circuit per MW injected at a bus and taken at
 * its island's swing. They are kept in radians: PTDF[slot][bus] = susceptance × angles[bus][slot].
 */
export class Ptdf {
  /**
   * Per bus and slot, the angle across the corridor per MW injected at the bus. B is symmetric, so it
   * is also the bus's angle when 1 MW enters at the corridor's `from` and leaves at its `to`.
   */
  readonly angles: Float64Array;
  /** The length of a row, in this plan's tables by slot. */
  stride = 0;

  constructor(private readonly factorised: Factorisation) {
    const { memory, grid } = factorised;
    this.angles = memory.doubles(grid.busCount * strideOf(grid.corridorCount));
  }

  update(): void {
    this.stride = strideOf(this.factorised.topology.activeCount);
    this.factorised.factors.solveTransfers(this.angles, this.stride);
  }

  /** Where a row of one of this plan's tables begins, for a kernel. */
  rowAddress(table: Float64Array, row: number): number {
    return table.byteOffset + row * this.stride * DOUBLE;
  }
}
