import { breed } from "./breeding";
import type { SearchContext } from "./context";
import { fittest, type Steps } from "./individual";
import { lockstep } from "./lockstep";
import { dearestFirst, refine } from "./operators/refinement";
import { randomPlan } from "./operators/start";
import { survivors } from "./operators/survival";

export function* agaPet(context: SearchContext): Steps<void> {
  const { settings, genome, random, judge, chronicle, startPlans } = context;
  const size = settings.population;
  const drawn = Array.from({ length: size }, () => randomPlan(genome, random));
  let population = survivors(
    yield [...startPlans, ...drawn].map((plan) => ({ plan, cutoff: Infinity })),
    size,
  );

  while (chronicle.record(population)) {
    // Survival is elitist, so this never rises: a plan that misses it once is out for good.
    const cutoff = population.at(size - 1)?.fitness ?? Infinity;
    judge.forgetAbove(cutoff);
    const children = breed(population, settings, genome, random);
    const judged = yield children.flatMap(({ parent, variants }) =>
      variants.map((plan) => ({ plan, parent, cutoff })),
    );
    const offspring = children.map(({ variants }) => fittest(judged.splice(0, variants.length)));
    population = survivors([...population, ...offspring], size);
  }
  if (settings.refinement) yield* refineArchive(context);
}

export function* refineArchive({ genome, archive }: SearchContext): Steps<void> {
  const order = dearestFirst(genome);
  yield* lockstep(archive.plans.map((individual) => refine(individual, order)));
}

/** The classic algorithm is the same loop without the paper's three additions. */
export function agc(context: SearchContext): Steps<void> {
  const settings = { ...context.settings, permut: false, espmut: false, refinement: false };
  return agaPet({ ...context, settings });
}
