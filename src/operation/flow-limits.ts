import type { OutageFactors } from "../grid/outage-factors";
import type { PowerFlow } from "../grid/power-flow";
import { NONE } from "../grid/topology";
import { type DispatchLp, grown } from "./lp/dispatch-lp";

/** MW by which a flow may pass a limit that has no row yet. */
const VIOLATION = 1e-7;
/** A row is worth handing to a child plan while its flow is within this share of its limit. */
const NEARLY_BINDING = 0.1;

// A limit holds in a state: one of these, or FIRST_OUTAGE + the corridor that is out.
const INTACT = 1;
const ISLANDING = 2;
const FIRST_OUTAGE = 3;

/**
 * The rows of the dispatch LP. Of the thousands of limits only a few ever bind, so each is added once
 * violated. A limit's key, (state × corridors + corridor) × 2 + its direction, is never 0 and means
 * the same in every plan: a list of keys ended by 0 is the hint that a parent gives its children.
 */
export class FlowLimits {
  private keys = new Int32Array(64);
  /** The slack column of each corridor's overload, then of each bridge's import. */
  private readonly slacks: Int32Array;
  private readonly sensitivity: Float64Array;
  /** Per bus, whether it has load or generation. */
  private readonly isLive: Uint8Array;
  private readonly isBalanced: Uint8Array;

  /** `outages` is given if the dispatch must mind them. */
  constructor(
    private readonly lp: DispatchLp,
    private readonly flow: PowerFlow,
    private readonly outages: OutageFactors | null,
  ) {
    const { grid } = flow;
    this.slacks = new Int32Array(2 * grid.corridorCount);
    this.sensitivity = new Float64Array(grid.busCount);
    this.isLive = Uint8Array.from(grid.load, (load) => (load === 0 ? 0 : 1));
    for (const bus of grid.generatorBus) this.isLive[bus] = 1;
    this.isBalanced = new Uint8Array(grid.busCount);
  }

  /** Starts the LP of a new plan with one balance per island. */
  reset(): void {
    const { busCount } = this.flow.grid;
    const { swing } = this.flow.topology;
    const { sensitivity, isBalanced } = this;
    this.lp.clear();
    this.slacks.fill(NONE);
    isBalanced.fill(0);
    for (let bus = 0; bus < busCount; bus++) {
      // Bus 0 always counts, because HiGHS has no status of optimal for an LP without rows.
      if ((!this.isLive[bus] && bus > 0) || isBalanced[swing[bus]]) continue;
      isBalanced[swing[bus]] = 1;
      for (let other = 0; other < busCount; other++) sensitivity[other] = swing[other] === swing[bus] ? 1 : 0;
      this.lp.addBalance(sensitivity);
    }
  }

  /** Adds the hinted limits that this plan has too. */
  addHinted(hints: Int32Array, start: number): void {
    const { corridorCount, contingency } = this.flow.grid;
    const { slot, cutOffEnd } = this.flow.topology;
    for (let at = start; at < start + corridorCount && hints[at] !== 0; at++) {
      const corridor = (hints[at] >> 1) % corridorCount;
      const state = Math.floor((hints[at] >> 1) / corridorCount);
      if (slot[corridor] === NONE) continue;
      if (state === ISLANDING) {
        if (cutOffEnd[corridor] !== NONE && contingency[corridor]) this.addIslanding(corridor);
      } else if (state === INTACT || !Number.isNaN(this.outageFactor(corridor, state - FIRST_OUTAGE))) {
        this.add(state, corridor, hints[at] & 1 ? -1 : 1);
      }
    }
  }

  /** Adds each corridor's worst violated limits at the current flows. False if there was none. */
  addViolated(): boolean {
    const { outages, lp } = this;
    const { grid, topology, circuitFlow } = this.flow;
    const rowsBefore = lp.rowCount;
    outages?.findWorst();
    for (let slot = 0; slot < topology.activeCount; slot++) {
      const corridor = topology.active[slot];
      const intact = circuitFlow[slot];
      if (Math.abs(intact) > grid.rating[corridor] + VIOLATION)
        this.add(INTACT, corridor, intact < 0 ? -1 : 1);
      if (!outages) continue;
      if (outages.worstFlow[slot] > grid.emergency[corridor] + this.allowance(corridor)) {
        const outage = outages.worstOutage[slot];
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
    return lp.rowCount > rowsBefore;
  }

  /** Writes the keys of the limits that bind, or nearly, to `corridorCount` places. */
  writeHint(hints: Int32Array, start: number): void {
    const { lp } = this;
    const end = start + this.flow.grid.corridorCount;
    let at = start;
    for (let row = lp.balanceCount; row < lp.rowCount && at < end; row++) {
      if (lp.margin(row) <= NEARLY_BINDING * lp.limit[row] + 1e-3) hints[at++] = this.keys[row];
    }
    if (at < end) hints[at] = 0;
  }

  private allowance(slackIndex: number): number {
    const column = this.slacks[slackIndex];
    return VIOLATION + (column === NONE ? 0 : this.lp.solution[column]);
  }

  /** NaN if this plan does not screen the pair. */
  private outageFactor(corridor: number, out: number): number {
    const { slot, activeCount } = this.flow.topology;
    return this.outages && slot[out] !== NONE
      ? this.outages.factor[slot[corridor] * activeCount + slot[out]]
      : Number.NaN;
  }

  private addIslanding(bridge: number): void {
    this.add(ISLANDING, bridge, this.flow.topology.importSign(bridge));
  }

  /** Adds the row `sign × flow per circuit − slack ≤ limit`, unless the LP has it. */
  private add(state: number, corridor: number, sign: number): void {
    const { lp, sensitivity } = this;
    const { grid, factors, topology } = this.flow;
    const key = (state * grid.corridorCount + corridor) * 2 + (sign < 0 ? 1 : 0);
    for (let row = lp.balanceCount; row < lp.rowCount; row++) if (this.keys[row] === key) return;
    if (lp.rowCount >= this.keys.length) this.keys = grown(this.keys, new Int32Array(2 * lp.rowCount));
    this.keys[lp.rowCount] = key;

    // B is symmetric, so one solve gives a flow's sensitivity to the injection at every bus.
    for (let bus = 0; bus < grid.busCount; bus++) sensitivity[bus] = 0;
    this.addTransfer(corridor, sign);
    if (state >= FIRST_OUTAGE) {
      this.addTransfer(state - FIRST_OUTAGE, sign * this.outageFactor(corridor, state - FIRST_OUTAGE));
    }
    factors.solve(sensitivity);

    if (state === INTACT) lp.addRow(sensitivity, grid.rating[corridor], NONE);
    else if (state === ISLANDING) lp.addRow(sensitivity, 0, this.slack(grid.corridorCount + corridor, 1));
    else lp.addRow(sensitivity, grid.emergency[corridor], this.slack(corridor, topology.circuits[corridor]));
  }

  private addTransfer(corridor: number, weight: number): void {
    const { from, to, susceptance } = this.flow.grid;
    this.sensitivity[from[corridor]] += weight * susceptance[corridor];
    this.sensitivity[to[corridor]] -= weight * susceptance[corridor];
  }

  private slack(slackIndex: number, weight: number): number {
    if (this.slacks[slackIndex] === NONE) this.slacks[slackIndex] = this.lp.addSlack(weight);
    return this.slacks[slackIndex];
  }
}
