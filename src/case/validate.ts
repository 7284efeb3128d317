import { type Field, isByName } from "./field";
import { fieldValue } from "./field-columns";
import {
  ALL_TABLES,
  type AnyTable,
  FIELDS,
  fieldsIn,
  RECORDS,
  SECTION_TITLES,
  type Section,
  TABLES,
} from "./fields";
import { InputError, type Localized } from "./localized";
import { type Case, LIMITS, type Scenario } from "./model";
import { checkCell, type KnownBuses, must, number, RANGES } from "./validate-cell";

/** Something that makes a case unusable. `row` counts from 0; both are absent for the case's own fields, economics and horizon. */
export interface CaseFault {
  table?: AnyTable;
  row?: number;
  field: string;
  /** Of a value that is given by scenario. */
  scenario?: string;
  /** Of a value that is given by year. */
  year?: string;
  text: Localized;
}

/** What a cell may refer to: the first scenario with each name, the buses, and the stages' years. */
interface Known {
  buses: KnownBuses;
  scenarios: ReadonlyMap<string, Scenario>;
  years: readonly number[];
}

function checkScenarioName(scenario: Scenario, { scenarios }: Known): Localized | undefined {
  const { name } = scenario;
  return (
    must(name.trim() !== "", "must not be empty", "não pode ficar vazio") ??
    must(
      name === name.trim() && !/\p{Cc}/u.test(name) && name.length <= LIMITS.scenarioName,
      `must be one line of at most ${LIMITS.scenarioName} characters, with no space at either end`,
      `deve ser uma linha de até ${LIMITS.scenarioName} caracteres, sem espaço nas pontas`,
    ) ??
    must(scenarios.get(name) === scenario, `repeats "${name}"`, `repete "${name}"`)
  );
}

function checkByScenario(values: object, key: string, { range }: Field, known: Known): CaseFault[] {
  return Object.entries(values).flatMap(([scenario, value]) => {
    const name = `"${scenario.slice(0, LIMITS.scenarioName)}"`;
    const wrong = number(value) ?? (range && RANGES[range](value, known.buses));
    const text =
      must(
        known.scenarios.has(scenario),
        `names the scenario ${name}, which does not exist`,
        `indica o cenário ${name}, que não existe`,
      ) ??
      (wrong && { en: `in ${name} ${wrong.en}`, pt: `em ${name} ${wrong.pt}` });
    return text ? [{ field: key, scenario, text }] : [];
  });
}

function checkByYear(values: object, key: string, { range }: Field, known: Known): CaseFault[] {
  return Object.entries(values).flatMap(([year, value]) => {
    const name = year.slice(0, LIMITS.scenarioName);
    const wrong = number(value) ?? (range && RANGES[range](value, known.buses));
    const text =
      must(
        known.years.some((each) => String(each) === year),
        `names the year ${name}, which is no stage's`,
        `indica o ano ${name}, que não é de nenhum estágio`,
      ) ??
      (wrong && { en: `in ${name} ${wrong.en}`, pt: `em ${name} ${wrong.pt}` });
    return text ? [{ field: key, year, text }] : [];
  });
}

/** Rules that reach other rows, for a cell that is sound by itself. */
function checkAmongRows(
  section: Section,
  row: object,
  index: number,
  key: string,
  known: Known,
): Localized | undefined {
  if (section === "scenarios" && key === "name") return checkScenarioName(row as Scenario, known);
  const year = fieldValue(row, key) as number;
  if (section === "stages" && key === "year") {
    const before = known.years[index - 1];
    return must(
      !(year <= before),
      `must be later than ${before}, the stage before`,
      `deve vir depois de ${before}, o estágio anterior`,
    );
  }
  if (key !== "lastYear") return undefined;
  const last = known.years[known.years.length - 1];
  return must(
    !(year < last),
    `must not be before ${last}, the last stage`,
    `não pode vir antes de ${last}, o último estágio`,
  );
}

