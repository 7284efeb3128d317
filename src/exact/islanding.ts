/**
 * The evaluation's rule for an outage that splits an island, as rows. Whether it splits one, and which
 * bus is that island's swing, both depend on the plan.
 *
 * The part that is cut off keeps its intact flows: its export is withdrawn at its end of the lost circuit
 * and injected at the swing. Neither may be negative, so a part that imports has no solution.
 */
import { circuitsInService } from "../case/expansion";
import type { Plan } from "../case/plan";
import { Topology } from "../grid/topology";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import { totalPower } from "./bounds";
import { SMALLEST_LIMIT } from "./conditioning";
import type { Decisions } from "./decisions";
import { constant, type Linear, type Milp, minus, not, times, variable } from "./milp";
import { busTag, corridorTag, type NetworkState, Partition } from "./state";

export interface Split {
  /** What the rule adds to the injection at some buses. */
  injections: [bus: number, power: Linear][];
  /** Per bus, a value that can be above 0 only if the bus has lost its swing. */
  isCutOff(bus: number): Linear;
}

/** Buses that some plan connects. */
function reachOf({ grid, corridors }: NetworkState): Partition {
  const reach = new Partition(grid.busCount);
  for (const corridor of corridors) reach.join(grid.from[corridor], grid.to[corridor]);
  return reach;
}

/**
 * The buses that may be the swing of an island in which power flows, each with the buses of higher priority
 * that a plan could connect it to.
 */
export function possibleSwings(intact: NetworkState): Map<number, number[]> {
  const { grid, zone } = intact;
  const reach = reachOf(intact);
  const hasFixedInjection = grid.load.some((load) => load < 0);
  const generates = new Set(grid.generatorBus.filter((_, at) => grid.network.generators[at].pmax > 0));
  // The order is the case's, so in a scenario an idle bus may rank above one that generates.
  const lastSource = grid.swingOrder.findLastIndex((bus) => generates.has(bus));
  const swings = new Map<number, number[]>();
  const ranked: number[] = [];
  for (const [rank, bus] of grid.swingOrder.entries()) {
    if (ranked.some((other) => zone[other] === zone[bus])) continue;
    const higher = ranked.filter((other) => reach.find(other) === reach.find(bus));
    ranked.push(bus);
    if (higher.length === 0 || rank <= lastSource || hasFixedInjection) swings.set(bus, higher);
  }
  return swings;
}

export class Islanding {
  /** Buses that may be a swing, each with its binary; `null` for one that is a swing under every plan. */
  private readonly swings = new Map<number, number | null>();
  private readonly reach: Partition;

  constructor(
    private readonly milp: Milp,
    private readonly decisions: Decisions,
    private readonly intact: NetworkState,
  ) {
    this.reach = reachOf(intact);
    for (const [bus, higher] of possibleSwings(intact)) {
      this.swings.set(bus, higher.length === 0 ? null : this.addSwing(bus, higher));
    }
  }

  /** Such a swing's binary can also stay 0, which lets its whole island count as cut off. */
  get hasUncertainSwing(): boolean {
    return [...this.swings.values()].some((column) => column !== null);
  }

  /** For a state whose lost circuit may be the only one between two zones. */
  addSplit(state: NetworkState): Split {
    const { milp } = this;
    const { grid, outage, suffix } = state;
    const isCutOff = this.addLabels(state, "cutoff");
    const largest = Math.max(SMALLEST_LIMIT, Math.min(grid.rating[outage], totalPower(grid)));
    const transfer = (name: string, allowed: Linear): Linear => {
      const power = milp.continuous(name + suffix, -FEASIBILITY_TOLERANCE, largest);
      milp.atMost(`${name}_allowed${suffix}`, power, times(largest, allowed));
      return power;
    };

    const injections: Split["injections"] = [grid.from[outage], grid.to[outage]].map((bus) => [
      bus,
      times(-1, transfer(`lost_${busTag(grid, bus)}`, isCutOff(bus))),
    ]);
    for (const [bus, column] of this.swings) {
      const isSwing = column === null ? constant(1) : variable(column);
      milp.atMost(`attached_${busTag(grid, bus)}${suffix}`, isCutOff(bus), not(isSwing));
      if (this.reach.find(bus) !== this.reach.find(grid.from[outage])) continue;
      injections.push([bus, transfer(`takeup_${busTag(grid, bus)}`, isSwing)]);
    }
    return { injections, isCutOff };
  }

  valuesOf(plan: Plan): [column: number, value: number][] {
    const topology = new Topology(this.intact.grid);
    topology.update(circuitsInService(this.intact.grid, plan));
    return [...this.swings].flatMap(([bus, column]): [number, number][] =>
      column === null ? [] : [[column, topology.swing[bus] === bus ? 1 : 0]],
    );
  }

  /** A binary that can be 1 only if the plan connects the bus to no possible swing of higher priority. */
  private addSwing(bus: number, higher: readonly number[]): number {
    const name = `swing_${busTag(this.intact.grid, bus)}`;
    const column = this.milp.binary(name + this.intact.suffix);
    const isApart = this.addLabels(this.intact, `${name}_apart`, higher);
    this.milp.atMost(`${name}_unrivalled${this.intact.suffix}`, variable(column), isApart(bus));
    return column;
  }

  /**
   * Connectivity labels: a value from 0 to 1 per zone, equal in zones that the plan connects, and 0 at the
   * `grounded` buses.
   */
  private addLabels(
    state: NetworkState,
    name: string,
    grounded: readonly number[] = [],
  ): (bus: number) => Linear {
    const { grid, zone, suffix } = state;
    const labels = new Map(grounded.map((bus) => [zone[bus], constant(0)]));
    const labelOf = (bus: number): Linear => {
      const label =
        labels.get(zone[bus]) ?? this.milp.continuous(`${name}_${busTag(grid, zone[bus])}${suffix}`, 0, 1);
      labels.set(zone[bus], label);
      return label;
    };
    for (const link of state.links) {
      const difference = minus(labelOf(grid.from[link]), labelOf(grid.to[link]));
      if (difference.terms.length === 0) continue;
      const isOpen = not(this.decisions.atLeast(link, state.fewestToConnect(link)));
      this.milp.within(`${name}_${corridorTag(grid, link)}${suffix}`, difference, isOpen);
    }
    return labelOf;
  }
}
