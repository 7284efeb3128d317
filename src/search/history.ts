import { InputError } from "../case/localized";
import type { Limits, RecordOptions } from "./algorithm";
import type { Archive } from "./archive";
import type { Genome } from "./genome";
import { hasNoFlow, type Individual } from "./individual";
import { isStuckInfeasible, PENALTY_RISE } from "./penalty";
import type { ProposalEvaluator } from "./proposal-evaluator";
import type { GenerationRecord, StopReason } from "./run";

/** Plans with no power flow are left out, since their fitness is no measurement, and so are unevaluated ones. */
function medianFitness(population: readonly Individual[]): number | undefined {
  const sorted = population
    .filter((individual) => individual.fitness < Infinity && !hasNoFlow(individual))
    .map(({ fitness }) => fitness)
    .sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length === 0 ? undefined : (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The record of each generation, and the stopping rules that read it. */
export class RunHistory {
  readonly records: GenerationRecord[] = [];
  /** Set once a limit is reached. */
  stopReason: StopReason | null = null;
  /** Whether the last generation stood still with no feasible plan, under a penalty that cannot rise. */
  isHeldByPenalty = false;

  constructor(
    private readonly genome: Genome,
    private readonly archive: Archive,
    private readonly proposals: ProposalEvaluator,
  ) {}

  /** Returns whether to go on. */
  record(population: readonly Individual[], { limits, penalty, step }: RecordOptions = {}): boolean {
    const { plans, fittest } = this.archive;
    if (!fittest)
      throw new InputError({
        en: "An algorithm must yield a plan before it records a generation.",
        pt: "Um algoritmo deve produzir um plano antes de registrar uma geração.",
      });
    const isStuck =
      plans.length === 0 && isStuckInfeasible(fittest, this.records, this.genome, this.proposals.objective);
    const rises = isStuck && penalty === "rising";
    if (rises) this.proposals.reprice(PENALTY_RISE * this.proposals.alpha, population);
    this.isHeldByPenalty = isStuck && penalty === "fixed";

    const last = this.records.at(-1);
    const bestFeasible = plans.at(0)?.cost ?? null;
    const bestFitness = (this.archive.fittest ?? fittest).fitness;
    const givesUp = limits?.stagnatesWhileInfeasible && last?.bestFitness === bestFitness;
    const standsStill = last?.bestFeasible === bestFeasible && (bestFeasible !== null || givesUp);
    const record = {
      generation: this.records.length,
      evaluations: this.proposals.evaluations,
      bestFeasible,
      bestFitness,
      medianFitness: medianFitness(population) ?? bestFitness,
      stagnation: standsStill ? last.stagnation + 1 : 0,
      ...(rises && { raisedAlpha: this.proposals.alpha }),
      ...(step && { step }),
    };
    this.records.push(record);
    this.stopReason = this.limitReached(record, limits);
    return this.stopReason === null;
  }

  private limitReached({ generation, stagnation }: GenerationRecord, limits?: Limits): StopReason | null {
    if (this.proposals.evaluationsLeft === 0) return "evaluation-limit";
    if (!limits) return null;
    if (this.proposals.hasSeenEveryPlan) return "exhausted";
    if (limits.stagnation > 0 && stagnation >= limits.stagnation) return "stagnation";
    return generation >= limits.maxGenerations ? "generation-limit" : null;
  }
}
