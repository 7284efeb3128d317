/** Scenarios, and the loads and limits in them, from matched tables. */
import { withField } from "../../case/edit";
import { byScenario } from "../../case/edit-year";
import type { Bus, ByScenario, Case, Generator, Scenario } from "../../case/model";
import { tidy } from "../../case/model";
import { HOURS_PER_YEAR, lastsAYear, loadOf as loadInScenario, valueInScenario } from "../../case/scenarios";
import { scenarioField, splitScenarioField, type UsualField } from "../headings/roles";
import { at, quote, type Report } from "../report";
import { placeIn } from "../sheet";
import type { Entry } from "./entry";
import type { NetworkRows, Source, Sources } from "./network";
import { isOff, loadOf, readRow, type Sourced } from "./rows";

/** The scenarios for which some table has a column of `usual`. */
function withColumns(sources: readonly Source[], usual: UsualField): Set<string> {
  const fields = sources.flatMap(({ table }) => [...table.columns.keys()].map(splitScenarioField));
  return new Set(fields.flatMap((field) => (field?.usual === usual ? [field.scenario] : [])));
}

/** A probability, or a count of such days, multiplies the hours, unless they make a year as they are. */
function weightedHours(entries: readonly Entry[], report: Report): (number | undefined)[] {
  const hours = entries.map((entry) => entry.number("hours"));
  const weighted = entries.find((entry) => entry.number("weight") !== undefined);
  if (!weighted) return hours;
  const isWhole = lastsAYear(hours.reduce((total: number, one = 0) => total + one, 0));
  const { sheet, line } = weighted.table;
  report.add(
    "assumption",
    isWhole
      ? at(
          placeIn(sheet, line),
          "the hours already make a year, so the probabilities were not used.",
          "as horas já somam um ano, então as probabilidades não foram usadas.",
        )
      : at(
          placeIn(sheet, line),
          "each scenario's hours were multiplied by its probability.",
          "as horas de cada cenário foram multiplicadas por sua probabilidade.",
        ),
  );
  return isWhole
    ? hours
    : entries.map((entry, row) => tidy((hours[row] ?? HOURS_PER_YEAR) * entry.required("weight")));
}

/** The tables' own scenarios, or else the open case's where the import leans on it. */
export function readScenarios(
  sources: Sources,
  base: Case | undefined,
  current: Case | undefined,
  report: Report,
): Sourced<Scenario>[] {
  const entries = sources.scenarios.flatMap((source) => source.entries);
  if (sources.scenarios.length > 0) {
    const hours = weightedHours(entries, report);
    return entries.map((entry, row) => ({ item: readRow("scenarios", entry, { hours: hours[row] }), entry }));
  }
  const named = withColumns(sources.buses, "load").size + withColumns(sources.generators, "pmax").size > 0;
  const kept = (named ? current : base)?.scenarios ?? [];
  if (kept.length > 0) {
    report.add(base ? "info" : "warning", {
      en: "The tables list no scenarios, so those of the open case were kept.",
      pt: "As tabelas não listam cenários, então os do caso aberto foram mantidos.",
    });
  }
  return kept.map((item) => ({ item }));
}

/** Several rows of loads at one bus add up, and a blank among them is that row's usual load. */
function loadFrom(entries: readonly Entry[], scenario: Scenario): number | undefined {
  const inService = entries.filter((entry) => !isOff(entry));
  const given = inService.map((entry) => entry.number(scenarioField("load", scenario.name)));
  if (given.length === 1 || given.every((load) => load === undefined)) return given[0];
  const usual = (entry: Entry): number => loadInScenario({ id: 0, load: loadOf(entry) }, scenario);
  return tidy(inService.reduce((total, entry, index) => total + (given[index] ?? usual(entry)), 0));
}

function limitFrom(entry: Entry | undefined, { name }: Scenario): number | undefined {
  const [limit, units] = [entry?.number(scenarioField("pmax", name)), entry?.number("parallel")];
  return limit && units !== undefined ? tidy(limit * units) : limit;
}

/**
 * The buses and generators with their values by scenario. Where the tables have no column for a scenario, the
 * open case lends its values: by bus number, and to generators if they stand at the same buses.
 */
export function withScenarioValues(
  rows: NetworkRows,
  sources: Sources,
  scenarios: readonly Scenario[],
  base: Case | undefined,
  report: Report,
): { buses: Bus[]; generators: Generator[] } {
  const [lent, lost] = [new Set<string>(), new Set<string>()];
  const names = new Set(scenarios.map(({ name }) => name));
  function valuesOf(usual: UsualField, from: readonly Source[]) {
    const inTables = withColumns(from, usual);
    return (
      read: (scenario: Scenario) => number | undefined,
      old: ByScenario | undefined,
    ): ByScenario | undefined => {
      for (const name of Object.keys(old ?? {})) {
        if (!names.has(name)) lost.add(name);
        else if (from.length > 0 && !inTables.has(name)) lent.add(name);
      }
      return byScenario(
        scenarios.map((scenario) => [
          scenario.name,
          inTables.has(scenario.name) ? read(scenario) : valueInScenario(old, scenario.name),
        ]),
      );
    };
  }

  const atBus = new Map<number, Entry[]>();
  const withLoads = sources.buses.filter((source) => withColumns([source], "load").size > 0);
  for (const entry of withLoads.flatMap(({ entries }) => entries)) {
    const id = rows.numbers.read(entry, "id");
    atBus.set(id, [...(atBus.get(id) ?? []), entry]);
  }
  const oldLoads = new Map(base?.buses.map(({ id, loadIn }) => [id, loadIn]));
  const loadsOf = valuesOf("load", sources.buses);
  const buses = rows.buses.map(({ item }) =>
    withField(
      item,
      "loadIn",
      loadsOf((scenario) => loadFrom(atBus.get(item.id) ?? [], scenario), oldLoads.get(item.id)),
    ),
  );

  const oldUnits = base?.generators ?? [];
  const sameUnits =
    String(oldUnits.map(({ bus }) => bus)) === String(rows.generators.map(({ item }) => item.bus));
  const limitsOf = valuesOf("pmax", sources.generators);
  const generators = rows.generators.map(({ item, entry }, row) =>
    withField(
      item,
      "pmaxIn",
      limitsOf((scenario) => limitFrom(entry, scenario), sameUnits ? oldUnits[row].pmaxIn : undefined),
    ),
  );
  const limited = withColumns(sources.generators, "pmax");
  for (const { pmaxIn = {} } of sameUnits ? [] : oldUnits) {
    for (const name of Object.keys(pmaxIn)) if (!limited.has(name)) lost.add(name);
  }

  report.list("warning", [...lent].map(quote), {
    en: "The tables have no column for these scenarios, so their own loads or limits were kept from the open case",
    pt: "As tabelas não têm coluna para estes cenários, então suas cargas ou limites próprios foram mantidos do caso aberto",
  });
  report.list("assumption", [...lost].map(quote), {
    en: "Loads or limits that the open case had in these scenarios were dropped",
    pt: "Cargas ou limites que o caso aberto tinha nestes cenários foram descartados",
  });
  return { buses, generators };
}
