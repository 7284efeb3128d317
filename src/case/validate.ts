import { InputError, type Localized } from "./localized";
import { type Bus, type Case, type Corridor, type Generator, LIMITS } from "./model";

export type Table = "buses" | "generators" | "corridors";

/** Something that makes a case unusable. `row` counts from 0; both are absent for the case's own fields. */
export interface Problem {
  table?: Table;
  row?: number;
  field: string;
  text: Localized;
}

/** Returns what is wrong with a value, if anything. */
type Check = (value: unknown) => Localized | undefined;
type Checks<Row> = { [Field in keyof Row]?: Check };

const number: Check = (value) => {
  if (value === undefined) return { en: "is missing", pt: "está faltando" };
  if (typeof value !== "number" || Number.isNaN(value)) {
    return { en: "must be a number", pt: "deve ser um número" };
  }
  if (Math.abs(value) > LIMITS.magnitude) return { en: "is too large", pt: "é grande demais" };
  return undefined;
};

function numberThat(holds: (value: number) => boolean, otherwise: Localized): Check {
  return (value) => number(value) ?? (holds(value as number) ? undefined : otherwise);
}

function optional(check: Check): Check {
  return (value) => (value === undefined ? undefined : check(value));
}

const text: Check = (value) =>
  typeof value === "string" ? undefined : { en: "must be text", pt: "deve ser um texto" };
const flag: Check = (value) =>
  typeof value === "boolean"
    ? undefined
    : { en: "must be true or false", pt: "deve ser verdadeiro ou falso" };
const position: Check = (value) =>
  Array.isArray(value) && value.length === 2 && value.every((coordinate) => !number(coordinate))
    ? undefined
    : { en: "must be two numbers, [x, y]", pt: "deve ter dois números, [x, y]" };
const positive = numberThat((value) => value > 0, { en: "must be above 0", pt: "deve ser maior que 0" });
const notNegative = numberThat((value) => value >= 0, {
  en: "must not be negative",
  pt: "não pode ter valor negativo",
});
const rating: Check = (value) => (value === null ? undefined : positive(value));
const busNumber = numberThat((value) => Number.isInteger(value) && value > 0, {
  en: "must be a whole number above 0",
  pt: "deve ser um número inteiro maior que 0",
});
const circuits = numberThat(
  (value) => Number.isInteger(value) && value >= 0 && value <= LIMITS.circuitsPerCorridor,
  {
    en: `must be a whole number from 0 to ${LIMITS.circuitsPerCorridor}`,
    pt: `deve ser um número inteiro de 0 a ${LIMITS.circuitsPerCorridor}`,
  },
);
const reactance = numberThat((value) => Math.abs(value) >= 1e-9, {
  en: "must not be zero",
  pt: "não pode ser zero",
});

function checkFields<Row extends object>(row: Row, checks: Checks<Row>): Problem[] {
  return (Object.entries(checks) as [keyof Row & string, Check][]).flatMap(([field, check]) => {
    const wrong = check(row[field]);
    return wrong ? [{ field, text: wrong }] : [];
  });
}

function checkTable<Row extends object>(
  table: Table,
  rows: readonly Row[],
  checksFor: (row: Row) => Checks<Row>,
): Problem[] {
  return rows.flatMap((row, index) =>
    checkFields(row, checksFor(row)).map((problem) => ({ ...problem, table, row: index })),
  );
}

function checkSize(network: Case): Problem[] {
  const problems = (["buses", "generators", "corridors"] as const)
    .filter((table) => network[table].length > LIMITS[table])
    .map((table) => ({
      field: table,
      text: {
        en: `has ${network[table].length} rows; the limit is ${LIMITS[table]}`,
        pt: `tem ${network[table].length} linhas; o limite é ${LIMITS[table]}`,
      },
    }));
  if (network.buses.length > 0) return problems;
  return [{ field: "buses", text: { en: "needs at least one bus", pt: "precisa de pelo menos uma barra" } }];
}

/** Every problem of a case, each at its cell. The fields may hold values of any type. */
export function checkCase(network: Case): Problem[] {
  const sizeProblems = checkSize(network);
  if (sizeProblems.length > 0) return sizeProblems;

  const firstWithId = new Map(network.buses.toReversed().map((bus) => [bus.id, bus]));
  const knownBus: Check = (value) =>
    busNumber(value) ??
    (firstWithId.has(value as number)
      ? undefined
      : { en: `names bus ${value}, which does not exist`, pt: `indica a barra ${value}, que não existe` });

  return [
    ...checkFields<Case>(network, {
      name: text,
      description: optional(text),
      baseMVA: positive,
      costUnit: text,
      swingBus: knownBus,
    }),
    ...checkTable<Bus>("buses", network.buses, (bus) => ({
      id: (id) =>
        busNumber(id) ??
        (firstWithId.get(bus.id) === bus
          ? undefined
          : { en: `repeats bus ${id}`, pt: `repete a barra ${id}` }),
      load: number,
      name: optional(text),
      position: optional(position),
    })),
    ...checkTable<Generator>("generators", network.generators, (generator) => ({
      bus: knownBus,
      pmax: notNegative,
      pmin: optional(
        numberThat((pmin) => !(pmin > generator.pmax), {
          en: `is above pmax (${generator.pmax} MW)`,
          pt: `é maior que pmax (${generator.pmax} MW)`,
        }),
      ),
      cost: optional(number),
    })),
    ...checkTable<Corridor>("corridors", network.corridors, (corridor) => ({
      from: knownBus,
      to: (to) =>
        knownBus(to) ??
        (to === corridor.from
          ? { en: `joins bus ${to} to itself`, pt: `liga a barra ${to} a ela mesma` }
          : undefined),
      resistance: notNegative,
      reactance,
      capacity: rating,
      existing: circuits,
      maxNew: circuits,
      cost: notNegative,
      emergencyCapacity: optional(rating),
      contingency: optional(flag),
    })),
  ];
}

const ROW_NAMES: Record<Table, Localized> = {
  buses: { en: "Buses, row", pt: "Barras, linha" },
  generators: { en: "Generators, row", pt: "Geradores, linha" },
  corridors: { en: "Corridors, row", pt: "Corredores, linha" },
};

/** A full sentence with the place: `Corridors, row 3 (1-4): reactance must not be zero.` */
export function describeProblem(network: Case, { table, row, field, text }: Problem): Localized {
  if (table === undefined || row === undefined) {
    return { en: `Case: ${field} ${text.en}.`, pt: `Caso: ${field} ${text.pt}.` };
  }
  const corridor = table === "corridors" ? network.corridors[row] : undefined;
  const named = typeof corridor?.from === "number" && typeof corridor.to === "number";
  const place = `${row + 1}${named ? ` (${corridor.from}-${corridor.to})` : ""}`;
  return {
    en: `${ROW_NAMES[table].en} ${place}: ${field} ${text.en}.`,
    pt: `${ROW_NAMES[table].pt} ${place}: ${field} ${text.pt}.`,
  };
}

const PROBLEMS_SHOWN = 5;

/** Throws an `InputError` that lists the first few problems. */
export function assertValidCase(network: Case): void {
  const problems = checkCase(network);
  if (problems.length === 0) return;
  const lines = problems.slice(0, PROBLEMS_SHOWN).map((problem) => describeProblem(network, problem));
  const more = problems.length - lines.length;
  if (more > 0) lines.push({ en: `And ${more} more.`, pt: `E mais ${more}.` });
  throw new InputError({
    en: lines.map((line) => line.en).join("\n"),
    pt: lines.map((line) => line.pt).join("\n"),
  });
}
