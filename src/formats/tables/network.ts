/** The three tables of a case, from the matched blocks of each kind. */

import { figure } from "../../case/localized";
import type { Bus, Case, Corridor, Generator } from "../../case/model";
import { tidy } from "../../case/model";
import { roughNumber } from "../blocks/cells";
import { branchesKept, type ImportOptions } from "../import-types";
import { repeatsRows } from "../matching/circuit-rows";
import type { MatchedBlock } from "../matching/match";
import { reportOffUnits } from "../off";
import type { Report } from "../report";
import { BusNumbers } from "./bus-numbers";
import { joinLikeCircuits, readCorridors } from "./circuits";
import type { Entry, FieldRows } from "./entry";
import {
  isOff,
  isReactiveSource,
  loadOf,
  reactiveLoadOf,
  readBus,
  readGenerator,
  type Sourced,
} from "./rows";

export interface Source {
  match: MatchedBlock;
  table: FieldRows;
  entries: Entry[];
}

export interface Sources {
  buses: Source[];
  generators: Source[];
  corridors: Source[];
  scenarios: Source[];
  stages: Source[];
}

export interface NetworkRows {
  numbers: BusNumbers;
  buses: Sourced<Bus>[];
  generators: Sourced<Generator>[];
  corridors: Sourced<Corridor>[];
}

const entriesOf = (sources: readonly Source[]): Entry[] => sources.flatMap(({ entries }) => entries);

/** The cells of other tables that name a bus. */
function references({ generators, corridors }: Sources): [Entry, string][] {
  return entriesOf([...generators, ...corridors]).flatMap((entry) =>
    ["bus", "from", "to"].filter((field) => entry.has(field)).map((field): [Entry, string] => [entry, field]),
  );
}

function readGenerators(
  sources: readonly Source[],
  numbers: BusNumbers,
  keepUnits: boolean | undefined,
  report: Report,
): Sourced<Generator>[] {
  const entries = entriesOf(sources).filter(
    (entry) =>
      entry.table.section === "generators" ||
      isReactiveSource(entry) ||
      [...entry.table.columns.keys()].some((field) => /^(pmin$|pmax)/.test(field) && entry.number(field)),
  );
  const off = entries.filter(isOff).map((entry) => ({
    bus: numbers.read(entry, entry.has("bus") ? "bus" : "id"),
    pmax:
      (roughNumber(entry.cell("pmax")) === undefined ? 0 : entry.required("pmax")) *
      (entry.number("parallel") ?? 1),
  }));
  reportOffUnits(report, off, keepUnits);
  return entries
    .filter((entry) => keepUnits || !isOff(entry))
    .map((entry) => ({ item: readGenerator(entry, numbers), entry }));
}

type Half = "existing" | "candidates";

/** Whether the tables list only existing circuits, or only candidates, and say nothing of the others. */
export function halfGiven(sources: readonly Source[]): Half | undefined {
  const halves = sources.map(({ match: { role, matcher } }) => {
    const has = (...slots: string[]): boolean => slots.some((slot) => matcher?.inSlot(slot));
    if (role === "existing") return has("cost", "maxNew") ? undefined : role;
    const onlyNew = role === "corridors" && has("cost", "maxNew") && !has("existing", "status");
    return onlyNew || role === "candidates" ? "candidates" : undefined;
  });
  return new Set(halves).size === 1 ? halves[0] : undefined;
}

/** Candidates replace the open case's candidates and leave its circuits, and the other way round. */
function withOtherHalf(
  given: Sourced<Corridor>[],
  half: Half,
  base: Case,
  report: Report,
): Sourced<Corridor>[] {
  const replaced = half === "existing" ? "existing" : "maxNew";
  const count = base.corridors.reduce((total, corridor) => total + corridor[replaced], 0);
  report.add(
    count > 0 ? "warning" : "info",
    half === "existing"
      ? {
          en: `The tables list only existing circuits: they replace the open case's (${count}), and its candidates were kept.`,
          pt: `As tabelas só listam circuitos existentes: eles substituem os do caso aberto (${count}), e os candidatos foram mantidos.`,
        }
      : {
          en: `The tables list only candidates: they replace the open case's (${count}), and its existing circuits were kept.`,
          pt: `As tabelas só listam candidatos: eles substituem os do caso aberto (${count}), e os circuitos existentes foram mantidos.`,
        },
  );
  const others = base.corridors
    .map((corridor) => ({ item: { ...corridor, [replaced]: 0, ...(half === "candidates" && { cost: 0 }) } }))
    .filter(({ item }) => item.existing + item.maxNew > 0);
  return joinLikeCircuits([...others, ...given], report);
}

