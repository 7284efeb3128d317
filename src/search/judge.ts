import { investmentFrom } from "../case/plan";
import { createPlanBatch, INDEX_COUNT, type PlanBatch, type ScoreBatch } from "../operation/batch";
import type { Archive } from "./archive";
import { PlanCache } from "./cache";
import { type Genome, possiblePlans } from "./genome";
import { type Individual, keyOf, type Proposal, packStress } from "./individual";
import { copyOf } from "./slab";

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
const NO_INDICES = new Float32Array(0);
const NO_HINTS = new Int32Array(0);

interface Unknown {
  individual: Individual;
  parent?: Individual;
  cutoff: number;
}

/** Turns proposals into individuals, and asks for the evaluation of only those that need one. */
export class Judge {
  evaluations = 0;
  private readonly cache: PlanCache;
  /** Plans that made their cutoff, with their indices: they may yet become parents. */
  private readonly contenders = new Map<string, Individual>();
  private readonly proposed: Set<string> | null;

  constructor(
    private readonly genome: Genome,
    private readonly alpha: number,
    private readonly archive: Archive,
    private readonly shortcuts: SearchShortcuts,
    private readonly keepsStress = false,
  ) {
    this.cache = new PlanCache(shortcuts.cacheBytes);
    this.proposed = possiblePlans(genome) <= COUNTABLE_PLANS ? new Set() : null;
  }

  get hasSeenEveryPlan(): boolean {
    return this.proposed?.size === possiblePlans(this.genome);
  }

  /** Frees the indices of the plans that can no longer become parents. */
  forgetAbove(fitness: number): void {
    for (const [key, individual] of this.contenders) {
      if (individual.fitness > fitness) this.contenders.delete(key);
    }
  }

  *judge(proposals: readonly Proposal[]): Generator<PlanBatch, Individual[], ScoreBatch> {
    const unknown = new Map<string, Unknown>();
    const individuals = proposals.map((proposal) => this.recall(proposal, unknown));
    if (unknown.size === 0) return individuals;

    const { width } = this.genome;
    const pending = [...unknown.values()];
    const batch = createPlanBatch(pending.length, width);
    pending.forEach(({ individual, parent, cutoff }, index) => {
      batch.plans.set(individual.plan, index * width);
      if (!this.keepsStress) batch.cutoffs[index] = cutoff;
      if (parent) batch.hints.set(parent.hints, index * width);
    });
    const scores = yield batch;
    this.evaluations += pending.length;
    // The batch may have been transferred to another thread, so its cutoffs cannot be read here.
    let kept = 0;
    pending.forEach(({ individual, cutoff }, index) => {
      individual.violation = scores.violation[index];
      individual.fitness = scores.fitness[index];
      if (this.keepsStress || individual.fitness <= cutoff)
        this.takeIndices(individual, cutoff, scores, kept++);
      this.cache.set(individual.key, { violation: individual.violation, stress: individual.stress });
      this.archive.offer(individual);
    });
    return individuals;
  }

  private recall({ plan, parent, cutoff }: Proposal, unknown: Map<string, Unknown>): Individual {
    const key = keyOf(plan);
    this.proposed?.add(key);
    const twin = unknown.get(key);
    if (twin) twin.cutoff = Math.max(twin.cutoff, cutoff);
    const known = twin?.individual ?? this.contenders.get(key);
    if (known) return known;

    const investment = investmentFrom(this.genome.cost, plan);
    const { violation = Infinity, stress } = this.cache.get(key) ?? {};
    const fitness = investment + this.alpha * violation;
    const individual = {
      plan,
      key,
      investment,
      fitness,
      violation,
      stress,
      indices: NO_INDICES,
      hints: NO_HINTS,
    };
    const isHopeless = this.shortcuts.skipHopeless && investment > Math.max(cutoff, this.archive.cutoff);
    if (violation === Infinity && !isHopeless) unknown.set(key, { individual, parent, cutoff });
    return individual;
  }

  private takeIndices(individual: Individual, cutoff: number, scores: ScoreBatch, place: number): void {
    const { width } = this.genome;
    const indices = scores.indices.subarray(INDEX_COUNT * width * place, INDEX_COUNT * width * (place + 1));
    if (this.keepsStress && individual.violation > 0) individual.stress = packStress(indices);
    if (individual.fitness > cutoff) return;
    individual.indices = copyOf(indices);
    individual.hints = copyOf(scores.hints.subarray(width * place, width * (place + 1)));
    this.contenders.set(individual.key, individual);
  }
}
