import { strideOf } from "./kernels/kernel-memory";
import type { OutageFlows } from "./outage-flows";
import type { PowerFlow } from "./power-flow";
import { NONE } from "./topology";

/** MW. Less is rounding: a circuit that the dispatch holds at its limit is not overloaded. */
export const NOISE = 1e-6;

/** N-1 on a fixed dispatch: overloads and islanding shed, in MW, and eq. 5 and 6 per corridor. */
export class Screening {
  readonly self: Float64Array;
  readonly others: Float64Array;
  overload = 0;
  islandingShed = 0;
  /** Σ circuits × worst overload per circuit, plus islanding shed. */
  excess = 0;
  /** Per slot, the overloads that its outage causes. */
  private readonly caused: Float64Array;

  constructor(
    private readonly flow: PowerFlow,
    private readonly outages: OutageFlows,
  ) {
    this.self = new Float64Array(flow.factorised.grid.corridorCount);
    this.others = new Float64Array(flow.factorised.grid.corridorCount);
    this.caused = flow.factorised.memory.doubles(strideOf(flow.factorised.grid.corridorCount));
  }

  /** Call after `OutageFlows.findWorst`. */
  update(): void {
    const { emergency } = this.flow.factorised.grid;
    const { active, activeCount, circuits } = this.flow.factorised.topology;
    const { self, others } = this;
    self.fill(0);
    others.fill(0);
    this.caused.fill(0);
    let overload = 0;
    let islandingShed = 0;
    let worstOverloads = 0;
    for (let slot = 0; slot < activeCount; slot++) {
      const corridor = active[slot];
      const shed = this.islandingShedOf(slot);
      islandingShed += shed;
      others[corridor] += shed;

      const worst = this.outages.worstFlow[slot] - emergency[corridor];
      if (worst <= NOISE) continue;
      worstOverloads += circuits[corridor] * worst;
      self[corridor] = this.addOverloads(slot);
      overload += self[corridor];
    }
    for (let slot = 0; slot < activeCount; slot++) others[active[slot]] += this.caused[slot];
    this.overload = overload;
    this.islandingShed = islandingShed;
    this.excess = worstOverloads + islandingShed;
  }

  circuitsLeft(slot: number, outage: number): number {
    const { circuits, active } = this.flow.factorised.topology;
    return circuits[active[slot]] - (slot === outage ? 1 : 0);
  }

  /** ovl(c, l) */
  overloadOf(slot: number, outage: number): number {
    const { grid, topology } = this.flow.factorised;
    const perCircuit = Math.abs(this.outages.flowAfter(slot, outage)) - grid.emergency[topology.active[slot]];
    return perCircuit > NOISE ? perCircuit * this.circuitsLeft(slot, outage) : 0;
  }

  /** ils(c): the net import of the part that this outage cuts off. */
  islandingShedOf(outage: number): number {
    const { grid, topology } = this.flow.factorised;
    const corridor = topology.active[outage];
    if (topology.cutOffEnd[corridor] === NONE || !grid.contingency[corridor]) return 0;
    const imported = topology.importSign(corridor) * this.flow.circuitFlow[outage];
    return imported > NOISE ? imported : 0;
  }

  /** Books each outage's overload of this slot to that outage, and returns their sum. */
  private addOverloads(slot: number): number {
    const { caused } = this;
    const { circuitFlow } = this.flow;
    const { grid, topology, ptdf, memory } = this.flow.factorised;
    const corridor = topology.active[slot];
    const circuits = topology.circuits[corridor];
    const sum = memory.kernels.addOverloads(
      ptdf.rowAddress(this.outages.lodf.factor, slot),
      ptdf.stride,
      circuitFlow.byteOffset,
      caused.byteOffset,
      circuitFlow[slot],
      grid.emergency[corridor],
      NOISE,
      circuits,
    );
    // The kernel counted the circuit that is out, too.
    const absent = circuits > 1 ? this.overloadOf(slot, slot) / (circuits - 1) : 0;
    caused[slot] -= absent;
    return sum - absent;
  }
}
