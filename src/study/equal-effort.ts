/** Whether a study's tests took a like number of evaluations, and the study in which they would. */
import type { Language } from "../case/localized";
import { appliesTo, type SearchSettings, searchParametersOf } from "../search/parameters";
import type { StudySpec, StudyTest } from "./spec";
import type { TestSummary } from "./summary";

/** Mean efforts differ much where one is more than this many times another. */
const UNEQUAL_RATIO = 1.2;

/** With these the evaluation limit is what ends a run, unless it has all but run out of new plans. */
export const UNTIL_THE_LIMIT = { stagnation: 0, maxGenerations: 1000 };

interface TestEffort {
  label: string;
  meanEvaluations: number;
}

export interface UnequalEffort {
  least: TestEffort;
  most: TestEffort;
  /** The limit for a repeat at equal effort. `null` if none would help: the lesser ends by a rule of its own. */
  maxEvaluations: number | null;
}

/** An algorithm of the user's own may lack these parameters, or take a narrower range. */
function limited(test: StudyTest, maxEvaluations: number): StudyTest {
  const { search, own } = test;
  const table = searchParametersOf(own);
  const wanted = {
    maxEvaluations,
    stagnation: UNTIL_THE_LIMIT.stagnation,
    maxGenerations: Math.max(UNTIL_THE_LIMIT.maxGenerations, search.maxGenerations),
  };
  const changes = Object.entries(wanted).flatMap(([key, value]) => {
    const rule = table[key];
    if (!rule || !("max" in rule) || !appliesTo(rule, search.algorithm)) return [];
    return [[key, value >= rule.min && value <= rule.max ? value : rule.max]];
  });
  return { ...test, search: { ...search, ...Object.fromEntries(changes) } };
}

/** The same tests and seeds, all under one evaluation limit and without stagnation. */
export function atEqualEffort(spec: StudySpec, maxEvaluations: number): StudySpec {
  return { ...spec, tests: spec.tests.map((test) => limited(test, maxEvaluations)) };
}

function isAtEqualEffort({ tests }: StudySpec): boolean {
  const limit = tests[0].search.maxEvaluations;
  const isSet = (test: StudyTest, limit: number): boolean =>
    Object.entries(limited(test, limit).search).every(
      ([key, value]) => test.search[key as keyof SearchSettings] === value,
    );
  return limit !== null && tests.every((test) => isSet(test, limit));
}

/** Up, to two significant digits. */
function roundedUp(value: number): number {
  const step = 10 ** Math.max(0, Math.floor(Math.log10(value)) - 1);
  return Math.ceil(value / step) * step;
}

function gapAmong(efforts: readonly TestEffort[]): Pick<UnequalEffort, "least" | "most"> | null {
  const sorted = efforts.toSorted((a, b) => a.meanEvaluations - b.meanEvaluations);
  const [least, most] = [sorted[0], sorted.at(-1)];
  if (!most || most.meanEvaluations <= UNEQUAL_RATIO * least.meanEvaluations) return null;
  return { least, most };
}

/** A gap between searches comes first, since a limit can close it. That limit is what the most demanding one took. */
export function unequalEffort(
  spec: StudySpec,
  tests: readonly TestSummary[],
  labels: readonly string[],
): UnequalEffort | null {
  const effortsOf = (counts: (test: TestSummary) => boolean): TestEffort[] =>
    tests.flatMap((test, at) =>
      test.statistics && counts(test)
        ? { label: labels[at], meanEvaluations: test.statistics.meanEvaluations }
        : [],
    );
  const ofSearches = gapAmong(effortsOf((test) => !test.deterministic));
  if (ofSearches && !isAtEqualEffort(spec))
    return { ...ofSearches, maxEvaluations: roundedUp(ofSearches.most.meanEvaluations) };
  const gap = ofSearches ?? gapAmong(effortsOf(() => true));
  return gap && { ...gap, maxEvaluations: null };
}

export function describeEffort({ least, most, maxEvaluations }: UnequalEffort, language: Language): string {
  const [fewer, more] = [least, most].map((test) =>
    Math.round(test.meanEvaluations).toLocaleString(language),
  );
  const words = {
    en: [
      `${most.label} took ${more} evaluations a run, and ${least.label} ${fewer}. The p-values do not allow for that.`,
      `${least.label} ends by a rule of its own, so a common limit would not make it use more.`,
    ],
    pt: [
      `${most.label} fez ${more} avaliações por execução, e ${least.label}, ${fewer}. Os valores-p não levam isso em conta.`,
      `${least.label} termina por um critério próprio, então um limite comum não o faria usar mais.`,
    ],
  }[language];
  return maxEvaluations === null ? words.join(" ") : words[0];
}
