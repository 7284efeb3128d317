/** The AC model's speed beside the DC one's, and how many random plans it answers. */
import type { Highs } from "highs";
import type { Case } from "../../src/case/model";
import { compileGrid } from "../../src/grid/grid";
import { Topology } from "../../src/grid/topology";
import { createPlanBatch, slicePlans } from "../../src/operation/batch";
import { hasFlow } from "../../src/operation/evaluation";
import { createEvaluator } from "../../src/operation/evaluator";
import { AC_POPULATION } from "../../src/search/parameters";
import { seededRandom } from "../../src/search/random";
import { specFor } from "../support/runs";
import { samplePlans, timeOf, warmUp } from "./throughput";

const SAMPLE = 120;
const ROUNDS = 6;
const RANDOM_PLANS = 2000;
const AC = { network: "ac", n1: false } as const;

/** Each model scores plans from a run of its own. DC is on HiGHS, with losses and N-1. */
function speed(highs: Highs, network: Case, now?: () => number) {
  const sides = [AC, {}].map((model) => {
    const spec = specFor(network, model, { population: AC_POPULATION });
    const sample = samplePlans(highs, spec, SAMPLE);
    const evaluator = createEvaluator(highs, network, spec.model);
    const score = (round: number) =>
      evaluator.score(
        slicePlans(sample, (round * SAMPLE) / ROUNDS, ((round + 1) * SAMPLE) / ROUNDS),
        "highs",
      );
    warmUp(() => score(ROUNDS / 2));
    return { evaluator, score, milliseconds: 0 };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of sides) side.milliseconds += timeOf(() => side.score(round), now) / SAMPLE;
  }
  for (const { evaluator } of sides) evaluator.dispose();
  const [ac, dc] = sides.map(({ milliseconds }) => milliseconds);
  return { "AC, ms per plan": ac, "DC, ms per plan": dc, Ratio: ac / dc };
}

/** From sparse plans to dense ones. With `nothingBuilt` the existing circuits are gone, so that most have islands. */
function answered(highs: Highs, given: Case, nothingBuilt: boolean) {
  const corridors = given.corridors.map((corridor) =>
    nothingBuilt ? { ...corridor, existing: 0 } : corridor,
  );
  const network = { ...given, corridors };
  const random = seededRandom(1);
  const batch = createPlanBatch(RANDOM_PLANS, corridors.length);
  const topology = new Topology(compileGrid(network));
  let withIslands = 0;
  for (let at = 0; at < RANDOM_PLANS; at++) {
    const share = random();
    const plan = Uint8Array.from(corridors, ({ maxNew }) =>
      random() < share ? Math.ceil(random() * maxNew) : 0,
    );
    batch.plans.set(plan, at * corridors.length);
    topology.update(plan.map((added, corridor) => added + corridors[corridor].existing));
    if (new Set(topology.swing).size > 1) withIslands++;
  }
  const { violation } = createEvaluator(highs, network, specFor(network, AC).model).score(batch, "highs");
  return `${violation.filter(hasFlow).length} (${withIslands} with islands)`;
}

export function acCost(highs: Highs, name: string, network: Case, now?: () => number) {
  return {
    Case: name,
    ...speed(highs, network, now),
    [`Answered, of ${RANDOM_PLANS}`]: answered(highs, network, false),
    "With no existing circuits": answered(highs, network, true),
  };
}
