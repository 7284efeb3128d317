import { investmentFrom, type Plan } from "../case/plan";
import {
  createPlanBatch,
  indexCountOf,
  type PlanBatch,
  type ScoreBatch,
  type ScoredChunk,
} from "../operation/batch";
import { UNSOLVED_VIOLATION } from "../operation/evaluation";
import { fitnessOf, type Objective } from "../operation/objective";
import { PlanCache } from "../operation/plan-cache";
import type { Archive } from "./archive";
import { type Genome, possiblePlans, withinMaxNew } from "./genome";
import { type Individual, keyOf, networkViolation, type Proposal, packStress } from "./individual";
import type { Improvement } from "./run";
import { copyOf } from "./slab";
import { TradeOffRecord } from "./trade-off";

/** Ways to save evaluations. None changes a run's plans, which the tests show by switching each off. */
export interface SearchShortcuts {
  /** Do not evaluate a plan whose investment alone rules it out. */
  skipHopeless: boolean;
  /** Room for about 400,000 plans of the paper's systems, several times what a run sees. */
  cacheBytes: number;
}

export const SEARCH_SHORTCUTS: SearchShortcuts = { skipHopeless: true, cacheBytes: 80e6 };

/** A search could never see all plans of a larger space, so they are not counted. */
const COUNTABLE_PLANS = 100_000;
/** After so many proposals in a row that needed no evaluation, a run gives up on reaching its evaluation limit. */
const MOST_IDLE_PROPOSALS = 200_000;
/** Roughly what an individual with indices takes. */
const BYTES = { perIndividual: 400, perCorridor: 17 };
const NO_INDICES = new Float32Array(0);
const NO_ACTIVE_SET = new Int32Array(0);

/** No fitness: that follows from the penalty in force. */
type Memo = Pick<Individual, "violation" | "operatingCost" | "stress">;

interface Pending {
  individual: Individual;
  parent?: Individual;
  cutoff: number;
}

/** Turns proposals into individuals, and asks for the evaluation of only those that need one. */
export class ProposalEvaluator {
  evaluations = 0;
  /** Set once the evaluation limit ends the run. The last proposals may then be unevaluated. */
  ending: "evaluation-limit" | "no-new-plans" | null = null;
  readonly improvements: Improvement[] = [];
  private idleProposals = 0;
  /** The keys of the plans on which the solver failed. */
  readonly unsolved = new Set<string>();
  /** Of the plans that fail only by their budget, the one that exceeds it least. */
  nearestBudget: Individual | null = null;
  /** Kept under total cost, where its costs are a year's. */
  readonly tradeOff: TradeOffRecord | null;
  private readonly cache: PlanCache<Memo>;
  /** Plans that made their cutoff, with their indices: they may yet become parents. */
  private readonly withIndices = new Map<string, Individual>();
  private readonly mostWithIndices: number;
  private readonly proposed: Set<string> | null;
  /** The plans of the batch that is being scored. */
  private awaited: Pending[] = [];

  /** Each batch carries `alpha`, and the cache holds no fitness. */
  constructor(
    private readonly genome: Genome,
    readonly objective: Objective,
    public alpha: number,
    private readonly archive: Archive,
    private readonly shortcuts: SearchShortcuts,
    private readonly keepsStress = false,
    private readonly maxEvaluations = Infinity,
  ) {
    this.tradeOff = objective.isTotal && !objective.isStaged ? new TradeOffRecord() : null;
    this.cache = new PlanCache(shortcuts.cacheBytes, ({ stress }) => stress?.length ?? 0);
    this.mostWithIndices = shortcuts.cacheBytes / (BYTES.perIndividual + BYTES.perCorridor * genome.width);
    this.proposed = possiblePlans(genome) <= COUNTABLE_PLANS ? new Set() : null;
  }

  get hasSeenEveryPlan(): boolean {
    return this.proposed?.size === possiblePlans(this.genome);
  }

  get evaluationsLeft(): number {
    return this.maxEvaluations - this.evaluations;
  }

  /** Work of the algorithm's own. Past the limit it is of no use, since no further plan is evaluated. */
  countEvaluation(): void {
    if (this.evaluationsLeft > 0) this.evaluations++;
    this.idleProposals = 0;
  }

  /** Or else an algorithm could evade its limit by inspecting plans in place of proposing them. */
  countInspection(plan: Plan): void {
    if (this.maxEvaluations < Infinity && !this.cache.get(keyOf(plan))) this.countEvaluation();
  }

  forgetAbove(fitness: number): void {
    for (const [key, individual] of this.withIndices) {
      if (individual.fitness > fitness) this.withIndices.delete(key);
    }
  }

  /** Gives the population, in place, its fitness under a new α. The cache stays true, since it holds no fitness. */
  reprice(alpha: number, population: readonly Individual[]): void {
    const { archive, withIndices } = this;
    const kept = archive.fittest ? [archive.fittest, ...population] : population;
    this.alpha = alpha;
    for (const individual of kept) individual.fitness = fitnessOf(individual, alpha);
    for (const individual of population) archive.offer(individual);
    withIndices.clear();
    for (const individual of population) {
      if (individual.indices.length > 0) withIndices.set(individual.key, individual);
    }
  }

