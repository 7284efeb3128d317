import type { Plan } from "../../case/plan";
import { firstGenes, type Genome, inAnyStage } from "../genome";
import type { Random } from "../random";

const CHANCE_OF_TWO = 0.05;
const CHANCE_OF_ONE = 0.1;

/** A plan of the first population: sparse, as good plans are. With stages, each circuit is built in one drawn at random. */
export function randomPlan(genome: Genome, random: Random): Plan {
  const { width, maxNew } = genome;
  const plan = new Uint8Array(width);
  for (const gene of firstGenes(genome)) {
    const draw = random();
    const circuits =
      draw < CHANCE_OF_TWO ? Math.min(2, maxNew[gene]) : Number(draw < CHANCE_OF_TWO + CHANCE_OF_ONE);
    for (let left = circuits; left > 0; left--) plan[inAnyStage(genome, gene, random)]++;
  }
  return plan;
}
