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

export function genomeOf({ corridors }: Case): Genome {
  return {
    width: corridors.length,
    genes: Int32Array.from(corridors.keys()).filter((corridor) => corridors[corridor].maxNew > 0),
    maxNew: Uint8Array.from(corridors, (corridor) => corridor.maxNew),
    cost: Float64Array.from(corridors, (corridor) => corridor.cost),
  };
}

export function possiblePlans({ maxNew }: Genome): number {
  return maxNew.reduce((count, limit) => count * (limit + 1), 1);
}
