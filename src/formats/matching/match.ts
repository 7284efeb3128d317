/** What each block of an import is a table of. */
import type { AnyTable } from "../../case/fields";
import { type Case, LIMITS } from "../../case/model";
import type { Block } from "../blocks/block";
import { sectionWith } from "../headings/headings";
import { tableOf, usualOf } from "../headings/roles";
import { type KnownScenarios, NO_SCENARIOS, scenarioNaming } from "../headings/scenario-columns";
import { subjectOf } from "../headings/titles";
import type { Answer, Role } from "../matching-types";
import { type BusLabels, findEnds, listsEachOnce, namesBuses } from "./by-values";
import { circuitRole } from "./circuit-rows";
import { ColumnMatcher, keyIn, type MatchedColumn, namingOf } from "./columns";
import { labelOf, type Profile, profilesOf } from "./profile";

export interface MatchedBlock {
  block: Block;
  profiles: Profile[];
  answer: Answer;
  scenarios: KnownScenarios;
  role: Role;
  /** Only the values, or the title, tell what the table is. */
  guessed: boolean;
  /** None while the block is ignored. */
  matcher?: ColumnMatcher;
  /** An earlier table of the same buses or corridors. */
  copyOf?: { original: MatchedBlock; identical: boolean };
}

export function columnsOf({ matcher, block, profiles }: MatchedBlock): MatchedColumn[] {
  return (
    matcher?.columns ??
    profiles.map((profile) => ({ profile, heading: block.headings[profile.index]?.text ?? "", unit: "" }))
  );
}

function tableByHeadings({ block, profiles, answer, scenarios }: MatchedBlock): AnyTable | undefined {
  const section = sectionWith((tried) => {
    if (tried === "settings") return [];
    const fields = profiles.map(({ index }) => {
      const answered = answer.columns?.[index];
      const naming = namingOf(block, tried, index);
      const inScenario = scenarioNaming(tried, block.headings[index]?.text ?? "", scenarios);
      if (answered) return usualOf(answered.field) ?? keyIn(tried, answered.field);
      if (inScenario?.field && !inScenario.bare) return inScenario.usual;
      return naming?.sure ? naming.field : undefined;
    });
    // The keys of an indexed table stand for its buses.
    if (block.keys === 1 && tried === "buses") fields.push("id");
    const impedance = fields.includes("reactance") || fields.includes("susceptance");
    return block.keys && impedance ? [...fields, "from", "to"] : fields;
  });
  return section === "settings" ? undefined : section;
}

function assign(match: MatchedBlock, role: Role, guessed = false): void {
  const table = tableOf(role);
  const matcher =
    table && new ColumnMatcher(match.block, table, match.profiles, match.answer, match.scenarios);
  Object.assign(match, { role, guessed, matcher });
}

const labelsIn = (column?: Profile): string[] => column?.cells.map(labelOf) ?? [];
const numericColumns = ({ profiles }: MatchedBlock): number =>
  profiles.filter((p) => p.numbers.length > 0).length;

function looksLikeCircuits(match: MatchedBlock, buses: BusLabels): boolean {
  const ends = findEnds(match.profiles, buses);
  return ends !== undefined && match.profiles.some((column) => !ends.includes(column) && column.median > 0);
}

/** The block whose first column names the buses that the others join. */
function likeliestBuses(
  open: readonly MatchedBlock[],
  all: readonly MatchedBlock[],
): MatchedBlock | undefined {
  const score = (match: MatchedBlock): number => {
    const subject = subjectOf(match.block.title);
    const column = match.profiles.find(listsEachOnce);
    if (!column || column !== match.profiles[0] || match.profiles.length < 2) return 0;
    if (subject) return tableOf(subject) === "buses" ? 1e6 : 0;
    const buses = new Set(labelsIn(column));
    const joined = all.filter((other) => other !== match && looksLikeCircuits(other, buses));
    const rows = joined.reduce((total, other) => total + other.block.rows.length, 0);
    return rows > 0 || (all.length === 1 && match.profiles.length <= 3) ? rows + 1 / buses.size : 0;
  };
  const scored = open.map((match) => ({ match, score: score(match) })).filter((entry) => entry.score > 0);
  return scored.toSorted((a, b) => b.score - a.score)[0]?.match;
}

function guessRole(match: MatchedBlock, buses: BusLabels, needs: (slot: string) => boolean): Role {
  const subject = subjectOf(match.block.title);
  if (subject === "ignore") return subject;
  const atBuses = match.profiles.some((column) => namesBuses(column, buses)) && numericColumns(match) > 0;
  if (atBuses && (subject === "generators" || (subject === "loads" && needs("load")))) return subject;
  const wide = numericColumns(match) >= 4 || needs("reactance") || subject === "corridors";
  if (wide && looksLikeCircuits(match, buses)) return "corridors";
  if (subject === "corridors" && needs("reactance")) return subject;
  if (!atBuses || match.profiles.length < 2) return "ignore";
  if (needs("load")) return "loads";
  return needs("pmax") ? "generators" : "ignore";
}

function cellsOf({ matcher }: MatchedBlock, slots?: readonly string[]): string {
  const used =
    slots?.map((slot) => matcher?.inSlot(slot)) ?? matcher?.columns.filter(({ field }) => field) ?? [];
  return JSON.stringify(used.map((column) => [column?.field, column?.profile.cells]));
}

export const KEY_SLOTS: Record<AnyTable, string[]> = {
  buses: ["id"],
  generators: ["bus"],
  corridors: ["from", "to", "ends"],
  scenarios: ["name"],
  stages: ["year"],
};

