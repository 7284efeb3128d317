import type { Case } from "../../case/model";
import { investmentFrom, type Plan } from "../../case/plan";
import type { Objective } from "../../operation/objective";
import { firstGenes, type Genome, geneAfter } from "../genome";
import type { Individual, Proposal } from "../individual";
import type { Random } from "../random";
import type { Effort } from "./effort";
import type { Memory } from "./memory";
import type { Ranking } from "./ranking";

/** What the operators of AGA-PET+ share. */
export interface PlusContext {
  genome: Genome;
  objective: Objective;
  random: Random;
  /** Per corridor, the other candidates that share a bus with it. */
  neighbours: number[][];
  memory: Memory;
  effort: Effort;
  /** Of the member whose child is being made. */
  ranking: Ranking;
  /** The investment in corridors that are not among `genome.genes`: 0 but for a region. */
  investedOutside: number;
  /** See `Relaxation.unbuiltFlows`; `null` if that is switched off. */
  unbuiltFlows: ((plan: Plan, prices: Float64Array) => Float64Array) | null;
}

/** With stages, also the same corridor and its neighbours in the stages on either side. */
export function neighboursOf({ corridors }: Case, genome: Genome): number[][] {
  const candidates = [...firstGenes(genome)];
  const meeting = corridors.map(({ from, to }) =>
    candidates.filter((gene) => {
      const ends = [corridors[gene].from, corridors[gene].to];
      return ends.includes(from) || ends.includes(to);
    }),
  );
  return Array.from({ length: genome.width }, (_, place) => {
    const stage = Math.floor(place / corridors.length);
    return meeting[place % corridors.length]
      .flatMap((gene) => [stage - 1, stage, stage + 1].flatMap((near) => geneAfter(genome, gene, near) ?? []))
      .filter((gene) => gene !== place);
  });
}

/**
 * The plan is needed whatever its fitness, but its indices are not. A feasible one may become a parent, and must
 * make its cutoff to keep its LP's active set; under total cost no lower bound is that high.
 */
export function proposalOf(
  { genome, objective }: Pick<PlusContext, "genome" | "objective">,
  plan: Plan,
  parent?: Individual,
): Proposal {
  const cutoff = objective.isTotal ? Infinity : objective.lowerBound(investmentFrom(genome.cost, plan));
  return { plan, parent, cutoff, needsIndices: false };
}

export function changed(plan: Plan, gene: number, circuits: number): Plan {
  return plan.with(gene, plan[gene] + circuits);
}

/** A random factor from 1 to e^spread. It makes a greedy choice differ from one child to the next. */
export function noise(spread: number, random: Random): number {
  return Math.exp(spread * random());
}

export function highestFirst(genes: readonly number[], score: (gene: number) => number): number[] {
  return genes
    .map((gene) => ({ gene, score: score(gene) }))
    .sort((a, b) => b.score - a.score)
    .map(({ gene }) => gene);
}
