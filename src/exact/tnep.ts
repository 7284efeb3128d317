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
 * With stages, each has all of this for its own loads and its own n, which never falls from one stage to the next.
 * The objective is Σ weight(stage) × that stage's. A budget caps Σ cost(l) × n(l), or its rise in one stage.
 *
 * circuits × θ is not linear, so a corridor has one flow per circuit p(n) for each count n, of which
 * only the chosen one can differ from 0. This is the convex hull of the corridor's choices.
 */
import type { ScenarioGrid } from "../search/planning-grid";
import { constraintPowerBalance, constraintThermalLimit, constraintVoltageLaw } from "./constraints";
import { type Decisions, NestedDecisions } from "./decisions";
import { type Linear, Milp, times } from "./milp";
import type { StagedProblem } from "./staged-problem";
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

/** The new circuits, their share in the objective, and the budgets. */
export function buildPlan(problem: StagedProblem): { milp: Milp; decisions: NestedDecisions } {
  const milp = new Milp();
  const decisions = new NestedDecisions(milp, problem);
  milp.minimise(times(problem.economics?.annuity ?? 1, decisions.investment(problem.cost)));
  for (const budget of problem.budgets) decisions.keepWithin(budget);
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
