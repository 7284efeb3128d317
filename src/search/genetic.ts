import type { BuiltInAlgorithm, SearchContext } from "./algorithm";
import { breed, breedWithOwnIndices } from "./breeding";
import { byFitness, fittest, type Steps } from "./individual";
import { lockstep } from "./lockstep";
import { type GeneticSettings, type Operators, PAPER_OPERATORS } from "./operators/operators";
import { dearestFirst, refine, trySingleRemovals } from "./operators/refinement";
import { AGA_PET_PARAMETERS, AGC_PARAMETERS } from "./parameters/genetic";
import type { SettingsOf } from "./parameters/parameter";

/** Of an evaluation limit, the most that is set aside for refinement. */
const REFINEMENT_SHARE = 0.25;

/** About what refinement takes: a trial for each corridor that each archived plan builds in. */
function refinementEffort({ archive }: SearchContext<unknown>): number {
  return archive.reduce((trials, { plan }) => trials + plan.filter(Boolean).length, 0);
}

function* refinement(context: SearchContext<GeneticSettings>): Steps<void> {
  const { settings, archive, genome } = context;
  const unrefined = [...archive];
  yield* refineArchive(context);
  if (settings.singleRemovals) yield* trySingleRemovals(unrefined, archive, genome);
}

export function* geneticLoop(context: SearchContext<GeneticSettings>, operators: Operators): Steps<void> {
  const { model, settings, startPlans, archive, evaluationsLeft } = context;
  const limit = evaluationsLeft();
  const size = settings.population;
  // Under the paper's survival, a child that is less fit than a whole population can never enter it.
  const isElitist = operators.survival === PAPER_OPERATORS.survival;
  const drawn = Array.from({ length: size }, () => operators.sampling(context));
  let population = operators.survival([], yield [...startPlans, ...drawn].map((plan) => ({ plan })), context);

  // Only PerMut and EspMut read indices.
  const ownIndices = settings.ownIndices && (settings.permut || settings.espmut);
  const penalty = settings.risingPenalty && model.alpha === null ? "rising" : "fixed";
  let leftBefore = limit;
  let refinesEarly = settings.refinement && limit < Infinity;
  while (context.record(population, { limits: settings, penalty })) {
    // An evaluation limit would cut refinement off. So it comes before the generation that would leave it too
    // little, and whatever it leaves goes to further generations.
    if (refinesEarly && archive.length > 0) {
      const lastGeneration = leftBefore - evaluationsLeft();
      const reserve = Math.min(refinementEffort(context), REFINEMENT_SHARE * limit);
      refinesEarly = evaluationsLeft() - lastGeneration >= reserve;
      if (!refinesEarly) yield* refinement(context);
    }
    leftBefore = evaluationsLeft();
    // A rise of the penalty changes the order.
    if (isElitist) population.sort(byFitness);
    const cutoff = isElitist && population.length === size ? population[size - 1].fitness : Infinity;
    context.forgetAbove(cutoff);
    const children = ownIndices
      ? yield* breedWithOwnIndices(population, operators, context)
      : breed(population, operators, context);
    const evaluated = yield children.flatMap(({ guide, variants }) =>
      variants.map((plan) => ({ plan, parent: guide, cutoff })),
    );
    const offspring = children.map(({ variants }) => fittest(evaluated.splice(0, variants.length)));
    population = operators.survival(population, offspring, context);
  }
  if (settings.refinement) yield* refinement(context);
}

export function* refineArchive({ genome, archive }: SearchContext<unknown>): Steps<void> {
  const order = dearestFirst(genome);
  yield* lockstep(archive.map((individual) => refine(individual, order, genome)));
}

export function searchAgaPet(context: SearchContext<GeneticSettings>): Steps<void> {
  return geneticLoop(context, PAPER_OPERATORS);
}

/** The same loop without the paper's three additions, and without reserved places, which make it worse. */
export function searchAgc(context: SearchContext<SettingsOf<typeof AGC_PARAMETERS>>): Steps<void> {
  const papers = { permut: false, espmut: false, refinement: false };
  const ours = { reservedPlaces: false, ownIndices: false, singleRemovals: false, voltageIndex: false };
  return searchAgaPet({ ...context, settings: { ...context.settings, ...papers, ...ours } });
}

export const AGA_PET = {
  name: "aga-pet" as const,
  label: { en: "AGA-PET", pt: "AGA-PET" },
  help: {
    en: "The paper's genetic algorithm, whose mutations follow the network's loading and overloads.",
    pt: "O algoritmo genético do artigo, cujas mutações seguem o carregamento e as sobrecargas da rede.",
  },
  parameters: AGA_PET_PARAMETERS,
} satisfies BuiltInAlgorithm<typeof AGA_PET_PARAMETERS>;

export const AGC = {
  name: "agc" as const,
  label: { en: "AGC", pt: "AGC" },
  help: {
    en: "The classic genetic algorithm: the same loop, with blind mutation.",
    pt: "O algoritmo genético clássico: o mesmo laço, com mutação cega.",
  },
  parameters: AGC_PARAMETERS,
} satisfies BuiltInAlgorithm<typeof AGC_PARAMETERS>;
