import type { Highs } from "highs";
import { costOf, listedCost } from "../case/objective";
import { formatPlan, type Plan, parsePlan } from "../case/plan";
import { hasBudget } from "../case/stages";
import { SingularNetworkError } from "../grid/factors";
import { createPlanBatch, type PlanBatch, type ScoreBatch, type ScoredChunk } from "../operation/batch";
import type { Evaluator } from "../operation/evaluator";
import { flatten } from "../operation/flat-result";
import { SolverError } from "../operation/lp/highs-run";
import { fitnessOf, violationOf } from "../operation/objective";
import { evaluatePlan, inspectPlan } from "../operation/result";
import type { Algorithm } from "./algorithm";
import { Archive } from "./archive";
import { everything, passesButForBudget, prunedToPass } from "./beyond-budget";
import { assertCombines } from "./combinations";
import { type Genome, genomeOf, withinMaxNew } from "./genome";
import { RunHistory } from "./history";
import { hasNoFlow, keyOf, STOP_CHECK, type Steps } from "./individual";
import { lowPenaltyOf } from "./penalty";
import { ProposalEvaluator, SEARCH_SHORTCUTS, type SearchShortcuts } from "./proposal-evaluator";
import { seededRandom } from "./random";
import type { EvaluatedPlan, GenerationRecord, LowPenalty, PricedPlan, RunResult, RunSpec } from "./run";
import { runnableAlgorithm } from "./searches";
import type { CostedPlan } from "./trade-off";

/** After this long in one `advance`, a stop check becomes an empty batch, and the caller gets its turn. */
const LONGEST_ADVANCE_MS = 100;

/**
 * One run, a batch at a time: `advance` is told the scores of the last batch and asks for the next.
 * It knows nothing of workers, and all random draws happen here, so a seed gives the same run anywhere.
 */
export class Stepper {
  private readonly genome: Genome;
  private readonly archive: Archive;
  private readonly proposals: ProposalEvaluator;
  private readonly runHistory: RunHistory;
  private readonly batches: Generator<PlanBatch | "generation", void, ScoreBatch>;
  private confirmed: { key: string; verdict: EvaluatedPlan } | null = null;
  private isOver = false;
  private advancingSince = 0;

  /** `evaluator` scores no batch: it confirms the plans that the run reports, and inspects for the algorithm. */
  constructor(
    highs: Highs,
    private readonly spec: RunSpec,
    private readonly evaluator: Evaluator,
    shortcuts: SearchShortcuts = SEARCH_SHORTCUTS,
    algorithm: Algorithm = runnableAlgorithm(spec.search.algorithm),
  ) {
    const { network, model, search } = spec;
    assertCombines(spec, algorithm);
    const genome = genomeOf(network, model);
    this.genome = genome;
    this.archive = new Archive(search.archive);
    this.proposals = new ProposalEvaluator(
      genome,
      evaluator.objective,
      evaluator.alpha,
      this.archive,
      shortcuts,
      algorithm.needsStress,
      // A parameter of this name that an algorithm declares means what the algorithm makes of it.
      Object.hasOwn(algorithm.parameters, "maxEvaluations") ? Infinity : (search.maxEvaluations ?? Infinity),
    );
    this.runHistory = new RunHistory(genome, this.archive, this.proposals);
    const steps = algorithm.search({
      network,
      model,
      objective: evaluator.objective,
      genome,
      settings: { ...search },
      startPlans: (spec.startPlans ?? []).map((plan) => parsePlan(network, plan)),
      random: seededRandom(spec.seed),
      archive: this.archive.plans,
      highs,
      inspect: (given) => {
        const plan = withinMaxNew(genome, given);
        this.proposals.countInspection(plan);
        return this.ifSolvable(plan, () => flatten(inspectPlan(this.evaluator, plan), true));
      },
      resultOf: (plan) => this.ifSolvable(plan, () => evaluatePlan(this.evaluator, plan)),
      countEvaluation: () => this.proposals.countEvaluation(),
      evaluationsLeft: () => this.proposals.evaluationsLeft,
      record: (population, options) => this.runHistory.record(population, options),
      forgetAbove: (fitness) => this.proposals.forgetAbove(fitness),
    });
    this.batches = this.drive(steps);
  }

  get history(): GenerationRecord[] {
    return this.runHistory.records;
  }

  get isEvolving(): boolean {
    return this.runHistory.stopReason === null;
  }

  /** `generation`: one has just ended, and the caller may pause before it goes on. `null`: the run is over. */
  advance(scores?: ScoreBatch): PlanBatch | "generation" | null {
    this.advancingSince = performance.now();
    return this.batches.next(scores as ScoreBatch).value ?? null;
  }

  /** The cheapest feasible plan so far, or else the fittest one. */
  best(): EvaluatedPlan | null {
    const { plans, fittest } = this.archive;
    const best = plans.at(0) ?? fittest;
    return best && !hasNoFlow(best) ? this.confirm(best) : null;
  }

  /** Called before the run is over, it stops there with the best so far. `scored` is what there is of the last batch. */
  finish(scored: readonly ScoredChunk[] = []): Omit<RunResult, "seconds"> {
    for (const chunk of scored.toSorted((a, b) => a.start - b.start)) this.proposals.takeChunk(chunk);
    this.abandon();
    return this.soFar();
  }

  /** Ends the run with no result, and frees what its algorithm holds. */
  abandon(): void {
    this.batches.return();
  }

