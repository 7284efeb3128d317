import type { Genome } from "../genome";
import type { Individual, Proposal, Steps } from "../individual";
import { moved, pruningMoves } from "./timing";

export function dearestFirst({ genes, cost }: Genome): Int32Array {
  return genes.toSorted((a, b) => cost[b] - cost[a] || a - b);
}

function pruned(parent: Individual, gene: number, to: number | null): Proposal {
  return { plan: moved(parent.plan, gene, to), parent, cutoff: parent.fitness, needsIndices: false };
}

/** Removes or postpones circuits of a feasible plan, in the order of `genes`, until each such move makes it infeasible or dearer. */
export function* refine(start: Individual, genes: Iterable<number>, genome?: Genome): Steps<Individual> {
  let current = start;
  let before: Individual;
  do {
    before = current;
    for (const gene of genes) {
      if (current.plan[gene] === 0) continue;
      for (const to of genome ? pruningMoves(genome, gene) : [null]) {
        while (current.plan[gene] > 0) {
          const [trial] = yield [pruned(current, gene, to)];
          if (trial.violation > 0 || trial.cost > current.cost) break;
          current = trial;
        }
      }
    }
  } while (current !== before);
  return current;
}

/**
 * Proposes each of `plans` without each one of its circuits, or with it postponed, and likewise every plan that then is in `archive`.
 * `refine` follows one order of removals, and so misses the plans that another order would reach.
 */
export function* trySingleRemovals(
  plans: readonly Individual[],
  archive: readonly Individual[],
  genome: Genome,
): Steps<void> {
  const tried = new Set<string>();
  for (let due = plans; due.length > 0; due = archive.filter(({ key }) => !tried.has(key))) {
    for (const { key } of due) tried.add(key);
    yield due.flatMap((parent) =>
      [...genome.genes]
        .filter((gene) => parent.plan[gene] > 0)
        .flatMap((gene) => pruningMoves(genome, gene).map((to) => pruned(parent, gene, to))),
    );
  }
}
