/** The states of the network that a constructive heuristic reinforces, read from the ordinary evaluation. */
import type { Plan } from "../../case/plan";
import type { Grid } from "../../grid/grid";
import { Topology } from "../../grid/topology";
import { FEASIBILITY_TOLERANCE, type Inspection, inScenario, type Outage } from "../../operation/evaluation";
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

function violationIn({ overload, islandingShed, redispatch }: Outage): number {
  return redispatch ? redispatch.outageShed : overload + islandingShed;
}

/**
 * Over all scenarios, worst first: the intact networks that shed load, or if none does, the violated outages.
 * Shed that is paid for counts only once nothing is violated.
 */
export function weakStates(grids: readonly ScenarioGrid[], plan: Plan, whole: Inspection): WeakState[] {
  const circuits = grids[0].existing.map((existing, corridor) => existing + plan[corridor]);
  const room = grids[0].maxNew.map((most, corridor) => most - plan[corridor]);
  const intact: [size: number, state: WeakState][] = [];
  const outages: typeof intact = [];
  for (const [scenario, grid] of grids.entries()) {
    const { demand, generation, shed, loadShed, pricedShed, ...operation } = inScenario(whole, scenario);
    const state = { grid, outage: null, circuits, room, rating: grid.rating, demand, generation };
    const unserved = whole.feasible ? loadShed : loadShed - (pricedShed ?? 0);
    if (unserved >= FEASIBILITY_TOLERANCE) intact.push([unserved, { ...state, mayRedispatch: true }]);
    const served = pricedShed ? demand.map((power, bus) => power - shed[bus]) : demand;
    for (const outage of operation.outages) {
      if (whole.feasible || !(violationIn(outage) > 0)) continue;
      const { corridor, redispatch } = outage;
      const after = {
        outage: corridor,
        circuits: circuits.with(corridor, circuits[corridor] - 1),
        rating: grid.emergency,
        demand: served,
        generation: redispatch?.generation ?? generation,
        mayRedispatch: redispatch !== undefined,
      };
      outages.push([violationIn(outage), { ...state, ...after }]);
    }
  }
  return (intact.length > 0 ? intact : outages)
    .sort(([a], [b]) => significant(b) - significant(a))
    .map(([, state]) => state);
}

/** To 7 digits, so that a tie is settled by the case's order and not by rounding. */
export function significant(value: number): number {
  return Number(value.toPrecision(7));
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
export function isBeyondHelp(grids: readonly ScenarioGrid[], whole: Inspection): boolean {
  return grids.some((grid, scenario) => {
    const { demand, loadShed, pricedShed } = inScenario(whole, scenario);
    const unavoidable = unavoidableShed(grid, demand);
    const isViolation = loadShed - (pricedShed ?? 0) >= FEASIBILITY_TOLERANCE;
    return (
      isViolation && unavoidable >= FEASIBILITY_TOLERANCE && loadShed < unavoidable + FEASIBILITY_TOLERANCE
    );
  });
}
