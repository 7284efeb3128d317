import { expect, test } from "vitest";
import { SOLVERS } from "../../../src/operation/evaluation";
import { createEvaluator } from "../../../src/operation/evaluator";
import { seededRandom } from "../../../src/search/random";
import { highs } from "../../support/engine";
import { expectNear } from "../../support/near";
import { anyModel, anyPlan, randomNetwork } from "../../support/random-network";
import { evaluatePlainly } from "../../support/reference/evaluate";

test.each(SOLVERS)(
  "with existing circuits out, %s agrees with the reference on a case without them",
  (solver) => {
    const seen = { emptied: 0, compared: 0 };
    for (let seed = 1; seed <= 80; seed++) {
      const random = seededRandom(seed);
      const network = randomNetwork(random);
      const model = { ...anyModel(random), losses: false };
      const plan = anyPlan(network, random);
      const standing = network.corridors.map(({ existing }) =>
        Math.max(0, existing - Number(random() < 0.3)),
      );
      const inService = plan.map((added, at) => standing[at] + added);
      const corridors = network.corridors.map((corridor, at) => ({ ...corridor, existing: standing[at] }));
      const plain = evaluatePlainly(highs, { ...network, corridors }, model, plan);

      const evaluator = createEvaluator(highs, network, model);
      evaluator.judge(plan, solver);
      const { loadShed, overload, islandingShed } = evaluator.operate(inService, solver).terms;
      expectNear([loadShed], [plain.loadShed], `seed ${seed}`, 1e-3);
      seen.emptied += Number(
        network.corridors.some(({ existing }, at) => existing > 0 && inService[at] === 0),
      );
      // Where load is shed the dispatch is not unique, and neither are its flows.
      if (plain.loadShed < 1e-6) {
        expectNear(
          [
            overload,
            islandingShed,
            ...evaluator.subproblem.point.flow.angles.subarray(0, network.buses.length),
          ],
          [plain.overload, plain.islandingShed, ...plain.angles],
          `seed ${seed}`,
          1e-3,
        );
        seen.compared++;
      }
      evaluator.dispose();
    }
    expect(Math.min(seen.emptied, seen.compared)).toBeGreaterThan(15);
  },
);
