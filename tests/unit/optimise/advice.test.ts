import { expect, test } from "vitest";
import { DEFAULT_MODEL, type ModelSettings } from "../../../src/case/model";
import { DEFAULT_SEARCH } from "../../../src/search/parameters";
import type { RunSpec } from "../../../src/search/run";
import { adviceFor } from "../../../src/ui/views/optimise/advice";
import { builtIn } from "../../support/engine";

function spec(id: string, model: Partial<ModelSettings> = {}): RunSpec {
  return {
    network: builtIn(id),
    model: { ...DEFAULT_MODEL, ...model },
    search: DEFAULT_SEARCH,
    solver: "highs",
    seed: 1,
  };
}

test("fixed generation with losses is sent to the losses switch, and nowhere else", () => {
  expect(adviceFor(spec("garver6-fixed"), { stopReason: "generation-limit" }, 40)).toEqual(["lossesOff"]);
});

test("the budget is the first suspect only where a dearer plan passes", () => {
  const capped = { ...spec("garver6"), network: { ...builtIn("garver6"), budget: 60 } };
  const beyondBudget = { plan: "3-5 4-6x3", investment: 110, overBudget: 50 };
  expect(adviceFor(capped, { stopReason: "exhausted", beyondBudget }, 0)).toEqual(["raiseBudget"]);
  expect(adviceFor(capped, { stopReason: "exhausted" }, 0)).toEqual([
    "addCandidates",
    "n1Off",
    "raiseBudget",
  ]);
});

test("least-cost dispatch under N-1 is the first suspect", () => {
  expect(
    adviceFor(spec("ieee24", { dispatch: "least-cost" }), { stopReason: "generation-limit" }, 150)[0],
  ).toBe("secureDispatch");
});

test("a search that tried every plan is not told to search more", () => {
  expect(adviceFor(spec("garver6", { alpha: 1 }), { stopReason: "exhausted" }, 10)).toEqual([
    "addCandidates",
    "n1Off",
  ]);
});

test("a stopped run is told to go on", () => {
  expect(adviceFor(spec("garver6", { n1: false }), { stopReason: "stopped" }, 10)).toEqual(["runLonger"]);
});

test("AGA-PET+ is suggested first, unless it made the run", () => {
  const stalled = spec("colombia93", { losses: false, n1: false });
  expect(adviceFor(stalled, { stopReason: "generation-limit" }, 0)[0]).toBe("tryPlus");
  const plus = { ...stalled, search: { ...DEFAULT_SEARCH, algorithm: "aga-pet-plus" as const } };
  expect(adviceFor(plus, { stopReason: "stagnation" }, 0)).not.toContain("tryPlus");
});

test("the penalty is blamed first, and only where the run found it too low", () => {
  const byHand = spec("colombia93", { losses: false, n1: false, alpha: 0.4 });
  const stopReason = "generation-limit";
  const lowPenalty = { violation: 90, leastViolation: 0, breakEvenAlpha: 4 };
  expect(adviceFor(byHand, { stopReason }, 0)).not.toContain("automaticPenalty");
  expect(adviceFor(byHand, { stopReason, lowPenalty }, 0)[0]).toBe("automaticPenalty");
  const automatic = { ...byHand, model: { ...byHand.model, alpha: null } };
  expect(adviceFor(automatic, { stopReason, lowPenalty }, 0)[0]).toBe("risingPenalty");
});

test("in AC the losses cannot be switched off, and a reactive lack is sent to its sources", () => {
  const stopped = { stopReason: "stopped" } as const;
  expect(adviceFor(spec("garver6-fixed", { network: "ac" }), stopped, 40)).toEqual(["coverLosses"]);
  expect(adviceFor(spec("garver6-ac", { network: "ac" }), stopped, 10, true)[0]).toBe("addReactive");
});