  /** What `finish` would give now. It may be called from within `advance`. */
  soFar(): Omit<RunResult, "seconds"> {
    const { archive, history } = this;
    const wasStopped = !this.isOver;
    const plans = this.priced(archive.plans);
    const { tradeOff, unsolved, improvements, ending } = this.proposals;
    // HiGHS may have turned the cheapest plans down.
    const cheapest = plans.length > 0 ? listedCost(plans[0]) : Infinity;
    // If even the fittest plan of a whole run has no power flow, the case is at fault, and `confirm` says so.
    const { fittest } = archive;
    const hasNearest = plans.length === 0 && fittest && !(wasStopped && hasNoFlow(fittest));
    const nearest = hasNearest ? this.confirm(fittest) : null;
    const beyondBudget = plans.length === 0 && !wasStopped ? this.beyondBudget() : undefined;
    const lowPenalty =
      plans.length === 0 && !beyondBudget && this.runHistory.isHeldByPenalty ? this.lowPenalty() : undefined;
    return {
      plans,
      nearest,
      ...(beyondBudget && { beyondBudget }),
      ...(lowPenalty && { lowPenalty }),
      ...(tradeOff && {
        tradeOff: {
          efficient: this.priced(tradeOff.efficient),
          others: tradeOff.others.map(({ investment, operatingCost }) => [investment, operatingCost]),
        },
      }),
      history,
      improvements: improvements.filter(([, cost]) => cost >= cheapest),
      generations: Math.max(0, history.length - 1),
      evaluations: this.proposals.evaluations,
      ...(unsolved.size > 0 && { unsolved: unsolved.size }),
      stopReason: wasStopped ? "stopped" : (ending ?? this.runHistory.stopReason ?? "finished"),
    };
  }

  private *drive(steps: Steps<void>): Generator<PlanBatch | "generation", void, ScoreBatch> {
    let announced = 0;
    let step = steps.next();
    try {
      while (!step.done) {
        if (this.history.length > announced) {
          announced = this.history.length;
          yield "generation";
        }
        if (step.value === STOP_CHECK && performance.now() - this.advancingSince > LONGEST_ADVANCE_MS) {
          yield createPlanBatch(0, this.genome.width);
        }
        const evaluated = yield* this.proposals.evaluate(step.value);
        if (this.proposals.ending) break;
        step = steps.next(evaluated);
      }
      // A limit that cuts the first generation short still leaves a point to draw.
      if (this.proposals.ending && this.history.length === 0 && this.archive.fittest)
        this.runHistory.record([]);
      this.isOver = true;
    } finally {
      // A stopped algorithm may hold a HiGHS model.
      steps.return();
    }
  }

  /** `null` if the solver fails on the plan, which is counted. */
  private unlessUnsolved<Result>(plan: Plan, evaluate: () => Result): Result | null {
    try {
      return evaluate();
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      this.proposals.unsolved.add(keyOf(plan));
      return null;
    }
  }

  /** `null` also if the plan has no power flow. */
  private ifSolvable<Result>(plan: Plan, evaluate: () => Result): Result | null {
    try {
      return this.unlessUnsolved(plan, evaluate);
    } catch (error) {
      if (error instanceof SingularNetworkError) return null;
      throw error;
    }
  }

  /** A search held by its penalty may never try a plan that builds enough, so the plan that builds all is tried too. */
  private lowPenalty(): LowPenalty | undefined {
    const { fittest, leastViolated } = this.archive;
    if (!fittest || !leastViolated) return undefined;
    const seen = lowPenaltyOf(fittest, leastViolated);
    if (seen) return seen;
    const plan = everything(this.genome);
    const all = this.ifSolvable(plan, () => this.evaluator.judge(plan));
    return all
      ? lowPenaltyOf(fittest, { cost: costOf(all, this.spec.model), violation: violationOf(all) })
      : undefined;
  }

  /** A search held by its budget may never see the network pass, so the plan that builds all is pruned too. */
  private beyondBudget(): RunResult["beyondBudget"] {
    const { network, solver } = this.spec;
    if (!hasBudget(network)) return undefined;
    const start = this.proposals.nearestBudget?.plan ?? everything(this.genome);
    const plan = prunedToPass(start, this.genome, (each) =>
      this.ifSolvable(each, () => this.evaluator.judge(each, solver)),
    );
    const verdict = plan && this.ifSolvable(plan, () => this.evaluator.judge(plan));
    if (!plan || !passesButForBudget(verdict) || !verdict.overBudget) return undefined;
    const { investment, presentCost, overBudget } = verdict;
    return {
      plan: formatPlan(network, plan),
      investment,
      ...(presentCost !== undefined && { presentCost }),
      overBudget,
    };
  }

  /** Those of these feasible plans that HiGHS finds feasible too. */
  private priced(plans: readonly CostedPlan[]): PricedPlan[] {
    const { solver, model } = this.spec;
    const isConfirmed = solver === "highs" && model.dispatch !== "corrective";
    return plans
      .filter((plan) => isConfirmed || this.confirm(plan)?.feasible)
      .map(({ plan, operatingCost }) => ({
        plan: formatPlan(this.spec.network, plan),
        ...this.evaluator.objective.planCosts(plan, operatingCost),
      }));
  }

  private confirm({ key, plan }: CostedPlan): EvaluatedPlan | null {
    if (this.confirmed?.key !== key) {
      const judged = this.unlessUnsolved(plan, () => this.evaluator.judge(plan));
      if (!judged) return null;
      const { investment, presentCost, operatingCost = 0, totalCost: _, ...rest } = judged;
      const costs =
        presentCost === undefined
          ? this.evaluator.objective.planCosts(plan, operatingCost)
          : { investment, presentCost };
      this.confirmed = { key, verdict: { plan: formatPlan(this.spec.network, plan), ...costs, ...rest } };
    }
    const { verdict } = this.confirmed;
    // The penalty may have risen since.
    const fitness = fitnessOf(
      { cost: listedCost(verdict), violation: violationOf(verdict) },
      this.proposals.alpha,
    );
    return { ...verdict, fitness };
  }
}
