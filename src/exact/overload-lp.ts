/** The Benders subproblem: for one plan, minimise the largest overload over some states. Only its duals are used. */
import { max, min, sum as total } from "d3-array";
import type { ModelData } from "highs";
import type { Plan } from "../case/plan";
import { NONE } from "../grid/topology";
import { StateBounds } from "./bounds";
import { medianSusceptance } from "./conditioning";
import { possibleSwings } from "./islanding";
import { constant, type Linear, Milp, minus, sum, times } from "./milp";
import type { Security } from "./problem";
import { type NetworkState, outageRatings, Partition } from "./state";
import { variableGeneration } from "./variables";

/** Per MW, where a MW of overload costs 1: a bus is left unbalanced only if no corridor can serve it. */
const IMBALANCE_PRICE = 10;
/** A smaller dual is rounding. */
const SMALLEST_DUAL = 1e-12;

/** What bounds the flows of one state, under every plan. */
export class StateLimits {
  /** MW per circuit. */
  readonly rating: Float64Array;
  /** Radians between any two buses. */
  readonly widestAngle: number;
  /** The buses that may take up what a part that is cut off exported; none if no part can be. */
  readonly swings: number[];
  private readonly bounds: StateBounds;

  constructor(
    readonly state: NetworkState,
    security: Security,
  ) {
    const { grid, outage } = state;
    const maySplit = security === "secure" && outage !== NONE && state.isBetweenZones(outage);
    this.rating = outage === NONE ? grid.rating : outageRatings(state, maySplit).loosest;
    this.bounds = new StateBounds(state, this.rating);
    this.widestAngle = total(state.corridors, (corridor) => this.bounds.span(corridor));
    this.swings = maySplit ? [...possibleSwings(state.intact).keys()] : [];
  }

  perCircuit(corridor: number, added: number): number {
    return this.bounds.limit(corridor, this.state.circuits(corridor, added));
  }

  /** The most that Σ potential × injection can fall by when a swing takes up an export. */
  takeUp(potentials: Float64Array): number {
    const { grid, outage } = this.state;
    if (this.swings.length === 0) return 0;
    const highest = max([grid.from[outage], grid.to[outage]], (bus) => potentials[bus]) as number;
    const drop = highest - (min(this.swings, (bus) => potentials[bus]) as number);
    return drop > 0 ? drop * grid.rating[outage] : 0;
  }

  /** Whether, under this plan, the outage cuts a part off. */
  splits(plan: Plan): boolean {
    const { state } = this;
    const { grid, zone, outage } = state;
    if (this.swings.length === 0) return false;
    const parts = new Partition(grid.busCount);
    for (const link of state.links) {
      if (state.circuits(link, plan[link]) > 0) parts.join(zone[grid.from[link]], zone[grid.to[link]]);
    }
    return parts.find(zone[grid.from[outage]]) !== parts.find(zone[grid.to[outage]]);
  }

  /**
   * A disjunction of (corridor, count) that every plan satisfies whose outage islands a part, and `plan` only
   * if it does.
   */
  splittingChoices(plan: Plan): [corridor: number, added: number][] {
    const { state } = this;
    const { grid, outage, links } = state;
    if (this.splits(plan) || state.circuits(outage, plan[outage]) > 0) {
      return [[outage, 1 - grid.existing[outage]]];
    }
    return links.filter((link) => state.circuits(link, plan[link]) > 0).map((link) => [link, 0]);
  }
}

export interface Multipliers {
  /** Per bus, the dual of its balance. */
  potentials: Float64Array;
  /** Per corridor, the dual of its limit, with the sign of its flow. */
  congestion: Float64Array;
}

/** By state; `null` if `solve` gives no row duals. The states are of one scenario. */
export function overloadDuals(
  states: readonly StateLimits[],
  plan: Plan,
  solve: (lp: ModelData) => ArrayLike<number> | null,
): Multipliers[] | null {
  const { grid, intact } = states[0].state;
  const angleUnit = medianSusceptance(intact);
  const lp = new Milp();
  const overload = lp.continuous("", 0, Infinity);
  lp.minimise(overload);
  const { injections } = variableGeneration(lp, grid, "");

  const rows = states.map((limits) => {
    const { state, rating } = limits;
    const angles = injections.map(() => lp.continuous("", -Infinity, Infinity));
    const inflows = injections.map((injection) => [injection]);
    function carry(power: Linear, source: number, sink: number): void {
      inflows[source].push(times(-1, power));
      inflows[sink].push(power);
    }
    const limitRows = new Map<number, number>();
    for (const corridor of state.corridors) {
      const circuits = state.circuits(corridor, plan[corridor]);
      if (circuits === 0) continue;
      const [from, to] = [grid.from[corridor], grid.to[corridor]];
      const flow = times(
        (circuits * grid.susceptance[corridor]) / angleUnit,
        minus(angles[from], angles[to]),
      );
      carry(flow, from, to);
      if (rating[corridor] === Infinity) continue;
      limitRows.set(corridor, lp.rowCount);
      lp.within("", flow, sum([constant(circuits * rating[corridor]), overload]));
    }
    for (const swing of limits.splits(plan) ? limits.swings : []) {
      for (const end of [grid.from[state.outage], grid.to[state.outage]])
        carry(lp.continuous("", 0, grid.rating[state.outage]), end, swing);
    }
    const firstBalance = lp.rowCount;
    for (const parts of inflows) {
      const [short, spare] = [lp.continuous("", 0, Infinity), lp.continuous("", 0, Infinity)];
      lp.minimise(times(IMBALANCE_PRICE, sum([short, spare])));
      lp.equal("", sum([...parts, short]), spare);
    }
    return { firstBalance, limitRows };
  });

  const duals = solve(lp.toModelData());
  if (!duals) return null;
  const priceOf = (row: number): number => (Math.abs(duals[row]) < SMALLEST_DUAL ? 0 : -duals[row]);
  return rows.map(({ firstBalance, limitRows }) => ({
    potentials: grid.load.map((_, bus) => priceOf(firstBalance + bus)),
    congestion: grid.cost.map((_, corridor) => {
      const row = limitRows.get(corridor);
      return row === undefined ? 0 : priceOf(row) - priceOf(row + 1);
    }),
  }));
}
