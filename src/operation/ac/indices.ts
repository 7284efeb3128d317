import { apparentPower, endPowersAt } from "../../ac/confirm";
import type { AcNetwork } from "../../ac/network";
import type { AcPoint } from "../../ac/optimal-power-flow";
import { FictitiousNetwork } from "../../grid/fictitious-network";
import { Topology } from "../../grid/topology";
import { limitingCorridors } from "./violations";

/** The sensitivity indices in AC, per corridor and raw. */
export class AcIndices {
  /** Each outage's harm, shared among the corridors that limit it, by their ratings' prices. */
  readonly self: Float64Array;
  /** The harm of the corridor's own outage. */
  readonly others: Float64Array;
  /**
   * |λQi - λQj|: the violation saved by each MVAr that the corridor could carry. It adds up over the intact network
   * and the outages, each weighted by what it violates.
   */
  readonly voltage: Float64Array;
  private readonly topology: Topology;
  private readonly fictitious: FictitiousNetwork | null;

  constructor(
    private readonly network: AcNetwork,
    withFictitiousNetwork: boolean,
  ) {
    const { grid } = network;
    this.self = new Float64Array(grid.corridorCount);
    this.others = new Float64Array(grid.corridorCount);
    this.voltage = new Float64Array(grid.corridorCount);
    this.topology = new Topology(grid);
    this.fictitious = withFictitiousNetwork ? new FictitiousNetwork(grid, this.topology) : null;
  }

  start(intact: AcPoint, violation: number): void {
    this.self.fill(0);
    this.others.fill(0);
    this.voltage.fill(0);
    this.addVoltage(intact, violation);
  }

  addOutage(corridor: number, after: AcPoint, harm: number): void {
    if (harm === 0) return;
    this.others[corridor] = harm;
    const limiting = limitingCorridors(after);
    const prices = limiting.reduce((sum, other) => sum + after.ratingPrices[other], 0);
    for (const other of limiting) this.self[other] += (harm * after.ratingPrices[other]) / prices;
    this.addVoltage(after, harm);
  }

  /** The MVA that a circuit carries, or would carry between the present voltages, over its rating. */
  loading(circuits: Uint8Array, { voltages, angles }: AcPoint): Float64Array {
    const { network, topology, fictitious } = this;
    const { from, to, rating, isCandidate } = network.grid;
    const { swing } = topology;
    topology.update(circuits);
    fictitious?.update(angles);
    const shifted = angles.map((angle, bus) => angle + (fictitious?.offsets[swing[bus]] ?? 0));
    const ends = endPowersAt(network, voltages, shifted);
    return rating.map((limit, corridor) => {
      const isJoined = swing[from[corridor]] === swing[to[corridor]] || (fictitious && isCandidate[corridor]);
      return isJoined ? apparentPower(ends, corridor) / limit : 0;
    });
  }

  private addVoltage({ reactivePrices }: AcPoint, weight: number): void {
    const { from, to } = this.network.grid;
    for (let corridor = 0; corridor < from.length; corridor++)
      this.voltage[corridor] +=
        weight * Math.abs(reactivePrices[from[corridor]] - reactivePrices[to[corridor]]);
  }
}
