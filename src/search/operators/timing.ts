/** The move that schedules add to the paper's: a circuit goes one stage earlier or later. */
import type { Plan } from "../../case/plan";
import { type Genome, geneAfter } from "../genome";
import type { Random } from "../random";

/** A copy with one circuit of `gene` built at `to`; with `null`, not at all. */
export function moved(plan: Plan, gene: number, to: number | null): Plan {
  const copy = plan.slice();
  copy[gene]--;
  if (to !== null) copy[to]++;
  return copy;
}

/** Each gene that builds, at the given rate, moves a circuit a stage earlier or later, with an even chance. */
export function retime(plan: Plan, rate: number, genome: Genome, random: Random): Plan {
  let mutant = plan;
  for (const gene of genome.genes) {
    if (plan[gene] === 0 || random() >= rate) continue;
    const to = geneAfter(genome, gene, random() < 0.5 ? -1 : 1);
    if (to !== null) mutant = moved(mutant, gene, to);
  }
  return mutant;
}

/**
 * Where pruning tries a circuit of `gene`, in order: nowhere (`null`), then a stage later. A plan that is over a
 * budget also tries it a stage earlier, where there may be money left.
 */
export function pruningMoves(genome: Genome, gene: number, isOverBudget = false): (number | null)[] {
  const others = [geneAfter(genome, gene, 1), isOverBudget ? geneAfter(genome, gene, -1) : null];
  return [null, ...others.filter((to) => to !== null)];
}
