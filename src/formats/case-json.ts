/** The case file. The page's first paint uses this module, so it imports no library. */
import { InputError } from "../case/localized";
import type { Bus, Case, Corridor, Generator } from "../case/model";
import { assertValidCase, type Table } from "../case/validate";

const CASE_FIELDS: readonly (keyof Case)[] = [
  "format",
  "version",
  "name",
  "description",
  "baseMVA",
  "costUnit",
  "swingBus",
];
const ROW_FIELDS = {
  buses: ["id", "load", "name", "position"] satisfies (keyof Bus)[],
  generators: ["bus", "pmax", "pmin", "cost"] satisfies (keyof Generator)[],
  corridors: [
    "from",
    "to",
    "resistance",
    "reactance",
    "capacity",
    "existing",
    "maxNew",
    "cost",
    "emergencyCapacity",
    "contingency",
  ] satisfies (keyof Corridor)[],
};
const TABLES = Object.keys(ROW_FIELDS) as Table[];

type Fields = Record<string, unknown>;

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function pick(source: object, fields: readonly string[]): Fields {
  const values = source as Fields;
  return Object.fromEntries(
    fields.filter((field) => values[field] !== undefined).map((field) => [field, values[field]]),
  );
}

function assertVersion1(value: unknown): asserts value is Fields {
  if (!isRecord(value) || value.format !== "aga-pet-case") {
    throw new InputError({
      en: 'This is not an AGA-PET case: it lacks "format": "aga-pet-case".',
      pt: 'Isto não é um caso do AGA-PET: falta "format": "aga-pet-case".',
    });
  }
  const { version } = value;
  if (typeof version === "number" && version > 1) {
    throw new InputError({
      en: `This case has version ${version}, from a newer AGA-PET. This one reads version 1: update the app.`,
      pt: `Este caso tem a versão ${version}, de um AGA-PET mais novo. Este lê a versão 1: atualize o aplicativo.`,
    });
  }
  if (version !== 1) {
    throw new InputError({
      en: "Case: version must be the number 1.",
      pt: "Caso: version deve ser o número 1.",
    });
  }
}

function readRows(table: Table, rows: unknown): Fields[] {
  if (!Array.isArray(rows)) {
    throw new InputError({
      en: `Case: ${table} must be a list, in [ ].`,
      pt: `Caso: ${table} deve ser uma lista, entre [ ].`,
    });
  }
  return rows.map((row, index) => {
    if (isRecord(row)) return pick(row, ROW_FIELDS[table]);
    throw new InputError({
      en: `Case: row ${index + 1} of ${table} must be an object, in { }.`,
      pt: `Caso: a linha ${index + 1} de ${table} deve ser um objeto, entre { }.`,
    });
  });
}

/** A valid case from parsed JSON, without the fields that version 1 does not have. */
export function readCase(value: unknown): Case {
  assertVersion1(value);
  const fields = pick(value, CASE_FIELDS);
  for (const table of TABLES) fields[table] = readRows(table, value[table]);
  const network = fields as unknown as Case;
  assertValidCase(network);
  return network;
}

/** What `readCase` drops from a value that it accepts, as `buses.area`. */
export function unknownFields(value: unknown): string[] {
  assertVersion1(value);
  const others = (row: Fields, known: readonly string[]): string[] =>
    Object.keys(row).filter((field) => !known.includes(field));
  const inRows = TABLES.flatMap((table) =>
    (value[table] as Fields[]).flatMap((row) =>
      others(row, ROW_FIELDS[table]).map((field) => `${table}.${field}`),
    ),
  );
  return [...new Set([...others(value, [...CASE_FIELDS, ...TABLES]), ...inRows])];
}

function members(source: object, fields: readonly string[]): string[] {
  return Object.entries(pick(source, fields)).map(([field, value]) => `"${field}": ${JSON.stringify(value)}`);
}

/** One row a line, so that the file is easy to edit and to compare. */
export function writeCaseJson(network: Case): string {
  const tables = TABLES.map((table) => {
    const rows = network[table].map((row) => `    {${members(row, ROW_FIELDS[table]).join(", ")}}`);
    return rows.length === 0 ? `"${table}": []` : `"${table}": [\n${rows.join(",\n")}\n  ]`;
  });
  return `{\n  ${[...members(network, CASE_FIELDS), ...tables].join(",\n  ")}\n}\n`;
}
