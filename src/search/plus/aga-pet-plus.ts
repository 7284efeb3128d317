/** Our own algorithm: a few pruned, feasible plans, each improved by small moves that are repaired at once. */
import type { Plan } from "../../case/plan";
import type { SearchContext } from "../context";
import { refineArchive } from "../genetic";
import { byFitness, type Individual, type Steps } from "../individual";
import { lockstep } from "../lockstep";
import type { SearchSettings } from "../parameters";
import { pick } from "../random";
import { Memory } from "./memory";
import { addition, type Move, regionalCrossover, removal } from "./moves";
import { prune } from "./prune";
import { Relaxation } from "./relaxation";
import { completeByRelaxation, repair } from "./repair";
import { isAsGood, isCrowdedOut } from "./replacement";
import { neighboursOf, proposalOf, type Workshop } from "./workshop";

const MEMBERS = 8;
/** A child takes several evaluations, so a generation has fewer children than `population`. */
const CHILDREN_PER_PLAN = 1 / 3;
/** Generations in which the best member has not improved. */
const RESTART_AFTER = 4;
/** Of the children that do not cross. An addition costs an eighth of the evaluations of a removal. */
const CHANCE_OF_ADDITION = 0.75;
const CHANCE_OF_RELAXATION = 0.5;
/** A repair may pass its parent's cost by this share, since pruning follows. */
const OVERSPEND = 0.12;
/** The most by which a child may be dearer than the parent that it replaces. */
const TOLERANCE = 0.004;
/** A first plan must get somewhere, even through circuits that do not help by themselves. */
const BLIND_STEPS = 20;

function* construct(start: Plan, workshop: Workshop): Steps<Individual> {
  const limits = { avoided: new Set<number>(), budget: Infinity };
  const completed = completeByRelaxation(start, limits, 1.4, workshop) ?? start;
  const [judged] = yield [proposalOf(workshop.genome, completed)];
  return yield* prune(yield* repair(judged, limits, BLIND_STEPS, workshop), new Set(), workshop);
}

function drawMove(parent: Plan, mate: Plan, settings: SearchSettings, workshop: Workshop): Move {
  const { random } = workshop;
  const crossed = random() < settings.crossover ? regionalCrossover(parent, mate, workshop) : null;
  return (
    crossed ?? (settings.additions && random() < CHANCE_OF_ADDITION ? addition : removal)(parent, workshop)
  );
}

/** The move, repaired and pruned; `null` if it ends more violated than its parent. */
function* raise(parent: Individual, move: Move, workshop: Workshop): Steps<Individual | null> {
  const limits = { avoided: move.removed, budget: parent.fitness * (1 + OVERSPEND) };
  const hasGap = move.removed.size > 0;
  const relaxes = hasGap && workshop.random() < CHANCE_OF_RELAXATION;
  const plan = relaxes ? completeByRelaxation(move.plan, limits, 0.8, workshop) : move.plan;
  if (!plan) return null;
  let [child] = yield [proposalOf(workshop.genome, plan, parent)];
  if (hasGap) child = yield* repair(child, limits, 0, workshop, parent);
  return child.violation > parent.violation ? null : yield* prune(child, move.added, workshop, parent);
}

/** One member's children of a generation. Each may take the member's place. */
function* improve(
  members: Individual[],
  place: number,
  settings: SearchSettings,
  workshop: Workshop,
): Steps<void> {
  const { random } = workshop;
  for (let left = Math.ceil((settings.population * CHILDREN_PER_PLAN) / MEMBERS); left > 0; left--) {
    const parent = members[place];
    const move = drawMove(parent.plan, pick(members, random).plan, settings, workshop);
    const child = yield* raise(parent, move, workshop);
    if (!child || !isAsGood(child, parent, TOLERANCE * random())) continue;
    if (!settings.diversity || !isCrowdedOut(child, members.toSpliced(place, 1))) members[place] = child;
  }
}

function* evolve(
  { settings, genome, judge, chronicle, startPlans }: SearchContext,
  workshop: Workshop,
): Steps<void> {
  const populate = (starts: readonly Plan[]): Steps<Individual[]> =>
    lockstep(
      Array.from({ length: MEMBERS }, (_, place) =>
        construct(starts[place] ?? new Uint8Array(genome.width), workshop),
      ),
    );
  const bestOf = (all: Individual[]): Individual => all.reduce((a, b) => (isAsGood(a, b) ? a : b));

  const own = yield startPlans.map((plan) => proposalOf(genome, plan));
  let members = yield* populate(own.toSorted(byFitness).map(({ plan }) => plan));
  let record = bestOf(members);
  let idle = 0;
  while (chronicle.record(members.toSorted(byFitness))) {
    judge.forgetAbove(-Infinity);
    if (settings.restarts && idle >= RESTART_AFTER) {
      members = yield* populate([]);
      record = bestOf(members);
      idle = 0;
    }
    yield* lockstep(members.map((_, place) => improve(members, place, settings, workshop)));
    idle = isAsGood(record, bestOf(members)) ? idle + 1 : 0;
    record = bestOf([record, ...members]);
  }
}

export function* agaPetPlus(context: SearchContext): Steps<void> {
  const { highs, network, genome, settings, random, judge } = context;
  const relaxation = settings.relaxation && genome.genes.length > 0 ? new Relaxation(highs, network) : null;
  const unbuiltFlows: Workshop["unbuiltFlows"] =
    relaxation &&
    ((plan, prices) => {
      judge.evaluations++;
      return relaxation.unbuiltFlows(plan, prices);
    });
  const memory = new Memory(genome.width, settings.memory);
  try {
    yield* evolve(context, {
      genome,
      random,
      neighbours: neighboursOf(network, genome),
      memory,
      unbuiltFlows,
    });
  } finally {
    relaxation?.dispose();
  }
  yield* refineArchive(context);
}
