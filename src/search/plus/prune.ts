import type { Individual, Steps } from "../individual";
import { moved, pruningMoves } from "../operators/timing";
import { highestFirst, noise, type PlusContext, proposalOf } from "./context";

/**
 * Removes or postpones the circuits that the plan is as good without: roughly dearest first, and `last` last.
 * Beside what is new since `parent` every circuit is tried; elsewhere, those that memory gives a chance.
 */
export function* prune(
  start: Individual,
  last: ReadonlySet<number>,
  context: PlusContext,
  parent?: Individual,
): Steps<Individual> {
  const { genome, random, neighbours, memory, ranking, objective } = context;
  const built = [...genome.genes].filter((gene) => start.plan[gene] > 0);
  const grown = built.filter((gene) => start.plan[gene] > (parent?.plan[gene] ?? 0));
  const affected = new Set(grown.flatMap((gene) => [gene, ...neighbours[gene]]));
  const order = highestFirst(
    built.filter((gene) => affected.has(gene) || memory.isWorthRemoving(gene, start.plan[gene], random)),
    (gene) => (last.has(gene) ? -random() : genome.cost[gene] * noise(1, random)),
  );

  let current = start;
  for (const gene of order) {
    for (const to of pruningMoves(genome, gene, objective.budgetViolationOf(current.plan) > 0)) {
      while (current.plan[gene] > 0) {
        const [trial] = yield [proposalOf(context, moved(current.plan, gene, to), current)];
        const isSpare = ranking.isAsGood(trial, current);
        if (to === null || isSpare) memory.noteRemoval(gene, current.plan[gene], isSpare);
        if (!isSpare) break;
        current = trial;
        // It may wait longer still.
        if (to !== null && to > gene) order.push(to);
      }
    }
  }
  return current;
}
