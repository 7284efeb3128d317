/** Our own algorithm: a few pruned plans, each improved by small moves that are repaired at once. */
import { automaticAlpha } from "../../operation/objective";
import type { BuiltInAlgorithm, SearchContext } from "../algorithm";
import { refineArchive } from "../genetic";
import { byFitness, type Individual, type Steps } from "../individual";
import { lockstep } from "../lockstep";
import { pick } from "../random";
import { breed, construct } from "./children";
import { neighboursOf, type PlusContext, proposalOf } from "./context";
import { Effort } from "./effort";
import { Memory } from "./memory";
import {
  GENERATION_LENGTH,
  isLargeNetwork,
  PLUS_PARAMETERS,
  type PlusSettings,
  WIDEST_TOLERANCE,
} from "./parameters";
import { feasibleFirst, OscillatingPenalty } from "./ranking";
import { evolveByRegions } from "./regions";
import { StageRelaxations } from "./relaxation";
import { isCrowdedOut } from "./replacement";
import { crossStages } from "./stage-crossover";
import { visitStages } from "./stage-visits";

const MEMBERS = 6;
/** A first plan must get somewhere, even through circuits that do not help by themselves. */
const BLIND_STEPS = 20;

/** One member's children of a generation. Each may take the member's place. */
function* improve(
  members: Individual[],
  place: number,
  length: number,
  settings: PlusSettings,
  context: PlusContext,
): Steps<void> {
  const { random, effort, ranking } = context;
  const end = effort.spent + length;
  for (let left = length / MEMBERS; left > 0 && effort.spent < end; left--) {
    const parent = members[place];
    if (ranking instanceof OscillatingPenalty) ranking.follow(parent);
    const rank = members.filter((other) => !ranking.isAsGood(parent, other)).length;
    // It falls with rank, to 0 for the best member.
    const tolerance = settings.wandering ? (WIDEST_TOLERANCE * rank) / (MEMBERS - 1) : 0;
    const child = yield* breed(parent, pick(members, random), settings, context);
    if (!child || !ranking.isAsGood(child, parent, tolerance * random())) continue;
    if (!settings.diversity || !isCrowdedOut(child, members.toSpliced(place, 1), ranking))
      members[place] = child;
  }
}

function* evolve(
  { network, model, settings, genome, record, forgetAbove, startPlans, archive }: SearchContext<PlusSettings>,
  context: PlusContext,
): Steps<void> {
  const own = (yield startPlans.map((plan) => proposalOf(context, plan))).toSorted(byFitness);
  const members = yield* lockstep(
    Array.from({ length: MEMBERS }, (_, place) =>
      construct(own[place]?.plan ?? new Uint8Array(genome.width), BLIND_STEPS, context),
    ),
  );
  const contexts = members.map(() =>
    settings.oscillation
      ? {
          ...context,
          ranking: new OscillatingPenalty(automaticAlpha(network, model), context.objective.floor),
        }
      : context,
  );
  // A run that repairs every child and stands still with no feasible plan will find none.
  const limits = { ...settings, stagnatesWhileInfeasible: true };
  while (record(members, { limits })) {
    forgetAbove(-Infinity);
    // Once a schedule is feasible, half of each generation goes to its stages one by one.
    const visitsStages = genome.stages > 1 && genome.genes.length > 0 && archive.length > 0;
    const length = (GENERATION_LENGTH * settings.population) / (visitsStages ? 2 : 1);
    yield* lockstep(members.map((_, place) => improve(members, place, length, settings, contexts[place])));
    if (!visitsStages) continue;
    const [best] = archive;
    yield* visitStages(best, length, settings, context);
    yield* crossStages(archive[0], [...archive, ...members], context);
    if (archive[0].cost < best.cost)
      members[members.indexOf(members.toSorted(byFitness)[MEMBERS - 1])] = archive[0];
  }
}

export function* searchAgaPetPlus(context: SearchContext<PlusSettings>): Steps<void> {
  const { highs, network, model, objective, genome, settings, random } = context;
  const relaxation =
    settings.relaxation && genome.genes.length > 0
      ? new StageRelaxations(highs, network, model.network)
      : null;
  const byRegions = settings.regions && isLargeNetwork(network);
  const effort = new Effort();
  const unbuiltFlows: PlusContext["unbuiltFlows"] =
    relaxation &&
    ((plan, prices) => {
      context.countEvaluation();
      effort.spent++;
      return relaxation.unbuiltFlows(plan, prices);
    });
  const memory = new Memory(genome.width, settings.memory);
  try {
    yield* effort.metered(
      (byRegions ? evolveByRegions : evolve)(context, {
        genome,
        objective,
        random,
        neighbours: neighboursOf(network, genome),
        memory,
        effort,
        ranking: feasibleFirst(objective),
        investedOutside: 0,
        unbuiltFlows,
      }),
    );
  } finally {
    relaxation?.dispose();
  }
  // The regional search's other plans are earlier forms of its best, and each would take hundreds of evaluations.
  yield* refineArchive(byRegions ? { ...context, archive: context.archive.slice(0, 1) } : context);
}

export const AGA_PET_PLUS = {
  name: "aga-pet-plus" as const,
  label: { en: "AGA-PET+", pt: "AGA-PET+" },
  help: {
    en: "Ours, not the paper's: it repairs and prunes every child, and reaches optima that AGA-PET misses.",
    pt: "Nosso, não do artigo: repara e poda cada filho, e alcança ótimos que o AGA-PET não encontra.",
  },
  parameters: PLUS_PARAMETERS,
  needsStress: true,
} satisfies BuiltInAlgorithm<typeof PLUS_PARAMETERS>;
