/** A case from blocks whose columns are matched. */

import { withCostUnit } from "../../case/cost-unit";
import { type CellValue, columnsIn, rowFromCells } from "../../case/field-columns";
import { ALL_TABLES, type AnyTable, type CaseSettings, SECTION_TITLES, TABLES } from "../../case/fields";
import { figure, type Localized } from "../../case/localized";
import { type Case, LIMITS } from "../../case/model";
import { withVersion } from "../../case/scenarios";
import type { CaseFault } from "../../case/validate";
import { withoutFaultyAc } from "../ac-values";
import type { Setting } from "../blocks/block";
import { tableOf } from "../headings/roles";
import type { ImportOptions } from "../import-types";
import { columnsOf, type MatchedBlock } from "../matching/match";
import { assertValidAt, listOf, type Report, refuse, SIZE_LIMITS, strongestBus } from "../report";
import { placeIn } from "../sheet";
import { withAcDataLent } from "./ac-data";
import { isEconomic, readEconomics } from "./economics";
import { Entry, type FieldRows, numberReaders } from "./entry";
import { halfGiven, readNetwork, type Source, type Sources } from "./network";
import { checkUnits, reportIgnored, reportTable } from "./notices";
import { costUnitIn, settingRows, settingsByField, settingValue } from "./settings";
import { readHorizon, readStages, withYearValues } from "./stages";
import { readScenarios, withScenarioValues } from "./year";

const DEFAULT_BASE_MVA = 100;

const holdsUpTo = (most: number): Localized => ({
  en: `A case holds up to ${most}.`,
  pt: `Um caso comporta até ${most}.`,
});

export const EXPECTED_HEADERS: Localized = {
  en: 'Buses need the columns "bus" and "load"; generators "bus" and "pmax"; corridors "from", "to" and "reactance".',
  pt: 'Barras precisam das colunas "barra" e "carga"; geradores, "barra" e "pmax"; corredores, "de", "para" e "reatância".',
};

function namesOf(tables: readonly AnyTable[]): Localized {
  const list = (language: keyof Localized): string =>
    tables.map((table) => SECTION_TITLES[table][language].toLowerCase()).join(", ");
  return { en: list("en"), pt: list("pt") };
}

function fieldRows(match: MatchedBlock, section: AnyTable): FieldRows {
  const { sheet, line, rows } = match.block;
  const used = columnsOf(match).flatMap(({ field, unit, profile: { index } }) =>
    field ? [[field, { index, unit }] as const] : [],
  );
  const standIns = [...(match.matcher?.standIns ?? [])].map(
    ([
      field,
      {
        unit,
        profile: { index },
      },
    ]) => [field, { index, unit }] as const,
  );
  return { section, sheet, line, rows, columns: new Map([...used, ...standIns]) };
}

function checkSources(kind: AnyTable, sources: readonly Source[], report: Report): void {
  const name = namesOf([kind]);
  // Single circuits and loads are counted once they are joined.
  const counted = sources.filter(({ match }) => match.role !== "circuits" && match.role !== "loads");
  const count = counted.reduce((total, { entries }) => total + entries.length, 0);
  const places = sources.map(({ table }) => placeIn(table.sheet, table.line));
  if (count > LIMITS[kind]) {
    const limits = kind === "scenarios" || kind === "stages" ? holdsUpTo(LIMITS[kind]) : SIZE_LIMITS;
    refuse(
      places[0],
      `${count} ${name.en} are past the limit. ${limits.en}`,
      `${count} ${name.pt} passam do limite. ${limits.pt}`,
    );
  }
  if (new Set(sources.map(({ match }) => match.role)).size < sources.length) {
    report.add("assumption", {
      en: `${sources.length} tables of ${name.en} were joined: ${listOf(places.map(({ en }) => `(${en})`))}.`,
      pt: `${sources.length} tabelas de ${name.pt} foram unidas: ${listOf(places.map(({ pt }) => `(${pt})`))}.`,
    });
  }
}

