/** Which field a heading names, and which table a row of headings starts. */

import type { Cell } from "../sheet";
import { fieldsInMvar } from "./ac-headings";
import { COLUMN_FIELDS, columnField } from "./roles";
import { fieldByWords, namesSomethingElse, onlyQualify, wordsOf } from "./words";

/** Lower case, without accents, spaces or punctuation. */
export function plain(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Of two columns that could hold one field, the lower rank wins. A name's rank is its place in the list. */
const RANKS = { byWords: 100, loose: 200, unsure: 300 };

/** Often the output of one dispatch, so a column that speaks of a maximum comes first. */
const LOOSE_NAMES = /^(generation|geracao|generacion|gen|pg|g)$/;

function namesIn(section: Section): Map<string, { field: string; rank: number }> {
  const entries = COLUMN_FIELDS[section].flatMap(({ key, label, names }) =>
    [...names.split(/\s+/), ...[key, label.en, label.pt].map(plain)].map(
      (name, rank) =>
        [name, { field: key, rank: LOOSE_NAMES.test(name) ? RANKS.loose + rank : rank }] as const,
    ),
  );
  // The first entry of a name stays.
  return new Map(entries.filter(([name]) => name !== "").toReversed());
}

/** In the order in which a header is tried. */
const SECTIONS = ["corridors", "buses", "generators", "settings", "scenarios", "stages"] as const;
type Section = (typeof SECTIONS)[number];
const NAMES = Object.fromEntries(SECTIONS.map((section) => [section, namesIn(section)]));

const MAX_HEADING_LENGTH = 80;
const BRACKETED_UNIT = /^([^([]+)[([](.*)[)\]][\s*:]*$/s;
const UNIT = String.raw`[kmg]w|mva|p\.?u\.?|ohms?|[^\s_]*[$€£]\S*|[km]?(?:usd|eur|brl)|(?:(?:per|por)[\s_])?(?:km|mile)`;
const UNIT_LAST = new RegExp(String.raw`^(.+?)(?:[\s_,/-]+(?:(?:in|em|en)\s+)?(${UNIT})|\s*(%))$`, "is");
const UNIT_JOINED = /^(.*\p{Ll})([kMG]W|MVA|PU)$/u;
const UNIT_FIRST = /^([kmg]w|mva|p\.?u\.?|%)[\s_]+(.+)$/is;
const UNIT_ALONE = new RegExp(`^(?:${UNIT})$`, "i");
/** Reactive power, often under the same name as the load. */
const REACTIVE = /^[km]?var$/;
const REACTIVE_LAST = /^(.+?)[\s_,/-]*([km]var)$/is;

export interface ParsedHeading {
  whole: string;
  /** Without the unit. */
  name: string;
  words: string[];
  /** As written; empty if the heading gives none. */
  unit: string;
  /** In place of `name`, where the unit is one of reactive power. */
  reactiveName?: string;
}

/** `Failures per 100 km` and `Repair, days`. A rate may go on in brackets: `Failures per km (1/yr)`. */
const OUTAGE_UNITS = [
  /^([^([/]*?(?:failure|falha|falla|outage|lambda|λ)[^([/]*?)[\s_,]*((?:1?\/|(?<=[\s_])p[eo]r[\s_]).+)$/i,
  /^([^([]*(?:repair|repar|mttr|outage)[^([]*?)[\s_,/-]+(?:(?:in|em|en)[\s_]+)?(h|hrs?|hours|horas|d|days|d[ií]as|min|minut[eo]s|weeks|semanas)$/i,
];

function takeUnit(text: string): [name: string, unit: string] {
  const ofOutages = OUTAGE_UNITS.map((pattern) => pattern.exec(text)).find(Boolean);
  if (ofOutages)
    return [ofOutages[1], ofOutages[2].replace(/\s*[([]1?(\/.*)[)\]]$/, "$1").replaceAll("_", " ")];
  const [, name, unit, percent] =
    BRACKETED_UNIT.exec(text) ??
    UNIT_LAST.exec(text) ??
    UNIT_JOINED.exec(text) ??
    REACTIVE_LAST.exec(text) ??
    [];
  if (name) return [name, (percent ?? unit).trim().replace(/^(km|mile)$/i, "/$1")];
  const first = UNIT_FIRST.exec(text);
  if (first) return [first[2], first[1]];
  return [text, UNIT_ALONE.test(text) ? text : ""];
}

function mayBeHeading(cell: Cell): cell is string {
  return typeof cell === "string" && cell.length <= MAX_HEADING_LENGTH && /^[^\d.,+-]/.test(cell);
}

export function parseHeading(cell: Cell): ParsedHeading | undefined {
  if (!mayBeHeading(cell)) return undefined;
  const text = cell.replace(/(\d)([²³⁴-⁹])/g, "$1^$2").normalize("NFKC");
  const [name, unit] = takeUnit(text);
  if (REACTIVE.test(plain(unit)))
    return { whole: "", name: "", words: ["reactive"], unit, reactiveName: plain(name) };
  return { whole: plain(text), name: plain(name), words: wordsOf(name), unit };
}

export interface Naming {
  field: string;
  rank: number;
  unit: string;
  /** Otherwise some of the heading's words are not understood, and the user is asked. */
  sure: boolean;
}

/** Names that are a unit themselves. */
const IMPLIED_UNITS: [name: RegExp, unit: string][] = [
  [/^(hoursperday|horaspordia)$/, "h/d"],
  [/^(duration)?(hours|horas|h$)/, "h"],
  [/^(duration)?(days|dias)/, "d"],
  [/^miles$/, "mi"],
];

export function fieldNamed(section: Section, heading: ParsedHeading | undefined): Naming | undefined {
  if (!heading) return undefined;
  if (heading.reactiveName !== undefined) {
    const field = [
      ...fieldsInMvar(heading.reactiveName),
      NAMES[section].get(heading.reactiveName)?.field,
    ].find(
      (key) =>
        key &&
        (key === "charging" || columnField(section, key)?.unit === "MVAr") &&
        columnField(section, key),
    );
    return field ? { field, rank: RANKS.byWords, unit: heading.unit, sure: true } : undefined;
  }
  const named = NAMES[section].get(heading.name);
  const exact = named ?? NAMES[section].get(heading.whole);
  if (exact)
    return {
      ...exact,
      unit: (named && heading.unit) || (IMPLIED_UNITS.find(([name]) => name.test(heading.whole))?.[1] ?? ""),
      sure: true,
    };
  if (section === "settings" || section === "scenarios" || section === "stages") return undefined;
  // In "Pmax in Peak load", the last words name a scenario and say nothing of the field.
  const inScenario = /^pmax (in|em|en) ./.test(heading.words.join(" "));
  const worded = fieldByWords(section, inScenario ? ["pmax", "scenario"] : heading.words);
  return worded && { ...worded, rank: worded.sure ? RANKS.byWords : RANKS.unsure, unit: heading.unit };
}

export const isLoose = ({ rank }: Naming): boolean => rank >= RANKS.loose && rank < RANKS.unsure;

/** Brackets may also hold a symbol or a remark: `Load (Pd)`, `Capacity (per circuit)`. */
export function isRemark(section: Section, field: string, unit: string): boolean {
  return NAMES[section].get(plain(unit))?.field === field || onlyQualify(wordsOf(unit));
}

export function isIrrelevant(heading: ParsedHeading | undefined): boolean {
  return heading !== undefined && namesSomethingElse(heading.words, heading.name);
}

/** Any one of a section's sets of fields makes a header. */
const SIGNATURES: Record<Section, string[][]> = {
  corridors: [
    ["from", "to"],
    ["ends", "reactance"],
  ],
  buses: [["id", "load"]],
  generators: [["bus", "pmax"]],
  settings: [
    ["baseMVA", "name"],
    ["baseMVA", "swingBus"],
    ["baseMVA", "costUnit"],
    ["swingBus", "name"],
    ["swingBus", "costUnit"],
    ["annuity", "moneyPerCostUnit"],
    ["annuity", "shedCost"],
    ["interestRate", "lifetime"],
    ["interestRate", "lastYear"],
    ["moneyPerCostUnit", "shedCost"],
  ],
  scenarios: [
    ["name", "hours"],
    ["name", "loadFactor"],
    ["name", "weight"],
  ],
  stages: [
    ["year", "loadFactor"],
    ["year", "generationFactor"],
    ["year", "budget"],
  ],
};

/** The first section whose signature is among the fields that `fieldsAs` finds for it. */
export function sectionWith(
  fieldsAs: (section: Section) => readonly (string | undefined)[],
): Section | undefined {
  return SECTIONS.find((section) => {
    const fields = fieldsAs(section);
    return SIGNATURES[section].some((signature) => signature.every((field) => fields.includes(field)));
  });
}

export interface KnownHeader {
  section: Section;
  /** By column. */
  namings: (Naming | undefined)[];
}

/** The search for headers meets the same texts again and again. */
const sureNamings = new Map<Cell, (Naming | undefined)[]>();
const MAX_REMEMBERED = 20_000;

/** By section, in the order of `SECTIONS`. */
function sureNamingsOf(cell: Cell): (Naming | undefined)[] {
  if (!mayBeHeading(cell)) return [];
  let namings = sureNamings.get(cell);
  if (!namings) {
    const heading = parseHeading(cell);
    namings = SECTIONS.map((section) => fieldNamed(section, heading)).map((one) =>
      one?.sure ? one : undefined,
    );
    if (sureNamings.size >= MAX_REMEMBERED) sureNamings.clear();
    sureNamings.set(cell, namings);
  }
  return namings;
}

export function knownHeader(cells: readonly Cell[]): KnownHeader | undefined {
  if (cells.filter(mayBeHeading).length < 2) return undefined;
  const byCell = cells.map(sureNamingsOf);
  const namingsAs = (section: Section): (Naming | undefined)[] =>
    byCell.map((namings) => namings[SECTIONS.indexOf(section)]);
  const section = sectionWith((tried) => namingsAs(tried).map((naming) => naming?.field));
  return section && { section, namings: namingsAs(section) };
}
