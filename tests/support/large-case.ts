import type { Case } from "../../src/case/model";
import { createPlanBatch } from "../../src/operation/batch";
import { genomeOf } from "../../src/search/genome";
import { randomPlan } from "../../src/search/operators/start";
import { seededRandom } from "../../src/search/random";
import year240 from "../fixtures/field/engine/year-240.json";

/** The first few of ten linked copies of `ieee24-economic`, whose figures are varied by up to 10%. */
export function linkedYears(copies: number): Case {
  const whole = year240 as Case;
  const lastBus = 24 * copies;
  return {
    ...whole,
    buses: whole.buses.filter(({ id }) => id <= lastBus),
    generators: whole.generators.filter(({ bus }) => bus <= lastBus),
    corridors: whole.corridors.filter(({ from, to }) => Math.max(from, to) <= lastBus),
  };
}

/** The first plans of a genetic run with seed 1. */
export function firstPlans(network: Case, count: number) {
  const genome = genomeOf(network);
  const random = seededRandom(1);
  const batch = createPlanBatch(count, genome.width);
  for (let at = 0; at < count; at++) batch.plans.set(randomPlan(genome, random), at * genome.width);
  return batch;
}
