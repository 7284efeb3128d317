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
 * The transport model has no angles, and so no second constraint.
 *
 * circuits × θ is not linear, so a corridor has one flow per circuit p(n) for each count n, of which
 * only the chosen one can differ from 0. This is the convex hull of the corridor's choices.
 */
import type { ScenarioGrid } from "../search/planning-grid";
import { totalPower } from "./bounds";
import { SMALLEST_LIMIT } from "./conditioning";
import { constraintPowerBalance, constraintThermalLimit, constraintVoltageLaw } from "./constraints";
import { type Decisions, NestedDecisions } from "./decisions";
import { constant, type Linear, Milp, sum, times } from "./milp";
import type { ExactProblem } from "./problem";
import type { StagedProblem } from "./staged-problem";
import { corridorTag, type NetworkState } from "./state";
import {
  atLeastSmallest,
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
  { shedPrice, hasVoltageLaw }: ExactProblem,
): { model: TnepModel; dispatch: Dispatch } {
  const model = createModel(milp, grid, decisions, hasVoltageLaw);
  const dispatch = variableDispatch(model, shedPrice);
  if (hasVoltageLaw) buildPowerFlow(model, model.intact, grid.rating, dispatch.injections);
  // With their big-Ms dropped, unbuilt circuits could carry power. These rows still make a plan connect the load.
  if (!hasVoltageLaw || model.isRelaxed) buildTransport(model, dispatch.injections);
  return { model, dispatch };
}

/** The transport model. Any power flow with its loops cancelled is such a flow, within the total power. */
function buildTransport(model: TnepModel, injections: readonly Linear[]): void {
  const { grid, milp, decisions, intact } = model;
  const power = Math.max(SMALLEST_LIMIT, totalPower(grid));
  const flows = new Map<number, Linear>();
  for (const corridor of intact.corridors) {
    const name = `transport_${corridorTag(grid, corridor)}${intact.suffix}`;
    const flow = milp.continuous(name, -power, power);
    const added = Array.from({ length: grid.maxNew[corridor] }, (_, at) =>
      decisions.atLeast(corridor, at + 1),
    );
    const circuits = sum([constant(grid.existing[corridor]), ...added]);
    milp.within(name, flow, times(atLeastSmallest(model, Math.min(grid.rating[corridor], power)), circuits));
    flows.set(corridor, flow);
  }
  constraintPowerBalance(model, injections, flows, `_transport${intact.suffix}`);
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
