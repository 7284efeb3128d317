import type { PowerFlow } from "../grid/power-flow";
import type { OperatingCondition } from "../operation/condition";

/** Power flows to try before a state goes to the LP. */
const TRIES = 6;
/** An overloaded circuit is brought to this share of its rating, so that the next correction does not undo it. */
const RELIEVED = 0.97;

/**
 * Proves without an LP that the network adds no shed to a state. Any dispatch within the ratings is such a proof.
 * It loads the units in proportion, then projects the dispatch onto the limit that is most overloaded, a few times.
 */
export class TrialDispatch {
  private readonly output: Float64Array;

  constructor(private readonly flow: PowerFlow) {
    this.output = new Float64Array(flow.factorised.grid.generatorBus.length);
  }

  /** False says nothing. */
  needsNoMoreShed({ load, pmax }: OperatingCondition): boolean {
    const { output } = this;
    const { grid, topology } = this.flow.factorised;
    const island = topology.swing[grid.swingOrder[0]];
    let demand = 0;
    let capacity = 0;
    for (let bus = 0; bus < load.length; bus++) {
      if (load[bus] > 0 && topology.swing[bus] !== island) return false;
      demand += load[bus];
    }
    for (let unit = 0; unit < pmax.length; unit++) {
      if (pmax[unit] > 0 && topology.swing[grid.generatorBus[unit]] !== island) return false;
      capacity += pmax[unit];
    }
    // Short of generation, every unit gives all that it can, and every load is cut in proportion.
    const isShort = capacity <= demand;
    for (let unit = 0; unit < pmax.length; unit++)
      output[unit] = pmax[unit] * (isShort ? 1 : demand / capacity);
    for (let left = isShort ? 1 : TRIES; ;) {
      const worst = this.mostOverloaded(load, isShort && demand > 0 ? capacity / demand : 1);
      if (worst < 0) return true;
      if (--left === 0 || !this.relieve(worst, pmax)) return false;
    }
  }

  /** A slot, or -1. */
  private mostOverloaded(load: Float64Array, served: number): number {
    const { flow, output } = this;
    const { angles, circuitFlow } = flow;
    const { grid, topology, factors } = flow.factorised;
    for (let bus = 0; bus < load.length; bus++) angles[bus] = -served * load[bus];
    for (let unit = 0; unit < output.length; unit++) angles[grid.generatorBus[unit]] += output[unit];
    factors.solve(angles);
    flow.updateFlows();
    let worst = -1;
    let most = 0;
    for (let slot = 0; slot < topology.activeCount; slot++) {
      const overload = Math.abs(circuitFlow[slot]) - grid.rating[topology.active[slot]];
      if (overload <= most) continue;
      most = overload;
      worst = slot;
    }
    return worst;
  }

  /** Moves power from the units that load this circuit to those that relieve it, by their room and their PTDFs. */
  private relieve(slot: number, pmax: Float64Array): boolean {
    const { output } = this;
    const { grid, topology, ptdf } = this.flow.factorised;
    const corridor = topology.active[slot];
    const circuitFlow = this.flow.circuitFlow[slot];
    const scale = Math.sign(circuitFlow) * grid.susceptance[corridor];
    const effectOf = (unit: number): number =>
      scale * ptdf.angles[grid.generatorBus[unit] * ptdf.stride + slot];
    let least = Infinity;
    let most = -Infinity;
    for (let unit = 0; unit < output.length; unit++) {
      if (output[unit] < pmax[unit]) least = Math.min(least, effectOf(unit));
      if (output[unit] > 0) most = Math.max(most, effectOf(unit));
    }
    if (!(most > least)) return false;
    // A unit's offer is its room, times how far its effect is from the middle: at most 1.
    const offerOf = (unit: number): number => {
      const lean = (most + least - 2 * effectOf(unit)) / (most - least);
      return lean > 0 ? Math.min(1, lean) * (pmax[unit] - output[unit]) : Math.max(-1, lean) * output[unit];
    };
    let [up, down, upEffect, downEffect] = [0, 0, 0, 0];
    for (let unit = 0; unit < output.length; unit++) {
      const offer = offerOf(unit);
      if (offer > 0) {
        up += offer;
        upEffect += offer * effectOf(unit);
      } else {
        down -= offer;
        downEffect -= offer * effectOf(unit);
      }
    }
    if (!(up > 0 && down > 0)) return false;
    const needed =
      (Math.abs(circuitFlow) - RELIEVED * grid.rating[corridor]) / (downEffect / down - upEffect / up);
    const moved = Math.min(needed, up, down);
    for (let unit = 0; unit < output.length; unit++) {
      const offer = offerOf(unit);
      output[unit] += (offer * moved) / (offer > 0 ? up : down);
    }
    return true;
  }
}
