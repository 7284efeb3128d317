/** What differs between two cases or two runs, in words. It reads the tables of fields and of parameters. */

import { type Field, isByName } from "../../../case/field";
import { fieldValue } from "../../../case/field-columns";
import { fieldsIn, SECTION_TITLES, type Section } from "../../../case/fields";
import type { Language, Localized } from "../../../case/localized";
import type { ByScenario, Case } from "../../../case/model";
import { corridorNames } from "../../../case/plan";
import type { Problem } from "../../../case/problem";
import { hoursOf, valueInScenario } from "../../../case/scenarios";
import { hasStages } from "../../../case/stages";
import { scenarioTitle } from "../../../case/titles";
import { isDeterministic } from "../../../search/algorithms";
import {
  type AlgorithmName,
  appliesTo,
  type Parameter,
  RUN_PARAMETERS,
  SHOWN_MODEL_PARAMETERS,
  searchParametersOf,
  shownModel,
} from "../../../search/parameters";
import type { RunSpec } from "../../../search/run";
import type { NumberFormat } from "../../i18n/numbers";
import { algorithmLabel } from "../algorithms/series";

export interface Difference {
  /** `Load (bus 3)` */
  subject: string;
  from: string;
  to: string;
  unit?: string;
}

export interface Voice {
  language: Language;
  format: NumberFormat;
}

const WORDS = {
  bus: { en: "bus", pt: "barra" },
  generator: { en: "generator at bus", pt: "gerador na barra" },
  corridor: { en: "corridor", pt: "corredor" },
  stage: { en: "stage", pt: "estágio" },
  scenario: { en: "scenario", pt: "cenário" },
  economics: { en: "economics", pt: "economia" },
  all: { en: "all in proportion", pt: "tudo em proporção" },
  present: { en: "present", pt: "presente" },
  absent: { en: "absent", pt: "ausente" },
  on: { en: "on", pt: "ligado" },
  off: { en: "off", pt: "desligado" },
  unlimited: { en: "unlimited", pt: "ilimitada" },
  automatic: { en: "automatic", pt: "automática" },
  startPlans: { en: "Starting plan", pt: "Plano inicial" },
} satisfies Record<string, Localized>;

const SECTIONS = [
  "buses",
  "generators",
  "corridors",
  "scenarios",
  "economics",
  "stages",
  "horizon",
  "settings",
] as const;
const NO_VALUE = "–";
/** So many values that change by one factor are told as one change. */
const LEAST_IN_PROPORTION = 3;

/** Corridor names that are the same whichever end comes first. */
export function corridorKeys(network: Case): string[] {
  return corridorNames(network).map((name) =>
    name.replace(/^(\d+)-(\d+)/, (_, from, to) => `${Math.min(from, to)}-${Math.max(from, to)}`),
  );
}

/** Whether one reads as an edit of the other: most corridors of each are in both. */
export function areVariants(a: Case, b: Case): boolean {
  if (a.corridors === b.corridors) return true;
  const keys = new Set(corridorKeys(a));
  const shared = corridorKeys(b).filter((key) => keys.has(key)).length;
  return 2 * shared >= Math.max(a.corridors.length, b.corridors.length);
}

/** By what a reader calls each row, so that rows which were added or removed shift no others. */
function rowsOf(network: Case, section: Section, language: Language): Map<string, object> {
  const named = (kind: keyof typeof WORDS, name: string | number): string =>
    `${WORDS[kind][language]} ${name}`;
  const { buses, generators, corridors, scenarios = [], economics } = network;
  switch (section) {
    case "settings":
      return new Map([["", network]]);
    case "economics":
      return new Map(economics && [[WORDS.economics[language], economics]]);
    case "horizon":
      return new Map(network.horizon && [[SECTION_TITLES.horizon[language], network.horizon]]);
    case "stages":
      return new Map(network.stages?.map((stage) => [named("stage", stage.year), stage]));
    case "buses":
      return new Map(buses.map((bus) => [named("bus", bus.id), bus]));
    case "corridors":
      return new Map(corridorKeys(network).map((key, index) => [named("corridor", key), corridors[index]]));
    case "scenarios":
      return new Map(
        scenarios.map((each) => [
          named("scenario", scenarioTitle(network, each.name, language)),
          { ...each, hours: hoursOf(each, scenarios.length) },
        ]),
      );
    case "generators": {
      const counts = new Map<number, number>();
      return new Map(
        generators.map((unit) => {
          const nth = (counts.get(unit.bus) ?? 0) + 1;
          counts.set(unit.bus, nth);
          return [named("generator", nth > 1 ? `${unit.bus} #${nth}` : unit.bus), unit];
        }),
      );
    }
  }
}

