import { expect, test } from "vitest";
import { findBuiltIn } from "../../../src/case/built-ins";
import { type Case, DEFAULT_MODEL } from "../../../src/case/model";
import { intactModel, judgeIntact } from "../../../src/ui/views/optimise/today";
import { builtIn, CLASSICAL, highs, resultOf, smallCase } from "../../support/engine";
import { evaluatePlainly } from "../../support/reference/evaluate";

function today(network: Case, open = DEFAULT_MODEL) {
  return judgeIntact(resultOf(network, intactModel(open), ""));
}

test("Garver's system leaves unserved what its two connected plants cannot deliver", () => {
  // Bus 1 has 150 MW. Bus 3 serves its own 40 MW, and exports over two circuits of 100 MW.
  expect(today(builtIn("garver6"), CLASSICAL)).toMatchObject({ shed: expect.closeTo(370), load: 760 });
});

test("the first screen's shortfall is that of the plain reference, losses included", () => {
  const network = builtIn("ieee24");
  const nothing = network.corridors.map(() => 0);
  const { loadShed } = evaluatePlainly(highs, network, intactModel(DEFAULT_MODEL), nothing);
  expect(loadShed).toBeCloseTo(743, 0);
  expect(today(network)).toMatchObject({ shed: expect.closeTo(loadShed), load: 8550 });
});

test("a year is judged by its worst scenario, and shed that is merely cheaper does not count", () => {
  const year = builtIn("garver6-economic");
  const cheapShed = { ...year, economics: { ...year.economics, shedCost: 0.001 } } as Case;
  expect(today(cheapShed, findBuiltIn("garver6-economic")?.model)).toMatchObject({
    shed: expect.closeTo(370),
    judged: { states: [{ scenario: "Peak" }] },
  });
});

test("spilled power and a failed outage are not called unserved load", () => {
  expect(today(smallCase([0, 50], [{ bus: 1, pmin: 80, pmax: 80 }], [{}])).state).toBe("spills");
  expect(today(smallCase([0, 50], [{ bus: 1, pmax: 80 }], [{}])).state).toBe("intact");
});
