import type { Plan } from "../case/plan";
import type { Genome } from "./genome";
import type { Individual } from "./individual";
import { cross, drawMask } from "./operators/crossover";
import { espmutChance } from "./operators/espmut";
import { coinToss, mutate } from "./operators/mutation";
import { type Permutation, permut } from "./operators/permut";
import { createRoulette } from "./operators/roulette";
import type { SearchSettings } from "./parameters";
import type { Random } from "./random";

export type BreedingSettings = Pick<
  SearchSettings,
  "population" | "crossover" | "mutation" | "permut" | "espmut"
>;

/** A child at each stage of its making. */
export interface Child {
  /** The parent that it was copied from, whose indices guide its mutations. */
  parent: Individual;
  mate: Individual;
  /** The genes that came from the mate; `null` if the two did not cross. */
  mask: number[] | null;
  crossed: Plan;
  /** `null` if PerMut did not apply. */
  permutations: Permutation[] | null;
  /** After mutation: one plan, or one per permutation. Only the fittest goes on. */
  variants: Plan[];
}

/** One generation's children: roulette, crossover, PerMut and mutation. */
export function breed(
  population: readonly Individual[],
  settings: BreedingSettings,
  genome: Genome,
  random: Random,
): Child[] {
  const makeChild = (parent: Individual, mate: Individual, mask: number[] | null): Child => {
    const crossed = mask ? cross(parent.plan, mate.plan, mask) : parent.plan;
    const permutes = settings.permut && random() < settings.mutation;
    const permutations = permutes ? permut(crossed, parent.indices, genome, random) : null;
    const gainChance = settings.espmut ? espmutChance(parent.indices) : coinToss;
    const variants = (permutations?.map(({ plan }) => plan) ?? [crossed]).map((plan) =>
      mutate(plan, settings.mutation, gainChance, genome, random),
    );
    return { parent, mate, mask, crossed, permutations, variants };
  };

  const spin = createRoulette(population.map((individual) => individual.fitness));
  const children: Child[] = [];
  while (children.length < settings.population) {
    const first = population[spin(random)];
    const second = population[spin(random)];
    const mask = random() < settings.crossover ? drawMask(genome, random) : null;
    children.push(makeChild(first, second, mask));
    if (children.length < settings.population) children.push(makeChild(second, first, mask));
  }
  return children;
}