function inWords(value: unknown, { language, format }: Voice): string {
  if (typeof value === "number") return format.significant(value);
  if (typeof value === "boolean") return WORDS[value ? "on" : "off"][language];
  if (value === null) return WORDS.unlimited[language];
  return value === undefined ? NO_VALUE : String(value);
}

interface Pair {
  place: string;
  /** Of a value that is given by scenario. */
  scenario?: string;
  values: [unknown, unknown];
}

function pairsOf(key: string, field: Field<object>, place: string, rows: [object, object]): Pair[] {
  const [a, b] = rows.map((row) => fieldValue(row, key));
  if (isByName(field.type)) {
    const given = [a, b] as (ByScenario | undefined)[];
    return [...new Set(given.flatMap((values) => Object.keys(values ?? {})))].map((scenario) => ({
      place,
      scenario,
      values: [valueInScenario(given[0], scenario), valueInScenario(given[1], scenario)],
    }));
  }
  // A default that follows another field would repeat that field's change.
  if (a === undefined && b === undefined) return [];
  const filled = (value: unknown, row: object): unknown =>
    value === undefined ? field.default?.(row) : value;
  return [{ place, values: [filled(a, rows[0]), filled(b, rows[1])] }];
}

/** The factor, if every value that is not zero changed by it. */
function commonFactor(pairs: readonly Pair[]): number | undefined {
  const moved = pairs.map(({ values }) => values).filter(([a, b]) => a !== 0 || b !== 0);
  const factors = moved.map(([a, b]) =>
    typeof a === "number" && typeof b === "number" ? b / a : Number.NaN,
  );
  const isCommon = factors.every((factor) => Math.abs(factor / factors[0] - 1) < 1e-9);
  return isCommon && factors.length >= LEAST_IN_PROPORTION && factors[0] !== 1 ? factors[0] : undefined;
}

function fieldDifferences(field: Field<object>, pairs: Pair[], costUnit: string, voice: Voice): Difference[] {
  const { language, format } = voice;
  const label = field.label[language];
  const unit = field.unit === "cost" ? costUnit : field.unit;
  const factor = field.type === "integer" ? undefined : commonFactor(pairs);
  if (factor !== undefined && !isByName(field.type)) {
    const subject = `${label} (${WORDS.all[language]})`;
    return [{ subject, from: format.percent(1), to: format.percent(factor, 4) }];
  }
  return pairs
    .filter(({ values: [a, b] }) => a !== b)
    .map(({ place, scenario, values: [a, b] }) => ({
      subject: [label, scenario, place && `(${place})`].filter(Boolean).join(" "),
      from: inWords(a, voice),
      to: inWords(b, voice),
      unit: typeof b === "number" ? unit : undefined,
    }));
}

