/**
 * The big-Ms and flow bounds of the disjunctive model. Each is valid for every feasible plan; `Infinity`
 * stands where no bound can be proved, and the row that needs it is then left out.
 */
import type { Grid } from "../grid/grid";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import { type NetworkState, Partition } from "./state";

/** MW that the whole network can move: the lesser of all that can be supplied and all that can be taken. */
export function totalPower({ network }: Grid): number {
  let supply = 0;
  let demand = 0;
  for (const { load } of network.buses) {
    supply += Math.max(0, -load);
    demand += Math.max(0, load);
  }
  for (const { pmax, pmin = 0 } of network.generators) {
    supply += pmax;
    demand += Math.max(0, -pmin);
  }
  return Math.min(supply, demand) + FEASIBILITY_TOLERANCE;
}

export class StateBounds {
  /** The most MW in any corridor of positive reactance. */
  private readonly throughput: number;
  /** Per bus, the corridors that are always in service, as [the other end, its largest angle]. */
  private readonly neighbours: [bus: number, span: number][][];
  private readonly distances = new Map<number, Float64Array>();
  private readonly acrossZones: number;

  /** `rating` is MW per circuit in this state. */
  constructor(
    private readonly state: NetworkState,
    private readonly rating: Float64Array,
  ) {
    const { grid } = state;
    // Over positive reactances flows follow falling angles and are acyclic, so no corridor carries more than
    // all that is injected. To that network, a negative reactance is one more pair of injections.
    this.throughput = state.corridors
      .filter((corridor) => grid.susceptance[corridor] < 0)
      .reduce(
        (total, corridor) => total + rating[corridor] * state.circuits(corridor, grid.maxNew[corridor]),
        totalPower(grid),
      );
    this.neighbours = Array.from(grid.load, () => []);
    for (const corridor of state.certain) {
      this.neighbours[grid.from[corridor]].push([grid.to[corridor], this.span(corridor)]);
      this.neighbours[grid.to[corridor]].push([grid.from[corridor], this.span(corridor)]);
    }
    this.acrossZones = this.longestPath();
  }

  /**
   * MW: the most that susceptance × angle difference can be with `circuits` in service. That is the
   * flow per circuit, or with no circuit the big-M.
   */
  limit(corridor: number, circuits: number): number {
    const { from, to, susceptance } = this.state.grid;
    const angle = this.state.isBetweenZones(corridor)
      ? this.acrossZones
      : this.distancesFrom(from[corridor])[to[corridor]];
    const byAngle = angle * Math.abs(susceptance[corridor]);
    return circuits === 0 ? byAngle : Math.min(byAngle, this.flowLimit(corridor, circuits));
  }

  private flowLimit(corridor: number, circuits: number): number {
    const isPositive = this.state.grid.susceptance[corridor] > 0;
    return Math.min(this.rating[corridor], isPositive ? this.throughput / circuits : Infinity);
  }

  /** The largest angle difference, in radians, across a corridor that is in service. */
  span(corridor: number): number {
    const circuits = Math.max(1, this.state.circuits(corridor, 0));
    return this.flowLimit(corridor, circuits) / Math.abs(this.state.grid.susceptance[corridor]);
  }

  /** Shortest paths over the corridors that are always in service, by Bellman-Ford with a queue. */
  private distancesFrom(source: number): Float64Array {
    const known = this.distances.get(source);
    if (known) return known;
    const distance = new Float64Array(this.neighbours.length).fill(Infinity);
    distance[source] = 0;
    const queue = new Set([source]);
    for (const bus of queue) {
      queue.delete(bus);
      for (const [other, span] of this.neighbours[bus]) {
        if (distance[bus] + span >= distance[other]) continue;
        distance[other] = distance[bus] + span;
        queue.add(other);
      }
    }
    this.distances.set(source, distance);
    return distance;
  }

  /**
   * Radians between the ends of any link. An island's angles can all be shifted, so islands may be taken
   * as joined by unbuilt links with no angle across them. A path then crosses each zone at most once,
   * and its links, which form a forest, add up to no more than the maximum spanning forest.
   */
  private longestPath(): number {
    const { grid, zone, links } = this.state;
    const ends = [...new Set(links.flatMap((link) => [grid.from[link], grid.to[link]]))];
    const crossing = new Float64Array(grid.busCount);
    for (const entry of ends) {
      const distance = this.distancesFrom(entry);
      for (const exit of ends) {
        if (zone[exit] === zone[entry]) crossing[zone[exit]] = Math.max(crossing[zone[exit]], distance[exit]);
      }
    }
    let total = crossing.reduce((sum, angle) => sum + angle, 0);
    const forest = new Partition(grid.busCount);
    for (const link of links.toSorted((a, b) => this.span(b) - this.span(a) || 0)) {
      if (forest.join(zone[grid.from[link]], zone[grid.to[link]])) total += this.span(link);
    }
    return total;
  }
}
