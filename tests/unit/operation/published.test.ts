import { describe, expect, test } from "vitest";
import { DEFAULT_MODEL } from "../../../src/case/model";
import { REFERENCES } from "../../../src/case/references";
import { SOLVERS } from "../../../src/operation/evaluation";
import { automaticAlpha } from "../../../src/operation/objective";
// Computed by an independent implementation: an angle-based LP, and one power flow per outage.
import expected from "../../fixtures/evaluations.json";
import { builtIn, inspect } from "../../support/engine";

function expectClose(actual, wanted, path = "") {
  if (typeof wanted === "boolean") expect(actual, path).toBe(wanted);
  else if (typeof wanted === "number") {
    const within = path.includes("loading") ? 1e-4 : path.endsWith("Cost") ? 0.005 : 0.01;
    expect(Math.abs(actual - wanted), path).toBeLessThan(within);
  } else for (const key of Object.keys(wanted)) expectClose(actual[key], wanted[key], `${path}.${key}`);
}

describe.each(SOLVERS)("on the %s solver", (solver) => {
  test("least-cost evaluations match an independent implementation", () => {
    for (const entry of expected.leastCost) {
      const network = structuredClone(builtIn(entry.case));
      network.generators.forEach((generator, index) => {
        generator.cost = entry.generatorCosts[index];
      });
      const model = { losses: entry.losses, dispatch: "least-cost" };
      expectClose(inspect(network, model, entry.plan, solver), entry.expect, entry.plan);
    }
  });

  test("secure evaluations match an independent implementation", () => {
    for (const entry of expected.secureLossless) {
      expectClose(
        inspect(builtIn(entry.case), { losses: false }, entry.plan, solver),
        entry.expect,
        entry.plan,
      );
    }
  });

  test.each(expected.planning)("$case, $dispatch, $objective: $plan matches it too", (entry) => {
    const { losses, n1, dispatch, objective } = entry;
    expectClose(
      inspect(builtIn(entry.case), { losses, n1, dispatch, objective }, entry.plan, solver),
      entry.expect,
    );
  });

  test("every reference plan is feasible at its cost", () => {
    for (const { losses, n1, dispatch, objective, investment, totalCost, ...reference } of REFERENCES) {
      const model = { network: reference.network ?? "dc", losses, n1, dispatch, objective };
      const evaluation = inspect(builtIn(reference.case), model, reference.plan, solver);
      expect(evaluation, reference.plan).toMatchObject({ feasible: true, investment });
      expect(evaluation.fitness).toBeCloseTo(reference.presentCost ?? totalCost ?? investment, 10);
    }
  });
});

test("the automatic penalty is 1.43 and 0.25 M$/MW on the paper's systems", () => {
  expect(automaticAlpha(builtIn("ieee24"), DEFAULT_MODEL)).toBeCloseTo(1.43, 2);
  expect(automaticAlpha(builtIn("south46"), DEFAULT_MODEL)).toBeCloseTo(0.25, 2);
});