/** All that can change a result, and the cost unit. Names and positions are left out. */
export function caseDifferences(a: Case, b: Case, voice: Voice): Difference[] {
  if (a === b) return [];
  const { language } = voice;
  return SECTIONS.flatMap((section) => {
    if ((section === "stages" || section === "horizon") && hasStages(a) !== hasStages(b)) {
      const [from, to] = [a, b].map(({ stages }) => stages?.map(({ year }) => year).join(", ") || NO_VALUE);
      return section === "stages" ? [{ subject: SECTION_TITLES.stages[language], from, to }] : [];
    }
    const [before, after] = [rowsOf(a, section, language), rowsOf(b, section, language)];
    const changed = fieldsIn(section).flatMap(([key, field]) => {
      const isKey = section === "corridors" && (key === "from" || key === "to");
      if (isKey || (field.descriptive && key !== "costUnit")) return [];
      const pairs = [...after].flatMap(([place, row]) => {
        const earlier = before.get(place);
        return earlier ? pairsOf(key, field, place, [earlier, row]) : [];
      });
      return fieldDifferences(field, pairs, b.costUnit, voice);
    });
    const presence = (rows: Map<string, object>, place: string): string =>
      WORDS[rows.has(place) ? "present" : "absent"][language];
    const addedOrRemoved = [...after.keys(), ...before.keys()]
      .filter((place) => before.has(place) !== after.has(place))
      .map((place) => ({
        subject: place[0].toUpperCase() + place.slice(1),
        from: presence(before, place),
        to: presence(after, place),
      }));
    return [...changed, ...addedOrRemoved];
  });
}

function parameterDifferences(
  parameters: [string, Parameter][],
  [a, b]: [object, object],
  voice: Voice,
): Difference[] {
  const { language, format } = voice;
  return parameters.flatMap(([key, parameter]) => {
    const [from, to] = [a, b].map((settings) => {
      const value = fieldValue(settings, key);
      if (value === null) return (parameter.unset ?? WORDS.automatic)[language];
      if (typeof value === "number") return format.editable(value);
      if (key === "algorithm") return algorithmLabel(value as AlgorithmName)[language];
      const chosen = parameter.kind === "choice" && parameter.choices.find((each) => each.value === value);
      return chosen ? chosen.label[language] : inWords(value ?? parameter.default, voice);
    });
    return from === to ? [] : [{ subject: parameter.label[language], from, to }];
  });
}

export function modelDifferences(a: Problem, b: Problem, voice: Voice): Difference[] {
  return parameterDifferences(
    Object.entries(SHOWN_MODEL_PARAMETERS),
    [shownModel(a.model), shownModel(b.model)],
    voice,
  );
}

const LONGEST_CODE = 48;

/** The first line in which two versions of one algorithm differ. */
function codeDifferences({ own: a }: RunSpec, { own: b }: RunSpec, { language }: Voice): Difference[] {
  if (!a || !b || a.name !== b.name || a.source === b.source) return [];
  const [before, after] = [a, b].map(({ source = "" }) => source.split("\n"));
  let line = 0;
  while (before[line] === after[line]) line++;
  const [from, to] = [before, after].map((lines) => {
    const code = lines[line]?.trim() || NO_VALUE;
    return code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE)}…` : code;
  });
  return [{ subject: `${{ en: "Code, line", pt: "Código, linha" }[language]} ${line + 1}`, from, to }];
}

/** Of the settings that `b`'s algorithm reads. */
export function searchDifferences(a: RunSpec, b: RunSpec, voice: Voice): Difference[] {
  const { algorithm } = b.search;
  const parameters = Object.entries<Parameter>({ ...searchParametersOf(b.own), ...RUN_PARAMETERS }).filter(
    ([key, parameter]) => appliesTo(parameter, algorithm) && !(key === "seed" && isDeterministic(algorithm)),
  );
  const flat = (spec: RunSpec): object => ({ ...spec, ...spec.search });
  const [from, to] = [a, b].map(({ startPlans }) => startPlans?.join("; ") || NO_VALUE);
  return [
    ...parameterDifferences(parameters, [flat(a), flat(b)], voice),
    ...codeDifferences(a, b, voice),
    ...(from === to ? [] : [{ subject: WORDS.startPlans[voice.language], from, to }]),
  ];
}

/** `Load (bus 3): 540 → 600 MW`, for the first `most`, and a count of the rest. */
export function summarise(differences: readonly Difference[], most: number, language: Language): string {
  const told = differences
    .slice(0, most)
    .map(({ subject, from, to, unit }) => `${subject}: ${from} → ${to}${unit ? `\u00a0${unit}` : ""}`);
  const rest = differences.length - told.length;
  return [...told, ...(rest > 0 ? [{ en: `${rest} more`, pt: `mais ${rest}` }[language]] : [])].join("; ");
}
