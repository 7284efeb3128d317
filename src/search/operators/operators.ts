/** The slots of the genetic loop, and what the paper puts in them. */
import type { Plan } from "../../case/plan";
import { INDEX_COUNT } from "../../operation/batch";
import type { SearchContext } from "../algorithm";
import type { Individual } from "../individual";
import type { AGA_PET_PARAMETERS } from "../parameters/genetic";
import type { SettingsOf } from "../parameters/parameter";
import { crossBoth, drawMask } from "./crossover";
import { espmutChance } from "./espmut";
import { coinToss, mutate } from "./mutation";
import { drawPermutations } from "./permut";
import { createRoulette } from "./roulette";
import { randomPlan } from "./start";
import { survivors, survivorsWithReserve } from "./survival";
import { retime } from "./timing";

export type GeneticSettings = SettingsOf<typeof AGA_PET_PARAMETERS>;

/** `Own` holds the settings that a caller's operators add. */
export type OperatorContext<Own = unknown> = Pick<
  SearchContext<GeneticSettings & Own>,
  "network" | "genome" | "settings" | "random"
>;

/**
 * In the order in which the loop calls them. `parent` is the child as crossover left it, evaluated;
 * without own indices, the individual that the child was copied from.
 */
export interface Operators<Own = unknown> {
  /** One plan of the first population. */
  sampling(context: OperatorContext<Own>): Plan;
  /** Called once a generation. What it returns draws one parent at each call. */
  selection(population: readonly Individual[], context: OperatorContext<Own>): () => Individual;
  /** Two children. A pair is given to it at the crossover rate. */
  crossover(first: Plan, second: Plan, context: OperatorContext<Own>): [Plan, Plan];
  /** One or more versions of a child. Each is mutated and evaluated, and only the fittest goes on. */
  variation(plan: Plan, parent: Individual, context: OperatorContext<Own>): Plan[];
  /** Every child is given to it, so it applies the mutation rate itself. */
  mutation(plan: Plan, parent: Individual, context: OperatorContext<Own>): Plan;
  /** The next population. */
  survival(
    parents: readonly Individual[],
    children: readonly Individual[],
    context: OperatorContext<Own>,
  ): Individual[];
}

/** The voltage index comes after the paper's three. */
function indicesOf({ indices }: Individual, { settings, genome }: OperatorContext): Float32Array {
  return settings.voltageIndex ? indices : indices.subarray(0, INDEX_COUNT * genome.width);
}

/** With the settings `permut`, `espmut` and `reservedPlaces` off, these are AGC's. */
export const PAPER_OPERATORS: Operators = {
  sampling: ({ genome, random }) => randomPlan(genome, random),

  selection(population, { random }) {
    const spin = createRoulette(population.map((individual) => individual.fitness));
    return () => population[spin(random)];
  },

  crossover: (first, second, { genome, random }) => crossBoth(first, second, drawMask(genome, random)),

  variation: (plan, parent, context) =>
    drawPermutations(plan, indicesOf(parent, context), context)?.map((permutation) => permutation.plan) ?? [
      plan,
    ],

  mutation(plan, parent, context) {
    const { settings, genome, random } = context;
    const gainChance = settings.espmut ? espmutChance(indicesOf(parent, context), genome.width) : coinToss;
    const retimes = settings.espmut && genome.stages > 1;
    const timed = retimes ? retime(plan, settings.mutation, genome, random) : plan;
    return mutate(timed, settings.mutation, gainChance, genome, random);
  },

  survival: (parents, children, { settings }) =>
    settings.reservedPlaces
      ? survivorsWithReserve(parents, children, settings.population)
      : survivors([...parents, ...children], settings.population),
};
