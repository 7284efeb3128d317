/** Stages, and the loads and limits in their years, from matched tables. */
import { withField } from "../../case/edit";
import { USUAL_DISCOUNT_RATE } from "../../case/edit-stages";
import { byScenario } from "../../case/edit-year";
import type { Bus, ByYear, Case, Generator, Horizon, Stage } from "../../case/model";
import { tidy } from "../../case/model";
import { withVersion } from "../../case/scenarios";
import { assertValidCase } from "../../case/validate";
import { splitYearField, type UsualField, yearField } from "../headings/roles";
import type { Report } from "../report";
import type { Entry } from "./entry";
import type { NetworkRows, Source, Sources } from "./network";
import { isOff, loadOf, readRow, type Sourced } from "./rows";

/** The years for which some table has a column of `usual`. */
function withColumns(sources: readonly Source[], usual: UsualField): Set<number> {
  const fields = sources.flatMap(({ table }) => [...table.columns.keys()].map(splitYearField));
  return new Set(fields.flatMap((field) => (field?.usual === usual ? [field.year] : [])));
}

/** The tables' own stages, or else the open case's where the import leans on it. `years` each get one too. */
export function readStages(
  sources: Sources,
  years: readonly number[],
  base: Case | undefined,
  current: Case | undefined,
  report: Report,
): Sourced<Stage>[] {
  const listed: Sourced<Stage>[] = sources.stages
    .flatMap(({ entries }) => entries)
    .map((entry) => ({ item: readRow<Stage>("stages", entry, {}), entry }));
  if (sources.stages.length > 0 || years.length > 0) {
    const unlisted = years.filter((year) => !listed.some(({ item }) => item.year === year));
    return [...listed, ...unlisted.map((year) => ({ item: { year } }))].sort(
      (a, b) => a.item.year - b.item.year,
    );
  }
  const named = withColumns(sources.buses, "load").size + withColumns(sources.generators, "pmax").size > 0;
  const kept = (named ? current : base)?.stages ?? [];
  if (kept.length > 0) {
    report.add(base ? "info" : "warning", {
      en: "The tables list no stages, so those of the open case were kept.",
      pt: "As tabelas não listam estágios, então os do caso aberto foram mantidos.",
    });
  }
  return kept.map((item) => ({ item }));
}

/** A field that the tables do not name is that of `old`. */
export function readHorizon(
  settings: ReadonlyMap<string, Entry>,
  old: Horizon | undefined,
  report: Report,
): Horizon {
  const discountRate = settings.get("interestRate")?.number("interestRate") ?? old?.discountRate;
  if (discountRate === undefined) {
    const percent = 100 * USUAL_DISCOUNT_RATE;
    report.add("assumption", {
      en: `No discount rate is given: the stages are discounted at ${percent}% a year.`,
      pt: `A taxa de desconto não foi informada: os estágios são descontados a ${percent}% ao ano.`,
    });
  }
  const lastYear = settings.has("lastYear") ? settings.get("lastYear")?.number("lastYear") : old?.lastYear;
  return withField({ discountRate: discountRate ?? USUAL_DISCOUNT_RATE }, "lastYear", lastYear);
}

/** Several rows of loads at one bus add up, and a blank among them is that row's load by the stage's factor. */
function loadFrom(entries: readonly Entry[], { year, loadFactor = 1 }: Stage): number | undefined {
  const inService = entries.filter((entry) => !isOff(entry));
  const given = inService.map((entry) => entry.number(yearField("load", year)));
  if (given.length === 1 || given.every((load) => load === undefined)) return given[0];
  const usual = (entry: Entry): number => loadOf(entry) * (loadOf(entry) > 0 ? loadFactor : 1);
  return tidy(inService.reduce((total, entry, index) => total + (given[index] ?? usual(entry)), 0));
}

function limitFrom(entry: Entry | undefined, { year }: Stage): number | undefined {
  const [limit, units] = [entry?.number(yearField("pmax", year)), entry?.number("parallel")];
  return limit && units !== undefined ? tidy(limit * units) : limit;
}

type Powers = Pick<Case, "buses" | "generators">;

const placesOf = (generators: readonly Generator[]): string => String(generators.map(({ bus }) => bus));

