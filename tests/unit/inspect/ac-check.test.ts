/** What the page makes of a plan in AC. */
import { expect, test } from "vitest";
import { judgePlan } from "../../../src/assignment/judge";
import { assumptionsUnder } from "../../../src/case/ac-data";
import { corridorNames } from "../../../src/case/plan";
import { withReactiveSources } from "../../../src/case/reactive-sources";
import { referencesFor } from "../../../src/case/references";
import { createEvaluator } from "../../../src/operation/evaluator";
import { acModel } from "../../../src/ui/shared/ac/model";
import { sourcesLacking } from "../../../src/ui/shared/ac/sources";
import { voltagesOf } from "../../../src/ui/shared/ac/voltages";
import { intactLoading } from "../../../src/ui/shared/plan/analysis";
import { MODEL_EXAMPLES, TESTS } from "../../../src/ui/views/learn/model-examples";
import { builtIn, CLASSICAL, highs, resultOf } from "../../support/engine";

const GARVER = builtIn("garver6-ac");
const AC = acModel(false);

test.each([
  ["one state", GARVER, AC, "2-6 3-5 4-6x2"],
  [
    "scenarios",
    { ...GARVER, scenarios: [{ name: "Night", loadFactor: 0.5 }, { name: "Peak" }] },
    AC,
    "2-6x2 3-5 4-6x2",
  ],
  ["outages", GARVER, acModel(true), "2-3 2-6x2 3-5x2 4-6x3"],
])("the sources that a plan lacks make it work: %s", (_, network, model, plan) => {
  const before = resultOf(network, model, plan);
  const mended = withReactiveSources(network, sourcesLacking(before));
  expect([before.feasible, resultOf(mended, model, plan).feasible]).toEqual([false, true]);
  expect(mended.assumptions.at(-1).en).toMatch(/^What if: .* \d+ MVAr at bus \d/);
});

test("loading is the MVA at the fuller end, over the rating", () => {
  const [state] = resultOf(GARVER, AC, "2-6x2 3-5x2 4-6x2").states;
  const corridor = corridorNames(GARVER).indexOf("4-6");
  const ends = [state.fromEnds, state.toEnds].map(({ active, reactive }) =>
    Math.hypot(active[corridor], reactive[corridor]),
  );
  expect(intactLoading(state, corridor).share).toBeCloseTo(Math.max(...ends) / 240, 5);
});

test("a bus with neither a circuit nor a generator has no voltage", () => {
  const network = { ...GARVER, buses: [...GARVER.buses, { id: 7, load: 0 }] };
  const [state] = resultOf(network, AC, "2-6 3-5 4-6x2").states;
  expect(voltagesOf(state).map(({ bus }) => bus)).toEqual([0, 1, 2, 3, 4, 5]);
});

test("reactive limits that are missing are stated in AC, and only there", () => {
  const network = { ...GARVER, generators: builtIn("garver6").generators };
  expect([AC, CLASSICAL].map((model) => assumptionsUnder(network, model).length)).toEqual([1, 0]);
});

test("a mark says that a failure in AC is not proved", () => {
  const evaluator = createEvaluator(highs, GARVER, AC);
  const { failure } = judgePlan({ network: GARVER, model: AC, evaluator }, "2-6 3-5 4-6x2");
  expect(failure.en).toMatch(/MVAr.*does not prove/);
});

test.each(Object.values(MODEL_EXAMPLES))(
  "in Learn, $models.0's plan fails in $models.1",
  ({ id, models, plans }) => {
    const network = builtIn(id);
    const verdicts = plans.map((plan) =>
      models.map((model) => resultOf(network, TESTS[model], plan).feasible),
    );
    expect(verdicts).toEqual([
      [true, false],
      [true, true],
    ]);
    const { investment } = resultOf(network, TESTS[models[1]], plans[1]).costs;
    expect(referencesFor(network, TESTS[models[1]])[0].investment).toBe(investment);
  },
);
