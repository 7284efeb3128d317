/** Our own algorithm: a few pruned, feasible plans, each improved by small moves that are repaired at once. */
import type { Plan } from "../../case/plan";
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
/** Generations in which the best member has not improved. */
const RESTART_AFTER = 5;
/** The share by which a child may be dearer than the worst member and replace it. It falls with rank, to 0. */
const WIDEST_TOLERANCE = 0.2;
/** A first plan must get somewhere, even through circuits that do not help by themselves. */
const BLIND_STEPS = 20;

interface Population {
  members: Individual[];
  /** The best plan before each restart. It still crowds out its like, so the search goes elsewhere. */
  retired: Individual[];
}

/** One member's children of a generation. Each may take the member's place. */
function* improve(
  { members, retired }: Population,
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
    const rivals = [...members.toSpliced(place, 1), ...retired];
    if (!settings.diversity || !isCrowdedOut(child, rivals)) members[place] = child;
  }
}

function* evolve(
  { settings, genome, judge, chronicle, startPlans }: SearchContext,
  workshop: Workshop,
): Steps<void> {
  const populate = (starts: readonly Plan[]): Steps<Individual[]> =>
    lockstep(
      Array.from({ length: MEMBERS }, (_, place) =>
        construct(starts[place] ?? new Uint8Array(genome.width), BLIND_STEPS, workshop),
      ),
    );
  const bestOf = (all: Individual[]): Individual => all.reduce((a, b) => (isAsGood(a, b) ? a : b));

  const own = yield startPlans.map((plan) => proposalOf(genome, plan));
  let members = yield* populate(own.toSorted(byFitness).map(({ plan }) => plan));
  let record = bestOf(members);
  let idle = 0;
  const retired: Individual[] = [];
  while (chronicle.record(members.toSorted(byFitness))) {
    judge.forgetAbove(-Infinity);
    if (settings.restarts && idle >= RESTART_AFTER) {
      retired.push(record);
      members = yield* populate([]);
      record = bestOf(members);
      idle = 0;
    }
    yield* lockstep(members.map((_, place) => improve({ members, retired }, place, settings, workshop)));
    idle = isAsGood(record, bestOf(members)) ? idle + 1 : 0;
    record = bestOf([record, ...members]);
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
