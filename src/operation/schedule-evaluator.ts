import type { Highs } from "highs";
import type { Case, ModelSettings } from "../case/model";
import { keyOf, type Plan } from "../case/plan";
import type { Problem } from "../case/problem";
import { hasStages, planUpTo, stageCases } from "../case/stages";
import { createPlanBatch, createScoreBatch, type PlanBatch, type ScoreBatch } from "./batch";
import { hasFlow, type SolverName, SUMMED_TERMS, type Verdict, type ViolationTerms } from "./evaluation";
import { alphaOf, fitnessOf, Objective, sumOfViolations, violationOf } from "./objective";
import { PlanCache } from "./plan-cache";
import { type EvaluationShortcuts, kernelMemoryFor, StaticEvaluator } from "./static-evaluator";

/** For all stages together: some 50,000 plans of the 24-bus system. */
const CACHE_BYTES = 40e6;
/** Of an index, or a place of the active set. */
const BYTES_PER_VALUE = 4;

/** A plan's scores in one stage: those at `index` of a batch that had no cutoffs. */
interface StageScore {
  scores: ScoreBatch;
  index: number;
}

/** For a case with stages or a budget. Each stage's plan so far is judged on that stage's ordinary case. */
export class ScheduleEvaluator {
  readonly problem: Problem;
  readonly alpha: number;
  readonly objective: Objective;
  /** One for a case that has only a budget. */
  readonly stages: StaticEvaluator[];
  /** Per solver and stage, by the plan so far. So a child that changes a late stage costs one static evaluation. */
  private readonly caches: Partial<Record<SolverName, PlanCache<StageScore>[]>> = {};

  constructor(
    readonly highs: Highs,
    network: Case,
    model: ModelSettings,
    private readonly shortcuts: EvaluationShortcuts,
  ) {
    const cases = stageCases(network);
    const memory = kernelMemoryFor(network, model, cases.length);
    this.problem = { network, model };
    this.alpha = alphaOf(network, model);
    this.objective = new Objective(network, model);
    this.stages = cases.map((each) => new StaticEvaluator(highs, each, model, shortcuts, memory));
  }

  judge(schedule: Plan, solver: SolverName = "highs"): Verdict {
    const { network } = this.problem;
    return this.verdictOf(
      schedule,
      this.stages.map((stage, at) => stage.judge(planUpTo(network, schedule, at), solver)),
    );
  }

  /** From the verdict on each stage's plan so far. */
  verdictOf(schedule: Plan, stages: readonly Verdict[]): Verdict {
    const { objective, problem } = this;
    const terms = Object.fromEntries(
      SUMMED_TERMS.filter((term) => stages[0][term] !== undefined).map((term) => [
        term,
        stages.reduce((sum, stage) => sum + (stage[term] ?? 0), 0),
      ]),
    ) as unknown as ViolationTerms;
    const budget = objective.budgetTerms(schedule);
    const violation = sumOfViolations([...stages.map(violationOf), budget?.budgetViolation ?? 0]);
    const operatingCost = objective.operatingCostOf(stages.map((stage) => stage.operatingCost ?? 0));
    const cost = objective.costOf(objective.investmentIn(schedule), operatingCost);
    return {
      ...(hasStages(problem.network) ? objective.planCosts(schedule, operatingCost) : stages[0]),
      fitness: fitnessOf({ cost, violation }, this.alpha),
      feasible: violation === 0,
      ...terms,
      ...budget,
    };
  }

