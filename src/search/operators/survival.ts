import { byFitness, type Individual } from "../individual";

/** The best `size` distinct plans, fittest first. */
export function survivors(contenders: readonly Individual[], size: number): Individual[] {
  return contenders
    .toSorted(byFitness)
    .filter((individual, rank, sorted) => rank === 0 || individual.key !== sorted[rank - 1].key)
    .slice(0, size);
}
