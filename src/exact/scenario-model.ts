/** One scenario's part of the MILP: its dispatch and intact network, and the outages added so far. */
import type { Plan } from "../case/plan";
import type { ScenarioGrid } from "../search/planning-grid";
import { LARGEST_BIG_M, SMALLEST_LIMIT } from "./conditioning";
import type { Decisions } from "./decisions";
import { Islanding, type Split } from "./islanding";
import { constant, type Milp, not, sum, times } from "./milp";
import type { ExactProblem } from "./problem";
import { corridorTag, NetworkState, outageRatings } from "./state";
import { buildPowerFlow, buildScenario } from "./tnep";
import { type Dispatch, inService, type TnepModel, variableRedispatch } from "./variables";

export class ScenarioModel {
  readonly outages = new Set<number>();
  readonly model: TnepModel;
  readonly dispatch: Dispatch;
  private islanding: Islanding | undefined;

  constructor(
    milp: Milp,
    decisions: Decisions,
    grid: ScenarioGrid,
    private readonly problem: ExactProblem,
  ) {
    ({ model: this.model, dispatch: this.dispatch } = buildScenario(milp, decisions, grid, problem));
  }

  /** Requires the network to survive the loss of one circuit of this corridor, if it has any. */
  addOutage(outage: number): void {
    const { model } = this;
    const { grid, milp, decisions, intact } = model;
    const state = new NetworkState(grid, outage);
    const isCorrective = this.problem.security === "corrective";
    let split: Split | undefined;
    if (!isCorrective && state.isBetweenZones(outage)) {
      this.islanding ??= new Islanding(milp, decisions, intact);
      split = this.islanding.addSplit(state);
    }
    const isIdle = not(decisions.atLeast(outage, intact.fewestToConnect(outage)));
    const { emergency, loosest } = outageRatings(state, split !== undefined);
    const injections = isCorrective
      ? variableRedispatch(model, state, this.dispatch)
      : [...this.dispatch.injections];
    for (const [bus, power] of split?.injections ?? []) injections[bus] = sum([injections[bus], power]);
    const flows = buildPowerFlow(model, state, loosest, injections);

    for (const [corridor, choices] of flows) {
      const perCircuit = sum(inService(choices).map(({ flow }) => flow));
      const largest = inService(choices)[0].limit;
      const room = largest - emergency[corridor];
      if (!(room > 0)) continue;
      if (largest > LARGEST_BIG_M || (split && this.islanding?.hasUncertainSwing)) model.isRelaxed = true;
      if (largest > LARGEST_BIG_M) continue;
      const isWaived = sum([isIdle, split?.isCutOff(grid.from[corridor]) ?? constant(0)]);
      const limit = sum([constant(emergency[corridor]), times(Math.max(room, SMALLEST_LIMIT), isWaived)]);
      milp.within(`rating_${corridorTag(grid, corridor)}${state.suffix}`, perCircuit, limit);
    }
    this.outages.add(outage);
  }

  swingValuesOf(plan: Plan): [column: number, value: number][] {
    return this.islanding?.valuesOf(plan) ?? [];
  }
}
