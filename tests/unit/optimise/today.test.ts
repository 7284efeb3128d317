import { expect, test } from "vitest";
import { findBuiltIn } from "../../../src/case/built-ins";
import { type Case, DEFAULT_MODEL } from "../../../src/case/model";
import { intactModel, judgeIntact } from "../../../src/ui/views/optimise/today";
import { builtIn, CLASSICAL, highs, resultOf, smallCase } from "../../support/engine";
import { dispatch } from "../../support/reference/dispatch";

function today(network: Case, open = DEFAULT_MODEL) {
  return judgeIntact(resultOf(network, intactModel(open), ""));
}

test("Garver's system leaves unserved what its two connected plants cannot deliver", () => {
  // Bus 1 has 150 MW. Bus 3 serves its own 40 MW, and exports over two circuits of 100 MW.
  expect(today(builtIn("garver6"), CLASSICAL)).toMatchObject({ shed: expect.closeTo(370), load: 760 });
});

test("the first screen's shortfall is the least that the plain reference can shed", () => {
  const network = builtIn("ieee24");
  const nothing = network.corridors.map(() => 0);
  // Where to shed is a tie, and the losses follow it, so the reference is given the loads with our losses.
  for (const [model, load, losses] of [
    [CLASSICAL, 676, 0],
    [DEFAULT_MODEL, 742.7, 11.2],
  ] as const) {
    const found = today(network, model);
    const { loadShed } = dispatch(highs, network, nothing, [...found.judged.states[0].demand], "least-cost");
    expect(found.judged.violations.loadShed).toBeCloseTo(loadShed);
    // Losses that are left unsupplied are nobody's demand.
    expect(found).toMatchObject({ shed: expect.closeTo(load, 1), load: 8550 });
    expect(loadShed).toBeCloseTo(load + losses, 1);
  }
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
