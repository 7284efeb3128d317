import type { Plan } from "../../case/plan";
import type { Genome } from "../genome";
import type { Random } from "../random";

const CHANCE_OF_TWO = 0.05;
const CHANCE_OF_ONE = 0.1;

/** A plan of the first population: sparse, as good plans are. */
export function randomPlan({ width, genes, maxNew }: Genome, random: Random): Plan {
  const plan = new Uint8Array(width);
  for (const gene of genes) {
    const draw = random();
    if (draw < CHANCE_OF_TWO) plan[gene] = Math.min(2, maxNew[gene]);
    else if (draw < CHANCE_OF_TWO + CHANCE_OF_ONE) plan[gene] = 1;
  }
  return plan;
}