/** A second table of the same rows, with the same columns, is a copy or a variant: not more of the network. */
function markCopies(matches: readonly MatchedBlock[]): void {
  const fields = ({ matcher }: MatchedBlock): string =>
    String(matcher?.columns.flatMap(({ field }) => field ?? []));
  const originals = new Map<string, MatchedBlock>();
  for (const match of matches) {
    const table = tableOf(match.role);
    if (!table || match.block.rows.length === 0) continue;
    const key = [match.role, fields(match), cellsOf(match, KEY_SLOTS[table])].join();
    const original = originals.get(key);
    if (!original) originals.set(key, match);
    else if (!match.answer.role) match.copyOf = { original, identical: cellsOf(original) === cellsOf(match) };
  }
  // Other rows on the same corridors are more circuits, unless the buses come twice as well.
  const wholeCase = matches.some(({ copyOf, role }) => copyOf && role === "buses");
  for (const match of matches) {
    if (!wholeCase && tableOf(match.role) === "corridors" && !match.copyOf?.identical)
      match.copyOf = undefined;
    if (match.copyOf) assign(match, "ignore");
  }
}

function knownStages(matches: readonly MatchedBlock[], current?: Case): KnownScenarios["stages"] {
  const tables = matches.filter((match) => (match.answer.role ?? tableByHeadings(match)) === "stages");
  for (const match of tables) assign(match, "stages");
  const years =
    tables.length > 0
      ? tables.flatMap(({ matcher }) => matcher?.inSlot("year")?.profile.numbers ?? [])
      : (current?.stages ?? []).map(({ year }) => year);
  return { years: [...new Set(years)].slice(0, LIMITS.stages), imported: tables.length > 0 };
}

/** Matches the tables of scenarios and of stages, whose names tell what the other tables' headings mean. */
function knownScenarios(matches: readonly MatchedBlock[], current?: Case): KnownScenarios {
  const tables = matches.filter((match) => (match.answer.role ?? tableByHeadings(match)) === "scenarios");
  for (const match of tables) assign(match, "scenarios");
  const namesIn = ({ block, matcher }: MatchedBlock): string[] => {
    const column = matcher?.inSlot("name")?.profile.index ?? -1;
    return block.rows.map(({ cells }) => String(cells[column] ?? "")).filter(Boolean);
  };
  const names =
    tables.length > 0 ? tables.flatMap(namesIn) : (current?.scenarios ?? []).map(({ name }) => name);
  return {
    names: [...new Set(names)].slice(0, LIMITS.scenarios),
    imported: tables.length > 0,
    stages: knownStages(matches, current),
  };
}

export function matchBlocks(
  blocks: readonly Block[],
  answers: readonly Answer[],
  current?: Case,
): MatchedBlock[] {
  const matches = blocks.map(
    (block, index): MatchedBlock => ({
      block,
      profiles: profilesOf(block),
      answer: answers[index],
      scenarios: NO_SCENARIOS,
      role: "ignore",
      guessed: true,
    }),
  );
  const scenarios = knownScenarios(matches, current);
  for (const match of matches) {
    match.scenarios = scenarios;
    const role = match.answer.role ?? tableByHeadings(match);
    if (match.block.sheet.fault && role !== "ignore") match.answer = {};
    else if (role) assign(match, role);
  }
  const open = (): MatchedBlock[] =>
    matches.filter(({ guessed, matcher, block }) => guessed && !matcher && !block.sheet.fault);
  const ofTable = (table: AnyTable): MatchedBlock[] => matches.filter(({ role }) => tableOf(role) === table);
  const holders = (slot: string): MatchedBlock[] =>
    matches.filter(
      ({ role, matcher }) => matcher?.inSlot(slot) && (slot !== "cost" || tableOf(role) === "corridors"),
    );

  // A table of loads may stand beside a list of the buses, which has no load of its own.
  for (const match of open()) {
    const named = match.profiles.some(({ index }) => namingOf(match.block, "buses", index)?.field === "id");
    if (named && subjectOf(match.block.title) === "buses" && holders("load").length === 0)
      assign(match, "buses", true);
  }
  const likeliest = ofTable("buses").length === 0 ? likeliestBuses(open(), matches) : undefined;
  if (likeliest) assign(likeliest, "buses", true);
  for (const match of ofTable("buses")) {
    const ofLoads = match.block.sparse || (subjectOf(match.block.title) === "loads" && listsOnlyLoads(match));
    if (ofLoads && !match.answer.role) match.role = "loads";
    match.matcher?.guessBus(new Set());
  }
  const listed = matches.filter(({ role }) => role === "buses");
  const buses = new Set(
    ofTable("buses").length > 0
      ? listed.flatMap(({ matcher }) => labelsIn(matcher?.inSlot("id")?.profile))
      : current?.buses.map(({ id }) => String(id)),
  );

  const expected = { load: "buses", pmax: "generators", reactance: "corridors" } as Record<string, AnyTable>;
  const needs = (slot: string): boolean => holders(slot).length === 0 && ofTable(expected[slot]).length === 0;
  for (const match of open()) assign(match, guessRole(match, buses, needs), true);
  for (const match of matches) {
    const elsewhere = new Set(
      ["load", "pmax", "cost"].filter((slot) => holders(slot).some((other) => other !== match)),
    );
    if (ofTable("generators").length > 0) elsewhere.add("pmax");
    if (matches.some(({ role }) => role === "loads") && match.role === "buses") elsewhere.add("load");
    match.matcher?.complete({ buses, elsewhere });
  }
  for (const match of matches)
    if (match.role === "corridors" && !match.answer.role) match.role = circuitRole(match);
  markCopies(matches);
  return matches;
}

/** A bus with no load would not be in such a table. */
export function listsOnlyLoads({ matcher }: MatchedBlock): boolean {
  const load = matcher?.inSlot("load")?.profile;
  return load !== undefined && !load.numbers.includes(0) && !matcher?.inSlot("pmax");
}
