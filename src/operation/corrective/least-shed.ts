import type { Lodf } from "../../grid/lodf";
import { PowerFlow } from "../../grid/power-flow";
import { NONE } from "../../grid/topology";
import { VIOLATION } from "../flow-limits";
import type { DispatchLp } from "../lp/dispatch-lp";
import { PRIMAL_TOLERANCE } from "../lp/optimality";
import { Tableau } from "./tableau";

/** Per MW moved, where a MW shed costs 1. It only steers the pivots among moves that are all free. */
const MOVE_COST = 1e-11;
/** MW. A column with less room is left out. */
const NO_ROOM = 1e-10;
/** How many dispatches that shed nothing are kept, to be tried on the next outages. */
const DISPATCHES_KEPT = 4;

/**
 * A search needs only the amount that an outage sheds, and for some twenty outages a plan. This finds it on a
 * small tableau, and proves it: a fresh power flow shows that the moves are feasible, and the duals that none
 * shed less. What it cannot prove is left to the outage LP, whose columns and bounds it reads.
 */
export class LeastShed {
  private readonly tableau: Tableau;
  // Per column of the tableau: its bus, and +1 if it adds to the injection there, else -1.
  private readonly busOf: Int32Array;
  private readonly signOf: Float64Array;
  private readonly row: Float64Array;
  /** Of the moves alone. */
  private readonly change: PowerFlow;
  // Per slot: its emergency rating, and what it takes over of the circuit that is out.
  private readonly limits: Float64Array;
  private readonly shares: Float64Array;
  /** Per slot, the flows before the outage: of the present moves, and of earlier ones that shed nothing. */
  private flows: Float64Array;
  private readonly kept: Float64Array[];
  private keptCount = 0;

  constructor(
    private readonly lp: DispatchLp,
    private readonly intactFlow: PowerFlow,
    private readonly lodf: Lodf,
  ) {
    const perSlot = (): Float64Array => new Float64Array(lp.factorised.grid.corridorCount);
    this.tableau = new Tableau(lp.firstSlack);
    this.busOf = new Int32Array(lp.firstSlack);
    this.signOf = new Float64Array(lp.firstSlack);
    this.row = new Float64Array(lp.firstSlack);
    this.change = new PowerFlow(lp.factorised, false);
    this.limits = perSlot();
    this.shares = perSlot();
    this.flows = perSlot();
    this.kept = Array.from({ length: DISPATCHES_KEPT }, perSlot);
  }

  /** Call after `OutageLp.startFrom`. */
  start(): void {
    const { lp, tableau, busOf, signOf } = this;
    const { grid, topology } = lp.factorised;
    let size = 0;
    for (let column = 0; column < lp.firstSlack; column++) {
      const room = lp.upper[column] - lp.lower[column];
      if (room < NO_ROOM) continue;
      const bus = lp.busOf[column];
      const sign = lp.lower[column] < 0 ? -1 : lp.signOf[column];
      const cost = column >= lp.firstGenerator && column < lp.firstSpill ? MOVE_COST : 1;
      // Units at one bus move as one.
      const last = size - 1;
      if (size > 0 && busOf[last] === bus && signOf[last] === sign && tableau.cost[last] === cost) {
        tableau.upper[last] += room;
        continue;
      }
      busOf[size] = bus;
      signOf[size] = sign;
      tableau.cost[size] = cost;
      tableau.upper[size++] = room;
    }
    tableau.size = size;
    for (let slot = 0; slot < topology.activeCount; slot++)
      this.limits[slot] = grid.emergency[topology.active[slot]];
    this.keptCount = 0;
  }

