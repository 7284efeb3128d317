import type { Plan } from "../../case/plan";
import { firstGenes, type Genome } from "../genome";
import type { Random } from "../random";
import { copyOf } from "../slab";

/** The genes that two children swap: each with an even chance. A corridor's stages go together, or a circuit could be built twice or never. */
export function drawMask(genome: Genome, random: Random): number[] {
  const { width, stages } = genome;
  const mask: number[] = [];
  for (const corridor of firstGenes(genome)) {
    if (random() >= 0.5) continue;
    for (let gene = corridor; gene < width; gene += width / stages) mask.push(gene);
  }
  return mask;
}

/** A copy of `parent` with the masked genes of `mate`. */
export function cross(parent: Plan, mate: Plan, mask: readonly number[]): Plan {
  const child = copyOf(parent);
  for (const gene of mask) child[gene] = mate[gene];
  return child;
}

export function crossBoth(first: Plan, second: Plan, mask: readonly number[]): [Plan, Plan] {
  return [cross(first, second, mask), cross(second, first, mask)];
}
