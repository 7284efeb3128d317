import type { OutageFlows } from "../grid/outage-flows";
import type { PowerFlow } from "../grid/power-flow";
import { NONE } from "../grid/topology";
import type { DispatchLp } from "./lp/dispatch-lp";
import { PRIMAL_TOLERANCE } from "./lp/optimality";
import { grown, SMALLEST_COEFFICIENT } from "./lp/rows";
import type { StartingBasis } from "./lp/starting-basis";

/** MW by which a flow may pass a limit that has no row yet. */
export const VIOLATION = 1e-7;
/** A row is worth handing to a child plan while its flow is within this share of its limit. */
const NEARLY_BINDING = 0.1;

// A limit holds in a state: one of these, or FIRST_OUTAGE + the corridor that is out.
const INTACT = 1;
const ISLANDING = 2;
const FIRST_OUTAGE = 3;

// How a solution stands to a limit.
const WITHIN = 0;
const AT = 1;
const BEYOND = 2;

/**
 * The rows of the dispatch LP. Of the thousands of limits only a few ever bind, so each is added once
 * violated. A limit's key, (state × corridors + corridor) × 2 + its direction, is never 0 and means
 * the same in every plan.
 *
 * A solution's active set, from which a similar plan may start, is a list ended by 0: key × 4 + standing
 * for each limit that binds or nearly, and ~column for each injection that is between its bounds.
 */
export class FlowLimits {
  private keys = new Int32Array(64);
  /** The slack column of each corridor's overload, then of each bridge's import. */
  private readonly slacks: Int32Array;
  /** Per corridor its last row, and per row the one before it on that corridor. */
  private readonly lastRow: Int32Array;
  private rowBefore = new Int32Array(64);
  /** Per row, whether it has been written to an active set. */
  private isListed = new Int32Array(64);

  /** `outages` is given if the dispatch must mind them. */
  constructor(
    private readonly lp: DispatchLp,
    private readonly flow: PowerFlow,
    private readonly outages: OutageFlows | null,
  ) {
    const { grid } = flow.factorised;
    this.slacks = new Int32Array(2 * grid.corridorCount);
    this.lastRow = new Int32Array(grid.corridorCount);
  }

  /** Starts the LP of a new plan with one balance per island. */
  reset(): void {
    this.lp.clear();
    this.slacks.fill(NONE);
    this.lastRow.fill(NONE);
  }

  /** Adds the limits of an active set that this plan has too, and puts the rest of it in `startingBasis`. */
  addActiveSet(activeSets: Int32Array, start: number, startingBasis: StartingBasis): void {
    const { rows } = this.lp;
    const end = start + this.flow.factorised.grid.corridorCount;
    for (let at = start; at < end && activeSets[at] !== 0; at++) {
      if (activeSets[at] < 0) {
        startingBasis.addColumn(~activeSets[at]);
        continue;
      }
      const row = rows.count;
      const standing = activeSets[at] & 3;
      this.addByKey(activeSets[at] >> 2);
      if (rows.count > row && standing !== WITHIN) startingBasis.addRow(row, standing === BEYOND);
    }
  }

  /** Adds each corridor's worst violated limits at the current flows. False if there was none. */
  addViolated(): boolean {
    const { outages, lp } = this;
    const { circuitFlow } = this.flow;
    const { grid, topology } = this.flow.factorised;
    const rowsBefore = lp.rows.count;
    outages?.findWorst();
    for (let slot = 0; slot < topology.activeCount; slot++) {
      const corridor = topology.active[slot];
      const intact = circuitFlow[slot];
      if (Math.abs(intact) > grid.rating[corridor] + VIOLATION)
        this.add(INTACT, corridor, intact < 0 ? -1 : 1);
      if (!outages) continue;
      if (outages.worstFlow[slot] > grid.emergency[corridor] + this.allowance(corridor)) {
        const outage = outages.worstOutage(slot);
        this.add(
          FIRST_OUTAGE + topology.active[outage],
          corridor,
          outages.flowAfter(slot, outage) < 0 ? -1 : 1,
        );
      }
      if (topology.cutOffEnd[corridor] === NONE || !grid.contingency[corridor]) continue;
      const imported = topology.importSign(corridor) * intact;
      if (imported > this.allowance(grid.corridorCount + corridor)) this.addIslanding(corridor);
    }
    return lp.rows.count > rowsBefore;
  }

  /** Adds the limits that the flows meet within these MW. They never cut off a dispatch, but they bound its prices. */
  addTight(within: number): void {
    const { outages } = this;
    const { grid, topology } = this.flow.factorised;
    const active = topology.active.subarray(0, topology.activeCount);
    for (const [slot, corridor] of active.entries()) {
      const intact = this.flow.circuitFlow[slot];
      if (Math.abs(intact) > grid.rating[corridor] - within) this.add(INTACT, corridor, Math.sign(intact));
      if (!outages) continue;
      const limit = grid.emergency[corridor] + this.allowance(corridor) - within;
      const tight = active.filter((_, outage) => Math.abs(outages.flowAfter(slot, outage)) > limit);
      // Outages that do not reach this corridor all give the same row.
      const remote = tight.filter((out) => Math.abs(this.lodf(corridor, out)) < SMALLEST_COEFFICIENT);
      for (const out of tight.filter((one) => remote.indexOf(one) < 1))
        this.add(FIRST_OUTAGE + out, corridor, Math.sign(outages.flowAfter(slot, topology.slot[out])));
      if (topology.cutOffEnd[corridor] === NONE || !grid.contingency[corridor]) continue;
      if (topology.importSign(corridor) * intact > this.allowance(grid.corridorCount + corridor) - within)
        this.addIslanding(corridor);
    }
  }

