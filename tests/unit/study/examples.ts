import { DEFAULT_MODEL } from "../../../src/case/model";
import { DEFAULT_SEARCH, type SearchSettings } from "../../../src/search/parameters";
import type { FinishedRun } from "../../../src/study/finished-run";
import type { StudySpec } from "../../../src/study/spec";
import { builtIn } from "../../support/engine";

export function studyOf(tests: Partial<SearchSettings>[], rest: Partial<StudySpec> = {}): StudySpec {
  return {
    name: "",
    network: builtIn("garver6"),
    model: DEFAULT_MODEL,
    solver: "fast",
    seed: 1,
    runs: 4,
    tests: tests.map((search) => ({ name: "", search: { ...DEFAULT_SEARCH, ...search } })),
    ...rest,
  };
}

/** `plans` maps each plan to its cost, cheapest first. */
export function runOf(
  test: number,
  seed: number,
  plans: Record<string, number>,
  rest: Partial<FinishedRun> = {},
): FinishedRun {
  return {
    test,
    seed,
    plans: Object.entries(plans).map(([plan, investment]) => ({ plan, investment })),
    nearest: null,
    curve: { evaluations: [], bestFeasible: [], bestFitness: [] },
    generations: 10,
    evaluations: 100,
    seconds: 1,
    stopReason: "stagnation",
    ...rest,
  };
}

export const failedRun = (test: number, seed: number, fitness: number, rest: Partial<FinishedRun> = {}) =>
  runOf(test, seed, {}, { nearest: { plan: "3-5", fitness }, ...rest });
