/** The continuous variables of tnep.ts. Those of the plan are in decisions.ts. */

import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import type { ScenarioGrid } from "../search/planning-grid";
import { StateBounds } from "./bounds";
import { LARGEST_BIG_M, medianSusceptance, SMALLEST_LIMIT } from "./conditioning";
import type { Decisions } from "./decisions";
import { constant, type Linear, type Milp, sum, times } from "./milp";
import { busTag, corridorTag, NetworkState } from "./state";

/** What all variables and constraints share. */
export interface TnepModel {
  readonly milp: Milp;
  readonly grid: ScenarioGrid;
  readonly decisions: Decisions;
  readonly intact: NetworkState;
  /** MW per unit of an angle column: the median susceptance, which keeps coefficients near 1. */
  readonly angleUnit: number;
  /** Whether a row is left out or loosened, so that plans beyond the feasibility tolerance may pass. */
  isRelaxed: boolean;
}

export function createModel(
  milp: Milp,
  grid: ScenarioGrid,
  decisions: Decisions,
  hasAngles: boolean,
): TnepModel {
  const intact = new NetworkState(grid);
  return {
    milp,
    grid,
    decisions,
    intact,
    angleUnit: hasAngles ? medianSusceptance(intact) : 1,
    isRelaxed: false,
  };
}

/**
 * One term of a corridor's disjunction, for a count of new circuits: p(n), and the most that it can be. With
 * no circuit, that is the big-M.
 */
export interface Choice {
  name: string;
  flow: Linear;
  circuits: number;
  limit: number;
}

/** By corridor, a choice for each count of new circuits from 0. */
export type CorridorFlows = Map<number, Choice[]>;

export function atLeastSmallest(model: TnepModel, limit: number): number {
  if (limit >= SMALLEST_LIMIT) return limit;
  model.isRelaxed = true;
  return SMALLEST_LIMIT;
}

export interface Dispatch {
  /** Per bus, its generation and shed less its load. */
  injections: Linear[];
  /** Per bus, the shed that is paid for. */
  shed: Linear[];
  /** Money per hour, if a unit of power were a MW. */
  hourlyCost: Linear;
}

/** Per bus its generation less its load, and what that generation costs an hour. */
export function variableGeneration(
  milp: Milp,
  grid: ScenarioGrid,
  suffix: string,
): { injections: Linear[]; hourlyCost: Linear } {
  const inflows = Array.from(grid.load, (load) => [constant(-load)]);
  const costs = grid.network.generators.map(({ pmin = 0, pmax, cost = 0 }, index) => {
    const bus = grid.generatorBus[index];
    const output = milp.continuous(`gen${index + 1}_${busTag(grid, bus)}${suffix}`, pmin, pmax);
    inflows[bus].push(output);
    return times(cost, output);
  });
  return { injections: inflows.map(sum), hourlyCost: sum(costs) };
}

/** Per bus, a slack for the shed or spill within the evaluation's feasibility tolerance. */
function variableSlacks({ grid, milp }: TnepModel, suffix: string, withShed: boolean): Linear[] {
  const maySpill = Array.from(grid.load, (load) => load < 0);
  for (const [index, { pmin = 0 }] of grid.network.generators.entries())
    maySpill[grid.generatorBus[index]] ||= pmin > 0;
  return maySpill.map((spills, bus) => {
    const spill = spills ? -FEASIBILITY_TOLERANCE : 0;
    const shed = withShed && grid.load[bus] > 0 ? FEASIBILITY_TOLERANCE : 0;
    return spill < shed ? milp.continuous(`trace_${busTag(grid, bus)}${suffix}`, spill, shed) : constant(0);
  });
}

export function variableDispatch(model: TnepModel, shedPrice: number | null): Dispatch {
  const { grid, milp, intact } = model;
  const { injections, hourlyCost } = variableGeneration(milp, grid, intact.suffix);
  const slacks = variableSlacks(model, intact.suffix, shedPrice === null);
  const shed = Array.from(grid.load, (load, bus) =>
    shedPrice !== null && load > 0
      ? milp.continuous(`shed_${busTag(grid, bus)}${intact.suffix}`, 0, load)
      : constant(0),
  );
  return {
    injections: injections.map((injection, bus) => sum([injection, slacks[bus], shed[bus]])),
    shed,
    hourlyCost: sum([hourlyCost, times(shedPrice ?? 0, sum(shed))]),
  };
}

/** Each bus's injection after an outage, under corrective N-1: the generators move freely, and the shed stays. */
export function variableRedispatch(model: TnepModel, { suffix }: NetworkState, { shed }: Dispatch): Linear[] {
  const { injections } = variableGeneration(model.milp, model.grid, suffix);
  const slacks = variableSlacks(model, suffix, true);
  return injections.map((injection, bus) => sum([injection, slacks[bus], shed[bus]]));
}

export function variableAngles({ grid, milp }: TnepModel, state: NetworkState): Linear[] {
  return Array.from(grid.load, (_, bus) => {
    const range = bus === grid.swingOrder[0] ? 0 : Infinity;
    return milp.continuous(`angle_${busTag(grid, bus)}${state.suffix}`, 0 - range, range);
  });
}

export function variableFlows(model: TnepModel, state: NetworkState, rating: Float64Array): CorridorFlows {
  const { grid, milp } = model;
  const bounds = new StateBounds(state, rating);
  const choicesOf = (corridor: number): Choice[] =>
    Array.from({ length: grid.maxNew[corridor] + 1 }, (_, added) => {
      const name = `${corridorTag(grid, corridor)}_n${added}${state.suffix}`;
      const circuits = state.circuits(corridor, added);
      const limit = atLeastSmallest(model, bounds.limit(corridor, circuits));
      const range = limit > LARGEST_BIG_M ? Infinity : limit;
      if (range !== limit) model.isRelaxed = true;
      return { name, flow: milp.continuous(`flow_${name}`, -range, range), circuits, limit };
    });
  return new Map(state.corridors.map((corridor) => [corridor, choicesOf(corridor)]));
}

export function inService(choices: readonly Choice[]): Choice[] {
  return choices.filter(({ circuits }) => circuits > 0);
}

/** By corridor, Σn circuits(n) × p(n). */
export function totalFlows(flows: CorridorFlows): Map<number, Linear> {
  const total = (choices: Choice[]): Linear =>
    sum(inService(choices).map(({ flow, circuits }) => times(circuits, flow)));
  return new Map(Array.from(flows, ([corridor, choices]) => [corridor, total(choices)]));
}
