import type { Grid } from "../grid/grid";
import type { Topology } from "../grid/topology";
import type { Inequalities } from "./inequalities";
import type { Powers } from "./network";
import { ACTIVE, type NewtonSystem, REACTIVE } from "./newton-system";

/** MW and MVAr. */
export interface Injected {
  /** Per generator. */
  generation: Float64Array;
  reactiveGeneration: Float64Array;
  /** Per bus. */
  shed: Float64Array;
  spill: Float64Array;
  /** Negative where it must be absorbed. */
  reactiveAdded: Float64Array;
}

/** Two per generator. A bus has shed and spill, reactive power in both directions, and at most two last resorts. */
export const mostInjections = ({ busCount, generatorBus }: Grid): number =>
  2 * generatorBus.length + 6 * busCount;

/**
 * Each island may, at this price, leave losses unsupplied or spill at its swing. One with no generation, or no load,
 * would otherwise have no point strictly within its bounds.
 */
const LAST_RESORT = 1000;
/** In typical loads: the upper bound of what has none. */
const UNBOUNDED = 1e6;
/** MW. A narrower range is a fixed injection. */
const NARROWEST = 1e-9;

/**
 * The variables y that enter only their own bus's balances, by a column a = (aP, aQ), at a price c and within bounds.
 * With slacks sl = y - lower and su = upper - y, a row of the Newton step is
 *
 *     w Δy = aᵀΔλ - ρ        w = zl/sl + zu/su        ρ = c - aᵀλ - μ/sl + μ/su
 *
 * so y is eliminated: D gains a aᵀ / w, and the balances' right side loses a ρ / w.
 */
export class Injections {
  /** Σ c y, and the largest |∂L/∂y|, as of `assemble`. */
  cost = 0;
  largestResidual = 0;
  private count = 0;
  /** Per injection: what it is, and its index in that array of `Injected`. */
  private readonly kind: (keyof Injected)[] = [];
  private readonly owner: Int32Array;
  private readonly bus: Int32Array;
  private readonly onP: Float64Array;
  private readonly onQ: Float64Array;
  private readonly price: Float64Array;
  private readonly value: Float64Array;
  /** 1 / w and ρ. */
  private readonly inverseWeight: Float64Array;
  private readonly pull: Float64Array;
  /** Per bus, where the matrix keeps the entry that joins λP and λQ. */
  private readonly joint: Int32Array;
  /** The lower bound of injection k is this inequality plus 2k, and the upper one the next. */
  private firstBound = 0;
  /** Per unknown, in the rows of λ: the load, less the generation that is fixed. */
  private readonly demand: Float64Array;
  private powers!: Powers;
  private target = 0;

  constructor(
    private readonly grid: Grid,
    private readonly system: NewtonSystem,
    private readonly bounds: Inequalities,
  ) {
    const capacity = mostInjections(grid);
    this.owner = new Int32Array(capacity);
    this.bus = new Int32Array(capacity);
    this.onP = new Float64Array(capacity);
    this.onQ = new Float64Array(capacity);
    this.price = new Float64Array(capacity);
    this.value = new Float64Array(capacity);
    this.inverseWeight = new Float64Array(capacity);
    this.pull = new Float64Array(capacity);
    this.joint = system.first.map((first) => system.ldl.placeOf(first + ACTIVE, first + REACTIVE));
    this.demand = new Float64Array(system.residual.length);
  }

  /** Lists the injections, each at a start where s z is about `target`. */
  start(powers: Powers, { swing }: Topology, target: number): void {
    const { load, reactiveLoad, pmin, pmax, qmin, qmax, mustRun, prices, scale } = powers;
    const unbounded = UNBOUNDED * scale;
    this.powers = powers;
    this.target = target;
    this.count = 0;
    this.firstBound = this.bounds.count;
    for (let bus = 0; bus < load.length; bus++) {
      this.demand[this.system.first[bus] + ACTIVE] = load[bus];
      this.demand[this.system.first[bus] + REACTIVE] = reactiveLoad[bus];
      // Shed keeps its bus's power factor.
      if (load[bus] > 0) this.add("shed", bus, 1, reactiveLoad[bus] / load[bus], 1, 0, load[bus]);
      this.add("spill", bus, -1, 0, 1, 0, mustRun[bus]);
      this.add("reactiveAdded", bus, 0, 1, 1, 0, unbounded);
      this.add("reactiveAdded", bus, 0, 1, -1, -unbounded, 0);
      if (swing[bus] !== bus) continue;
      this.add("shed", bus, 1, 0, LAST_RESORT, 0, unbounded);
      this.add("spill", bus, -1, 0, LAST_RESORT, 0, unbounded);
    }
    for (let unit = 0; unit < pmin.length; unit++) {
      this.add("generation", unit, 1, 0, prices[unit], pmin[unit], pmax[unit]);
      this.add("reactiveGeneration", unit, 0, 1, 0, qmin[unit], qmax[unit]);
    }
  }

