import type { Highs } from "highs";
import { circuitsInService, type Expansion, expansionOf } from "../case/expansion";
import type { Case, ModelSettings } from "../case/model";
import { investmentFrom, type Plan } from "../case/plan";
import type { Problem } from "../case/problem";
import { FactorisedNetwork } from "../grid/factorised-network";
import { SingularNetworkError } from "../grid/factors";
import { compileGrid, type Grid } from "../grid/grid";
import { KernelMemory } from "../grid/kernels/kernel-memory";
import { createScoreBatch, INDEX_COUNT, type PlanBatch, type ScoreBatch } from "./batch";
import { conditionsOf, type OperatingCondition, totalLoad } from "./condition";
import { hasFlow, SINGULAR_VIOLATION, type SolverName, UNSOLVED_VIOLATION, type Verdict } from "./evaluation";
import { SolverError } from "./lp/highs-run";
import { alphaOf, fitnessOf, Objective, totalCostOf, violationOf } from "./objective";
import { OperatingPoint } from "./operating-point";
import { roundedTerms } from "./report";
import { YearIndices } from "./year-indices";
import { YearTotals } from "./year-totals";

/** Ways to save time. None changes a result, which the tests show by switching each off. */
export interface EvaluationShortcuts {
  /** Start the LP from the rows that the parent plan needed, and the fast solver from its basis. */
  parentRows: boolean;
  /** Let the fast solver foresee the rows, losses and basis of the LP that HiGHS solves. */
  advancedStart: boolean;
  /** Skip HiGHS where the last basis is proved to be still optimal. */
  provenBasis: boolean;
  /** In a search with corrective N-1, skip an outage's LP where a small tableau proves its least shed. */
  provenOutages: boolean;
  /** Remember what each stage made of a plan so far. */
  knownStages: boolean;
}

export const EVALUATION_SHORTCUTS: EvaluationShortcuts = {
  parentRows: true,
  advancedStart: true,
  provenBasis: true,
  provenOutages: true,
  knownStages: true,
};

/** Room for so many evaluators of this network. A browser grants only a hundred or so memories, of any size. */
export function kernelMemoryFor(network: Case, model: ModelSettings, evaluators: number): KernelMemory {
  return new KernelMemory(compileGrid(network), model.dispatch === "corrective" ? 2 : 1, evaluators);
}

/** For a case with neither stages nor a budget. */
export class StaticEvaluator {
  readonly problem: Problem;
  readonly alpha: number;
  readonly objective: Objective;
  readonly point: OperatingPoint;
  private readonly grid: Grid;
  private readonly expansion: Expansion;
  private readonly factorised: FactorisedNetwork;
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
    this.factorised = new FactorisedNetwork(this.grid, model.n1, memory);
    this.point = new OperatingPoint(highs, this.factorised, this.conditions, model, shortcuts);
    this.totals = new YearTotals(network);
    this.indices = new YearIndices(this.point);
    this.plan = new Uint8Array(this.grid.corridorCount);
    this.circuits = new Uint8Array(this.grid.corridorCount);
  }

  /**
   * Dispatches every scenario on these circuits per corridor, which may be fewer than the existing ones.
   * `afterScenario` finds each one solved in `point`. The next call overwrites the result.
   */
  operate(inService: Uint8Array, solver: SolverName = "highs", afterScenario?: () => void): YearTotals {
    const { point, totals } = this;
    this.factorised.setCircuits(inService);
    point.begin(solver, null, 0);
    totals.clear();
    for (const condition of this.conditions) {
      point.solve(condition);
      totals.add(point);
      afterScenario?.();
    }
    return totals;
  }

  judge(plan: Plan, solver: SolverName = "highs", afterScenario?: () => void): Verdict {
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
    const { point, plan, totals } = this;
    const { count, width } = batch;
    if (this.scores.fitness.length < count) this.scores = createScoreBatch(count, width);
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
      indices.fill(0, place * INDEX_COUNT * width, kept * INDEX_COUNT * width);
      if (!isSolved) continue;
      if (this.conditions.length === 1) point.limits.writeActiveSet(activeSets, place * width);
      this.indices.write(indices, place * INDEX_COUNT * width);
    }
    return {
      fitness: fitness.slice(0, count),
      violation: violation.slice(0, count),
      operatingCost: operatingCost.slice(0, count),
      indices: indices.slice(0, kept * INDEX_COUNT * width),
      activeSets: activeSets.slice(0, kept * width),
    };
  }

  /** Frees the HiGHS models, which the garbage collector cannot. */
  dispose(): void {
    this.point.dispose();
  }

  /** Solves `plan`, which is the batch's at `start`. */
  private violationIn(batch: PlanBatch, start: number, solver: SolverName, activeSetStart: number): number {
    try {
      this.factorised.setCircuits(circuitsInService(this.expansion, this.plan, this.circuits));
      this.point.begin(solver, this.shortcuts.parentRows ? batch.activeSets : null, start);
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
    const { point, totals, indices, lightestFirst } = this;
    totals.clear();
    indices.clear();
    for (let scenario = 0; scenario < lightestFirst.length; scenario++) {
      if (scenario > 0) indices.keep();
      point.solve(lightestFirst[scenario], this.shortcuts.provenOutages);
      totals.add(point);
      if (scenario > 0) point.limits.extendActiveSet(activeSets, start);
      else if (lightestFirst.length > 1) point.limits.writeActiveSet(activeSets, start);
    }
  }
}