  *evaluate(proposals: readonly Proposal[]): Generator<PlanBatch, Individual[], ScoreBatch> {
    if (this.withIndices.size > this.mostWithIndices) this.withIndices.clear();
    const pendingByKey = new Map<string, Pending>();
    const individuals = proposals.map((proposal) => this.recall(proposal, pendingByKey));
    const pending = this.withinLimit([...pendingByKey.values()], proposals.length);
    if (pending.length === 0) return individuals;

    const { width } = this.genome;
    const batch = createPlanBatch(pending.length, width, this.alpha);
    pending.forEach(({ individual, parent, cutoff }, index) => {
      batch.plans.set(individual.plan, index * width);
      if (!this.keepsStress) batch.cutoffs[index] = cutoff;
      if (parent) batch.activeSets.set(parent.activeSet, index * width);
    });
    this.awaited = pending;
    const scores = yield batch;
    this.takeChunk({ start: 0, scores });
    this.awaited = [];
    return individuals;
  }

  /** Also for a run that is stopped amid a batch: what was evaluated of it counts, and may enter the archive. */
  takeChunk({ start, scores }: ScoredChunk): void {
    const pending = this.awaited.slice(start, start + scores.fitness.length);
    this.evaluations += pending.length;
    // The batch may have been transferred to another thread, so its cutoffs cannot be read here.
    let kept = 0;
    pending.forEach(({ individual, cutoff }, index) => {
      const isNew = individual.violation === Infinity;
      individual.violation = scores.violation[index];
      individual.operatingCost = scores.operatingCost[index];
      individual.cost = this.objective.costOf(individual.investment, individual.operatingCost);
      individual.fitness = scores.fitness[index];
      if (this.keepsStress || individual.fitness <= cutoff)
        this.takeIndices(individual, cutoff, scores, kept++);
      const { plan, key, investment, operatingCost, violation, stress } = individual;
      this.cache.set(key, { violation, operatingCost, stress });
      if (violation === UNSOLVED_VIOLATION) this.unsolved.add(key);
      if (isNew && violation === 0) this.tradeOff?.offer({ plan, key, investment, operatingCost });
      if (violation === 0 && individual.cost < (this.improvements.at(-1)?.[1] ?? Infinity))
        this.improvements.push([this.evaluations - pending.length + index + 1, individual.cost]);
      this.archive.offer(individual);
      const isNearer =
        this.archive.plans.length === 0 && violation < (this.nearestBudget?.violation ?? Infinity);
      if (isNearer && networkViolation(individual, this.objective) === 0) this.nearestBudget = individual;
    });
  }

  /** The first plans of a batch, in the algorithm's order, so that the cut owes nothing to the workers. */
  private withinLimit(pending: Pending[], proposals: number): Pending[] {
    const left = this.evaluationsLeft;
    if (left === Infinity || proposals === 0) return pending;
    this.idleProposals = pending.length > 0 ? 0 : this.idleProposals + proposals;
    if (left === 0 || pending.length > left) this.ending = "evaluation-limit";
    else if (this.idleProposals > MOST_IDLE_PROPOSALS) this.ending = "no-new-plans";
    return pending.slice(0, left);
  }

  private recall(proposal: Proposal, pending: Map<string, Pending>): Individual {
    const { parent, cutoff = Infinity, needsIndices = true } = proposal;
    const plan = withinMaxNew(this.genome, proposal.plan);
    const key = keyOf(plan);
    this.proposed?.add(key);
    const twin = pending.get(key);
    if (twin) twin.cutoff = Math.max(twin.cutoff, cutoff);
    const known = twin?.individual ?? this.withIndices.get(key);
    if (known) return known;

    const memo = this.cache.get(key);
    const investment = investmentFrom(this.genome.cost, plan);
    const operatingCost = memo?.operatingCost ?? Infinity;
    const individual: Individual = {
      plan,
      key,
      investment,
      operatingCost,
      cost: this.objective.costOf(investment, operatingCost),
      fitness: Infinity,
      violation: memo?.violation ?? Infinity,
      stress: memo?.stress,
      indices: NO_INDICES,
      activeSet: NO_ACTIVE_SET,
    };
    if (memo) individual.fitness = fitnessOf(individual, this.alpha);
    // The cache holds no indices, so a known plan that owes them is evaluated again.
    const isDue = memo ? needsIndices && individual.fitness <= cutoff : !this.isHopeless(individual, cutoff);
    if (isDue) pending.set(key, { individual, parent, cutoff });
    return individual;
  }

  private isHopeless({ investment }: Individual, cutoff: number): boolean {
    return (
      this.shortcuts.skipHopeless &&
      this.objective.lowerBound(investment) > Math.max(cutoff, this.archive.cutoff)
    );
  }

  private takeIndices(individual: Individual, cutoff: number, scores: ScoreBatch, place: number): void {
    const { width } = this.genome;
    const size = indexCountOf(scores) * width;
    const indices = scores.indices.subarray(size * place, size * (place + 1));
    const mayNeedCircuits = individual.violation > 0 || this.objective.isTotal;
    if (this.keepsStress && mayNeedCircuits) individual.stress = packStress(indices, width);
    if (individual.fitness > cutoff) return;
    individual.indices = copyOf(indices);
    individual.activeSet = copyOf(scores.activeSets.subarray(width * place, width * (place + 1)));
    this.withIndices.set(individual.key, individual);
  }
}
