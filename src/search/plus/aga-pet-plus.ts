/** Our own algorithm: a few pruned, feasible plans, each improved by small moves that are repaired at once. */
import type { SearchContext } from "../context";
import { refineArchive } from "../genetic";
import { byFitness, type Individual, type Steps } from "../individual";
import { lockstep } from "../lockstep";
import type { SearchSettings } from "../parameters";
import { pick } from "../random";
import { breed, construct } from "./children";
import { Effort } from "./effort";
import { Memory } from "./memory";
import { Relaxation } from "./relaxation";
import { isAsGood, isCrowdedOut } from "./replacement";
import { neighboursOf, proposalOf, type Workshop } from "./workshop";

const MEMBERS = 6;
/** A generation ends after this many times `population` evaluations, or children: these may all be known. */
const GENERATION_LENGTH = 6;
/** The share by which a child may be dearer than the worst member and replace it. It falls with rank, to 0. */
const WIDEST_TOLERANCE = 0.2;
/** A first plan must get somewhere, even through circuits that do not help by themselves. */
const BLIND_STEPS = 20;

/** One member's children of a generation. Each may take the member's place. */
function* improve(
  members: Individual[],
  place: number,
  settings: SearchSettings,
  workshop: Workshop,
): Steps<void> {
  const { random, effort } = workshop;
  const length = GENERATION_LENGTH * settings.population;
  const end = effort.spent + length;
  for (let left = length / MEMBERS; left > 0 && effort.spent < end; left--) {
    const parent = members[place];
    const rank = members.filter((other) => !isAsGood(parent, other)).length;
    const tolerance = settings.wandering ? (WIDEST_TOLERANCE * rank) / (MEMBERS - 1) : 0;
    const child = yield* breed(parent, pick(members, random), settings, workshop);
    if (!child || !isAsGood(child, parent, tolerance * random())) continue;
    if (!settings.diversity || !isCrowdedOut(child, members.toSpliced(place, 1))) members[place] = child;
  }
}

function* evolve(
  { settings, genome, judge, chronicle, startPlans }: SearchContext,
  workshop: Workshop,
): Steps<void> {
  const own = (yield startPlans.map((plan) => proposalOf(genome, plan))).toSorted(byFitness);
  const members = yield* lockstep(
    Array.from({ length: MEMBERS }, (_, place) =>
      construct(own[place]?.plan ?? new Uint8Array(genome.width), BLIND_STEPS, workshop),
    ),
  );
  while (chronicle.record(members.toSorted(byFitness))) {
    judge.forgetAbove(-Infinity);
    yield* lockstep(members.map((_, place) => improve(members, place, settings, workshop)));
  }
}

export function* agaPetPlus(context: SearchContext): Steps<void> {
  const { highs, network, genome, settings, random, judge } = context;
  const relaxation = settings.relaxation && genome.genes.length > 0 ? new Relaxation(highs, network) : null;
  const effort = new Effort();
  const unbuiltFlows: Workshop["unbuiltFlows"] =
    relaxation &&
    ((plan, prices) => {
      judge.evaluations++;
      effort.spent++;
      return relaxation.unbuiltFlows(plan, prices);
    });
  const memory = new Memory(genome.width, settings.memory);
  try {
    yield* effort.metered(
      evolve(context, {
        genome,
        random,
        neighbours: neighboursOf(network, genome),
        memory,
        effort,
        unbuiltFlows,
      }),
    );
  } finally {
    relaxation?.dispose();
  }
  yield* refineArchive(context);
}
