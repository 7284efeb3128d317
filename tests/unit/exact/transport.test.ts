import { expect, test } from "vitest";
import type { Case, ModelSettings } from "../../../src/case/model";
import { listedCost } from "../../../src/case/objective";
import { describeClaim } from "../../../src/exact/claims";
import { exportModel } from "../../../src/exact/export";
import { solveExact } from "../../../src/exact/solve";
import { builtIn, highs, TRANSPORT } from "../../support/engine";
import { sample } from "../../support/sample";
import { bruteForce, cheapest, randomNetwork, spreadNetwork, withPlanning } from "./random-networks";

const COUNT = Number(process.env.EXACT_NETWORKS ?? 60);

const prove = (network: Case, model: ModelSettings = TRANSPORT) =>
  solveExact(highs, { network, model, startPlans: [], timeLimit: 600 });

test.each([
  ["garver6", 110],
  ["garver6-fixed", 200],
  ["ieee24", 102],
  ["south46", 53.334],
  ["south46-fixed", 127.272],
])("the transport optimum of %s is proved to be %d", (id, optimum) => {
  expect(prove(builtIn(id))).toMatchObject({ status: "optimal", lowerBound: optimum });
});

const WIDE = {
  rating: [1, 1, 1e-5, 1e6],
  load: [1, 1, 1e-4],
  unit: [1, 1e-2, 1e5],
  reactance: [1, 1e-7, 1e5],
};

test.each([
  ["ordinary networks", randomNetwork, "investment"],
  ["widely spread figures", spreadNetwork(WIDE), "investment"],
  ["scenarios", withPlanning(randomNetwork), "investment"],
  ["total cost", withPlanning(randomNetwork), "total"],
] as const)("the transport proof agrees with brute force on %s", async (_, networks, objective) => {
  const model = { ...TRANSPORT, objective };
  let building = 0;
  for (const network of await sample(networks, 7, COUNT)) {
    const optimum = cheapest(bruteForce(network, model));
    const { status, incumbent } = prove(network, model);
    expect([status, incumbent ? listedCost(incumbent) : Infinity], JSON.stringify(network)).toEqual([
      optimum === Infinity ? "infeasible" : "optimal",
      optimum,
    ]);
    if (incumbent?.plan) building++;
  }
  expect(building).toBeGreaterThan(4);
});

test("the claim and the exported MILP are the transport model's", () => {
  const network = builtIn("garver6");
  expect(describeClaim(network, TRANSPORT, prove(network), String).en).toContain("transport");
  expect(exportModel(highs, network, TRANSPORT, "lp")).not.toMatch(/angle|kirchhoff/);
});
