import { corridorNames } from "../case/plan";
import { resonanceError } from "./factors";
import type { PowerFlow } from "./power-flow";
import { NONE } from "./topology";

const SINGULAR_OUTAGE = 1e-12;

/**
 * Outage distribution factors, per circuit and by slot: with one circuit of c out, each circuit of l
 * carries flow[l] + factor[l][c] × flow[c]. A pair that is not screened holds NaN, which fails every
 * comparison: c is no contingency, l has no circuit left, or c cuts l off.
 */
export class OutageFactors {
  /** Row-major, activeCount × activeCount. */
  readonly factor: Float64Array;
  /** Per slot, the largest |flow| over all outages, as of the last `findWorst`; 0 if within the rating. */
  readonly worstFlow: Float64Array;
  /** Per slot, the slot of the outage that gives `worstFlow`. */
  readonly worstOutage: Int32Array;
  /** busCount × activeCount: the angles when 1 MW enters at a corridor's `from` and leaves at its `to`. */
  private readonly transferAngles: Float64Array;
  private readonly outageScale: Float64Array;

  constructor(private readonly flow: PowerFlow) {
    const { busCount, corridorCount } = flow.grid;
    this.factor = new Float64Array(corridorCount * corridorCount);
    this.transferAngles = new Float64Array(busCount * corridorCount);
    this.outageScale = new Float64Array(corridorCount);
    this.worstFlow = new Float64Array(corridorCount);
    this.worstOutage = new Int32Array(corridorCount);
  }

  /** Call after `PowerFlow.setPlan`. */
  update(): void {
    const { busCount, from, to, susceptance, contingency } = this.flow.grid;
    const { active, activeCount: width, circuits, cutOffEnd } = this.flow.topology;
    const { transferAngles: angles, outageScale, factor } = this;

    angles.fill(0, 0, busCount * width);
    for (let slot = 0; slot < width; slot++) {
      angles[from[active[slot]] * width + slot] = 1;
      angles[to[active[slot]] * width + slot] = -1;
    }
    this.flow.factors.solveBlock(angles, width);

    for (let slot = 0; slot < width; slot++) {
      const corridor = active[slot];
      outageScale[slot] = Number.NaN;
      if (!contingency[corridor] || cutOffEnd[corridor] !== NONE) continue;
      const across = angles[from[corridor] * width + slot] - angles[to[corridor] * width + slot];
      const shareElsewhere = 1 - susceptance[corridor] * across;
      if (Math.abs(shareElsewhere) < SINGULAR_OUTAGE) this.refuseOutage(corridor);
      outageScale[slot] = 1 / shareElsewhere;
    }

    for (let slot = 0; slot < width; slot++) {
      const corridor = active[slot];
      const row = slot * width;
      const fromRow = from[corridor] * width;
      const toRow = to[corridor] * width;
      const own = susceptance[corridor];
      for (let outage = 0; outage < width; outage++) {
        factor[row + outage] =
          own * (angles[fromRow + outage] - angles[toRow + outage]) * outageScale[outage];
      }
      if (circuits[corridor] === 1) factor[row + slot] = Number.NaN;
    }

    for (let slot = 0; slot < width; slot++) {
      if (contingency[active[slot]] && cutOffEnd[active[slot]] !== NONE) this.fillBridgeColumn(slot);
    }
  }

  /** MW in one circuit of `slot` with one circuit of `outage` out; NaN if the pair is not screened. */
  flowAfter(slot: number, outage: number): number {
    const { circuitFlow, topology } = this.flow;
    return circuitFlow[slot] + this.factor[slot * topology.activeCount + outage] * circuitFlow[outage];
  }

  findWorst(): void {
    const { circuitFlow, grid } = this.flow;
    const { active, activeCount: width } = this.flow.topology;
    const { factor } = this;
    for (let slot = 0; slot < width; slot++) {
      // Starting from the rating makes the branch below rare, and so cheap.
      let worst = grid.emergency[active[slot]];
      let worstOutage = NONE;
      if (worst !== Infinity) {
        const intact = circuitFlow[slot];
        const row = slot * width;
        for (let outage = 0; outage < width; outage++) {
          const after = Math.abs(intact + factor[row + outage] * circuitFlow[outage]);
          if (after > worst) {
            worst = after;
            worstOutage = outage;
          }
        }
      }
      this.worstFlow[slot] = worstOutage === NONE ? 0 : worst;
      this.worstOutage[slot] = worstOutage;
    }
  }

  /** The bridge's flow stays at its near end, and the swing takes it up. */
  private fillBridgeColumn(outage: number): void {
    const { grid, topology } = this.flow;
    const { active, activeCount: width } = topology;
    const bridge = active[outage];
    const sign = topology.importSign(bridge);
    const nearRow = (sign > 0 ? grid.from[bridge] : grid.to[bridge]) * width;
    for (let slot = 0; slot < width; slot++) {
      const corridor = active[slot];
      // B is symmetric, so a transfer's angle at a bus is that bus's effect on the corridor.
      this.factor[slot * width + outage] =
        slot === outage || topology.cutsOff(bridge, grid.from[corridor])
          ? Number.NaN
          : sign * grid.susceptance[corridor] * this.transferAngles[nearRow + slot];
    }
  }

  private refuseOutage(corridor: number): never {
    const name = corridorNames(this.flow.grid.network)[corridor];
    throw resonanceError({ en: `with a circuit of ${name} out`, pt: `com um circuito de ${name} fora` });
  }
}