/** `base` supplies the tables that have no source. */
export function readNetwork(
  sources: Sources,
  base: Case | undefined,
  options: ImportOptions,
  report: Report,
): NetworkRows {
  const lists = sources.buses.filter(({ match }) => match.role === "buses");
  // Beside a bare list of the buses, the table that has their loads adds to it.
  const bare = lists.filter(({ table }) => !table.columns.has("load"));
  const listed = bare.length > 0 ? bare : lists;
  const loads = entriesOf(sources.buses.filter((source) => !listed.includes(source)));
  const named: [Entry, string][] =
    listed.length > 0 || loads.length === 0
      ? entriesOf(listed).map((entry) => [entry, "id"])
      : [...loads.map((entry): [Entry, string] => [entry, "id"]), ...references(sources)];
  const numbers = new BusNumbers(
    named.map(([entry, field]) => entry.cell(field)),
    base?.buses ?? [],
    report,
  );
  const kept = <Item>(items: readonly Item[] = []): Sourced<Item>[] => items.map((item) => ({ item }));

  const generators =
    sources.generators.length > 0
      ? readGenerators(sources.generators, numbers, options.keepUnits, report)
      : kept(base?.generators);
  const given = sources.corridors.flatMap(({ match, entries }) =>
    readCorridors(
      { role: match.role, entries, repeated: repeatsRows(match) },
      numbers,
      branchesKept(options),
      report,
    ),
  );
  const half = halfGiven(sources.corridors);
  const corridors =
    sources.corridors.length === 0
      ? kept(base?.corridors)
      : base && half
        ? withOtherHalf(given, half, base, report)
        : given;
  const offLoads = entriesOf(sources.buses).filter(
    (entry) => isOff(entry) && roughNumber(entry.cell("load")),
  );
  const lost = figure(offLoads.reduce((total, entry) => total + entry.required("load"), 0));
  report.list(
    "assumption",
    offLoads.map((entry) => numbers.read(entry, "id")),
    {
      en: `Loads that are off (${lost.en} MW) were left out, at buses`,
      pt: `Cargas desligadas (${lost.pt} MW) ficaram de fora, nas barras`,
    },
  );
  if (sources.buses.length === 0) return { numbers, buses: kept(base?.buses), generators, corridors };

  const known = new Map(base?.buses.map((bus) => [bus.id, bus]));
  const buses: Sourced<Bus>[] = entriesOf(listed).map((entry) => ({
    item: readBus(entry, numbers, known),
    entry,
  }));
  if (listed.length === 0) {
    const names = new Map(
      named.map(([entry, field]) => [numbers.read(entry, field), numbers.nameOf(entry.cell(field))]),
    );
    const attached = [
      ...generators.map(({ item }) => item.bus),
      ...corridors.flatMap(({ item }) => [item.from, item.to]),
    ];
    for (const id of [...new Set([...names.keys(), ...attached])].sort((a, b) => a - b)) {
      const name = names.get(id);
      const { reactiveLoad: _, ...lent }: Partial<Bus> = known.get(id) ?? {};
      buses.push({ item: { ...lent, id, load: 0, ...(name && { name }) } });
    }
  }
  const byId = new Map(buses.map(({ item }) => [item.id, item]));
  for (const entry of loads) {
    const bus =
      byId.get(numbers.read(entry, "id")) ??
      entry.refuse("id", "is not one of the buses.", "não é uma das barras.");
    bus.load = tidy(bus.load + loadOf(entry));
    const reactive = reactiveLoadOf(entry);
    if (reactive !== undefined) bus.reactiveLoad = tidy((bus.reactiveLoad ?? 0) + reactive);
  }
  return { numbers, buses, generators, corridors };
}
