import type { AcNetwork } from "./network";
import type { Voltages } from "./voltages";

/** The variables that a flow depends on, in the order of its derivatives: θi, θj, Vi, Vj. */
export const END_VARIABLES = 4;
/** The lower triangle of their Hessian, row by row. */
export const END_PAIRS = 10;

/**
 * The power that enters one circuit at its near bus i, towards its far bus j, with θ = θi - θj:
 *
 *     P =  Gself Vi² + a        a = Vi Vj (Gmutual cos θ + Bmutual sin θ)        ∂a/∂θ = -b
 *     Q = -Bself Vi² + b        b = Vi Vj (Gmutual sin θ - Bmutual cos θ)        ∂b/∂θ =  a
 */
export class EndFlow {
  p = 0;
  q = 0;
  readonly dp = new Float64Array(END_VARIABLES);
  readonly dq = new Float64Array(END_VARIABLES);
  readonly hessian = new Float64Array(END_PAIRS);
  private a = 0;
  private b = 0;
  private overNear = 1;
  private overFar = 1;
  private end = 0;

  constructor(
    private readonly network: AcNetwork,
    private readonly voltages: Voltages,
  ) {}

  /** Sets P, Q and their gradients. */
  evaluate(end: number): void {
    const { endBus, selfG, selfB, mutualG, mutualB } = this.network;
    const { magnitude, cos, sin } = this.voltages;
    const { dp, dq } = this;
    const near = endBus[end];
    const far = endBus[end ^ 1];
    const voltage = magnitude[near];
    const product = voltage * magnitude[far];
    const cosine = cos[near] * cos[far] + sin[near] * sin[far];
    const sine = sin[near] * cos[far] - cos[near] * sin[far];
    const a = product * (mutualG[end >> 1] * cosine + mutualB[end >> 1] * sine);
    const b = product * (mutualG[end >> 1] * sine - mutualB[end >> 1] * cosine);
    this.end = end;
    this.a = a;
    this.b = b;
    this.overNear = 1 / voltage;
    this.overFar = 1 / magnitude[far];
    this.p = selfG[end] * voltage * voltage + a;
    this.q = -selfB[end] * voltage * voltage + b;
    dp[0] = -b;
    dp[1] = b;
    dp[2] = 2 * selfG[end] * voltage + a * this.overNear;
    dp[3] = a * this.overFar;
    dq[0] = a;
    dq[1] = -a;
    dq[2] = -2 * selfB[end] * voltage + b * this.overNear;
    dq[3] = b * this.overFar;
  }

  /** Sets `hessian` to that of `onP` × P + `onQ` × Q, at the end last evaluated. */
  weigh(onP: number, onQ: number): void {
    const { hessian, overNear, overFar, end } = this;
    const value = onP * this.a + onQ * this.b;
    const slope = onQ * this.a - onP * this.b;
    hessian[0] = -value;
    hessian[1] = value;
    hessian[2] = -value;
    hessian[3] = slope * overNear;
    hessian[4] = -slope * overNear;
    hessian[5] = 2 * (onP * this.network.selfG[end] - onQ * this.network.selfB[end]);
    hessian[6] = slope * overFar;
    hessian[7] = -slope * overFar;
    hessian[8] = value * overNear * overFar;
    hessian[9] = 0;
  }
}
