import type { Case } from "../../src/case/model";
import { createPlanBatch } from "../../src/operation/batch";
import { genomeOf } from "../../src/search/genome";
import { randomPlan } from "../../src/search/operators/start";
import { seededRandom } from "../../src/search/random";

export { linkedYears } from "./linked-years.mjs";

/** The first plans of a genetic run with seed 1. */
export function firstPlans(network: Case, count: number) {
  const genome = genomeOf(network);
  const random = seededRandom(1);
  const batch = createPlanBatch(count, genome.width);
  for (let at = 0; at < count; at++) batch.plans.set(randomPlan(genome, random), at * genome.width);
  return batch;
}
