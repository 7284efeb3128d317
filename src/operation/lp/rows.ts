import type { PowerFlow } from "../../grid/power-flow";
import { NONE } from "../../grid/topology";

/** Smaller sensitivities are rounding left by the factors. */
export const SMALLEST_COEFFICIENT = 1e-12;

export function grown<Values extends Float64Array | Int32Array>(old: Values, larger: Values): Values {
  larger.set(old);
  return larger;
}

/**
 * The rows of the dispatch LP, whose dense matrix is never built. A balance sums an island's injections,
 * and a limit weighs the angles across two corridors, so a product with the matrix is one sparse solve.
 */
export class LpRows {
  count = 0;
  /** The first rows are the islands' balances. */
  balanceCount = 0;
  room = 0;
  /** Per row, its slack column or `NONE`. */
  slackOf = new Int32Array(0);
  limit = new Float64Array(0);
  /** Per row, MW above its limit at the current angles, before any slack. */
  excess = new Float64Array(0);
  // Per row, two corridors: their slots, their four ends, and MW per radian across each.
  private slots = new Int32Array(0);
  ends = new Int32Array(0);
  weights = new Float64Array(0);
  /** Per bus, the row of its island; `balanceCount` if that has none. */
  readonly balanceOf: Int32Array;
  // What `addPrice` has gathered, per bus and per island.
  private readonly prices: Float64Array;
  private readonly islandPrice: Float64Array;
  private hasLimitPrices = false;

  private readonly addresses: Record<"signs" | "buses" | "prices" | "islands" | "islandPrices", number>;

  /** `busOf` and `signOf` describe the injection columns, and are in the kernel memory. */
  constructor(
    private readonly flow: PowerFlow,
    busOf: Int32Array,
    signOf: Float64Array,
  ) {
    const { memory, grid } = flow.factorised;
    this.prices = memory.doubles(grid.busCount);
    this.balanceOf = memory.integers(grid.busCount);
    this.islandPrice = memory.doubles(grid.busCount + 1);
    this.addresses = {
      signs: signOf.byteOffset,
      buses: busOf.byteOffset,
      prices: this.prices.byteOffset,
      islands: this.balanceOf.byteOffset,
      islandPrices: this.islandPrice.byteOffset,
    };
  }

  clear(): void {
    this.count = 0;
  }

  /** One for each island that has a live bus. They come before any limit. */
  addBalances(isLive: Uint8Array): void {
    const { swing } = this.flow.factorised.topology;
    const { balanceOf } = this;
    for (let bus = 0; bus < swing.length; bus++) balanceOf[bus] = NONE;
    for (let bus = 0; bus < swing.length; bus++) {
      if (isLive[bus] && balanceOf[swing[bus]] === NONE) balanceOf[swing[bus]] = this.append(0, NONE);
    }
    this.balanceCount = this.count;
    for (let bus = 0; bus < swing.length; bus++) {
      balanceOf[bus] = balanceOf[swing[bus]] === NONE ? this.count : balanceOf[swing[bus]];
    }
  }

  /** share × flow + otherShare × other's flow − slack ≤ limit, in MW per circuit. */
  addLimit(
    corridor: number,
    share: number,
    other: number,
    otherShare: number,
    limit: number,
    slack: number,
  ): void {
    const row = this.append(limit, slack);
    this.setTerm(2 * row, corridor, share);
    this.setTerm(2 * row + 1, other, otherShare);
    this.measureLimits(row);
  }

  /** MW in this row per MW injected at the bus: for a limit, PTDF + LODF × the outage's PTDF. */
  sensitivity(row: number, bus: number): number {
    if (row < this.balanceCount) return this.balanceOf[bus] === row ? 1 : 0;
    const { angles, stride } = this.flow.factorised.ptdf;
    const { slots, weights } = this;
    const value =
      weights[2 * row] * angles[bus * stride + slots[2 * row]] +
      weights[2 * row + 1] * angles[bus * stride + slots[2 * row + 1]];
    return Math.abs(value) > SMALLEST_COEFFICIENT ? value : 0;
  }

  /** Turns the injections in `flow.angles` into angles, and finds each row's excess. */
  measure(): void {
    const { angles, factorised } = this.flow;
    const { balanceOf, balanceCount, excess } = this;
    // Nearly all buses are in the first island, whose sum stays in a register.
    let first = 0;
    for (let row = 1; row < balanceCount; row++) excess[row] = 0;
    for (let bus = 0; bus < angles.length; bus++) {
      const row = balanceOf[bus];
      if (row === 0) first += angles[bus];
      else if (row < balanceCount) excess[row] += angles[bus];
    }
    excess[0] = first;
    factorised.factors.solve(angles);
    this.measureLimits(balanceCount);
  }

  /** Follow with `spreadPrices`. */
  addPrice(row: number, price: number): void {
    if (row < this.balanceCount) {
      this.islandPrice[row] += price;
      return;
    }
    const { prices, ends, weights } = this;
    const first = price * weights[2 * row];
    const second = price * weights[2 * row + 1];
    prices[ends[4 * row]] += first;
    prices[ends[4 * row + 1]] -= first;
    prices[ends[4 * row + 2]] += second;
    prices[ends[4 * row + 3]] -= second;
    this.hasLimitPrices = true;
  }

  /**
   * Writes Σ price × coefficient for a range of injection columns to the array at this address,
   * and forgets the prices. B is symmetric, so this is a solve too.
   */
  spreadPrices(target: number, firstColumn: number, endColumn: number): void {
    const { factors, memory, grid } = this.flow.factorised;
    const { signs, buses, prices, islands, islandPrices } = this.addresses;
    if (this.hasLimitPrices) factors.solve(this.prices);
    memory.kernels.gatherPrices(target, firstColumn, endColumn, signs, buses, prices, islands, islandPrices);
    if (this.hasLimitPrices) memory.kernels.clear(prices, grid.busCount);
    for (let row = 0; row < this.balanceCount; row++) this.islandPrice[row] = 0;
    this.hasLimitPrices = false;
  }

  private measureLimits(firstRow: number): void {
    const { angles } = this.flow;
    const { ends, weights, limit, excess, count } = this;
    for (let row = firstRow; row < count; row++) {
      excess[row] =
        weights[2 * row] * (angles[ends[4 * row]] - angles[ends[4 * row + 1]]) +
        weights[2 * row + 1] * (angles[ends[4 * row + 2]] - angles[ends[4 * row + 3]]) -
        limit[row];
    }
  }

  private setTerm(term: number, corridor: number, share: number): void {
    const { grid, topology } = this.flow.factorised;
    this.slots[term] = topology.slot[corridor];
    this.ends[2 * term] = grid.from[corridor];
    this.ends[2 * term + 1] = grid.to[corridor];
    this.weights[term] = share * grid.susceptance[corridor];
  }

  private append(limit: number, slack: number): number {
    if (this.count === this.room) this.makeRoom();
    this.limit[this.count] = limit;
    this.slackOf[this.count] = slack;
    return this.count++;
  }

  private makeRoom(): void {
    const room = Math.max(64, 2 * this.room);
    this.room = room;
    this.slackOf = grown(this.slackOf, new Int32Array(room));
    this.limit = grown(this.limit, new Float64Array(room));
    this.excess = grown(this.excess, new Float64Array(room));
    this.slots = grown(this.slots, new Int32Array(2 * room));
    this.ends = grown(this.ends, new Int32Array(4 * room));
    this.weights = grown(this.weights, new Float64Array(2 * room));
  }
}
