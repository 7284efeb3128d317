import { NOISE, type Screening } from "../../grid/screening";
import { NONE } from "../../grid/topology";
import type { DispatchBounds } from "../condition";
import { FEASIBILITY_TOLERANCE, type SolverName } from "../evaluation";
import type { LeastShed } from "./least-shed";
import type { OutageLp } from "./outage-lp";

/** N-1 with redispatch: the MW that each outage still sheds or spills, and eq. 5 and 6 per corridor. */
export class CorrectiveScreening {
  /** The corridor's overloads at the intact dispatch, over the outages that still shed. */
  readonly self: Float64Array;
  /** What the corridor's outage sheds. */
  readonly others: Float64Array;
  outageShed = 0;

  /** `fixed` screens the intact dispatch. */
  constructor(
    readonly outageLp: OutageLp,
    readonly leastShed: LeastShed,
    private readonly fixed: Screening,
  ) {
    this.self = new Float64Array(fixed.self.length);
    this.others = new Float64Array(fixed.self.length);
  }

  /** Call after `fixed.update`. With `skipsProven`, the solver gets only what `LeastShed` cannot prove. */
  update(condition: DispatchBounds, solver: SolverName, skipsProven: boolean): void {
    const { outageLp, leastShed, self, others } = this;
    const { active, activeCount } = outageLp.lp.factorised.topology;
    self.fill(0);
    others.fill(0);
    this.outageShed = 0;
    outageLp.startFrom(condition);
    if (skipsProven) leastShed.start();
    for (let outage = 0; outage < activeCount; outage++) {
      if (!this.needsRedispatch(outage)) continue;
      const proven = skipsProven ? leastShed.find(outage) : Number.NaN;
      const shed = Number.isNaN(proven) ? outageLp.solve(outage, solver) : proven;
      if (shed <= NOISE) continue;
      others[active[outage]] = shed;
      this.outageShed += shed;
      if (shed >= FEASIBILITY_TOLERANCE) this.addOverloads(outage);
    }
  }

  /** Whether the outage of this slot overloads a circuit at the intact dispatch, or splits an island. */
  needsRedispatch(outage: number): boolean {
    const { grid, topology } = this.outageLp.lp.factorised;
    const corridor = topology.active[outage];
    if (!grid.contingency[corridor]) return false;
    return topology.cutOffEnd[corridor] !== NONE || this.fixed.others[corridor] > NOISE;
  }

  private addOverloads(outage: number): void {
    const { fixed, self } = this;
    const { active, activeCount } = this.outageLp.lp.factorised.topology;
    for (let slot = 0; slot < activeCount; slot++) {
      if (fixed.self[active[slot]] > 0) self[active[slot]] += fixed.overloadOf(slot, outage);
    }
  }
}