  /** Fills at most `corridorCount` places. */
  writeActiveSet(activeSets: Int32Array, start: number): void {
    const { lp } = this;
    const { rows, solution, lower, upper } = lp;
    const end = start + this.flow.factorised.grid.corridorCount;
    let at = start;
    for (let row = rows.balanceCount; row < rows.count && at < end; row++) {
      if (!this.isNearlyBinding(row)) continue;
      this.isListed[row] = 1;
      const margin = lp.margin(row);
      const standing = margin > PRIMAL_TOLERANCE ? WITHIN : rows.excess[row] > PRIMAL_TOLERANCE ? BEYOND : AT;
      activeSets[at++] = this.keys[row] * 4 + standing;
    }
    for (let column = 0; column < lp.firstSlack && at < end; column++) {
      const value = solution[column];
      if (value > lower[column] + PRIMAL_TOLERANCE && value < upper[column] - PRIMAL_TOLERANCE)
        activeSets[at++] = ~column;
    }
    if (at < end) activeSets[at] = 0;
  }

  /** Adds to a written active set the limits that bind, or nearly, in a later condition of the same plan. */
  extendActiveSet(activeSets: Int32Array, start: number): void {
    const { rows } = this.lp;
    const end = start + this.flow.factorised.grid.corridorCount;
    let at = start;
    while (at < end && activeSets[at] !== 0) at++;
    for (let row = rows.balanceCount; row < rows.count && at < end; row++) {
      if (this.isListed[row] || !this.isNearlyBinding(row)) continue;
      this.isListed[row] = 1;
      activeSets[at++] = this.keys[row] * 4 + WITHIN;
    }
    if (at < end) activeSets[at] = 0;
  }

  private isNearlyBinding(row: number): boolean {
    return this.lp.margin(row) <= NEARLY_BINDING * this.lp.rows.limit[row] + 1e-3;
  }

  private addByKey(key: number): void {
    const { corridorCount, contingency } = this.flow.factorised.grid;
    const { slot, cutOffEnd } = this.flow.factorised.topology;
    const corridor = (key >> 1) % corridorCount;
    const state = ((key >> 1) / corridorCount) | 0;
    if (slot[corridor] === NONE) return;
    if (state === ISLANDING) {
      if (cutOffEnd[corridor] !== NONE && contingency[corridor]) this.addIslanding(corridor);
    } else if (state === INTACT || !Number.isNaN(this.lodf(corridor, state - FIRST_OUTAGE))) {
      this.add(state, corridor, key & 1 ? -1 : 1);
    }
  }

  private allowance(slackIndex: number): number {
    const column = this.slacks[slackIndex];
    return VIOLATION + (column === NONE ? 0 : this.lp.solution[column]);
  }

  /** NaN if this plan does not screen the pair. */
  private lodf(corridor: number, out: number): number {
    const { slot } = this.flow.factorised.topology;
    return this.outages && slot[out] !== NONE ? this.outages.lodf.at(slot[corridor], slot[out]) : Number.NaN;
  }

  private addIslanding(bridge: number): void {
    this.add(ISLANDING, bridge, this.flow.factorised.topology.importSign(bridge));
  }

  /** Adds the row `sign × flow per circuit − slack ≤ limit`, unless the LP has it. */
  private add(state: number, corridor: number, sign: number): void {
    const { rows } = this.lp;
    const { grid, topology } = this.flow.factorised;
    const key = (state * grid.corridorCount + corridor) * 2 + (sign < 0 ? 1 : 0);
    for (let row = this.lastRow[corridor]; row !== NONE; row = this.rowBefore[row]) {
      if (this.keys[row] === key) return;
    }
    const row = rows.count;
    if (row >= this.keys.length) {
      this.keys = grown(this.keys, new Int32Array(2 * row));
      this.rowBefore = grown(this.rowBefore, new Int32Array(2 * row));
      this.isListed = grown(this.isListed, new Int32Array(2 * row));
    }
    this.keys[row] = key;
    this.isListed[row] = 0;
    this.rowBefore[row] = this.lastRow[corridor];
    this.lastRow[corridor] = row;

    if (state === INTACT) rows.addLimit(corridor, sign, corridor, 0, grid.rating[corridor], NONE);
    else if (state === ISLANDING) {
      rows.addLimit(corridor, sign, corridor, 0, 0, this.slack(grid.corridorCount + corridor, 1));
    } else {
      const out = state - FIRST_OUTAGE;
      const slack = this.slack(corridor, topology.circuits[corridor]);
      rows.addLimit(corridor, sign, out, sign * this.lodf(corridor, out), grid.emergency[corridor], slack);
    }
  }

  private slack(slackIndex: number, weight: number): number {
    if (this.slacks[slackIndex] === NONE) this.slacks[slackIndex] = this.lp.addSlack(weight);
    return this.slacks[slackIndex];
  }
}
