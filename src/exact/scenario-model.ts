/** One scenario's part of the MILP: its dispatch and intact network, and the outages added so far. */
import type { Plan } from "../case/plan";
import type { ScenarioGrid } from "../search/planning-grid";
import { totalPower } from "./bounds";
import { LARGEST_BIG_M, SMALLEST_LIMIT } from "./conditioning";
import { constraintPowerBalance } from "./constraints";
import type { Decisions } from "./decisions";
import { Islanding, type Split } from "./islanding";
import { constant, type Linear, type Milp, not, sum, times } from "./milp";
import type { ExactProblem } from "./problem";
import { corridorTag, NetworkState, outageRatings } from "./state";
import { buildPowerFlow, buildScenario } from "./tnep";
import { atLeastSmallest, type Dispatch, inService, type TnepModel, variableRedispatch } from "./variables";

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
    ({ model: this.model, dispatch: this.dispatch } = buildScenario(
      milp,
      decisions,
      grid,
      problem.shedPrice,
    ));
    if (this.model.isRelaxed) this.addTransport();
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

  /**
   * The transportation model. With their big-Ms dropped, unbuilt circuits could carry power. Any power flow with its loops cancelled is a
   * transport flow within the total power, so these rows are valid and still make a plan connect the load.
   */
  private addTransport(): void {
    const { grid, milp, decisions, intact } = this.model;
    const power = Math.max(SMALLEST_LIMIT, totalPower(grid));
    const flows = new Map<number, Linear>();
    for (const corridor of intact.corridors) {
      const name = `transport_${corridorTag(grid, corridor)}${intact.suffix}`;
      const flow = milp.continuous(name, -power, power);
      const added = Array.from({ length: grid.maxNew[corridor] }, (_, at) =>
        decisions.atLeast(corridor, at + 1),
      );
      const circuits = sum([constant(grid.existing[corridor]), ...added]);
      milp.within(
        name,
        flow,
        times(atLeastSmallest(this.model, Math.min(grid.rating[corridor], power)), circuits),
      );
      flows.set(corridor, flow);
    }
    constraintPowerBalance(this.model, this.dispatch.injections, flows, `_transport${intact.suffix}`);
  }
}
