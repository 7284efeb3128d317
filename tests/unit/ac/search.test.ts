import { describe, expect, it } from "vitest";
import { parsePlan } from "../../../src/case/plan";
import { describeEvaluation } from "../../../src/cli/evaluate-output";
import { explain } from "../../../src/library/explain";
import { readSearch } from "../../../src/library/options";
import { planStudy } from "../../../src/library/study-design";
import { flatten } from "../../../src/operation/flat-result";
import { AC_POPULATION, DEFAULT_SEARCH, type SearchSettings } from "../../../src/search/parameters";
import { runWhole } from "../../../src/search/run-whole";
import { describeSettings } from "../../../src/study/labels";
import { changeModel, changeSearch, resetSettings, useWorkspace } from "../../../src/ui/state/workspace";
import { forecastOf } from "../../../src/workers/forecast";
import type { Progress } from "../../../src/workers/progress";
import { builtIn, highs, resultOf } from "../../support/engine";
import { acFaults } from "../../support/reference/ac";
import { specFor, untimed } from "../../support/runs";

const AC = { network: "ac", n1: false } as const;
const garver = builtIn("garver6-ac");

const runOf = (search: Partial<SearchSettings>, model = {}) =>
  runWhole(highs, specFor(garver, { ...AC, ...model }, { population: AC_POPULATION, ...search }));

describe("a search in AC", () => {
  it.each([
    ["garver6-ac", 160],
    ["ieee24-ac", 86],
  ])("finds the best known of %s, %i, and the AC equations confirm every plan that it lists", (id, best) => {
    const network = builtIn(id);
    const { plans } = runWhole(highs, specFor(network, AC, { population: AC_POPULATION }));
    expect(plans[0].investment).toBe(best);
    const none = network.buses.map(() => 0);
    for (const { plan } of plans) {
      const circuits = parsePlan(network, plan).map((added, at) => added + network.corridors[at].existing);
      const [state] = resultOf(network, AC, plan).states;
      expect(acFaults(network, circuits, { ...state, shed: none, spill: none, reactiveAdded: none })).toEqual(
        [],
      );
    }
  });

  it("follows the voltage index, which changes no run in DC", () => {
    const short = { population: 20, maxGenerations: 4 };
    const [on, off] = [true, false].map((voltageIndex) => ({ ...short, voltageIndex }));
    expect(untimed(runOf(on))).toEqual(untimed(runOf(on)));
    expect(untimed(runOf(off))).not.toEqual(untimed(runOf(on)));
    expect(untimed(runOf(off, { network: "dc" }))).toEqual(untimed(runOf(on, { network: "dc" })));
  });

  it("names the voltage index among a test's settings only where it is off", () => {
    const words = (voltageIndex: boolean) =>
      describeSettings({ name: "", search: { ...DEFAULT_SEARCH, voltageIndex } }, "en");
    expect([words(true), words(false)]).toEqual([
      "AGA-PET, population 600",
      "AGA-PET, population 600, without voltage index",
    ]);
  });

  it("gets a forecast for a wait that would get none in DC", () => {
    const progress: Progress = {
      phase: "evolving",
      best: null,
      evaluations: 50,
      seconds: 1,
      secondsPerPlan: 0.02,
      history: [],
    };
    const forecast = (model: object) => forecastOf(specFor(garver, model, { population: 100 }), progress);
    expect([forecast(AC)?.least, forecast({})]).toEqual([31, null]);
  });
});

describe("the default population in AC", () => {
  it("is smaller in a run and a study, unless one is given", () => {
    const populations = [{}, AC, { ...AC, population: 600 }].map((options) => readSearch(options).population);
    expect(populations).toEqual([600, 100, 600]);
    expect(planStudy(garver, AC).spec.tests.map(({ search }) => search.population)).toEqual([100, 100]);
  });

  it("follows the model on the page, unless the user has set one", () => {
    const before = useWorkspace.getState();
    const populationUnder = (network: "ac" | "dc") => {
      changeModel({ network });
      return useWorkspace.getState().search.population;
    };
    resetSettings();
    expect([populationUnder("ac"), populationUnder("dc")]).toEqual([100, 600]);
    changeSearch({ population: 40 });
    expect([populationUnder("ac"), populationUnder("dc")]).toEqual([40, 40]);
    useWorkspace.setState(before, true);
  });
});

it("the command line words a verdict in AC, with its voltages and outages", () => {
  const model = { ...AC, n1: true, dispatch: "corrective" } as const;
  const plan = "2-6 3-5 4-6x2";
  const result = resultOf(garver, model, plan);
  const explained = explain(result, (fewer) => resultOf(garver, model, fewer));
  const text = describeEvaluation(garver, result.model, { plan, ...flatten(result), ...explained }).join(
    "\n",
  );
  expect(text).toMatch(/Reactive lack +[\d.]+ MVAr\nAfter outages +[\d.]+ MW and MVAr more/);
  expect(text).toMatch(/Voltages +0\.950 p\.u\. at bus \d to 1\.050 p\.u\./);
  expect(text).toMatch(/More reactive lack \(MVAr\)\n/);
  expect(text).toContain("does not prove that there is none");
});
