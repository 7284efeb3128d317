import { corridorNames } from "../case/plan";
import { SingularNetworkError } from "./factors";
import { DOUBLE, type Kernels, strideOf } from "./kernels/kernel-memory";
import type { Factorisation, Ptdf } from "./ptdf";
import { NONE } from "./topology";

const SINGULAR_OUTAGE = 1e-12;

/**
 * Line outage distribution factors, per circuit and by slot: with one circuit of c out, each circuit of l
 * carries flow[l] + LODF[l][c] × flow[c], where LODF[l][c] = PTDF[l][c] / (1 − PTDF[c][c]) for a transfer
 * across c. A pair that is not screened holds NaN, which fails every comparison:
 * c is no contingency, l has no circuit left, or c cuts l off.
 */
export class Lodf {
  /** A row of `ptdf.stride` per slot. */
  readonly factor: Float64Array;
  private readonly outageScale: Float64Array;
  private readonly slotSusceptance: Float64Array;
  private readonly kernels: Kernels;

  constructor(private readonly factorised: Factorisation & { ptdf: Ptdf }) {
    const { memory, grid } = factorised;
    const slots = strideOf(grid.corridorCount);
    this.kernels = memory.kernels;
    this.factor = memory.doubles(grid.corridorCount * slots);
    this.outageScale = memory.doubles(slots);
    this.slotSusceptance = memory.doubles(slots);
  }

  /** Call after `Ptdf.update`. */
  update(): void {
    const { angles, stride } = this.factorised.ptdf;
    const { from, to, susceptance, contingency } = this.factorised.grid;
    const { active, activeCount, circuits, cutOffEnd } = this.factorised.topology;
    const { outageScale, factor, kernels } = this;

    for (let slot = 0; slot < stride; slot++) outageScale[slot] = Number.NaN;
    for (let slot = 0; slot < activeCount; slot++) {
      const corridor = active[slot];
      this.slotSusceptance[slot] = susceptance[corridor];
      if (!contingency[corridor] || cutOffEnd[corridor] !== NONE) continue;
      const across = angles[from[corridor] * stride + slot] - angles[to[corridor] * stride + slot];
      const shareElsewhere = 1 - susceptance[corridor] * across;
      if (Math.abs(shareElsewhere) < SINGULAR_OUTAGE) this.refuseOutage(corridor);
      outageScale[slot] = 1 / shareElsewhere;
    }

    kernels.fillFactors(
      factor.byteOffset,
      stride,
      activeCount,
      angles.byteOffset,
      this.factorised.factors.ends.byteOffset,
      this.slotSusceptance.byteOffset,
      outageScale.byteOffset,
    );
    for (let slot = 0; slot < activeCount; slot++) {
      if (circuits[active[slot]] === 1) factor[slot * stride + slot] = Number.NaN;
      if (contingency[active[slot]] && cutOffEnd[active[slot]] !== NONE) this.fillBridgeColumn(slot);
    }
  }

  /** NaN if the pair is not screened. */
  at(slot: number, outage: number): number {
    return this.factor[slot * this.factorised.ptdf.stride + outage];
  }

  /** The bridge's flow stays at its near end, and the swing takes it up. */
  private fillBridgeColumn(outage: number): void {
    const { grid, topology, ptdf } = this.factorised;
    const { stride } = ptdf;
    const { active, activeCount } = topology;
    const { factor } = this;
    const bridge = active[outage];
    const sign = topology.importSign(bridge);
    const nearRow = ptdf.rowAddress(ptdf.angles, sign > 0 ? grid.from[bridge] : grid.to[bridge]);
    const column = factor.byteOffset + outage * DOUBLE;
    this.kernels.fillColumn(column, stride, this.slotSusceptance.byteOffset, nearRow, sign, activeCount);
    factor[outage * stride + outage] = Number.NaN;
    if (topology.cutOffCount(bridge) === 1) return;
    for (let slot = 0; slot < activeCount; slot++) {
      if (topology.cutsOff(bridge, grid.from[active[slot]])) factor[slot * stride + outage] = Number.NaN;
    }
  }

  private refuseOutage(corridor: number): never {
    const name = corridorNames(this.factorised.grid.network)[corridor];
    throw new SingularNetworkError({
      en: `with a circuit of ${name} out`,
      pt: `com um circuito de ${name} fora`,
    });
  }
}
