import type { Case, Economics, ModelSettings } from "../case/model";
import { minimisesTotal } from "../case/objective";
import type { Grid } from "../grid/grid";
import { shedPriceOf } from "../operation/objective";
import { assertOffered } from "../search/combinations";
import { type PlanningGrid, planningGrid, type ScenarioGrid, scenarioGrids } from "../search/planning-grid";

/** After an outage, `secure` keeps the dispatch and `corrective` chooses another. */
export type Security = "none" | "secure" | "corrective";

/** A case and the model solved, as the exact solver reads them. */
export interface ExactProblem {
  grid: PlanningGrid;
  /** In a stage, each has its year. */
  scenarios: (ScenarioGrid & { year?: number })[];
  security: Security;
  /** False in the transport model. */
  hasVoltageLaw: boolean;
  /** Only if the total cost is minimised. */
  economics?: Economics;
  /** Per MWh, where intact shed is a priced choice. */
  shedPrice: number | null;
}

export function exactProblem(network: Case, model: ModelSettings): ExactProblem {
  assertOffered({ ...model, proof: true });
  const grid = planningGrid(network);
  const withN1 = model.dispatch === "corrective" ? "corrective" : "secure";
  return {
    grid,
    scenarios: scenarioGrids(grid),
    security: model.n1 ? withN1 : "none",
    hasVoltageLaw: model.network !== "transport",
    economics: minimisesTotal(network, model) ? network.economics : undefined,
    shedPrice: shedPriceOf(network, model),
  };
}

/** Per bus, the least and the most MW that it can inject. */
export function injectionRange(grid: Grid, mayShed: boolean): { least: Float64Array; most: Float64Array } {
  const least = grid.load.map((load) => -load);
  const most = least.map((power) => (mayShed ? Math.max(0, power) : power));
  for (const [unit, { pmin = 0, pmax }] of grid.network.generators.entries()) {
    least[grid.generatorBus[unit]] += pmin;
    most[grid.generatorBus[unit]] += pmax;
  }
  return { least, most };
}
