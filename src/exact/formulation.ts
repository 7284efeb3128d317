/** The MILP of tnep.ts, in units that suit HiGHS, with the scenarios and outages added so far. */
import { greatestIndex, max, sum as total } from "d3-array";
import type { SparseSolutionInput } from "highs";
import { NONE } from "../grid/topology";
import { ILL_CONDITIONED_RATIO, inPowerUnit, powerUnitOf } from "./conditioning";
import type { StateKey } from "./critical-states";
import type { NestedDecisions } from "./decisions";
import { type Milp, times } from "./milp";
import { ScenarioModel } from "./scenario-model";
import type { NestedPlan, StagedProblem } from "./staged-problem";
import { buildPlan } from "./tnep";

export class Formulation {
  readonly milp: Milp;
  readonly decisions: NestedDecisions;
  /** MW per unit of power in the model. */
  readonly powerUnit: number;
  /** Per stage, by scenario. */
  private readonly stages: Map<number, ScenarioModel>[];

  /** Under total cost every scenario is in the objective. Otherwise each stage starts with that of the highest load. */
  constructor(private readonly problem: StagedProblem) {
    const { stages, economics } = problem;
    this.powerUnit =
      max(
        stages.flatMap(({ scenarios }) => scenarios),
        powerUnitOf,
      ) ?? 1;
    ({ milp: this.milp, decisions: this.decisions } = buildPlan(problem));
    this.stages = stages.map(() => new Map());
    for (const [stage, { scenarios }] of stages.entries()) {
      const heaviest = greatestIndex(scenarios, ({ load }) => total(load)) ?? 0;
      for (const scenario of economics ? scenarios.keys() : [heaviest])
        this.add(stage, { scenario, outage: NONE });
    }
  }

  get outageCount(): number {
    return total(this.scenarios, ({ outages }) => outages.size);
  }

  /** Whether it admits plans, or costs, that the evaluation does not, beyond the feasibility tolerance. */
  get isRelaxed(): boolean {
    const [{ security, shedPrice }] = this.problem.stages;
    // The evaluation settles the intact shed by its cost alone; this model could shed for an outage's sake.
    return this.isLoosened || (security === "corrective" && shedPrice !== null);
  }

  /** Whether its scaling is so poor that one solve is no proof, and needs a cross-check. */
  get isIllConditioned(): boolean {
    return this.isLoosened || this.powerUnit > 1 || this.milp.coefficientRatio > ILL_CONDITIONED_RATIO;
  }

  has(stage: number, { scenario, outage }: StateKey): boolean {
    const known = this.stages[stage].get(scenario);
    return known !== undefined && (outage === NONE || known.outages.has(outage));
  }

  add(stage: number, state: StateKey): void {
    const scenario = this.stages[stage].get(state.scenario) ?? this.addScenario(stage, state.scenario);
    if (!this.has(stage, state)) scenario.addOutage(state.outage);
  }

  /**
   * A plan's value for every binary. Given a partial start, HiGHS would report the bounds of the sub-MIP that
   * completes it.
   */
  startFrom(plan: NestedPlan): SparseSolutionInput {
    const { width } = this.problem;
    const swings = this.stages.flatMap((scenarios, stage) =>
      [...scenarios.values()].flatMap((scenario) =>
        scenario.swingValuesOf(plan.slice(stage * width, (stage + 1) * width)),
      ),
    );
    const entries = [...this.decisions.valuesOf(plan), ...swings];
    return { indices: entries.map(([column]) => column), values: entries.map(([, value]) => value) };
  }

  private get scenarios(): ScenarioModel[] {
    return this.stages.flatMap((scenarios) => [...scenarios.values()]);
  }

  private get isLoosened(): boolean {
    return this.decisions.isRelaxed || this.scenarios.some(({ model }) => model.isRelaxed);
  }

  private addScenario(stage: number, index: number): ScenarioModel {
    const { milp, powerUnit } = this;
    const problem = this.problem.stages[stage];
    const grid = inPowerUnit(problem.scenarios[index], powerUnit);
    const scenario = new ScenarioModel(milp, this.decisions.inStage(stage), grid, problem);
    if (problem.economics) {
      const hours = problem.weight * grid.hours;
      milp.minimise(
        times((hours * powerUnit) / problem.economics.moneyPerCostUnit, scenario.dispatch.hourlyCost),
      );
    }
    this.stages[stage].set(index, scenario);
    return scenario;
  }
}
