/** A first plan of a large network, which needs hundreds of circuits: each step builds many. */
import type { Plan } from "../../case/plan";
import { FEASIBILITY_TOLERANCE } from "../../operation/evaluation";
import { type Genome, hasRoom } from "../genome";
import { fittest, type Individual, type Proposal, type Steps } from "../individual";
import { highestFirst } from "./context";

/** The share of the candidate corridors that a step builds on. */
const STEP_SHARE = 1 / 40;

function openGenes({ plan }: Individual, genome: Genome): number[] {
  return [...genome.genes].filter((gene) => hasRoom(genome, plan, gene));
}

function withCircuits(parent: Individual, genes: readonly number[]): Proposal {
  const plan = parent.plan.slice();
  for (const gene of genes) plan[gene]++;
  return { plan, parent };
}

/** For each index, a circuit more on the `count` corridors that rank first by index / √cost. */
function stressedSets(parent: Individual, count: number, genome: Genome): Proposal[] {
  const open = openGenes(parent, genome);
  return Array.from({ length: parent.indices.length / genome.width }, (_, kind) => {
    const index = parent.indices.subarray(kind * genome.width);
    const stressed = open.filter((gene) => index[gene] > 0);
    const ranked = highestFirst(stressed, (gene) => index[gene] / Math.sqrt(genome.cost[gene]));
    return withCircuits(parent, ranked.slice(0, count));
  });
}

/**
 * Each step keeps the set that removes most violation for its cost. If none helps it tries sets twice as large, and
 * at last builds on every corridor. So it ends feasible, or with everything built. Returns the least violated plan.
 */
export function* repairInBulk(start: Plan, genome: Genome): Steps<Individual> {
  const step = Math.ceil(STEP_SHARE * genome.genes.length);
  let [current] = yield [{ plan: start }];
  let best = current;
  for (let count = step; current.violation > 0;) {
    const { violation, investment } = current;
    const open = openGenes(current, genome);
    if (open.length === 0) break;
    const isBlind = count >= 2 * open.length;
    const trials = yield isBlind ? [withCircuits(current, open)] : stressedSets(current, count, genome);
    const helpful = trials.filter((trial) => isBlind || trial.violation <= violation - FEASIBILITY_TOLERANCE);
    count = helpful.length === 0 ? 2 * count : step;
    if (helpful.length === 0) continue;
    const value = (trial: Individual): number =>
      (violation - trial.violation) / (trial.investment - investment);
    current = helpful.reduce((a, b) => (value(b) > value(a) ? b : a));
    if (current.violation < best.violation) best = current;
  }
  return best;
}

/** Under total cost: builds the sets that save more than they cost, and halves their size when none does. */
export function* addWhatPaysInBulk(start: Individual, genome: Genome): Steps<Individual> {
  let current = start;
  for (let count = Math.ceil(STEP_SHARE * genome.genes.length); count > 0;) {
    const { violation, cost } = current;
    const trials = yield stressedSets(current, count, genome);
    const cheaper = trials.filter((trial) => trial.violation <= violation && trial.cost < cost);
    if (cheaper.length > 0) current = fittest(cheaper);
    else count >>= 1;
  }
  return current;
}