function sourcesByTable(all: readonly Source[], report: Report): Sources {
  const [buses, generators, corridors, scenarios, stages] = ALL_TABLES.map((kind) => {
    const sources = all.filter(({ table }) => table.section === kind);
    checkSources(kind, sources, report);
    return sources;
  });
  const generating = buses.filter(({ table }) => table.columns.has("pmax"));
  if (generating.length > 0 && generators.length > 0) {
    const { en, pt } = figure(
      generating.reduce((total, { match }) => total + (match.matcher?.inSlot("pmax")?.profile.total ?? 0), 0),
    );
    report.add("assumption", {
      en: `The generation in the table of buses (${en} in all) was not used: the generators have a table of their own.`,
      pt: `A geração da tabela de barras (${pt} ao todo) não foi usada: os geradores têm uma tabela própria.`,
    });
  }
  return { buses, generators: generators.length > 0 ? generators : generating, corridors, scenarios, stages };
}

/** The open case, if the tables need it. */
function baseFor(
  sources: Sources,
  hasEconomics: boolean,
  current: Case | undefined,
  files: string,
  report: Report,
): Case | undefined {
  const lacking = TABLES.filter((kind) => sources[kind].length === 0);
  if (lacking.length === 0) return undefined;
  const { en, pt } = namesOf(lacking);
  if (
    !current ||
    (lacking.length === TABLES.length &&
      sources.scenarios.length + sources.stages.length === 0 &&
      !hasEconomics)
  ) {
    refuse(
      files,
      `no table of ${en}. ${EXPECTED_HEADERS.en}`,
      `falta a tabela de ${pt}. ${EXPECTED_HEADERS.pt}`,
    );
  }
  report.add(lacking.includes("buses") ? "info" : "warning", {
    en: `Not in the tables, and so kept from the open case: ${en}.`,
    pt: `Não constam das tabelas e foram mantidos do caso aberto: ${pt}.`,
  });
  // What was assumed of the old corridors goes with them.
  return lacking.includes("corridors") || halfGiven(sources.corridors)
    ? current
    : { ...current, assumptions: undefined };
}

export interface MatchedTables {
  matches: readonly MatchedBlock[];
  settings: readonly Setting[];
  /** Years that become stages, whether a table lists them or not. */
  years: readonly number[];
  /** For a message that has no better place. */
  files: string;
}

