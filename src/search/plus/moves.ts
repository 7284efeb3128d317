/** The three ways in which a child comes to differ from its parent, before it is repaired and pruned. */
import type { Plan } from "../../case/plan";
import { pick } from "../random";
import type { PlusContext } from "./context";

export interface Move {
  plan: Plan;
  /** The repair keeps away from these, or it would only undo the move. */
  removed: Set<number>;
  /** The pruning comes to these last, for the same reason. */
  added: Set<number>;
}

const MOST_REMOVALS = 4;
/** Circuits stand in for each other mostly where their corridors meet. */
const CHANCE_OF_NEIGHBOUR = 0.7;
const CHANCE_OF_WHOLE_CORRIDOR = 0.4;
const CHANCE_OF_REPLACEMENT = 0.4;
/** One circuit alone may overload where two would not, or lead nowhere without the next. */
const CHANCE_OF_TWO_CIRCUITS = 0.35;
const CHANCE_OF_NEXT_CORRIDOR = 0.2;

function startFrom(plan: Plan): Move {
  return { plan: plan.slice(), removed: new Set(), added: new Set() };
}

function addAt(move: Move, gene: number, { genome, random, neighbours }: PlusContext): Move {
  const add = (at: number | undefined, circuits: number): void => {
    if (at === undefined || move.removed.has(at) || move.plan[at] === genome.maxNew[at]) return;
    move.plan[at] = Math.min(genome.maxNew[at], move.plan[at] + circuits);
    move.added.add(at);
  };
  add(gene, random() < CHANCE_OF_TWO_CIRCUITS ? 2 : 1);
  if (random() < CHANCE_OF_NEXT_CORRIDOR) add(pick(neighbours[gene], random), 1);
  return move;
}

/** Builds somewhere at random, to see what that makes needless. */
export function addition(plan: Plan, context: PlusContext): Move {
  return addAt(startFrom(plan), pick(context.genome.genes, context.random), context);
}

/** Takes a few circuits out, mostly side by side, and may put one in. */
export function removal(plan: Plan, context: PlusContext): Move {
  const { genome, random, neighbours } = context;
  const move = startFrom(plan);
  const isBuilt = (gene: number): boolean => move.plan[gene] > 0;
  let around: number[] = [];
  for (let left = 1 + Math.floor(random() * MOST_REMOVALS); left > 0 && genome.genes.some(isBuilt); left--) {
    const beside = random() < CHANCE_OF_NEIGHBOUR ? around.filter(isBuilt) : [];
    const gene = pick(beside.length > 0 ? beside : genome.genes.filter(isBuilt), random);
    move.plan[gene] = random() < CHANCE_OF_WHOLE_CORRIDOR ? 0 : move.plan[gene] - 1;
    if (move.removed.size === 0 || random() < 0.6) move.removed.add(gene);
    around = neighbours[gene];
  }
  if (random() >= CHANCE_OF_REPLACEMENT) return move;
  return addAt(move, pick(around.length > 0 && random() < 0.5 ? around : genome.genes, random), context);
}

/** Takes from the mate one connected region of the corridors in which the two differ; `null` if they hardly do. */
export function regionalCrossover(
  plan: Plan,
  mate: Plan,
  { genome, random, neighbours }: PlusContext,
): Move | null {
  const differs = (gene: number): boolean => plan[gene] !== mate[gene];
  const differing = genome.genes.filter(differs);
  if (differing.length < 2) return null;
  const size = 1 + random() * differing.length;
  const region = new Set([pick(differing, random)]);
  const move = startFrom(plan);
  for (const gene of region) {
    for (const next of neighbours[gene]) if (differs(next) && region.size < size) region.add(next);
    move.plan[gene] = mate[gene];
    (mate[gene] > plan[gene] ? move.added : move.removed).add(gene);
  }
  return move;
}
