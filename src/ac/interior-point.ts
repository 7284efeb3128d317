import type { Topology } from "../grid/topology";
import { BusTerms } from "./bus-terms";
import { CircuitTerms } from "./circuit-terms";
import { Inequalities } from "./inequalities";
import { Injections, mostInjections } from "./injections";
import type { AcNetwork, Powers } from "./network";
import { ACTIVE, ANGLE, NewtonSystem } from "./newton-system";
import { Voltages } from "./voltages";

/** How boldly an attempt goes. */
export interface Pace {
  /** The first μ, in typical loads. */
  firstTarget: number;
  /** The next μ, as a share of the mean s z. */
  centring: number;
  /** The share of the way to its bound that a slack or a multiplier may go in one step. */
  toBoundary: number;
  /** Radians: the most that a step may turn one end of a circuit against the other. */
  widestTurn: number;
  iterations: number;
}

/** MW or MVAr at a bus. */
const MISMATCH = 1e-5;
/** Of h, which is about twice the relative overload. */
const EXCESS = 1e-7;
/** MW of the objective. */
const GAP = 1e-4;
/** Of ∂L/∂y, and of ∇L in typical loads. */
const STATIONARITY = 1e-4;
/** In typical loads: the range of what is added to the Hessian's diagonal. */
const [LEAST_SHIFT, LARGEST_SHIFT] = [1e-6, 1e12];

/**
 * A primal-dual interior-point method, with the exact Hessian, for
 *
 *     minimise cᵀy   subject to   g(θ, V) - A y + load = 0,   h(θ, V) ≤ 0,   bounds on V and y
 *
 * Each iteration is one Newton step towards the point at which every inequality has s z = μ.
 */
export class InteriorPoint {
  readonly voltages: Voltages;
  readonly system: NewtonSystem;
  readonly injections: Injections;
  readonly circuits: CircuitTerms;
  private readonly buses: BusTerms;
  private readonly inequalities: Inequalities;
  /** The last one that was needed. */
  private shift = 0;

  constructor(
    private readonly network: AcNetwork,
    private readonly topology: Topology,
  ) {
    const { busCount, corridorCount } = network.grid;
    this.voltages = new Voltages(busCount);
    this.system = new NewtonSystem(network.grid);
    this.inequalities = new Inequalities(2 * (busCount + corridorCount + mostInjections(network.grid)));
    this.injections = new Injections(network.grid, this.system, this.inequalities);
    this.buses = new BusTerms(network, topology, this.voltages, this.system, this.inequalities);
    this.circuits = new CircuitTerms(network, topology, this.voltages, this.system, this.inequalities);
  }

  /** Whether the last attempt passed a point at which the problem is not convex. */
  get hasShifted(): boolean {
    return this.shift > 0;
  }

  /** From a flat start. Returns whether it reached a local minimum. */
  solve(powers: Powers, ratings: Float64Array, pace: Pace): boolean {
    const { system, inequalities, injections, buses, circuits } = this;
    let target = pace.firstTarget * powers.scale;
    const isFree = powers.prices.every((price) => price === 0);
    this.shift = 0;
    inequalities.count = 0;
    system.prices.fill(0);
    buses.start(target);
    circuits.start(ratings, target);
    injections.start(powers, this.topology, target);
    for (let iteration = 0; iteration < pace.iterations; iteration++) {
      const gap = inequalities.gap();
      target = Math.max(pace.centring * gap, GAP / 10) / inequalities.count;
      system.clear();
      buses.assemble(target);
      circuits.assemble(target);
      injections.assemble(target);
      if (system.largestResidual(ACTIVE) < MISMATCH && circuits.largestExcess < EXCESS) {
        // With nothing violated and nothing priced, any operating point is a minimum.
        if (isFree && injections.cost < GAP) return true;
        const slope = Math.max(system.largestResidual(ANGLE) / powers.scale, injections.largestResidual);
        if (gap < GAP && slope < STATIONARITY) return true;
      }
      if (!this.factorise(powers.scale)) return false;
      system.solve();
      buses.followStep();
      circuits.followStep();
      injections.followStep();
      inequalities.completeStep(target);
      this.advance(pace);
    }
    return false;
  }

  /** The problem is not convex. Where the step would not go to a minimum, the Hessian is shifted, as in Ipopt. */
  private factorise(scale: number): boolean {
    const { ldl } = this.system;
    if (ldl.factorise(0)) return true;
    for (let shift = Math.max(LEAST_SHIFT, this.shift / 4); shift < LARGEST_SHIFT; shift *= 8) {
      this.shift = shift;
      if (ldl.factorise(shift * scale)) return true;
    }
    return false;
  }

  private advance({ toBoundary, widestTurn }: Pace): void {
    const { inequalities } = this;
    const { prices, step } = this.system;
    const primal = Math.min(1, toBoundary * inequalities.primalRoom, widestTurn / this.largestTurn());
    const dual = Math.min(1, toBoundary * inequalities.dualRoom);
    this.buses.advance(primal);
    this.injections.advance(primal);
    inequalities.advance(primal, dual);
    for (let row = ACTIVE; row < prices.length; row += 2) prices[row] += dual * step[row];
  }

  private largestTurn(): number {
    const { from, to } = this.network.grid;
    const { active, activeCount } = this.topology;
    const { first, step } = this.system;
    let largest = 0;
    for (let slot = 0; slot < activeCount; slot++) {
      const turn = step[first[from[active[slot]]] + ANGLE] - step[first[to[active[slot]]] + ANGLE];
      largest = Math.max(largest, Math.abs(turn));
    }
    return largest;
  }
}
