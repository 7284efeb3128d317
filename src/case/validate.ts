import { type Field, type FieldType, isByName, type Range } from "./field";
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
import { InputError, LANGUAGES, type Localized } from "./localized";
import {
  type Bus,
  type Case,
  type Corridor,
  type Generator,
  LIMITS,
  type Scenario,
  VOLTAGE_LIMITS,
} from "./model";
import { HOURS_PER_YEAR } from "./scenarios";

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

/** Returns what is wrong with a value, if anything. */
type Check = (value: unknown) => Localized | undefined;

const must = (holds: boolean, en: string, pt: string): Localized | undefined =>
  holds ? undefined : { en, pt };

const number: Check = (value) =>
  must(typeof value === "number" && !Number.isNaN(value), "must be a number", "deve ser um número") ??
  must(Math.abs(value as number) <= LIMITS.magnitude, "is too large", "é grande demais");

const isSentence = (value: unknown): boolean =>
  LANGUAGES.every((language) => typeof (value as Localized | null)?.[language] === "string");

const isRecord = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const TYPES: Record<FieldType, Check> = {
  number,
  integer: number,
  rating: (value) => (value === null ? undefined : number(value)),
  text: (value) => must(typeof value === "string", "must be text", "deve ser um texto"),
  flag: (value) => must(typeof value === "boolean", "must be true or false", "deve ser verdadeiro ou falso"),
  position: (value) =>
    must(
      Array.isArray(value) && value.length === 2 && value.every((coordinate) => !number(coordinate)),
      "must be two numbers, [x, y]",
      "deve ter dois números, [x, y]",
    ),
  sentences: (value) =>
    must(
      Array.isArray(value) && value.length <= LIMITS.assumptions && value.every(isSentence),
      `must be a list of at most ${LIMITS.assumptions} texts, each {"en": "…", "pt": "…"}`,
      `deve ser uma lista de até ${LIMITS.assumptions} textos, cada um {"en": "…", "pt": "…"}`,
    ),
  "by-scenario": (value) =>
    must(
      isRecord(value),
      'must give MW by scenario, as {"Peak": 120}',
      'deve dar MW por cenário, como {"Ponta": 120}',
    ),
  "by-year": (value) =>
    must(
      isRecord(value),
      'must give MW by year, as {"2030": 120}',
      'deve dar MW por ano, como {"2030": 120}',
    ),
};

/** The first bus with each number. */
type KnownBuses = ReadonlyMap<number, Bus>;

