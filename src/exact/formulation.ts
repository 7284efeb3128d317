/** The MILP of tnep.ts, in units that suit HiGHS, with the scenarios and outages added so far. */
import { greatestIndex, max, sum as total } from "d3-array";
import type { SparseSolutionInput } from "highs";
import type { Plan } from "../case/plan";
import { NONE } from "../grid/topology";
import { ILL_CONDITIONED_RATIO, inPowerUnit, powerUnitOf } from "./conditioning";
import type { StateKey } from "./critical-states";
import type { Decisions } from "./decisions";
import { type Milp, times } from "./milp";
import type { ExactProblem } from "./problem";
import { ScenarioModel } from "./scenario-model";
import { buildPlan } from "./tnep";

export class Formulation {
  readonly milp: Milp;
  readonly decisions: Decisions;
  /** MW per unit of power in the model. */
  readonly powerUnit: number;
  private readonly scenarios = new Map<number, ScenarioModel>();

  /** Under total cost every scenario is in the objective. Otherwise it starts with that of the highest load. */
  constructor(private readonly problem: ExactProblem) {
    const { grid, scenarios, economics } = problem;
    this.powerUnit = max(scenarios, powerUnitOf) ?? 1;
    ({ milp: this.milp, decisions: this.decisions } = buildPlan(grid, economics?.annuity ?? 1));
    const heaviest = greatestIndex(scenarios, ({ load }) => total(load)) ?? 0;
    for (const scenario of economics ? scenarios.keys() : [heaviest]) this.add({ scenario, outage: NONE });
  }

  get outageCount(): number {
    return total(this.scenarios.values(), ({ outages }) => outages.size);
  }

  /** Whether it admits plans, or costs, that the evaluation does not, beyond the feasibility tolerance. */
  get isRelaxed(): boolean {
    const { security, shedPrice } = this.problem;
    // The evaluation settles the intact shed by its cost alone; this model could shed for an outage's sake.
    return this.isLoosened || (security === "corrective" && shedPrice !== null);
  }

  /** Whether its scaling is so poor that one solve is no proof, and needs a cross-check. */
  get isIllConditioned(): boolean {
    return this.isLoosened || this.powerUnit > 1 || this.milp.coefficientRatio > ILL_CONDITIONED_RATIO;
  }

  has({ scenario, outage }: StateKey): boolean {
    const known = this.scenarios.get(scenario);
    return known !== undefined && (outage === NONE || known.outages.has(outage));
  }

  add(state: StateKey): void {
    const scenario = this.scenarios.get(state.scenario) ?? this.addScenario(state.scenario);
    if (!this.has(state)) scenario.addOutage(state.outage);
  }

  /**
   * A plan's value for every binary. Given a partial start, HiGHS would report the bounds of the sub-MIP that
   * completes it.
   */
  startFrom(plan: Plan): SparseSolutionInput {
    const swings = [...this.scenarios.values()].flatMap((scenario) => scenario.swingValuesOf(plan));
    const entries = [...this.decisions.valuesOf(plan), ...swings];
    return { indices: entries.map(([column]) => column), values: entries.map(([, value]) => value) };
  }

  private get isLoosened(): boolean {
    return [...this.scenarios.values()].some(({ model }) => model.isRelaxed);
  }

  private addScenario(index: number): ScenarioModel {
    const { milp, problem, powerUnit } = this;
    const grid = inPowerUnit(problem.scenarios[index], powerUnit);
    const scenario = new ScenarioModel(milp, this.decisions, grid, problem);
    if (problem.economics) {
      const { hourlyCost } = scenario.dispatch;
      milp.minimise(times((grid.hours * powerUnit) / problem.economics.moneyPerCostUnit, hourlyCost));
    }
    this.scenarios.set(index, scenario);
    return scenario;
  }
}
