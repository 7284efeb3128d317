import type { Highs } from "highs";
import { circuitsInService, type Expansion, expansionOf } from "../case/expansion";
import type { Case, ModelSettings } from "../case/model";
import { investmentFrom, type Plan } from "../case/plan";
import type { Problem } from "../case/problem";
import { SingularNetworkError } from "../grid/factors";
import { compileGrid, type Grid } from "../grid/grid";
import { KernelMemory } from "../grid/kernels/kernel-memory";
import { createScoreBatch, type PlanBatch, type ScoreBatch } from "./batch";
import { conditionsOf, type OperatingCondition, totalLoad } from "./condition";
import { hasFlow, SINGULAR_VIOLATION, type SolverName, UNSOLVED_VIOLATION, type Verdict } from "./evaluation";
import { SolverError } from "./lp/highs-run";
import { createSubproblem } from "./network-models";
import { alphaOf, fitnessOf, Objective, totalCostOf, violationOf } from "./objective";
import { roundedTerms } from "./report";
import type { EvaluationShortcuts, OperationSubproblem } from "./subproblem";
import { YearIndices } from "./year-indices";
import { YearTotals } from "./year-totals";

export type { EvaluationShortcuts };

export const EVALUATION_SHORTCUTS: EvaluationShortcuts = {
  parentRows: true,
  advancedStart: true,
  provenBasis: true,
  provenOutages: true,
  knownStages: true,
};

/** Room for so many evaluators of this network, made once it is asked for. A browser grants only a hundred or so memories, of any size. */
export function kernelMemoryFor(network: Case, model: ModelSettings, evaluators: number): () => KernelMemory {
  let memory: KernelMemory | undefined;
  return () => {
    memory ??= new KernelMemory(compileGrid(network), model.dispatch === "corrective" ? 2 : 1, evaluators);
    return memory;
  };
}

/** For a case with neither stages nor a budget. */
export class StaticEvaluator {
  readonly problem: Problem;
  readonly alpha: number;
  readonly objective: Objective;
  readonly subproblem: OperationSubproblem;
  private readonly grid: Grid;
  private readonly expansion: Expansion;
  private readonly conditions: OperatingCondition[];
  /** The order for a search: adding load to a basis takes fewer pivots than undoing its overloads. */
  private readonly lightestFirst: OperatingCondition[];
  private readonly totals: YearTotals;
  private readonly indices: YearIndices;
  private readonly plan: Plan;
  private readonly circuits: Uint8Array;
  /** Room for the largest batch so far. */
  private scores = createScoreBatch(0, 0);

  constructor(
    readonly highs: Highs,
    network: Case,
    model: ModelSettings,
    private readonly shortcuts: EvaluationShortcuts,
    memory = kernelMemoryFor(network, model, 1),
  ) {
    this.problem = { network, model };
    this.grid = compileGrid(network);
    this.expansion = expansionOf(network);
    this.alpha = alphaOf(network, model);
    this.objective = new Objective(network, model);
    this.conditions = conditionsOf(this.grid);
    this.lightestFirst = this.conditions.toSorted((a, b) => totalLoad(a) - totalLoad(b));
    const { grid, conditions } = this;
    this.subproblem = createSubproblem({ highs, grid, conditions, model, shortcuts, memory });
    this.totals = new YearTotals(network);
    this.indices = new YearIndices(grid, this.subproblem);
    this.plan = new Uint8Array(this.grid.corridorCount);
    this.circuits = new Uint8Array(this.grid.corridorCount);
  }

  /**
   * Dispatches every scenario on these circuits per corridor, which may be fewer than the existing ones.
   * `afterScenario` finds each one solved in `subproblem`. The next call overwrites the result.
   */
  operate(
    inService: Uint8Array,
    solver: SolverName = "highs",
    afterScenario?: (condition: OperatingCondition) => void,
  ): YearTotals {
    const { subproblem, totals } = this;
    subproblem.setCircuits(inService, solver, null, 0);
    totals.clear();
    for (const condition of this.conditions) {
      subproblem.solve(condition, false);
      totals.add(subproblem, condition.hours);
      afterScenario?.(condition);
    }
    return totals;
  }

