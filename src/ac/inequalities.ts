/**
 * The slacks s > 0 and multipliers z > 0 of all inequalities. The method drives each product s z to a target μ, and μ
 * to 0. Linearised, s Δz + z Δs = μ - s z.
 */
export class Inequalities {
  count = 0;
  readonly slack: Float64Array;
  readonly dual: Float64Array;
  /** Whoever owns an inequality sets its Δs. */
  readonly slackStep: Float64Array;
  private readonly dualStep: Float64Array;
  /** The shares of the step at which the first slack, and the first multiplier, would reach 0. */
  primalRoom = 0;
  dualRoom = 0;

  constructor(capacity: number) {
    this.slack = new Float64Array(capacity);
    this.dual = new Float64Array(capacity);
    this.slackStep = new Float64Array(capacity);
    this.dualStep = new Float64Array(capacity);
  }

  /** Returns its index. */
  add(slack: number, dual: number): number {
    this.slack[this.count] = slack;
    this.dual[this.count] = dual;
    return this.count++;
  }

  /** Σ s z, in MW: about how far the objective is above its minimum. */
  gap(): number {
    const { slack, dual, count } = this;
    let gap = 0;
    for (let at = 0; at < count; at++) gap += slack[at] * dual[at];
    return gap;
  }

  /** Call once each Δs is set. */
  completeStep(target: number): void {
    const { slack, dual, slackStep, dualStep, count } = this;
    let fastestSlack = 0;
    let fastestDual = 0;
    for (let at = 0; at < count; at++) {
      dualStep[at] = (target - dual[at] * slackStep[at]) / slack[at] - dual[at];
      if (-slackStep[at] > fastestSlack * slack[at]) fastestSlack = -slackStep[at] / slack[at];
      if (-dualStep[at] > fastestDual * dual[at]) fastestDual = -dualStep[at] / dual[at];
    }
    this.primalRoom = 1 / fastestSlack;
    this.dualRoom = 1 / fastestDual;
  }

  advance(primalLength: number, dualLength: number): void {
    const { slack, dual, slackStep, dualStep, count } = this;
    for (let at = 0; at < count; at++) {
      slack[at] += primalLength * slackStep[at];
      dual[at] += dualLength * dualStep[at];
    }
  }
}
