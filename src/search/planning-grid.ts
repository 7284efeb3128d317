import { type Expansion, expansionOf } from "../case/expansion";
import type { Case } from "../case/model";
import { caseIn, scenariosOf } from "../case/scenarios";
import { compileGrid, type Grid } from "../grid/grid";

/** The grid with what may be built on it, for the methods that model both at once. */
export interface PlanningGrid extends Grid, Expansion {}

export function planningGrid(network: Case): PlanningGrid {
  return { ...compileGrid(network), ...expansionOf(network) };
}

/** The grid with one scenario's loads and generators. Its corridors and swings are the case's. */
export interface ScenarioGrid extends PlanningGrid {
  /** From 1; 0 for a case without scenarios. */
  number: number;
  name: string;
  hours: number;
}

/** Never empty. */
export function scenarioGrids(grid: PlanningGrid): ScenarioGrid[] {
  return scenariosOf(grid.network).map((scenario, index) => ({
    ...grid,
    network: caseIn(grid.network, scenario),
    load: Float64Array.from(scenario.loads),
    number: grid.network.scenarios?.length ? index + 1 : 0,
    name: scenario.name,
    hours: scenario.hours,
  }));
}
