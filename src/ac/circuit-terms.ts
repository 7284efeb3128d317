import { NONE, type Topology } from "../grid/topology";
import { END_PAIRS, END_VARIABLES, EndFlow } from "./end-flow";
import type { Inequalities } from "./inequalities";
import type { AcNetwork } from "./network";
import { ACTIVE, ANGLE, type NewtonSystem, REACTIVE, VOLTAGE } from "./newton-system";
import type { Voltages } from "./voltages";

/** An end's entries of the matrix: the Hessian's, and then ∂P and ∂Q by each variable. */
const PLACES = END_PAIRS + 2 * END_VARIABLES;

/**
 * The circuits' terms of the Newton step. Each end of a corridor with n circuits draws n (P + jQ) from its bus, and
 * has the limit h = (P² + Q²) / rating² - 1 ≤ 0. With its slack s and multiplier z, and r = h + s:
 *
 *     H gains  n (λP ∇²P + λQ ∇²Q) + z ∇²h + (z/s) ∇h ∇hᵀ
 *     the right side gains  (z - (μ + z r) / s) ∇h,  and then  Δs = -r - ∇hᵀ Δx
 */
export class CircuitTerms {
  /** The largest h, as of `assemble`. */
  largestExcess = 0;
  private readonly flow: EndFlow;
  /** Per end: the unknowns of its variables, its places in the matrix, its inequality or `NONE`, ∇h and r. */
  private readonly unknowns: Int32Array;
  private readonly places: Int32Array;
  private readonly limitOf: Int32Array;
  private readonly slopes: Float64Array;
  private readonly offsets: Float64Array;
  private ratings: Float64Array;

  constructor(
    private readonly network: AcNetwork,
    private readonly topology: Topology,
    voltages: Voltages,
    private readonly system: NewtonSystem,
    private readonly limits: Inequalities,
  ) {
    const { endBus, grid } = network;
    this.flow = new EndFlow(network, voltages);
    this.ratings = grid.rating;
    this.unknowns = new Int32Array(END_VARIABLES * endBus.length);
    this.places = new Int32Array(PLACES * endBus.length);
    this.limitOf = new Int32Array(endBus.length);
    this.slopes = new Float64Array(END_VARIABLES * endBus.length);
    this.offsets = new Float64Array(endBus.length);
    for (let end = 0; end < endBus.length; end++) {
      if (!grid.isUsable[end >> 1]) continue;
      const [near, far] = [system.first[endBus[end]], system.first[endBus[end ^ 1]]];
      const unknowns = [near + ANGLE, far + ANGLE, near + VOLTAGE, far + VOLTAGE];
      const entries = (row: number, count: number): number[] =>
        unknowns.slice(0, count).map((column) => system.ldl.placeOf(row, column));
      const hessian = unknowns.flatMap((row, at) => entries(row, at + 1));
      const jacobian = [ACTIVE, REACTIVE].flatMap((balance) => entries(near + balance, END_VARIABLES));
      this.unknowns.set(unknowns, END_VARIABLES * end);
      this.places.set([...hessian, ...jacobian], PLACES * end);
    }
  }

  /** `ratings` are MVA per circuit. Each slack starts as if nothing flowed. */
  start(ratings: Float64Array, target: number): void {
    const { circuits } = this.topology;
    this.ratings = ratings;
    for (let end = 0; end < this.limitOf.length; end++) {
      const isLimited = circuits[end >> 1] > 0 && ratings[end >> 1] < Infinity;
      this.limitOf[end] = isLimited ? this.limits.add(1, target) : NONE;
    }
  }

  assemble(target: number): void {
    const { active, activeCount } = this.topology;
    this.largestExcess = 0;
    for (let slot = 0; slot < activeCount; slot++) {
      this.assembleEnd(2 * active[slot], target);
      this.assembleEnd(2 * active[slot] + 1, target);
    }
  }

  followStep(): void {
    const { limitOf, slopes, unknowns } = this;
    const { step } = this.system;
    for (let end = 0; end < limitOf.length; end++) {
      if (limitOf[end] === NONE) continue;
      let rise = this.offsets[end];
      for (let at = END_VARIABLES * end; at < END_VARIABLES * (end + 1); at++)
        rise += slopes[at] * step[unknowns[at]];
      this.limits.slackStep[limitOf[end]] = -rise;
    }
  }

  /** The violation that one more MVA of rating on each of a corridor's circuits would save: -z ∂h/∂rating. */
  priceOfRating(corridor: number): number {
    const { limitOf, limits } = this;
    if (limitOf[2 * corridor] === NONE) return 0;
    const duals = limits.dual[limitOf[2 * corridor]] + limits.dual[limitOf[2 * corridor + 1]];
    return (2 * duals) / this.ratings[corridor];
  }

  private assembleEnd(end: number, target: number): void {
    const { flow, places, unknowns, slopes } = this;
    const { residual, step, prices, first, ldl } = this.system;
    const { matrix } = ldl;
    const { dp, dq, hessian } = flow;
    const circuits = this.topology.circuits[end >> 1];
    const row = first[this.network.endBus[end]];
    flow.evaluate(end);
    const { p, q } = flow;
    residual[row + ACTIVE] += circuits * p;
    residual[row + REACTIVE] += circuits * q;

    // ∇h = k (P ∇P + Q ∇Q). With no limit, all of these stay 0.
    const k = 2 / (this.ratings[end >> 1] * this.ratings[end >> 1]);
    const limit = this.limitOf[end];
    let dual = 0;
    let barrier = 0;
    let push = 0;
    if (limit !== NONE) {
      const slack = this.limits.slack[limit];
      const excess = (k * (p * p + q * q)) / 2 - 1;
      if (excess > this.largestExcess) this.largestExcess = excess;
      this.offsets[end] = excess + slack;
      dual = this.limits.dual[limit];
      barrier = dual / slack;
      push = dual - target / slack - barrier * (excess + slack);
    }

    const onP = circuits * prices[row + ACTIVE] + dual * k * p;
    const onQ = circuits * prices[row + REACTIVE] + dual * k * q;
    flow.weigh(onP, onQ);
    const own = END_VARIABLES * end;
    const jacobian = PLACES * end + END_PAIRS;
    for (let i = 0, pair = 0; i < END_VARIABLES; i++) {
      const slope = k * (p * dp[i] + q * dq[i]);
      slopes[own + i] = slope;
      residual[unknowns[own + i]] += onP * dp[i] + onQ * dq[i];
      step[unknowns[own + i]] += push * slope;
      matrix[places[jacobian + i]] += circuits * dp[i];
      matrix[places[jacobian + END_VARIABLES + i]] += circuits * dq[i];
      for (let j = 0; j <= i; j++, pair++) {
        matrix[places[PLACES * end + pair]] +=
          hessian[pair] + dual * k * (dp[i] * dp[j] + dq[i] * dq[j]) + barrier * slope * slopes[own + j];
      }
    }
  }
}
