/**
 * AGA-PET+ on a large network: a large neighbourhood search. It keeps one plan, and confines each move, with its
 * repair and pruning, to a region. So a child takes no more evaluations than on a small network.
 */
import type { SearchContext } from "../algorithm";
import { byFitness, type Individual, type Steps } from "../individual";
import { lockstep } from "../lockstep";
import { dearestFirst } from "../operators/refinement";
import { pick } from "../random";
import { addWhatPaysInBulk, repairInBulk } from "./bulk-construction";
import { improveWhatPays, mutate } from "./children";
import { changed, type PlusContext, proposalOf } from "./context";
import { Incumbent } from "./incumbent";
import { GENERATION_LENGTH, type PlusSettings, WIDEST_TOLERANCE } from "./parameters";
import { feasibleFirst } from "./ranking";
import { completeByRelaxation } from "./repair";

/** Searches that run side by side, so that their plans form batches for the workers. */
const LANES = 6;
/** Candidate corridors. */
const REGION_SIZE = 24;
/** Children in one visit to a region. */
const LONGEST_VISIT = 64;

/** The context of the candidates nearest to `centre`, breadth first. */
export function regionAround(centre: number, parent: Individual, context: PlusContext): PlusContext {
  const region = new Set([centre]);
  for (const gene of region) {
    for (const next of context.neighbours[gene]) if (region.size < REGION_SIZE) region.add(next);
  }
  return confinedTo(region, parent, context);
}

/** The context of these genes. Budgets and tolerances are of their cost alone. */
export function confinedTo(
  region: ReadonlySet<number>,
  { plan, cost, investment }: Individual,
  context: PlusContext,
): PlusContext {
  const { genome, neighbours, objective } = context;
  const genes = Int32Array.from(region);
  const invested = [...region].reduce((sum, gene) => sum + plan[gene] * genome.cost[gene], 0);
  // A region that has built little still gets its share, or nothing could be built there.
  const share = ((cost - objective.floor) * genes.length) / genome.genes.length;
  return {
    ...context,
    genome: { ...genome, genes },
    neighbours: neighbours.map((near, gene) =>
      region.has(gene) ? near.filter((next) => region.has(next)) : [],
    ),
    ranking: feasibleFirst({ floor: cost - Math.max(objective.annuity * invested, share) }),
    investedOutside: investment - invested,
  };
}

/** Takes corridors from a queue that all lanes share, and removes their spare circuits. */
function* pruneQueue(incumbent: Incumbent, queue: number[], context: PlusContext): Steps<void> {
  for (let gene = queue.shift(); gene !== undefined; gene = queue.shift()) {
    for (let isSpare = true; isSpare && incumbent.best.plan[gene] > 0;) {
      const parent = incumbent.best;
      const [trial] = yield [proposalOf(context, changed(parent.plan, gene, -1), parent)];
      isSpare = yield* incumbent.offer(parent, trial);
      context.memory.noteRemoval(gene, parent.plan[gene], isSpare);
    }
  }
}

/**
 * One lane's visits of a generation. With wandering, a visit goes on through dearer children until it finds a
 * cheaper plan, and one that fails makes the next at its centre twice as long. `lengths` has them per centre.
 */
function* visitRegions(
  incumbent: Incumbent,
  lengths: Uint8Array,
  settings: PlusSettings,
  context: PlusContext,
): Steps<void> {
  const { genome, random, effort, ranking } = context;
  const length = GENERATION_LENGTH * settings.population;
  const end = effort.spent + length;
  for (let left = length / LANES; left > 0 && effort.spent < end;) {
    const parent = incumbent.best;
    const centre = pick(genome.genes, random);
    const region = regionAround(centre, parent, context);
    let current = parent;
    if (context.objective.isTotal && lengths[centre] === 1) current = yield* improveWhatPays(parent, region);
    for (let more = lengths[centre]; more > 0 && ranking.isAsGood(parent, current); more--, left--) {
      const child = yield* mutate(current, settings, region);
      if (child && region.ranking.isAsGood(child, current, WIDEST_TOLERANCE * random())) current = child;
    }
    yield* incumbent.offer(parent, current);
    if (!ranking.isAsGood(parent, current)) for (const gene of region.genome.genes) lengths[gene] = 1;
    else if (settings.wandering) lengths[centre] = Math.min(LONGEST_VISIT, 2 * lengths[centre]);
  }
}

export function* evolveByRegions(
  { settings, genome, record, forgetAbove, startPlans }: SearchContext<PlusSettings>,
  context: PlusContext,
): Steps<void> {
  const inLanes = (lane: () => Steps<void>): Steps<unknown> => lockstep(Array.from({ length: LANES }, lane));
  const [own] = (yield startPlans.map((plan) => proposalOf(context, plan))).toSorted(byFitness);
  const start = own?.plan ?? new Uint8Array(genome.width);
  const completed = yield* completeByRelaxation(start, { avoided: new Set(), budget: Infinity }, 0, context);
  const repaired = yield* repairInBulk(completed ?? start, genome);
  const built = context.objective.isTotal ? yield* addWhatPaysInBulk(repaired, genome) : repaired;
  const incumbent = new Incumbent(built, context);
  const queue = [...dearestFirst(genome)];
  yield* inLanes(() => pruneQueue(incumbent, queue, context));

  const lengths = new Uint8Array(genome.width).fill(1);
  const limits = { ...settings, stagnatesWhileInfeasible: true };
  while (record([incumbent.best], { limits })) {
    forgetAbove(-Infinity);
    yield* inLanes(() => visitRegions(incumbent, lengths, settings, context));
  }
}
