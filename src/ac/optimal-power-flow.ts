import type { Grid } from "../grid/grid";
import { Topology } from "../grid/topology";
import { type EndPowers, endPowersAt, isOperatingPoint } from "./confirm";
import type { Injected } from "./injections";
import { InteriorPoint, type Pace } from "./interior-point";
import { type AcNetwork, compileAcNetwork, type Powers } from "./network";
import { REACTIVE } from "./newton-system";

/** An operating point. Arrays follow the case's order. */
export interface AcPoint extends Injected {
  /** Per bus: p.u., and radians from its island's swing. */
  voltages: Float64Array;
  angles: Float64Array;
  ends: EndPowers;
  /** Per bus, the violation that one more MVAr of load would add: from -1 to 1. */
  reactivePrices: Float64Array;
  /** Per corridor, the violation that one more MVA on its circuits' rating would save. */
  ratingPrices: Float64Array;
}

/** Tried in turn, each from a flat start. */
const PACES: readonly Pace[] = [
  { firstTarget: 0.1, centring: 0.1, toBoundary: 0.995, widestTurn: 0.5, iterations: 60 },
  { firstTarget: 0.5, centring: 0.3, toBoundary: 0.9, widestTurn: 0.2, iterations: 200 },
  { firstTarget: 5, centring: 0.6, toBoundary: 0.7, widestTurn: 0.1, iterations: 400 },
];

/** MW or MVAr. An interior point never reaches a bound, so less than this is 0. */
const NEGLIGIBLE = 1e-4;

/**
 * The operating point of given circuits that violates least:
 *
 *     minimise    Σ shed and spill (MW) + Σ |reactive power added| (MVAr)
 *     subject to  the active and reactive balance at each bus
 *                 vmin ≤ V ≤ vmax,   pmin ≤ P ≤ pmax,   qmin ≤ Q ≤ qmax
 *                 |S| ≤ rating, at both ends of each circuit
 *
 * The minimum is a local one. No answer depends on what was solved before.
 */
export class OptimalPowerFlow {
  readonly network: AcNetwork;
  private readonly topology: Topology;
  private readonly method: InteriorPoint;

  constructor(grid: Grid) {
    this.network = compileAcNetwork(grid);
    this.topology = new Topology(grid);
    this.method = new InteriorPoint(this.network, this.topology);
  }

  /** Per corridor: its circuits, and the MVA of each. `null` if no attempt ends at a point that the equations confirm. */
  solve(circuits: Uint8Array, ratings: Float64Array, powers: Powers): AcPoint | null {
    this.topology.update(circuits);
    const { method } = this;
    let first: { point: AcPoint; cost: number } | undefined;
    for (const pace of PACES) {
      if (!method.solve(powers, ratings, pace)) continue;
      const point = this.read();
      if (!isOperatingPoint(this.network, circuits, ratings, powers, point)) continue;
      const { cost } = method.injections;
      if (first) return cost < first.cost ? point : first.point;
      // An attempt that met negative curvature may have passed a lower minimum, so a second answer is compared.
      if (cost < NEGLIGIBLE || !method.hasShifted) return point;
      first = { point, cost };
    }
    return first?.point ?? null;
  }

  private read(): AcPoint {
    const { network, topology } = this;
    const { voltages, system, injections, circuits } = this.method;
    const injected = injections.read();
    for (const powers of [injected.shed, injected.spill, injected.reactiveAdded]) {
      for (let bus = 0; bus < powers.length; bus++) if (Math.abs(powers[bus]) < NEGLIGIBLE) powers[bus] = 0;
    }
    const { magnitude } = voltages;
    const angles = magnitude.map((_, bus) => voltages.angle(bus, topology.swing[bus]));
    return {
      ...injected,
      voltages: magnitude.slice(),
      angles,
      ends: endPowersAt(network, magnitude, angles),
      reactivePrices: magnitude.map((_, bus) => system.prices[system.first[bus] + REACTIVE]),
      ratingPrices: network.grid.rating.map((_, corridor) => circuits.priceOfRating(corridor)),
    };
  }
}