const RANGES: Record<Range, (value: number, buses: KnownBuses) => Localized | undefined> = {
  positive: (value) => must(value > 0, "must be above 0", "deve ser maior que 0"),
  "not-negative": (value) => must(value >= 0, "must not be negative", "não pode ter valor negativo"),
  "not-zero": (value) =>
    must(value !== 0, "must not be zero", "não pode ser zero") ??
    must(
      Math.abs(value) >= LIMITS.reactance,
      `is too small: the least size is ${LIMITS.reactance} p.u`,
      `é pequena demais: o menor valor aceito é ${LIMITS.reactance} p.u`,
    ),
  "bus-number": (value) =>
    must(
      Number.isInteger(value) && value > 0,
      "must be a whole number above 0",
      "deve ser um número inteiro maior que 0",
    ),
  bus: (value, buses) =>
    RANGES["bus-number"](value, buses) ??
    must(
      buses.has(value),
      `names bus ${value}, which does not exist`,
      `indica a barra ${value}, que não existe`,
    ),
  year: (value) =>
    must(
      Number.isInteger(value) && value >= 0 && value <= LIMITS.year,
      `must be a whole number from 0 to ${LIMITS.year}`,
      `deve ser um número inteiro de 0 a ${LIMITS.year}`,
    ),
  rate: (value) =>
    must(
      value >= 0 && value < 1,
      "must be from 0 to below 1: 0.1 is 10%",
      "deve ser de 0 a menos de 1: 0,1 é 10%",
    ),
  units: (value) =>
    must(
      Number.isInteger(value) && value >= 1 && value <= LIMITS.unitsPerGenerator,
      `must be a whole number from 1 to ${LIMITS.unitsPerGenerator}`,
      `deve ser um número inteiro de 1 a ${LIMITS.unitsPerGenerator}`,
    ),
  hours: (value) =>
    must(value >= 0 && value <= HOURS_PER_YEAR, "must be from 0 to 8760 hours", "deve ser de 0 a 8760 horas"),
  voltage: (value) =>
    must(
      value > 0 && value <= LIMITS.voltage,
      `must be in p.u., above 0 and at most ${LIMITS.voltage}: 95% is 0.95`,
      `deve estar em p.u., acima de 0 e até ${LIMITS.voltage}: 95% é 0,95`,
    ),
  tap: (value) =>
    must(
      value >= 1 / LIMITS.tap && value <= LIMITS.tap,
      `must be a ratio from 1/${LIMITS.tap} to ${LIMITS.tap}: a line has 1`,
      `deve ser uma relação de 1/${LIMITS.tap} a ${LIMITS.tap}: uma linha tem 1`,
    ),
  circuits: (value) =>
    must(
      Number.isInteger(value) && value >= 0 && value <= LIMITS.circuitsPerCorridor,
      `must be a whole number from 0 to ${LIMITS.circuitsPerCorridor}`,
      `deve ser um número inteiro de 0 a ${LIMITS.circuitsPerCorridor}`,
    ),
};

/** Rules that reach beyond one cell, by the field that takes the blame. */
const RELATIONS: Record<string, ((row: never, buses: KnownBuses) => Localized | undefined) | undefined> = {
  id: (bus: Bus, buses) =>
    must(buses.get(bus.id) === bus, `repeats bus ${bus.id}`, `repete a barra ${bus.id}`),
  pmin: ({ pmin = 0, pmax }: Generator) =>
    must(!(pmin > pmax), `is above pmax (${pmax} MW)`, `é maior que pmax (${pmax} MW)`),
  // Of two limits the lower takes the blame, unless it is left to its default.
  vmin: ({ vmin = 0, vmax = VOLTAGE_LIMITS.vmax }: Bus) =>
    must(!(vmin > vmax), `is above vmax (${vmax} p.u.)`, `é maior que vmax (${vmax} p.u.)`),
  vmax: ({ vmin, vmax = 0 }: Bus) =>
    must(
      vmin !== undefined || vmax >= VOLTAGE_LIMITS.vmin,
      "is below vmin, which is 0.95 p.u. if empty",
      "é menor que vmin, que é 0,95 p.u. se vazio",
    ),
  qmin: ({ qmin = 0, qmax = 0 }: Generator) =>
    must(!(qmin > qmax), `is above qmax (${qmax} MVAr)`, `é maior que qmax (${qmax} MVAr)`),
  qmax: ({ qmin, qmax = 0 }: Generator) =>
    must(
      qmin !== undefined || qmax >= 0,
      "is below qmin, which is 0 if empty",
      "é menor que qmin, que é 0 se vazio",
    ),
  to: ({ from, to }: Corridor) =>
    must(from !== to, `joins bus ${to} to itself`, `liga a barra ${to} a ela mesma`),
};

function checkCell(row: object, key: string, field: Field, buses: KnownBuses): Localized | undefined {
  const value = fieldValue(row, key);
  if (value === undefined) return must(field.optional === true, "is missing", "está faltando");
  return (
    TYPES[field.type](value) ??
    (field.range && typeof value === "number" ? RANGES[field.range](value, buses) : undefined) ??
    RELATIONS[key]?.(row as never, buses)
  );
}

/** For a field that names no bus. */
export function isValidCell(row: object, key: string, field: Field): boolean {
  return checkCell(row, key, field, new Map()) === undefined;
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
