/**
 * Eq. 1, the transmission network expansion problem, without losses and with no load shed:
 *
 *   minimise    Σ cost(l) × n(l)
 *   subject to  generation(i) − load(i) + Σ flows into i = 0          at each bus i
 *               flow(l) = circuits(l) × susceptance(l) × (θfrom − θto)   on each corridor l
 *               |flow(l)| ≤ circuits(l) × capacity(l)
 *               circuits(l) = existing(l) + n(l),  n(l) in 0 … maxNew(l),  pmin ≤ generation ≤ pmax
 *
 * Each scenario has a dispatch and flows of its own. Under total cost the objective is
 *
 *   annuity × Σ cost(l) × n(l) + Σ hours × (Σ cost × generation + shedCost × shed) / moneyPerCostUnit
 *
 * circuits × θ is not linear, so a corridor has one flow per circuit p(n) for each count n, of which
 * only the chosen one can differ from 0. This is the convex hull of the corridor's choices.
 */
import type { PlanningGrid, ScenarioGrid } from "../search/planning-grid";
import { constraintPowerBalance, constraintThermalLimit, constraintVoltageLaw } from "./constraints";
import { Decisions } from "./decisions";
import { type Linear, Milp, times } from "./milp";
import type { NetworkState } from "./state";
import {
  type CorridorFlows,
  createModel,
  type Dispatch,
  type TnepModel,
  totalFlows,
  variableAngles,
  variableDispatch,
  variableFlows,
} from "./variables";

/** The new circuits, and their share in the objective. */
export function buildPlan(grid: PlanningGrid, annuity: number): { milp: Milp; decisions: Decisions } {
  const milp = new Milp();
  const decisions = new Decisions(milp, grid);
  milp.minimise(times(annuity, decisions.investment(grid.cost)));
  return { milp, decisions };
}

/** One scenario's dispatch, on the intact network. Load may be shed only if that has a price. */
export function buildScenario(
  milp: Milp,
  decisions: Decisions,
  grid: ScenarioGrid,
  shedPrice: number | null,
): { model: TnepModel; dispatch: Dispatch } {
  const model = createModel(milp, grid, decisions);
  const dispatch = variableDispatch(model, shedPrice);
  buildPowerFlow(model, model.intact, grid.rating, dispatch.injections);
  return { model, dispatch };
}

/** The DC power flow of one state: the intact network, or under N-1 with a circuit out. */
export function buildPowerFlow(
  model: TnepModel,
  state: NetworkState,
  rating: Float64Array,
  injections: readonly Linear[],
): CorridorFlows {
  const angles = variableAngles(model, state);
  const flows = variableFlows(model, state, rating);

  for (const [corridor, choices] of flows) {
    constraintThermalLimit(model, corridor, choices);
    constraintVoltageLaw(model, state, corridor, choices, angles);
  }
  constraintPowerBalance(model, injections, totalFlows(flows), state.suffix);
  return flows;
}