  judge(
    plan: Plan,
    solver: SolverName = "highs",
    afterScenario?: (condition: OperatingCondition) => void,
  ): Verdict {
    const { objective } = this;
    const totals = this.operate(
      circuitsInService(this.expansion, plan, this.circuits),
      solver,
      afterScenario,
    );
    const investment = investmentFrom(this.expansion.cost, plan);
    const violation = violationOf(totals.terms);
    const { operatingCost } = totals;
    const { economics } = this.grid.network;
    return {
      investment,
      ...(economics && {
        operatingCost,
        totalCost: totalCostOf(economics.annuity, investment, operatingCost),
      }),
      fitness: fitnessOf({ cost: objective.costOf(investment, operatingCost), violation }, this.alpha),
      feasible: violation === 0,
      ...roundedTerms(totals.terms),
    };
  }

  /** Only what a search needs. */
  score(batch: PlanBatch, solver: SolverName): ScoreBatch {
    const { subproblem, plan, totals } = this;
    const { indexCount } = subproblem;
    const { count, width } = batch;
    if (this.scores.fitness.length < count) this.scores = createScoreBatch(count, width, indexCount);
    const { fitness, violation, operatingCost, indices, activeSets } = this.scores;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const start = index * width;
      for (let corridor = 0; corridor < width; corridor++) plan[corridor] = batch.plans[start + corridor];
      activeSets[kept * width] = 0;
      violation[index] = this.violationIn(batch, start, solver, kept * width);
      const isSolved = hasFlow(violation[index]);
      operatingCost[index] = isSolved ? totals.operatingCost : this.objective.ceiling;
      const cost = this.objective.costOf(investmentFrom(this.expansion.cost, plan), operatingCost[index]);
      fitness[index] = fitnessOf({ cost, violation: violation[index] }, batch.alpha ?? this.alpha);
      if (fitness[index] > batch.cutoffs[index]) continue;
      const place = kept++;
      indices.fill(0, place * indexCount * width, kept * indexCount * width);
      if (!isSolved) continue;
      if (this.conditions.length === 1) subproblem.writeActiveSet?.(activeSets, place * width, false);
      this.indices.write(indices, place * indexCount * width);
    }
    return {
      fitness: fitness.slice(0, count),
      violation: violation.slice(0, count),
      operatingCost: operatingCost.slice(0, count),
      indices: indices.slice(0, kept * indexCount * width),
      activeSets: activeSets.slice(0, kept * width),
    };
  }

  /** Frees the HiGHS models, which the garbage collector cannot. */
  dispose(): void {
    this.subproblem.dispose?.();
  }

  /** Solves `plan`, which is the batch's at `start`. */
  private violationIn(batch: PlanBatch, start: number, solver: SolverName, activeSetStart: number): number {
    try {
      const inService = circuitsInService(this.expansion, this.plan, this.circuits);
      this.subproblem.setCircuits(
        inService,
        solver,
        this.shortcuts.parentRows ? batch.activeSets : null,
        start,
      );
      this.solveScenarios(this.scores.activeSets, activeSetStart);
      return violationOf(this.totals.terms);
    } catch (error) {
      if (error instanceof SingularNetworkError) return SINGULAR_VIOLATION;
      if (!(error instanceof SolverError)) throw error;
      this.scores.activeSets[activeSetStart] = 0;
      return UNSOLVED_VIOLATION;
    }
  }

  /** The next scenario replaces the solution, so with several the active set is written as they go. */
  private solveScenarios(activeSets: Int32Array, start: number): void {
    const { subproblem, totals, indices, lightestFirst } = this;
    totals.clear();
    indices.clear();
    for (let scenario = 0; scenario < lightestFirst.length; scenario++) {
      if (scenario > 0) indices.keep();
      subproblem.solve(lightestFirst[scenario], true);
      totals.add(subproblem, lightestFirst[scenario].hours);
      if (lightestFirst.length > 1) subproblem.writeActiveSet?.(activeSets, start, scenario > 0);
    }
  }
}
