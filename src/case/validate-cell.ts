/** What may stand in one cell of a case. */
import type { Field, FieldType, Range } from "./field";
import { fieldValue } from "./field-columns";
import { LANGUAGES, type Localized } from "./localized";
import { type Bus, type Corridor, type Generator, LIMITS, VOLTAGE_LIMITS } from "./model";
import { HOURS_PER_YEAR } from "./scenarios";

/** Returns what is wrong with a value, if anything. */
type Check = (value: unknown) => Localized | undefined;

export const must = (holds: boolean, en: string, pt: string): Localized | undefined =>
  holds ? undefined : { en, pt };

export const number: Check = (value) =>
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
export type KnownBuses = ReadonlyMap<number, Bus>;

export const RANGES: Record<Range, (value: number, buses: KnownBuses) => Localized | undefined> = {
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

export function checkCell(row: object, key: string, field: Field, buses: KnownBuses): Localized | undefined {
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