  assemble(target: number): void {
    const { first, residual, step, prices, diagonal, ldl } = this.system;
    const { slack, dual } = this.bounds;
    const { onP, onQ, price, value, demand } = this;
    const { matrix } = ldl;
    for (let row = ACTIVE; row < demand.length; row += 2) residual[row] += demand[row];
    let cost = 0;
    let largest = 0;
    for (let at = 0, lower = this.firstBound; at < this.count; at++, lower += 2) {
      const active = first[this.bus[at]] + ACTIVE;
      const reactive = first[this.bus[at]] + REACTIVE;
      const overLower = 1 / slack[lower];
      const overUpper = 1 / slack[lower + 1];
      const reducedCost = price[at] - onP[at] * prices[active] - onQ[at] * prices[reactive];
      const inverseWeight = 1 / (dual[lower] * overLower + dual[lower + 1] * overUpper);
      const pull = reducedCost - target * (overLower - overUpper);
      this.inverseWeight[at] = inverseWeight;
      this.pull[at] = pull;
      cost += price[at] * value[at];
      largest = Math.max(largest, Math.abs(reducedCost - dual[lower] + dual[lower + 1]));
      residual[active] -= onP[at] * value[at];
      residual[reactive] -= onQ[at] * value[at];
      step[active] -= onP[at] * pull * inverseWeight;
      step[reactive] -= onQ[at] * pull * inverseWeight;
      matrix[diagonal[active]] -= onP[at] * onP[at] * inverseWeight;
      matrix[diagonal[reactive]] -= onQ[at] * onQ[at] * inverseWeight;
      matrix[this.joint[this.bus[at]]] -= onP[at] * onQ[at] * inverseWeight;
    }
    this.cost = cost;
    this.largestResidual = largest;
  }

  /** Δy, from the system's Δλ. */
  followStep(): void {
    const { first, step } = this.system;
    const { slackStep } = this.bounds;
    for (let at = 0, lower = this.firstBound; at < this.count; at++, lower += 2) {
      const row = first[this.bus[at]];
      const priceStep = this.onP[at] * step[row + ACTIVE] + this.onQ[at] * step[row + REACTIVE];
      slackStep[lower] = (priceStep - this.pull[at]) * this.inverseWeight[at];
      slackStep[lower + 1] = -slackStep[lower];
    }
  }

  advance(length: number): void {
    const { slackStep } = this.bounds;
    for (let at = 0; at < this.count; at++) this.value[at] += length * slackStep[this.firstBound + 2 * at];
  }

  read(): Injected {
    const { load, pmin, pmax, qmin, qmax } = this.powers;
    const fixed = (lower: Float64Array, upper: Float64Array): Float64Array =>
      lower.map((value, unit) => (upper[unit] - value < NARROWEST ? value : 0));
    const injected: Injected = {
      generation: fixed(pmin, pmax),
      reactiveGeneration: fixed(qmin, qmax),
      shed: new Float64Array(load.length),
      spill: new Float64Array(load.length),
      reactiveAdded: new Float64Array(load.length),
    };
    for (let at = 0; at < this.count; at++) injected[this.kind[at]][this.owner[at]] += this.value[at];
    return injected;
  }

  private add(
    kind: keyof Injected,
    owner: number,
    onP: number,
    onQ: number,
    price: number,
    lower: number,
    upper: number,
  ): void {
    const { target, bounds } = this;
    const isGeneration = kind === "generation" || kind === "reactiveGeneration";
    const bus = isGeneration ? this.grid.generatorBus[owner] : owner;
    if (upper - lower < NARROWEST) {
      this.demand[this.system.first[bus] + ACTIVE] -= onP * lower;
      this.demand[this.system.first[bus] + REACTIVE] -= onQ * lower;
      return;
    }
    // A violation starts near 0. Generation starts in the middle, unless its bounds are so wide as to mean "any".
    const margin = Math.min(
      (upper - lower) / 2,
      isGeneration ? 2 * this.powers.scale : target / Math.abs(price),
    );
    const value = Math.min(Math.max(0, lower + margin), upper - margin);
    const at = this.count++;
    this.kind[at] = kind;
    this.owner[at] = owner;
    this.bus[at] = bus;
    this.onP[at] = onP;
    this.onQ[at] = onQ;
    this.price[at] = price;
    this.value[at] = value;
    bounds.add(value - lower, target / (value - lower));
    bounds.add(upper - value, target / (upper - value));
  }
}
