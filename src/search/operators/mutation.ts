import type { Plan } from "../../case/plan";
import type { Genome } from "../genome";
import type { Random } from "../random";
import { copyOf } from "../slab";

/** The chance that a mutating gene gains a circuit rather than losing one. */
export type GainChance = (gene: number) => number;

/** AGC's rule. */
export const coinToss: GainChance = () => 0.5;

/** A copy in which each gene, at the given rate, has gained or lost a circuit within its bounds. */
export function mutate(
  plan: Plan,
  rate: number,
  gainChance: GainChance,
  genome: Genome,
  random: Random,
): Plan {
  const mutant = copyOf(plan);
  for (const gene of genome.genes) {
    if (random() >= rate) continue;
    if (random() < gainChance(gene)) mutant[gene] = Math.min(genome.maxNew[gene], mutant[gene] + 1);
    else mutant[gene] = Math.max(0, mutant[gene] - 1);
  }
  return mutant;
}
