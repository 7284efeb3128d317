import type { Topology } from "../grid/topology";
import type { Inequalities } from "./inequalities";
import type { AcNetwork } from "./network";
import { ANGLE, type NewtonSystem, REACTIVE, VOLTAGE } from "./newton-system";
import type { Voltages } from "./voltages";

/** p.u. Limits that are closer are widened to this, since a voltage must lie strictly between them. */
const NARROWEST = 1e-7;
/** On the Hessian's diagonal, it keeps an angle where it is. */
const HELD = 1e60;

/** The buses' own terms of the Newton step: vmin ≤ V ≤ vmax, the shunt's Q = shunt × V², and a fixed angle per island. */
export class BusTerms {
  /** The lower limit of bus k is this inequality plus 2k, and the upper one the next. */
  private firstLimit = 0;
  /** Per swing, the bus of its island that is eliminated last. Holding any other's angle could leave a pivot of 0. */
  private readonly reference: Int32Array;

  constructor(
    private readonly network: AcNetwork,
    private readonly topology: Topology,
    private readonly voltages: Voltages,
    private readonly system: NewtonSystem,
    private readonly limits: Inequalities,
  ) {
    this.reference = new Int32Array(network.grid.busCount);
  }

  /** The flat start: every angle 0, and every voltage as near 1 p.u. as the middle half of its range allows. */
  start(target: number): void {
    const { vmin, vmax } = this.network;
    const { magnitude, cos, sin } = this.voltages;
    cos.fill(1);
    sin.fill(0);
    this.firstLimit = this.limits.count;
    for (let bus = 0; bus < magnitude.length; bus++) {
      const middle = (vmin[bus] + vmax[bus]) / 2;
      const half = Math.max(vmax[bus] - vmin[bus], NARROWEST) / 2;
      const offset = Math.min(Math.max(1 - middle, -half / 2), half / 2);
      magnitude[bus] = middle + offset;
      this.limits.add(half + offset, target / (half + offset));
      this.limits.add(half - offset, target / (half - offset));
    }
    for (const bus of this.system.order) this.reference[this.topology.swing[bus]] = bus;
  }

  assemble(target: number): void {
    const { first, residual, step, prices, diagonal, ldl } = this.system;
    const { slack, dual } = this.limits;
    const { magnitude } = this.voltages;
    const { shunt } = this.network;
    for (let bus = 0, lower = this.firstLimit; bus < first.length; bus++, lower += 2) {
      const upper = lower + 1;
      const voltage = first[bus] + VOLTAGE;
      const reactive = first[bus] + REACTIVE;
      const slope = -2 * shunt[bus] * magnitude[bus];
      residual[reactive] -= shunt[bus] * magnitude[bus] * magnitude[bus];
      residual[voltage] += prices[reactive] * slope - dual[lower] + dual[upper];
      step[voltage] += target / slack[lower] - dual[lower] - target / slack[upper] + dual[upper];
      ldl.matrix[diagonal[voltage]] +=
        dual[lower] / slack[lower] + dual[upper] / slack[upper] - 2 * shunt[bus] * prices[reactive];
      if (slope !== 0) ldl.matrix[ldl.placeOf(voltage, reactive)] += slope;
      if (this.reference[this.topology.swing[bus]] === bus) ldl.matrix[diagonal[first[bus] + ANGLE]] += HELD;
    }
  }

  followStep(): void {
    const { first, step } = this.system;
    const { slackStep } = this.limits;
    for (let bus = 0, lower = this.firstLimit; bus < first.length; bus++, lower += 2) {
      slackStep[lower] = step[first[bus] + VOLTAGE];
      slackStep[lower + 1] = -slackStep[lower];
    }
  }

  advance(length: number): void {
    const { first, step } = this.system;
    for (let bus = 0; bus < first.length; bus++) {
      this.voltages.magnitude[bus] += length * step[first[bus] + VOLTAGE];
      this.voltages.turn(bus, length * step[first[bus] + ANGLE]);
    }
  }
}