function checkRows(section: Section, rows: readonly object[], known: Known): CaseFault[] {
  const fields = fieldsIn(section);
  const faults: CaseFault[] = [];
  for (const [index, row] of rows.entries()) {
    const table = ALL_TABLES.find((each) => each === section);
    const place = table && { table, row: index };
    for (const [key, field] of fields) {
      const text = checkCell(row, key, field, known.buses) ?? checkAmongRows(section, row, index, key, known);
      if (text) faults.push({ field: key, text, ...place });
      else if (isByName(field.type)) {
        const check = field.type === "by-year" ? checkByYear : checkByScenario;
        const values = (fieldValue(row, key) ?? {}) as object;
        for (const fault of check(values, key, field, known)) faults.push({ ...fault, ...place });
      }
    }
  }
  return faults;
}

function checkSize(network: Case): CaseFault[] {
  const size = (table: AnyTable): number => network[table]?.length ?? 0;
  const problems = ALL_TABLES.filter((table) => size(table) > LIMITS[table]).map((table) => ({
    field: table,
    text: {
      en: `has ${size(table)} rows; the limit is ${LIMITS[table]}`,
      pt: `tem ${size(table)} linhas; o limite é ${LIMITS[table]}`,
    },
  }));
  if (network.buses.length > 0) return problems;
  return [{ field: "buses", text: { en: "needs at least one bus", pt: "precisa de pelo menos uma barra" } }];
}

/** Every problem of a case, each at its cell. The fields may hold values of any type. */
export function checkCase(network: Case): CaseFault[] {
  const sizeProblems = checkSize(network);
  if (sizeProblems.length > 0) return sizeProblems;

  const known: Known = {
    buses: new Map(network.buses.toReversed().map((bus) => [bus.id, bus])),
    scenarios: new Map(network.scenarios?.toReversed().map((scenario) => [scenario.name, scenario])),
    years: network.stages?.map(({ year }) => year) ?? [],
  };
  // One stage has nothing to discount.
  const horizon = network.horizon ?? (known.years.length > 1 ? {} : undefined);
  return [
    ...checkRows("settings", [network], known),
    ...checkRows("scenarios", network.scenarios ?? [], known),
    ...checkRows("stages", network.stages ?? [], known),
    ...checkRows("horizon", horizon ? [horizon] : [], known),
    ...TABLES.flatMap((table) => checkRows(table, network[table], known)),
    ...checkRows("economics", network.economics ? [network.economics] : [], known),
  ];
}

/** A full sentence with the place: `Corridors, row 3 (1-4): reactance must not be zero.` */
function describeFault(network: Case, { table, row, field, text }: CaseFault): Localized {
  if (table === undefined || row === undefined) {
    const title = SECTION_TITLES[RECORDS.find((record) => field in FIELDS[record]) ?? "settings"];
    return { en: `${title.en}: ${field} ${text.en}.`, pt: `${title.pt}: ${field} ${text.pt}.` };
  }
  const corridor = table === "corridors" ? network.corridors[row] : undefined;
  const named = typeof corridor?.from === "number" && typeof corridor.to === "number";
  const place = `${row + 1}${named ? ` (${corridor.from}-${corridor.to})` : ""}`;
  return {
    en: `${SECTION_TITLES[table].en}, row ${place}: ${field} ${text.en}.`,
    pt: `${SECTION_TITLES[table].pt}, linha ${place}: ${field} ${text.pt}.`,
  };
}

/** The editor can still hold such a case, if its values are of the right types. */
export class FaultyCaseError extends InputError {
  constructor(
    text: Localized,
    readonly network: Case,
  ) {
    super(text);
  }
}

const PROBLEMS_SHOWN = 5;

/** Throws an `InputError` that lists the first few faults. `describe` can place them in a file. */
export function assertValidCase(
  network: Case,
  describe: (fault: CaseFault) => Localized = (fault) => describeFault(network, fault),
): void {
  const faults = checkCase(network);
  if (faults.length === 0) return;
  const lines = faults.slice(0, PROBLEMS_SHOWN).map((fault) => describe(fault));
  const more = faults.length - lines.length;
  if (more > 0) lines.push({ en: `And ${more} more.`, pt: `E mais ${more}.` });
  throw new FaultyCaseError(
    {
      en: lines.map((line) => line.en).join("\n"),
      pt: lines.map((line) => line.pt).join("\n"),
    },
    network,
  );
}
