import type { Grid } from "../../grid/grid";
import { NONE } from "../../grid/topology";

/** MW. Less room than this is rounding. */
export const LEAST_ROOM = 1e-9;

/** Augmenting paths over the corridors in service. Arc 2c is corridor c from its `from` bus, and 2c + 1 its reverse. */
export class ResidualNetwork {
  /** Per corridor, MW from `from` to `to`. */
  readonly flows: Float64Array;
  /** Per corridor, MW in all its circuits. */
  readonly capacity: Float64Array;
  /** Per arc, MW. */
  private readonly room: Float64Array;
  private readonly head: Int32Array;
  private readonly firstArc: Int32Array;
  private readonly nextArc: Int32Array;
  /** The buses of the last search, nearest first, and the arc into each. */
  private readonly reached: Int32Array;
  private readonly arrivedBy: Int32Array;
  private readonly isReached: Uint8Array;

  constructor(private readonly grid: Grid) {
    const { busCount, corridorCount, from, to } = grid;
    this.flows = new Float64Array(corridorCount);
    this.capacity = new Float64Array(corridorCount);
    this.room = new Float64Array(2 * corridorCount);
    this.head = Int32Array.from(this.room, (_, arc) => (arc & 1 ? from : to)[arc >> 1]);
    this.nextArc = new Int32Array(2 * corridorCount);
    this.firstArc = new Int32Array(busCount);
    this.reached = new Int32Array(busCount);
    this.arrivedBy = new Int32Array(busCount);
    this.isReached = new Uint8Array(busCount);
  }

  setCircuits(inService: Uint8Array): void {
    const { capacity, head, firstArc, nextArc } = this;
    firstArc.fill(NONE);
    for (let arc = head.length - 1; arc >= 0; arc--) {
      const circuits = inService[arc >> 1];
      capacity[arc >> 1] = circuits && circuits * this.grid.rating[arc >> 1];
      if (circuits === 0) continue;
      nextArc[arc] = firstArc[head[arc ^ 1]];
      firstArc[head[arc ^ 1]] = arc;
    }
  }

  clearFlows(): void {
    this.flows.fill(0);
    for (let arc = 0; arc < this.room.length; arc++) this.room[arc] = this.capacity[arc >> 1];
  }

  /** Maximum flow: sends up to `supply` MW from `source` to the buses' `deficits`, and returns what is left. */
  send(source: number, supply: number, deficits: Float64Array): number {
    const { reached } = this;
    let left = supply - this.augment(source, source, supply, deficits);
    for (let hasSent = true; hasSent && left > LEAST_ROOM;) {
      const count = this.search(source, 0);
      hasSent = false;
      for (let at = 1; at < count && left > LEAST_ROOM; at++) {
        if (deficits[reached[at]] <= LEAST_ROOM) continue;
        left -= this.augment(source, reached[at], left, deficits);
        hasSent = true;
      }
    }
    return left;
  }

  /** Gives `label` to each bus that has none, and that `bus` can send more power to, or else take more from. */
  spread(label: number, bus: number, labels: Int32Array, direction: "send" | "take"): void {
    if (labels[bus] !== NONE) return;
    const count = this.search(bus, direction === "send" ? 0 : 1);
    for (const other of this.reached.subarray(0, count)) if (labels[other] === NONE) labels[other] = label;
  }

  /** Breadth first, over the arcs with room; with `reverse` 1, over those whose reverse has it. Counts the buses. */
  private search(source: number, reverse: 0 | 1): number {
    const { reached, arrivedBy, isReached, room, head, firstArc, nextArc } = this;
    reached[0] = source;
    isReached[source] = 1;
    let count = 1;
    for (let at = 0; at < count; at++) {
      for (let arc = firstArc[reached[at]]; arc !== NONE; arc = nextArc[arc]) {
        const bus = head[arc];
        if (isReached[bus] || room[arc ^ reverse] <= LEAST_ROOM) continue;
        isReached[bus] = 1;
        arrivedBy[bus] = arc;
        reached[count++] = bus;
      }
    }
    for (let at = 0; at < count; at++) isReached[reached[at]] = 0;
    return count;
  }

  /** Along the last search's path. Returns the MW sent. */
  private augment(source: number, sink: number, most: number, deficits: Float64Array): number {
    const { arrivedBy, room, head, flows } = this;
    let amount = Math.min(most, deficits[sink]);
    for (let bus = sink; bus !== source; bus = head[arrivedBy[bus] ^ 1])
      amount = Math.min(amount, room[arrivedBy[bus]]);
    for (let bus = sink; bus !== source; bus = head[arrivedBy[bus] ^ 1]) {
      const arc = arrivedBy[bus];
      room[arc] -= amount;
      room[arc ^ 1] += amount;
      flows[arc >> 1] += arc & 1 ? -amount : amount;
    }
    deficits[sink] -= amount;
    return amount;
  }
}
