/** A run goes by its algorithm and seed, and by what was changed for it, until the user names it. */

import { least } from "d3-array";
import { LANGUAGES, type Language } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { caseName, namesakeOf } from "../../../case/titles";
import { isDeterministic } from "../../../search/algorithms";
import type { RunSpec } from "../../../search/run";
import { type RunRecord, useRuns } from "../../state/runs";
import { algorithmLabel } from "../algorithms/series";
import {
  areVariants,
  caseDifferences,
  type Difference,
  modelDifferences,
  searchDifferences,
  summarise,
  type Voice,
} from "./differences";

type NamedRun = Pick<RunRecord, "id" | "name" | "spec" | "origin">;

type Family = { first: RunSpec; last: RunSpec };

const MOST_CHANGES_NAMED = 2;
const WORDS = {
  en: { seed: "seed", fromPlan: "from your plan" },
  pt: { seed: "semente", fromPlan: "a partir do seu plano" },
};

/** The name that a run is stored under. */
export function plainName({ search, seed, startPlans }: RunSpec, language: Language): string {
  const words = WORDS[language];
  return [
    algorithmLabel(search.algorithm)[language],
    ...(isDeterministic(search.algorithm) ? [] : [`${words.seed} ${seed}`]),
    ...(startPlans?.length ? [words.fromPlan] : []),
  ].join(", ");
}

/** Edited copies of a built-in case all have its name, so each says how it differs. */
export function caseLabel(network: Case, voice: Voice): string {
  const changes = caseDifferences(namesakeOf(network)?.network ?? network, network, voice);
  return [caseName(network, voice.language), summarise(changes, 1, voice.language)]
    .filter(Boolean)
    .join(" · ");
}

/** Beyond what the plain name says. */
function changesBetween(a: RunSpec, b: RunSpec, voice: Voice): Difference[] {
  const { seed, startPlans, search } = b;
  const alike = { ...a, seed, startPlans, search: { ...a.search, algorithm: search.algorithm } };
  return [
    ...caseDifferences(a.network, b.network, voice),
    ...modelDifferences(a, b, voice),
    ...searchDifferences(alike, b, voice),
  ];
}

/** Each run, oldest first, with the first run of its case and the one before it. `runs` are newest first. */
function lineOf(runs: readonly NamedRun[], voice: Voice): (Family & { run: NamedRun; family: number })[] {
  const families: Family[] = [];
  return runs.toReversed().map((run) => {
    const { spec, origin } = run;
    const { network } = spec;
    let family = families.find(
      ({ last }) => last.network.name === network.name && areVariants(last.network, network),
    );
    if (!family) {
      // A copy under another name still grew from the case that it is most like.
      const source = namesakeOf(network)
        ? undefined
        : least(
            families.filter(({ last }) => areVariants(last.network, network)),
            ({ last }) => caseDifferences(last.network, network, voice).length,
          );
      family = { first: spec, last: spec, ...source };
      families.push(family);
    }
    const { first, last } = Object.assign(family, origin && { first: origin });
    family.last = spec;
    return { run, first, last, family: families.indexOf(family) };
  });
}

/** One list serves every component that asks. */
let latest: { runs: readonly NamedRun[]; language: Language; names: Map<string, string> } | undefined;

/**
 * By id. Changes are told against the first run of the same case, so that runs which differ have different
 * names. What is new since the run before comes first.
 */
export function runNames(runs: readonly NamedRun[], voice: Voice): ReadonlyMap<string, string> {
  const { language } = voice;
  if (latest?.runs === runs && latest.language === language) return latest.names;
  const counts = new Map<string, number>();
  const names = new Map<string, string>();
  for (const { run, first, last, family } of lineOf(runs, voice)) {
    const { id, name, spec } = run;
    if (name && !LANGUAGES.some((each) => name === plainName(spec, each))) {
      names.set(id, name);
      continue;
    }
    const changes = changesBetween(first, spec, voice);
    if (changes.length > 1) {
      const newest = new Set(changesBetween(last, spec, voice).map(({ subject }) => subject));
      changes.sort((a, b) => Number(newest.has(b.subject)) - Number(newest.has(a.subject)));
    }
    const told = [plainName(spec, language), summarise(changes, MOST_CHANGES_NAMED, language)]
      .filter(Boolean)
      .join(" · ");
    const nth = (counts.get(`${family} ${told}`) ?? 0) + 1;
    counts.set(`${family} ${told}`, nth);
    names.set(id, nth > 1 ? `${told} (${nth})` : told);
  }
  latest = { runs, language, names };
  return names;
}

/** The runs whose changes were told against it keep what they say. Returns the undo. */
export function deleteRun(id: string, voice: Voice): () => void {
  const line = (): ReturnType<typeof lineOf> => lineOf(useRuns.getState().records, voice);
  const origins = new Map(line().map(({ run, first }) => [run.id, first]));
  const undo = useRuns.remove(id);
  for (;;) {
    const heir = line().find(({ run, first }) => first !== origins.get(run.id))?.run.id;
    if (!heir) return undo;
    useRuns.change(heir, () => ({ origin: origins.get(heir) }));
  }
}

/** The latest earlier run of the same case, edited or not. `records` are newest first. */
export function runBefore(records: readonly RunRecord[], run: RunRecord): RunRecord | undefined {
  return records
    .slice(records.indexOf(run) + 1)
    .find(({ spec }) => areVariants(spec.network, run.spec.network));
}
