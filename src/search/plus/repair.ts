import { investmentFrom, type Plan } from "../../case/plan";
import { FEASIBILITY_TOLERANCE } from "../../operation/evaluation";
import { hasRoom } from "../genome";
import { type Individual, networkViolation, STOP_CHECK, type Steps, stressOf } from "../individual";
import { changed, highestFirst, noise, type PlusContext, proposalOf } from "./context";

export interface RepairLimits {
  /** Corridors to keep away from. */
  avoided: ReadonlySet<number>;
  /** The repair gives up rather than invest more. */
  budget: number;
}

/** The likeliest candidates are tried a few at a time, and the first group that helps decides. */
const GROUP_SIZE = 6;
const MOST_GROUPS = 3;
const LARGEST_SURCHARGE = 5;

/** Builds where the relaxed LP sends most unbuilt flow, until it sends none. `null` past the budget. */
export function* completeByRelaxation(
  start: Plan,
  { avoided, budget }: RepairLimits,
  priceSpread: number,
  { genome, random, unbuiltFlows }: PlusContext,
): Steps<Plan | null> {
  if (!unbuiltFlows) return start;
  const prices = genome.cost.map(
    (cost, gene) =>
      cost * noise(priceSpread, random) * (avoided.has(gene) ? 1 + LARGEST_SURCHARGE * random() : 1),
  );
  const plan = start.slice();
  while (investmentFrom(genome.cost, plan) <= budget) {
    const flows = unbuiltFlows(plan, prices).map((flow, gene) => (hasRoom(genome, plan, gene) ? flow : 0));
    const largest = Math.max(...flows);
    if (largest < FEASIBILITY_TOLERANCE) return plan;
    plan[flows.indexOf(largest)]++;
    yield STOP_CHECK;
  }
  return null;
}

/** By stress, by how well they have served, and by nearness to what was removed. */
function likeliestFirst(
  current: Individual,
  { avoided, budget }: RepairLimits,
  context: PlusContext,
): number[] {
  const { genome, random, neighbours, memory } = context;
  const nearby = new Set([...avoided].flatMap((gene) => neighbours[gene]));
  const open = [...genome.genes].filter(
    (gene) =>
      hasRoom(genome, current.plan, gene) &&
      !avoided.has(gene) &&
      current.investment + genome.cost[gene] <= budget,
  );
  return highestFirst(open, (gene) => {
    const promise = stressOf(current, gene) + memory.relief[gene] + (nearby.has(gene) ? 0.1 : 0);
    return (promise + 0.03) * noise(1.5, random);
  });
}

/**
 * Adds the circuit that removes most violation for its cost, until the plan is feasible or none helps.
 * It may take `blindSteps` in a row that do not help. Returns the least violated plan on the way.
 */
export function* repair(
  start: Individual,
  limits: RepairLimits,
  blindSteps: number,
  context: PlusContext,
  like?: Individual,
): Steps<Individual> {
  const { genome, random, memory, objective } = context;
  // No circuit mends a budget: that is left to the pruning.
  const unmet = (individual: Individual): number => networkViolation(individual, objective);
  let current = start;
  let best = start;
  for (let sinceBest = 0; unmet(current) > 0 && sinceBest <= blindSteps; sinceBest++) {
    const [plan, violation] = [current.plan, unmet(current)];
    const ranked = likeliestFirst(current, limits, context).slice(0, GROUP_SIZE * MOST_GROUPS);
    if (ranked.length === 0) break;
    let chosen: Individual | undefined;
    let bestValue = 0;
    while (bestValue === 0 && ranked.length > 0) {
      const group = ranked.splice(0, GROUP_SIZE);
      const trials = yield group.map((gene) => proposalOf(context, changed(plan, gene, 1), like));
      chosen ??= trials[0];
      for (const [at, trial] of trials.entries()) {
        memory.noteAddition(group[at], violation, unmet(trial));
        const relief = violation - unmet(trial);
        const value = (relief / genome.cost[group[at]]) * noise(0.5, random);
        if (relief < FEASIBILITY_TOLERANCE || value <= bestValue) continue;
        chosen = trial;
        bestValue = value;
      }
    }
    current = chosen as Individual;
    if (unmet(current) <= unmet(best) - FEASIBILITY_TOLERANCE) {
      best = current;
      sinceBest = -1;
    }
  }
  return best;
}

/** Under total cost: adds the circuit that saves most beyond its own cost, until none of the likeliest does. */
export function* addWhatPays(
  start: Individual,
  limits: RepairLimits,
  context: PlusContext,
): Steps<Individual> {
  const { objective, ranking } = context;
  if (!objective.isTotal) return start;
  let current = start;
  let before: Individual;
  do {
    before = current;
    const ranked = likeliestFirst(before, limits, context).slice(0, GROUP_SIZE * MOST_GROUPS);
    while (current === before && ranked.length > 0) {
      const { plan } = before;
      const group = ranked.splice(0, GROUP_SIZE);
      const trials = yield group.map((gene) => proposalOf(context, changed(plan, gene, 1), before));
      for (const trial of trials) if (!ranking.isAsGood(current, trial)) current = trial;
    }
  } while (current !== before);
  return current;
}
