import { describe, expect, it } from "vitest";
import { DEFAULT_MODEL, type ModelSettings } from "../../../src/case/model";
import { createEvaluator } from "../../../src/operation/evaluator";
import { highs } from "../../support/engine";
import { firstPlans, linkedYears } from "../../support/large-case";
import { expectNear } from "../../support/near";
import { yearPlainly } from "../../support/reference/year";

const LOSSLESS = { ...DEFAULT_MODEL, losses: false };
const network = linkedYears(10);

function score(model: ModelSettings, count: number) {
  const evaluator = createEvaluator(highs, network, model);
  const scores = evaluator.score(firstPlans(network, count), "fast");
  evaluator.dispose();
  const { handedOver, fast } = evaluator.subproblem.point.solvers;
  return { ...scores, handedOver, pivotsPerPlan: fast.pivots / count };
}

describe("on 240 buses with real costs, where far units offer tiny pivots, the fast solver", () => {
  it("gives the evaluations that HiGHS alone gave, and hands none over", () => {
    const { violation, operatingCost, handedOver, pivotsPerPlan } = score(LOSSLESS, 6);
    const violations = [112514.1715, 138666.96978, 142414.08363, 153727.56284, 122993.27244, 141003.38349];
    const costs = [16629.15, 18285.9451, 18784.5819, 19391.7736, 16820.4857, 18994.4658];
    expectNear([...violation, ...operatingCost], [...violations, ...costs], "year-240", 1e-3);
    expect(handedOver).toBe(0);
    // A basis that has lost its digits runs to the iteration limit, some 16,000.
    expect(pivotsPerPlan).toBeLessThan(3000);
  });

  it.each([
    ["losses", DEFAULT_MODEL],
    ["priced shed", { ...LOSSLESS, objective: "total" }],
    ["the least-cost dispatch", { ...LOSSLESS, dispatch: "least-cost" }],
  ] as const)("proves its own optimum with %s", (_, model) => {
    expect(score(model, 3).handedOver).toBe(0);
  });

  it("sheds as little as the angle-based LP, at the same cost", () => {
    const model = { ...LOSSLESS, n1: false };
    const { violation, operatingCost, handedOver } = score(model, 1);
    const plain = yearPlainly(highs, network, model, firstPlans(network, 1).plans);
    expect(plain.violation).toBeGreaterThan(100);
    expectNear([violation[0]], [plain.violation], "shed", 1e-3);
    expect(operatingCost[0] / plain.operatingCost).toBeCloseTo(1, 4);
    expect(handedOver).toBe(0);
  });
});
