import type { FactorisedNetwork } from "./factorised-network";
import { FictitiousNetwork } from "./fictitious-network";
import { strideOf } from "./kernels/kernel-memory";

/** The DC power flow of one dispatch on the intact network. */
export class PowerFlow {
  /** Per bus: fill with net injections in MW, and `network.factors.solve` leaves angles in radians. */
  readonly angles: Float64Array;
  /** Per slot, MW in one circuit. */
  readonly circuitFlow: Float64Array;
  private readonly loading: Float64Array;
  private readonly fictitious: FictitiousNetwork | null;

  constructor(
    readonly factorised: FactorisedNetwork,
    fictitiousNetwork: boolean,
  ) {
    const { memory, grid, topology } = factorised;
    this.loading = new Float64Array(grid.corridorCount);
    this.fictitious = fictitiousNetwork ? new FictitiousNetwork(grid, topology) : null;
    this.angles = memory.doubles(grid.busCount);
    this.circuitFlow = memory.doubles(strideOf(grid.corridorCount));
  }

  /** From the angles. */
  updateFlows(): void {
    const { from, to, susceptance } = this.factorised.grid;
    const { active, activeCount } = this.factorised.topology;
    const { angles, circuitFlow } = this;
    for (let slot = 0; slot < activeCount; slot++) {
      const corridor = active[slot];
      circuitFlow[slot] = susceptance[corridor] * (angles[from[corridor]] - angles[to[corridor]]);
    }
  }

  /** Eq. 2: demand = load + half of each adjoining corridor's circuits × g × θij². */
  loadWithLosses(load: Float64Array, demand: Float64Array): void {
    const { from, to, conductance } = this.factorised.grid;
    const { active, activeCount, circuits } = this.factorised.topology;
    demand.set(load);
    for (let slot = 0; slot < activeCount; slot++) {
      const corridor = active[slot];
      const angle = this.angles[from[corridor]] - this.angles[to[corridor]];
      const half = 0.5 * circuits[corridor] * conductance[corridor] * angle * angle;
      demand[from[corridor]] += half;
      demand[to[corridor]] += half;
    }
  }

  /**
   * Eq. 4, per corridor: what a circuit carries at these angles, built or not, over its capacity. Between
   * islands it is 0, except for a candidate with the fictitious network. The next call overwrites the result.
   */
  loadings(angles: Float64Array): Float64Array {
    const { from, to, susceptance, rating, isCandidate, corridorCount } = this.factorised.grid;
    const { swing } = this.factorised.topology;
    const { fictitious, loading } = this;
    fictitious?.update(angles);
    for (let corridor = 0; corridor < corridorCount; corridor++) {
      const start = swing[from[corridor]];
      const end = swing[to[corridor]];
      let angle = angles[from[corridor]] - angles[to[corridor]];
      if (start !== end) {
        angle =
          fictitious && isCandidate[corridor]
            ? angle + fictitious.offsets[start] - fictitious.offsets[end]
            : 0;
      }
      loading[corridor] = Math.abs(susceptance[corridor] * angle) / rating[corridor];
    }
    return loading;
  }
}
