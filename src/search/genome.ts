import { expansionOf } from "../case/expansion";
import type { Case } from "../case/model";

/** What the operators know of a case. A plan has a place for every corridor; only candidates are genes. */
export interface Genome {
  /** The number of corridors. */
  width: number;
  /** The candidate corridors. */
  genes: Int32Array;
  maxNew: Uint8Array;
  cost: Float64Array;
}

export function genomeOf(network: Case): Genome {
  const { maxNew, cost } = expansionOf(network);
  const genes = Int32Array.from(maxNew.keys()).filter((corridor) => maxNew[corridor] > 0);
  return { width: maxNew.length, genes, maxNew, cost };
}

export function possiblePlans({ maxNew }: Genome): number {
  return maxNew.reduce((count, limit) => count * (limit + 1), 1);
}