/** Adds the values by year to `powers`. Where the tables have no column for a year, the open case lends its own. */
export function withYearValues(
  powers: Powers,
  rows: NetworkRows,
  sources: Sources,
  stages: readonly Stage[],
  base: Case | undefined,
  report: Report,
): Powers {
  const [loaded, limited] = [withColumns(sources.buses, "load"), withColumns(sources.generators, "pmax")];
  const [lent, lost] = [new Set<string>(), new Set<string>()];
  function valuesOf(
    inTables: ReadonlySet<number>,
    isImported: boolean,
    read: (stage: Stage) => number | undefined,
    old: ByYear = {},
  ): ByYear | undefined {
    for (const year of Object.keys(old)) {
      if (!stages.some((stage) => stage.year === Number(year))) lost.add(year);
      else if (isImported && !inTables.has(Number(year))) lent.add(year);
    }
    return byScenario(
      stages.map((stage) => [String(stage.year), inTables.has(stage.year) ? read(stage) : old[stage.year]]),
    );
  }

  const atBus = new Map<number, Entry[]>();
  const withLoads = sources.buses.filter((source) => withColumns([source], "load").size > 0);
  for (const entry of withLoads.flatMap(({ entries }) => entries)) {
    const id = rows.numbers.read(entry, "id");
    atBus.set(id, [...(atBus.get(id) ?? []), entry]);
  }
  const oldLoads = new Map(base?.buses.map(({ id, loadAt }) => [id, loadAt]));
  const buses = powers.buses.map((bus) => {
    const read = (stage: Stage): number | undefined => loadFrom(atBus.get(bus.id) ?? [], stage);
    return withField(bus, "loadAt", valuesOf(loaded, sources.buses.length > 0, read, oldLoads.get(bus.id)));
  });

  const oldUnits = base?.generators ?? [];
  const sameUnits = placesOf(oldUnits) === placesOf(powers.generators);
  const generators = powers.generators.map((unit, row) => {
    const read = (stage: Stage): number | undefined => limitFrom(rows.generators[row].entry, stage);
    const old = sameUnits ? oldUnits[row].pmaxAt : undefined;
    return withField(unit, "pmaxAt", valuesOf(limited, sources.generators.length > 0, read, old));
  });
  for (const { pmaxAt = {} } of sameUnits ? [] : oldUnits) {
    for (const year of Object.keys(pmaxAt)) if (!limited.has(Number(year))) lost.add(year);
  }

  report.list("warning", [...lent], {
    en: "The tables have no column for these years, so their own loads or limits were kept from the open case",
    pt: "As tabelas não têm coluna para estes anos, então suas cargas ou limites próprios foram mantidos do caso aberto",
  });
  report.list("assumption", [...lost], {
    en: "Loads or limits that the open case had in these years were dropped",
    pt: "Cargas ou limites que o caso aberto tinha nestes anos foram descartados",
  });
  return { buses, generators };
}

/** By bus, and by their order at it. */
function unitsByPlace(generators: readonly Generator[]): Map<string, Generator> {
  const counts = new Map<number, number>();
  return new Map(
    generators.map((unit) => {
      counts.set(unit.bus, (counts.get(unit.bus) ?? 0) + 1);
      return [`${unit.bus} ${counts.get(unit.bus)}`, unit];
    }),
  );
}

/**
 * One case from the tables as they stand in each of `years`. The usual values are the last year's, and a bus or a
 * generator that a year lacks has 0 in it.
 */
export function joinYears(years: readonly number[], cases: readonly Case[], report: Report): Case {
  const last = cases[cases.length - 1];
  function joined<Row extends Bus | Generator>(
    byYear: Map<unknown, Row>[],
    usual: UsualField & keyof Row,
  ): Row[] {
    const latest = new Map(
      byYear
        .toReversed()
        .flatMap((rows) =>
          [...rows.keys()].map((key) => [key, byYear.findLast((one) => one.has(key))?.get(key) as Row]),
        ),
    );
    const powersOf = (key: unknown): number[] => byYear.map((rows) => Number(rows.get(key)?.[usual] ?? 0));
    // A table that is the same in every year goes on following the stages' factors.
    const varies = [...latest.keys()].some((key) => new Set(powersOf(key)).size > 1);
    return [...latest].map(([key, row]) =>
      varies
        ? withField(
            row,
            `${usual}At`,
            byScenario(powersOf(key).map((power, at) => [String(years[at]), power])),
          )
        : row,
    );
  }
  const rest = ({ corridors, generators, buses }: Case): string =>
    JSON.stringify([
      corridors,
      buses.map(({ loadIn }) => loadIn).filter(Boolean),
      generators.map(({ pmaxIn }) => pmaxIn).filter(Boolean),
    ]);
  const units = cases.map(({ generators }) => unitsByPlace(generators));
  const unitDiffers = units.some((own) =>
    [...own].some(([key, { cost, pmin }]) => {
      const latest = units.findLast((one) => one.has(key))?.get(key);
      return cost !== latest?.cost || pmin !== latest?.pmin;
    }),
  );
  if (unitDiffers || cases.some((one) => rest(one) !== rest(last))) {
    report.add("assumption", {
      en: `Only a bus's load and a generator's Pmax can differ by stage. All else is as in ${years.at(-1)}.`,
      pt: `Só a carga de uma barra e o Pmax de um gerador podem variar por estágio. O resto é como em ${years.at(-1)}.`,
    });
  }
  const network = withVersion({
    ...last,
    buses: joined(
      cases.map(({ buses }) => new Map(buses.map((bus) => [bus.id, bus]))),
      "load",
    ),
    generators: joined(units, "pmax"),
  });
  assertValidCase(network);
  return network;
}
