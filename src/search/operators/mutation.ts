import type { Plan } from "../../case/plan";
import { firstGenes, type Genome, inAnyStage } from "../genome";
import type { Random } from "../random";
import { copyOf } from "../slab";

/** The chance that a mutating gene gains a circuit rather than losing one. */
export type GainChance = (gene: number) => number;

/** AGC's rule. */
export const coinToss: GainChance = () => 0.5;

/**
 * A copy in which each gene, at the given rate, has gained or lost a circuit within its bounds. A corridor's stages
 * share the rate, so that a child changes as much however many there are.
 */
export function mutate(
  plan: Plan,
  rate: number,
  gainChance: GainChance,
  genome: Genome,
  random: Random,
): Plan {
  const mutant = copyOf(plan);
  for (const corridor of firstGenes(genome)) {
    if (random() >= rate) continue;
    const gene = inAnyStage(genome, corridor, random);
    if (random() < gainChance(gene)) mutant[gene] = Math.min(genome.maxNew[gene], mutant[gene] + 1);
    else mutant[gene] = Math.max(0, mutant[gene] - 1);
  }
  return mutant;
}
