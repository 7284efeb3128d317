/** The states of the network that a constructive heuristic reinforces, read from the ordinary evaluation. */
import type { Grid } from "../../grid/grid";
import { Topology } from "../../grid/topology";
import { FEASIBILITY_TOLERANCE } from "../../operation/evaluation";
import { checksOf } from "../../operation/findings";
import type { PlanResult } from "../../operation/result";
import type { ScenarioGrid } from "../planning-grid";

/** The intact network or one outage, in which a plan fails. Arrays follow the case's order. */
export interface WeakState {
  grid: ScenarioGrid;
  /** The corridor that has lost a circuit. */
  outage: number | null;
  /** In service. */
  circuits: Uint8Array;
  /** New circuits that a corridor can still take. */
  room: Uint8Array;
  /** MW per circuit. */
  rating: Float64Array;
  /** MW per bus, with its share of the losses. */
  demand: readonly number[];
  /** MW per generator, as the evaluation dispatched it. */
  generation: readonly number[];
  /** False where an outage must be survived on just that. */
  mayRedispatch: boolean;
}

/**
 * Over all scenarios, worst first: the intact networks that shed load, or if none does, the violated outages.
 * Shed that is paid for counts only once nothing is violated.
 */
export function weakStates(
  grids: readonly ScenarioGrid[],
  { plan, states, feasible }: PlanResult,
): WeakState[] {
  const circuits = grids[0].existing.map((existing, corridor) => existing + plan[corridor]);
  const room = grids[0].maxNew.map((most, corridor) => most - plan[corridor]);
  const checks = checksOf(states, feasible);
  const intact = checks.filter(({ outage, violation }) => !outage && violation >= FEASIBILITY_TOLERANCE);
  const outages = checks.filter(({ outage, violation }) => outage && violation > 0 && !feasible);
  return (intact.length > 0 ? intact : outages).map(({ state, index, outage }) => {
    const { demand, generation, shed, pricedShed } = state;
    const grid = grids[index];
    if (!outage)
      return {
        grid,
        outage: null,
        circuits,
        room,
        rating: grid.rating,
        demand,
        generation,
        mayRedispatch: true,
      };
    const { corridor, redispatch } = outage;
    return {
      grid,
      outage: corridor,
      circuits: circuits.with(corridor, circuits[corridor] - 1),
      room,
      rating: grid.emergency,
      demand: pricedShed ? demand.map((power, bus) => power - shed[bus]) : demand,
      generation: redispatch?.generation ?? generation,
      mayRedispatch: redispatch !== undefined,
    };
  });
}

export interface Island {
  swing: number;
  buses: number[];
  generators: number[];
}

/** The parts that the corridors with a count above 0 hold together. */
export function islandsOf(grid: Grid, counts: Uint8Array): Island[] {
  const topology = new Topology(grid);
  topology.update(counts);
  const islands = new Map<number, Island>();
  for (const bus of grid.load.keys()) {
    const swing = topology.swing[bus];
    if (!islands.has(swing)) islands.set(swing, { swing, buses: [], generators: [] });
    islands.get(swing)?.buses.push(bus);
  }
  for (const [unit, bus] of grid.generatorBus.entries())
    islands.get(topology.swing[bus])?.generators.push(unit);
  return [...islands.values()];
}

export function total(members: readonly number[], powerOf: (member: number) => number): number {
  return members.reduce((sum, member) => sum + powerOf(member), 0);
}

/** MW that are shed or spilled for want of generation or of load, whatever is built. */
function unavoidableShed(grid: ScenarioGrid, demand: readonly number[]): number {
  const { generators: units } = grid.network;
  const everyCircuit = grid.existing.map((existing, corridor) => existing + grid.maxNew[corridor]);
  let shed = 0;
  for (const { buses, generators } of islandsOf(grid, everyCircuit)) {
    const withLosses = total(buses, (bus) => demand[bus]);
    const most = total(generators, (unit) => units[unit].pmax);
    const least = total(generators, (unit) => units[unit].pmin ?? 0);
    // With any generation to spare, more circuits might bring the losses down to it.
    const hasSpare = most > total(buses, (bus) => grid.load[bus]) + FEASIBILITY_TOLERANCE;
    shed += Math.max(0, least - withLosses, hasSpare ? 0 : withLosses - most);
  }
  return shed;
}

/** Whether some scenario sheds load, and no circuit could save any of it. */
export function isBeyondHelp(grids: readonly ScenarioGrid[], { states }: PlanResult): boolean {
  return checksOf(states).some(({ state: { demand, loadShed }, index, outage, violation }) => {
    if (outage || violation < FEASIBILITY_TOLERANCE) return false;
    const unavoidable = unavoidableShed(grids[index], demand);
    return unavoidable >= FEASIBILITY_TOLERANCE && loadShed < unavoidable + FEASIBILITY_TOLERANCE;
  });
}
