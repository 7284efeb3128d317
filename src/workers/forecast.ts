/** How long a run will take at its present pace, and what would serve better. For the page and the command line. */
import { isDeterministic } from "../search/algorithms";
import type { SearchSettings } from "../search/parameters";
import { GENERATION_LENGTH, isLargeNetwork } from "../search/plus/parameters";
import type { RunSpec } from "../search/run";
import type { Progress } from "./progress";

export interface Forecast {
  /** Seconds left: if the best plan improves no more, and if the run goes on to its limit of generations or evaluations. */
  least: number;
  most: number;
  /** While a genetic algorithm evaluates its first population. */
  firstPopulation: { evaluated: number; size: number } | null;
  /** Whether AGA-PET+ by regions would serve better. */
  offersPlus: boolean;
  /** One that would shorten the run, if that is worth offering. */
  smallerPopulation: number | null;
}

/** A run is long if it would take this many seconds even without improving. */
const LONG_RUN = 60;
/** In AC the time per plan varies so much with the case and with N-1 that any wait is worth a forecast. */
const LONG_AC_RUN = 5;
/** The generations whose evaluations foretell those of the next. */
const RECENT_GENERATIONS = 3;
const POPULATION_DIVISOR = 6;
const SMALLEST_POPULATION = 20;

/** An estimate to the nearest 5 s, minute or hour, as it is worth no more digits. */
export function roughTime(seconds: number): { count: number; unit: "s" | "min" | "h" } {
  if (seconds < 90) return { count: 5 * Math.max(1, Math.round(seconds / 5)), unit: "s" };
  if (seconds < 120 * 60) return { count: Math.round(seconds / 60), unit: "min" };
  return { count: Math.round(seconds / 3600), unit: "h" };
}

function evaluationsPerGeneration({ algorithm, population }: SearchSettings, { history }: Progress): number {
  const recent = history.slice(-1 - RECENT_GENERATIONS).map((record) => record.evaluations);
  if (recent.length > 1) return (recent[recent.length - 1] - recent[0]) / (recent.length - 1);
  return algorithm === "aga-pet-plus" ? GENERATION_LENGTH * population : population;
}

/** `null` for a run that is short, has no generations, is past them, or has only just begun. */
export function forecastOf(
  { network, model, search }: Pick<RunSpec, "network" | "model" | "search">,
  progress: Progress,
): Forecast | null {
  const { algorithm, population, maxGenerations, maxEvaluations } = search;
  const { phase, history, evaluations, secondsPerPlan: pace } = progress;
  if (isDeterministic(algorithm) || phase !== "evolving" || pace === undefined) return null;
  const stagnation = search.stagnation || Infinity;
  const allowed = maxEvaluations ?? Infinity;
  const length = evaluationsPerGeneration(search, progress);
  const long = model.network === "ac" ? LONG_AC_RUN : LONG_RUN;
  if (Math.min(allowed, (1 + Math.min(stagnation, maxGenerations)) * length) * pace < long) return null;

  const last = history.at(-1);
  const done = Math.min(length, evaluations - (last?.evaluations ?? 0));
  const secondsFor = (generations: number): number =>
    Math.min(allowed - evaluations, generations * length - done) * pace;
  const toLimit = maxGenerations - (last?.generation ?? -1);
  const isPlus = algorithm === "aga-pet-plus";
  const isLarge = isLargeNetwork(network);
  const isByRegions = isLarge && isPlus && search.regions;
  const smaller = Math.round(population / POPULATION_DIVISOR);
  return {
    least: secondsFor(Math.min(toLimit, stagnation - (last?.stagnation ?? -1))),
    most: secondsFor(toLimit),
    firstPopulation: last || isPlus ? null : { evaluated: done, size: population },
    offersPlus: isLarge && !isByRegions,
    // By regions there is one plan, which improves at the same pace whatever the population.
    smallerPopulation:
      smaller >= SMALLEST_POPULATION && !isByRegions && maxEvaluations === null ? smaller : null,
  };
}
