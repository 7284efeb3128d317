/** Linked copies of the 24-bus system. Far from an outage, their limits are nearly parallel rows. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DEFAULT_MODEL } from "../../../src/case/model";
import { emptyPlan } from "../../../src/case/plan";
import { readCase } from "../../../src/formats/case-json";
import { SOLVERS } from "../../../src/operation/evaluation";
import { createEvaluator } from "../../../src/operation/evaluator";
import { genomeOf } from "../../../src/search/genome";
import { randomPlan } from "../../../src/search/operators/start";
import { seededRandom } from "../../../src/search/random";
import { runWhole } from "../../../src/search/run-whole";
import { highs } from "../../support/engine";
import { redispatchPlainly } from "../../support/reference/year";
import { specFor } from "../../support/runs";

const read = (name: string) => readFileSync(`tests/fixtures/engine/corrective-${name}`, "utf8");
const [of144, of240] = ["144", "240"].map((buses) => readCase(JSON.parse(read(`${buses}.json`))));
const model = { ...DEFAULT_MODEL, losses: false, dispatch: "corrective" } as const;

test("on 240 buses every outage has its redispatch", () => {
  const evaluator = createEvaluator(highs, of240, model);
  const { loadShed, outageShed } = evaluator.judge(emptyPlan(of240));
  evaluator.dispose();
  expect(loadShed).toBeCloseTo(556.042, 3);
  expect(outageShed).toBeCloseTo(32_837.37, 1);
});

const random = seededRandom(1);
const drawn = Array.from({ length: 5 }, () => randomPlan(genomeOf(of144), random));

test.each([
  { network: of240, plan: emptyPlan(of240), outages: [135, 157] },
  { network: of144, plan: drawn[1], outages: [210, 213, 214, 225] },
  { network: of144, plan: drawn[4], outages: [131, 148, 253] },
])("outages $outages, whose optimal faces round to empty, shed what the reference does", (given) => {
  const { network, plan, outages } = given;
  const corridors = network.corridors.map((each, at) => ({ ...each, contingency: outages.includes(at) }));
  const evaluator = createEvaluator(highs, { ...network, corridors }, model);
  for (const solver of SOLVERS) {
    evaluator.judge(plan, solver);
    const { lp, corrective } = evaluator.subproblem.point;
    const none = network.buses.map(() => 0);
    const generation = [...lp.solution.subarray(lp.firstGenerator, lp.firstSpill)];
    const intact = { demand: [...lp.demand], shed: [...lp.solution], spill: none, generation };
    for (const out of outages)
      expect(corrective?.others[out]).toBeCloseTo(
        redispatchPlainly(highs, network, plan, out, intact).outageShed,
        3,
      );
  }
  evaluator.dispose();
});

test("on 144 buses a run judges every plan, and keeps its feasible start", () => {
  const search = { population: 2, maxGenerations: 1, archive: 1, refinement: false };
  const result = runWhole(
    highs,
    specFor(of144, model, search, { solver: "highs", startPlans: [read("144.plan")] }),
  );
  expect(result.plans).toHaveLength(1);
  expect(result).not.toHaveProperty("unsolved");
});
