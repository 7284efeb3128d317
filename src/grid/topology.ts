import type { Grid } from "./grid";

export const NONE = -1;

/** The graph of the circuits in service: active corridors, islands, and the single circuits whose loss splits an island. */
export class Topology {
  /** Per corridor, in service. */
  readonly circuits: Uint8Array;
  /** The corridors that have a circuit; a corridor's place in this list is its slot. */
  readonly active: Int32Array;
  activeCount = 0;
  /** Per corridor; `NONE` if it is not active. */
  readonly slot: Int32Array;
  /** Per bus, the swing of its island, which also names the island. */
  readonly swing: Int32Array;
  /** Per corridor, the end that its outage cuts off from the swing; `NONE` unless it is a bridge. */
  readonly cutOffEnd: Int32Array;

  // Depth-first numbering from each swing: a bus's subtree is the interval [entered, left).
  private readonly entered: Int32Array;
  private readonly left: Int32Array;
  private clock = 0;
  private readonly firstLink: Int32Array;
  /** Link 2c is corridor c seen from its `from` bus, and 2c + 1 from its `to` bus. */
  private readonly nextLink: Int32Array;

  constructor(private readonly grid: Grid) {
    const { busCount, corridorCount } = grid;
    this.circuits = new Uint8Array(corridorCount);
    this.active = new Int32Array(corridorCount);
    this.slot = new Int32Array(corridorCount);
    this.cutOffEnd = new Int32Array(corridorCount);
    this.nextLink = new Int32Array(2 * corridorCount);
    this.swing = new Int32Array(busCount);
    this.entered = new Int32Array(busCount);
    this.left = new Int32Array(busCount);
    this.firstLink = new Int32Array(busCount);
  }

  update(inService: Uint8Array): void {
    const { busCount, corridorCount, from, to, swingOrder } = this.grid;
    const { circuits, firstLink, nextLink, swing } = this;
    for (let bus = 0; bus < busCount; bus++) {
      firstLink[bus] = NONE;
      swing[bus] = NONE;
    }
    let count = 0;
    for (let corridor = 0; corridor < corridorCount; corridor++) {
      circuits[corridor] = inService[corridor];
      this.cutOffEnd[corridor] = NONE;
      this.slot[corridor] = circuits[corridor] === 0 ? NONE : count;
      if (circuits[corridor] === 0) continue;
      this.active[count++] = corridor;
      nextLink[2 * corridor] = firstLink[from[corridor]];
      firstLink[from[corridor]] = 2 * corridor;
      nextLink[2 * corridor + 1] = firstLink[to[corridor]];
      firstLink[to[corridor]] = 2 * corridor + 1;
    }
    this.activeCount = count;
    this.clock = 0;
    for (let rank = 0; rank < busCount; rank++) {
      const bus = swingOrder[rank];
      if (swing[bus] === NONE) this.explore(bus, NONE, bus);
    }
  }

  /** Whether the outage of this bridge cuts the bus off from its swing. */
  cutsOff(bridge: number, bus: number): boolean {
    const end = this.cutOffEnd[bridge];
    return this.entered[bus] >= this.entered[end] && this.entered[bus] < this.left[end];
  }

  cutOffCount(bridge: number): number {
    return this.left[this.cutOffEnd[bridge]] - this.entered[this.cutOffEnd[bridge]];
  }

  /** +1 if a bridge's positive flow runs into the part that it would cut off, else -1. */
  importSign(bridge: number): number {
    return this.cutOffEnd[bridge] === this.grid.to[bridge] ? 1 : -1;
  }

  /** Tarjan's bridge search. Returns the earliest entry time that the bus's subtree links to. */
  private explore(bus: number, arrivedBy: number, swing: number): number {
    const { from, to } = this.grid;
    this.swing[bus] = swing;
    this.entered[bus] = this.clock++;
    let earliest = this.entered[bus];
    for (let link = this.firstLink[bus]; link !== NONE; link = this.nextLink[link]) {
      const corridor = link >> 1;
      if (corridor === arrivedBy) continue;
      const other = link & 1 ? from[corridor] : to[corridor];
      if (this.swing[other] !== NONE) {
        earliest = Math.min(earliest, this.entered[other]);
        continue;
      }
      const reached = this.explore(other, corridor, swing);
      earliest = Math.min(earliest, reached);
      if (reached > this.entered[bus] && this.circuits[corridor] === 1) this.cutOffEnd[corridor] = other;
    }
    this.left[bus] = this.clock;
    return earliest;
  }
}
