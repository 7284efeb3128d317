/** Where a best known plan comes from, apart from the class's answers. */
import type { Case, ModelSettings } from "../case/model";
import { stageCount } from "../case/stages";
import { DEFAULT_SEARCH } from "../search/parameters";
import type { RunSpec } from "../search/run";

/** A class may need one search for each student, so it is far shorter than the default. */
const PLANS_PER_CANDIDATE = 2;
const LEAST_POPULATION = 20;
const STAGNATION = 4;

/** For a problem without a reference plan. The student's page and the marking run the same one. */
export function shortSearch(network: Case, model: ModelSettings): RunSpec {
  // A corridor is a candidate in each stage.
  const candidates = stageCount(network) * network.corridors.filter(({ maxNew }) => maxNew > 0).length;
  const population = Math.min(
    DEFAULT_SEARCH.population,
    Math.max(LEAST_POPULATION, PLANS_PER_CANDIDATE * candidates),
  );
  return {
    network,
    model: { ...model, alpha: null },
    search: { ...DEFAULT_SEARCH, algorithm: "aga-pet-plus", population, stagnation: STAGNATION, archive: 1 },
    solver: "fast",
    seed: 1,
  };
}
