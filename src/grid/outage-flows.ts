import { strideOf } from "./kernels/kernel-memory";
import type { Lodf } from "./lodf";
import type { PowerFlow } from "./power-flow";

/** The flows of one dispatch after each single outage, by slot. */
export class OutageFlows {
  /** Per slot, the largest |flow| over all outages, as of the last `findWorst`. */
  readonly worstFlow: Float64Array;

  constructor(
    private readonly flow: PowerFlow,
    readonly lodf: Lodf,
  ) {
    this.worstFlow = flow.factorised.memory.doubles(strideOf(flow.factorised.grid.corridorCount));
  }

  /** MW in one circuit of `slot` with one circuit of `outage` out; NaN if the pair is not screened. */
  flowAfter(slot: number, outage: number): number {
    const { circuitFlow } = this.flow;
    return circuitFlow[slot] + this.lodf.at(slot, outage) * circuitFlow[outage];
  }

  findWorst(): void {
    const { ptdf, topology, memory } = this.flow.factorised;
    memory.kernels.findWorst(
      this.lodf.factor.byteOffset,
      ptdf.stride,
      topology.activeCount,
      this.flow.circuitFlow.byteOffset,
      this.worstFlow.byteOffset,
    );
  }

  /** The slot of the outage that gives `worstFlow`. */
  worstOutage(slot: number): number {
    const { circuitFlow, factorised } = this.flow;
    return factorised.memory.kernels.findOutage(
      factorised.ptdf.rowAddress(this.lodf.factor, slot),
      factorised.ptdf.stride,
      circuitFlow.byteOffset,
      circuitFlow[slot],
      this.worstFlow[slot],
    );
  }
}
