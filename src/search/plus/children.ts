/** How a plan of AGA-PET+ comes to be: from nothing or by a move, then repaired, then pruned. */
import type { Plan } from "../../case/plan";
import { type Individual, networkViolation, type Steps } from "../individual";
import { type PlusContext, proposalOf } from "./context";
import { addition, type Move, regionalCrossover, removal } from "./moves";
import type { PlusSettings } from "./parameters";
import { prune } from "./prune";
import { addWhatPays, completeByRelaxation, repair } from "./repair";

/** Shares of the children, where the relaxed LP alone makes plans feasible. It is blind to outages and losses. */
const CHANCE_OF_NEWCOMER = 0.05;
const CHANCE_OF_RELAXATION = 0.5;
/** Keeps the relaxed LP in use, so that memory can learn that it has begun to work. */
const LEAST_CHANCE_OF_RELAXATION = 0.1;
/** Of the children that do not cross. An addition takes far fewer evaluations than a removal. */
const CHANCE_OF_ADDITION = 0.75;
/** A repair may pass its parent's cost by this share, since pruning follows. */
const OVERSPEND = 0.1;
/** See `noise`. New plans should differ widely, and a repair stay near the cheapest. */
const PRICE_SPREAD = { construction: 1.4, repair: 0.8 };

export function* construct(start: Plan, blindSteps: number, context: PlusContext): Steps<Individual> {
  const limits = { avoided: new Set<number>(), budget: Infinity };
  const completed = (yield* completeByRelaxation(start, limits, PRICE_SPREAD.construction, context)) ?? start;
  const [evaluated] = yield [proposalOf(context, completed)];
  const repaired = yield* repair(evaluated, limits, blindSteps, context);
  return yield* prune(yield* addWhatPays(repaired, limits, context), new Set(), context);
}

/** The move, repaired and pruned; `null` if the repair leaves it too violated. */
function* raise(parent: Individual, move: Move, context: PlusContext): Steps<Individual | null> {
  const { objective, random, memory, ranking, investedOutside } = context;
  const limits = {
    avoided: move.removed,
    budget: (ranking.worth(parent) * (1 + OVERSPEND)) / objective.annuity + investedOutside,
  };
  const hasGap = move.removed.size > 0;
  const chance = Math.max(LEAST_CHANCE_OF_RELAXATION, CHANCE_OF_RELAXATION * memory.relaxationSuccess);
  const relaxes = hasGap && random() < chance;
  const plan = relaxes
    ? yield* completeByRelaxation(move.plan, limits, PRICE_SPREAD.repair, context)
    : move.plan;
  if (!plan) return null;
  let [child] = yield [proposalOf(context, plan, parent)];
  if (relaxes) {
    // The relaxed LP is blind to the cost of operation too, and priced shed makes almost any plan feasible.
    const isCheap = !objective.isTotal || ranking.isAsGood(child, parent, OVERSPEND);
    memory.noteRelaxation(child.violation === 0 && isCheap);
  }
  if (hasGap) child = yield* addWhatPays(yield* repair(child, limits, 0, context, parent), limits, context);
  // Pruning may bring it back within a budget.
  const unpruned = { ...child, violation: networkViolation(child, objective) };
  return ranking.isPromising(unpruned, parent) ? yield* prune(child, move.added, context, parent) : null;
}

export function breed(
  parent: Individual,
  mate: Individual,
  settings: PlusSettings,
  context: PlusContext,
): Steps<Individual | null> {
  const { genome, random, memory } = context;
  if (random() < CHANCE_OF_NEWCOMER * memory.relaxationSuccess) {
    return construct(new Uint8Array(genome.width), 0, context);
  }
  // Half the rate leaves more children to the two moves that bring in something new.
  const crossed =
    random() < settings.crossover / 2 ? regionalCrossover(parent.plan, mate.plan, context) : null;
  const move = pickMutation(settings, context);
  return raise(parent, crossed ?? move(parent.plan, context), context);
}

/** Under total cost: the circuits that save more than they cost are added, and what they make needless is pruned. */
export function* improveWhatPays(parent: Individual, context: PlusContext): Steps<Individual> {
  const grown = yield* addWhatPays(parent, { avoided: new Set(), budget: Infinity }, context);
  return grown === parent ? parent : yield* prune(grown, new Set(), context, parent);
}

function pickMutation({ additions }: PlusSettings, { random }: PlusContext): typeof addition {
  return additions && random() < CHANCE_OF_ADDITION ? addition : removal;
}

/** A child of one parent. */
export function mutate(
  parent: Individual,
  settings: PlusSettings,
  context: PlusContext,
): Steps<Individual | null> {
  return raise(parent, pickMutation(settings, context)(parent.plan, context), context);
}
