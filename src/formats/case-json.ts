/** The case file. The page's first paint uses this module, so it imports no library. */
import {
  ALL_TABLES,
  type AnyTable,
  type CaseRecord,
  fieldsIn,
  isNetworkTable,
  RECORDS,
  type Section,
} from "../case/fields";
import { InputError } from "../case/localized";
import type { Case } from "../case/model";
import { versionOf, withVersion } from "../case/scenarios";
import { assertValidCase } from "../case/validate";
import { CASE_FILE, type Fields, migrate } from "./project/migrate";

const keysIn = (section: Section): string[] => fieldsIn(section).map(([key]) => key);
const CASE_FIELDS = ["format", "version", ...keysIn("settings")];

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function pick(source: object, fields: readonly string[]): Fields {
  const values = source as Fields;
  return Object.fromEntries(
    fields.filter((field) => values[field] !== undefined).map((field) => [field, values[field]]),
  );
}

/** A case file of any version, in today's shape. */
function migrated(value: unknown): Fields {
  if (!isRecord(value) || value.format !== "aga-pet-case") {
    throw new InputError({
      en: 'This is not an AGA-PET case: it lacks "format": "aga-pet-case".',
      pt: 'Isto não é um caso do AGA-PET: falta "format": "aga-pet-case".',
    });
  }
  return migrate(CASE_FILE, value.version, value);
}

function readRows(table: AnyTable, rows: unknown): Fields[] {
  if (!Array.isArray(rows)) {
    throw new InputError({
      en: `Case: ${table} must be a list, in [ ].`,
      pt: `Caso: ${table} deve ser uma lista, entre [ ].`,
    });
  }
  return rows.map((row, index) => {
    if (isRecord(row)) return pick(row, keysIn(table));
    throw new InputError({
      en: `Case: row ${index + 1} of ${table} must be an object, in { }.`,
      pt: `Caso: a linha ${index + 1} de ${table} deve ser um objeto, entre { }.`,
    });
  });
}

function readRecord(record: CaseRecord, value: unknown): Fields {
  if (isRecord(value)) return pick(value, keysIn(record));
  throw new InputError({
    en: `Case: ${record} must be an object, in { }.`,
    pt: `Caso: ${record} deve ser um objeto, entre { }.`,
  });
}

/** A valid case from parsed JSON, without the fields that a case does not have. */
export function readCase(json: unknown): Case {
  const value = migrated(json);
  const fields = pick(value, CASE_FIELDS);
  for (const table of ALL_TABLES) {
    const rows = readRows(table, isNetworkTable(table) ? value[table] : (value[table] ?? []));
    if (isNetworkTable(table) || rows.length > 0) fields[table] = rows;
  }
  for (const record of RECORDS) {
    if (value[record] != null) fields[record] = readRecord(record, value[record]);
  }
  const network = fields as unknown as Case;
  assertValidCase(network);
  return withVersion(network);
}

/** What `readCase` drops from a value that it accepts, as `buses.area`. */
export function unknownFields(json: unknown): string[] {
  const value = migrated(json);
  const others = (row: Fields, known: readonly string[]): string[] =>
    Object.keys(row).filter((field) => !known.includes(field));
  const sections = [...ALL_TABLES, ...RECORDS] as const;
  const inRows = sections.flatMap((table) =>
    ([value[table] ?? []].flat() as Fields[]).flatMap((row) =>
      others(row, keysIn(table)).map((field) => `${table}.${field}`),
    ),
  );
  return [...new Set([...others(value, [...CASE_FIELDS, ...sections]), ...inRows])];
}

function members(source: object, fields: readonly string[]): string[] {
  return Object.entries(pick(source, fields)).map(([field, value]) => `"${field}": ${JSON.stringify(value)}`);
}

/** One row a line, so that the file is easy to edit and to compare. */
export function writeCaseJson(network: Case): string {
  const tables = ALL_TABLES.filter((table) => isNetworkTable(table) || network[table]?.length).map(
    (table) => {
      const rows = (network[table] ?? []).map((row) => `    {${members(row, keysIn(table)).join(", ")}}`);
      return rows.length === 0 ? `"${table}": []` : `"${table}": [\n${rows.join(",\n")}\n  ]`;
    },
  );
  for (const record of RECORDS) {
    const value = network[record];
    if (value) tables.push(`"${record}": {${members(value, keysIn(record)).join(", ")}}`);
  }
  const settings = members({ ...network, version: versionOf(network) }, CASE_FIELDS);
  return `{\n  ${[...settings, ...tables].join(",\n  ")}\n}\n`;
}