  /** Only what a search needs. A gene's indices are those of its corridor in its stage. */
  score(batch: PlanBatch, solver: SolverName): ScoreBatch {
    const { objective } = this;
    const { count, width } = batch;
    const corridors = width / this.stages.length;
    const soFar = new Uint8Array(count * corridors);
    const byStage = this.stages.map((_, stage) => this.scoreStage(batch, stage, soFar, solver));
    const { fitness, violation, operatingCost } = createScoreBatch(count, 0);
    const kept: StageScore[][] = [];
    for (let index = 0; index < count; index++) {
      const schedule = batch.plans.subarray(index * width, (index + 1) * width);
      const stages = byStage.map((scores) => scores[index]);
      const violations = stages.map((stage) => stage.scores.violation[stage.index]);
      violation[index] =
        violations.find((each) => !hasFlow(each)) ??
        sumOfViolations([...violations, objective.budgetViolationOf(schedule)]);
      operatingCost[index] = objective.operatingCostOf(
        stages.map((stage) => stage.scores.operatingCost[stage.index]),
      );
      const cost = objective.costOf(objective.investmentIn(schedule), operatingCost[index]);
      fitness[index] = fitnessOf({ cost, violation: violation[index] }, batch.alpha ?? this.alpha);
      if (fitness[index] <= batch.cutoffs[index]) kept.push(stages);
    }
    return {
      ...joinStages(kept, corridors, width, this.stages[0].subproblem.indexCount),
      fitness,
      violation,
      operatingCost,
    };
  }

  dispose(): void {
    for (const stage of this.stages) stage.dispose();
  }

  /** Adds the stage's circuits to `soFar`, which has a static plan for each schedule, and scores the new ones. */
  private scoreStage(batch: PlanBatch, stage: number, soFar: Uint8Array, solver: SolverName): StageScore[] {
    const { count, width, plans, activeSets } = batch;
    const corridors = width / this.stages.length;
    const cache = this.cachesOf(solver, corridors)[stage];
    const due = createPlanBatch(count, corridors);
    const fresh = new Map<string, StageScore>();
    const found = Array.from({ length: count }, (_, index) => {
      const start = index * width + stage * corridors;
      const plan = soFar.subarray(index * corridors, (index + 1) * corridors);
      for (let corridor = 0; corridor < corridors; corridor++) plan[corridor] += plans[start + corridor];
      const key = keyOf(plan);
      const known = cache.get(key) ?? fresh.get(key);
      if (known) return known;
      const place = fresh.size;
      const score = { index: place } as StageScore;
      due.plans.set(plan, place * corridors);
      due.activeSets.set(activeSets.subarray(start, start + corridors), place * corridors);
      fresh.set(key, score);
      return score;
    });
    const scores = this.stages[stage].score({ ...due, count: fresh.size }, solver);
    for (const [key, score] of fresh) {
      score.scores = scores;
      cache.set(key, score);
    }
    return found;
  }

  private cachesOf(solver: SolverName, corridors: number): PlanCache<StageScore>[] {
    // With one stage the search's own cache has seen all that this one would.
    const { length } = this.stages;
    const bytes = this.shortcuts.knownStages && length > 1 ? CACHE_BYTES / length : 0;
    const perPlan = BYTES_PER_VALUE * (this.stages[0].subproblem.indexCount + 1) * corridors;
    this.caches[solver] ??= this.stages.map(() => new PlanCache(bytes, () => perPlan));
    return this.caches[solver];
  }
}

/** The indices and active sets of these schedules, from those of their stages. */
function joinStages(
  schedules: readonly StageScore[][],
  corridors: number,
  width: number,
  indexCount: number,
): ScoreBatch {
  const joined = createScoreBatch(schedules.length, width, indexCount);
  for (const [at, stages] of schedules.entries()) {
    for (const [stage, { scores, index }] of stages.entries()) {
      const activeSet = scores.activeSets.subarray(index * corridors, (index + 1) * corridors);
      joined.activeSets.set(activeSet, at * width + stage * corridors);
      for (let kind = 0; kind < indexCount; kind++) {
        const start = (index * indexCount + kind) * corridors;
        const target = (at * indexCount + kind) * width + stage * corridors;
        joined.indices.set(scores.indices.subarray(start, start + corridors), target);
      }
    }
  }
  return joined;
}