  /** MW shed and spilled with one circuit of the slot `outage` out; NaN if that was not proved. */
  find(outage: number): number {
    const { tableau, shares, kept } = this;
    const { grid, topology } = this.lp.factorised;
    const corridor = topology.active[outage];
    const splits = topology.cutOffEnd[corridor] !== NONE;
    for (let slot = 0; slot < topology.activeCount; slot++)
      shares[slot] = splits ? 0 : this.lodf.at(slot, outage);
    for (let at = Math.min(this.keptCount, DISPATCHES_KEPT) - 1; at >= 0 && !splits; at--) {
      if (this.holds(kept[at], outage)) return 0;
    }

    const island = topology.swing[grid.from[corridor]];
    tableau.clear();
    this.addBalance(island);
    if (splits) this.addLimit(outage, outage, 1, 0, true);
    for (let flows = this.intactFlow.circuitFlow; ; flows = this.flows) {
      if (!this.addViolated(flows, outage, island) || !tableau.solve() || !this.updateFlows())
        return Number.NaN;
      if (this.holds(this.flows, outage)) break;
    }
    if (splits && !(Math.abs(this.flows[outage]) < PRIMAL_TOLERANCE)) return Number.NaN;

    let shed = 0;
    for (let column = 0; column < tableau.size; column++) {
      if (tableau.cost[column] === 1) shed += tableau.value[column];
    }
    if (shed > NO_ROOM) return shed - tableau.dualBound() < PRIMAL_TOLERANCE ? shed : Number.NaN;
    const place = this.keptCount++ % DISPATCHES_KEPT;
    [kept[place], this.flows] = [this.flows, kept[place]];
    return 0;
  }

  /** Whether these flows are within their limits after the outage. A pair that is not screened has a share of NaN. */
  private holds(flows: Float64Array, outage: number): boolean {
    const { shares, limits } = this;
    const lost = flows[outage];
    for (let slot = this.lp.factorised.topology.activeCount - 1; slot >= 0; slot--) {
      if (Math.abs(flows[slot] + shares[slot] * lost) > limits[slot] + VIOLATION) return false;
    }
    return true;
  }

  /** False if the tableau is full, or a limit lies in another island. */
  private addViolated(flows: Float64Array, outage: number, island: number): boolean {
    const { shares, limits } = this;
    const { grid, topology } = this.lp.factorised;
    for (let slot = 0; slot < topology.activeCount; slot++) {
      const after = flows[slot] + shares[slot] * flows[outage];
      if (!(Math.abs(after) > limits[slot] + VIOLATION)) continue;
      if (topology.swing[grid.from[topology.active[slot]]] !== island) return false;
      if (!this.addLimit(slot, outage, Math.sign(after), limits[slot], false)) return false;
    }
    return true;
  }

  private addBalance(island: number): void {
    const { row, busOf, signOf, tableau } = this;
    const { swing } = this.lp.factorised.topology;
    for (let column = 0; column < tableau.size; column++)
      row[column] = swing[busOf[column]] === island ? signOf[column] : 0;
    tableau.addRow(row, 0, true);
  }

  /** sign × the slot's flow after the outage ≤ limit */
  private addLimit(slot: number, outage: number, sign: number, limit: number, isEquality: boolean): boolean {
    const { row, busOf, signOf, tableau } = this;
    const { grid, topology, ptdf } = this.lp.factorised;
    const { angles, stride } = ptdf;
    const { circuitFlow } = this.intactFlow;
    const share = this.shares[slot];
    const own = sign * grid.susceptance[topology.active[slot]];
    const taken = sign * share * grid.susceptance[topology.active[outage]];
    for (let column = 0; column < tableau.size; column++) {
      const start = busOf[column] * stride;
      row[column] = signOf[column] * (own * angles[start + slot] + taken * angles[start + outage]);
    }
    return tableau.addRow(row, limit - sign * (circuitFlow[slot] + share * circuitFlow[outage]), isEquality);
  }

  /** A fresh power flow of the moves. False if they miss their bounds or their balance; written so that NaN does. */
  private updateFlows(): boolean {
    const { tableau, change, busOf, signOf, flows } = this;
    const { value, upper } = tableau;
    const { angles, circuitFlow, factorised } = change;
    let imbalance = 0;
    for (let bus = 0; bus < angles.length; bus++) angles[bus] = 0;
    for (let column = 0; column < tableau.size; column++) {
      if (!(value[column] > -PRIMAL_TOLERANCE && value[column] < upper[column] + PRIMAL_TOLERANCE))
        return false;
      angles[busOf[column]] += signOf[column] * value[column];
      imbalance += signOf[column] * value[column];
    }
    factorised.factors.solve(angles);
    change.updateFlows();
    const intact = this.intactFlow.circuitFlow;
    for (let slot = 0; slot < factorised.topology.activeCount; slot++)
      flows[slot] = intact[slot] + circuitFlow[slot];
    return Math.abs(imbalance) < PRIMAL_TOLERANCE;
  }
}