export function readTables(
  { matches, settings, years, files }: MatchedTables,
  defaultName: string,
  options: ImportOptions,
  report: Report,
): { network: Case; updatesCurrent: boolean } {
  const { current, decimal } = options;
  const used = matches.flatMap((match) => {
    const section = tableOf(match.role);
    if (section) return [{ match, table: fieldRows(match, section) }];
    reportIgnored(match, report);
    return [];
  });
  for (const { match, table } of used) reportTable(match, table, report);
  const settingTables = settings.map(settingRows);
  for (const table of settingTables) checkUnits(table, report);
  const readers = numberReaders([...used.map(({ table }) => table), ...settingTables], decimal);
  const entriesOf = (table: FieldRows, baseMVA: number): Entry[] =>
    table.rows.map((row) => new Entry(table, row, readers.get(table.sheet) ?? Number, baseMVA));
  const settingEntries = settingsByField(settingTables.flatMap((table) => entriesOf(table, 1)));

  const givenBase = settingEntries.get("baseMVA")?.number("baseMVA");
  const isWhole = TABLES.every((kind) =>
    used.some(({ table }) => table.section === kind || (kind === "generators" && table.columns.has("pmax"))),
  );
  const baseMVA = givenBase ?? (isWhole ? undefined : current?.baseMVA) ?? DEFAULT_BASE_MVA;
  const sources = sourcesByTable(
    used.map((source) => ({ ...source, entries: entriesOf(source.table, baseMVA) })),
    report,
  );
  const base = baseFor(sources, [...settingEntries.keys()].some(isEconomic), current, files, report);
  if (givenBase === undefined && !base) {
    report.add("info", {
      en: `No base power is given: per-unit values are taken on ${baseMVA} MVA.`,
      pt: `A potência base não foi informada: os valores em p.u. são lidos na base de ${baseMVA} MVA.`,
    });
  }

  const rows = {
    ...readNetwork(sources, base, options, report),
    scenarios: readScenarios(sources, base, current, report),
    stages: readStages(sources, years, base, current, report),
  };
  const stages = rows.stages.map(({ item }) => item);
  const keepsStages = sources.stages.length + years.length === 0;
  const horizon =
    stages.length > 0 && readHorizon(settingEntries, (keepsStages ? current : base)?.horizon, report);
  // With no lifetime beside it, the rate is the stages' alone.
  const economicEntries = new Map(settingEntries);
  if (horizon && !settingEntries.has("lifetime")) economicEntries.delete("interestRate");
  const scenarios = rows.scenarios.map(({ item }) => item);
  const powers = withScenarioValues(rows, sources, scenarios, base, report);
  const { buses, generators } = withYearValues(powers, rows, sources, stages, base, report);
  const corridors = rows.corridors.map(({ item }) => item);
  const ids = buses.map((bus) => bus.id);
  const swing = settingEntries.get("swingBus");
  const givenSwing = swing?.text("swingBus")
    ? rows.numbers.read(swing, "swingBus")
    : ids.find((id) => id === base?.swingBus);
  const swingBus = givenSwing ?? strongestBus(ids, generators);
  if (givenSwing === undefined) {
    report.add("info", {
      en: `No swing bus is given: bus ${swingBus}, which has the most generation, was chosen.`,
      pt: `A barra de referência não foi informada: foi escolhida a barra ${swingBus}, que tem mais geração.`,
    });
  }
  const saysNothingExists = sources.corridors.every(({ table }) => !table.columns.has("existing"));
  if (
    sources.corridors.length > 0 &&
    saysNothingExists &&
    corridors.every(({ existing }) => existing === 0)
  ) {
    report.add("assumption", {
      en: "The file marks no circuit as existing, so the whole network is to be built.",
      pt: "O arquivo não marca nenhum circuito como existente, então a rede inteira está por construir.",
    });
  }

  const cells: Record<string, CellValue> = {};
  for (const column of columnsIn("settings")) {
    const entry = column.key === "swingBus" ? undefined : settingEntries.get(column.key);
    cells[column.key] = (entry && settingValue(column.key, entry)) ?? (base && column.valueIn(base));
  }
  const costUnit = costUnitIn(sources.corridors.map(({ table }) => table)) || String(cells.costUnit ?? "$");
  const relabelled = base && (settingEntries.has("moneyPerCostUnit") ? base : withCostUnit(base, costUnit));
  for (const text of relabelled?.assumptions ?? [])
    if (!base?.assumptions?.includes(text)) report.add("assumption", text);
  const economics = readEconomics(
    economicEntries,
    sources.buses.flatMap(({ entries }) => entries),
    costUnit,
    relabelled?.economics,
    report,
  );
  const read: Case = {
    format: "aga-pet-case",
    version: 1,
    ...rowFromCells<CaseSettings>("settings", {
      ...cells,
      name: cells.name ?? defaultName,
      baseMVA,
      costUnit,
      swingBus,
    }),
    buses,
    generators,
    corridors,
    ...(scenarios.length > 0 && { scenarios }),
    ...(economics && { economics }),
    ...(horizon && { stages, horizon }),
  };
  const placeOf = ({ table, row = 0, field, scenario, year }: CaseFault): Localized | string => {
    if (!table) return settingEntries.get(field)?.place(field) ?? files;
    const { en, pt } = namesOf([table]);
    const inOpenCase = {
      en: `The open case's ${en}, row ${row + 1}`,
      pt: `Caso aberto, ${pt}, linha ${row + 1}`,
    };
    return (
      rows[table][row].entry?.place(
        (scenario ?? year) === undefined ? field : `${field}:${scenario ?? year}`,
      ) ?? (sources[table].length > 0 ? files : inOpenCase)
    );
  };
  const network = withoutFaultyAc(base ? withAcDataLent(read, base, sources, report) : read, placeOf, report);
  assertValidAt(network, placeOf);
  return { network: withVersion(network), updatesCurrent: base !== undefined };
}
