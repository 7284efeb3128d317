/** The indexed data of modelling languages, joined into blocks: `x(i,j)` and `fmax(i,j)` are one table. */
import type { Block, Contents } from "../blocks/block";
import { settingIn } from "../blocks/find-blocks";
import { fieldNamed, parseHeading } from "../headings/headings";
import { assertTableCount } from "../report";
import type { Cell, Row, Sheet } from "../sheet";

export interface IndexedRow {
  line: number;
  keys: string[];
  values: Cell[];
}

export interface Indexed {
  name: string;
  line: number;
  /** The name of each key's set; empty where the file gives none. */
  domains: string[];
  columns: string[];
  rows: IndexedRow[];
  /** The value at keys that are not listed, if the language has one. */
  absent?: Cell;
}

export interface ModelData {
  tables: Indexed[];
  scalars: { name: string; line: number; value: Cell }[];
  /** By name in lower case, the lines of the statements that assign to it. */
  assigned: Map<string, number[]>;
}

export function noteAssignment({ assigned }: ModelData, name: string, line: number): void {
  const lines = assigned.get(name.toLowerCase()) ?? [];
  lines.push(line);
  assigned.set(name.toLowerCase(), lines);
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i;

export const unquoted = (text: string): string => text.replace(/^(['"])(.*)\1$/, "$2");

/** These languages have decimal points, so a number is never ambiguous. */
export function cellOf(text: string): Cell {
  return NUMBER.test(text) ? Number(text.replace(/d/i, "e")) : unquoted(text);
}

const keyOf = (keys: readonly string[]): string => keys.join("\n").toLowerCase();
const keysOf = ({ rows }: Indexed): Set<string> => new Set(rows.map(({ keys }) => keyOf(keys)));

/** A table whose columns are labelled like its rows holds one value for each pair of them. */
export function unpivoted(table: Indexed): Indexed {
  const { name, columns, rows } = table;
  const labels = keysOf(table);
  const isMatrix =
    columns.some((column) => labels.has(keyOf([column]))) || columns.every((column) => /^\d+$/.test(column));
  if (!isMatrix || rows[0]?.keys.length !== 1) return table;
  const entries = rows.flatMap(({ line, keys, values }) =>
    values.flatMap((value, index) =>
      value ? [{ line, keys: [...keys, columns[index]], values: [value] }] : [],
    ),
  );
  return { ...table, domains: ["", ""], columns: [name], rows: entries, absent: 0 };
}

function speaksOf(table: Indexed, section: "buses" | "corridors", fields: readonly string[]): boolean {
  return table.columns.some((column) =>
    fields.includes(fieldNamed(section, parseHeading(column))?.field ?? ""),
  );
}

function belongsWith(table: Indexed, group: readonly Indexed[]): boolean {
  const [first] = group;
  if (table.domains.length !== first.domains.length) return false;
  const declared = table.domains.length === 1 && table.domains[0] !== "" && first.domains[0] !== "";
  if (declared) return keyOf(table.domains) === keyOf(first.domains);
  // Three buses and three lines have the same keys.
  const all = [...group, table];
  const ofCircuits = all.some((one) => speaksOf(one, "corridors", ["from", "to", "reactance"]));
  if (ofCircuits && all.some((one) => speaksOf(one, "buses", ["load"]))) return false;
  if (table.columns.some((column) => group.some(({ columns }) => columns.includes(column)))) return false;
  const [own, others] = [keysOf(table), new Set(group.flatMap((one) => [...keysOf(one)]))];
  const shared = [...own].filter((key) => others.has(key)).length;
  if (shared === own.size && shared === others.size) return true;
  return (
    shared > 0 && (table.domains.length > 1 || (shared === own.size ? table : first).absent !== undefined)
  );
}

/** A symmetric table lists each corridor in both directions. */
function withoutMirrors(rows: Row[]): Row[] {
  const text = ({ cells: [from, to, ...values] }: Row, mirrored: boolean): string =>
    JSON.stringify([mirrored ? [to, from] : [from, to], values]);
  const places = new Map(rows.map((row, index) => [text(row, false), index]));
  if (!rows.every((row) => places.has(text(row, true)))) return rows;
  return rows.filter((row, index) => (places.get(text(row, true)) ?? 0) >= index);
}

function blockOf(sheet: Sheet, group: readonly Indexed[], assigned: ModelData["assigned"]): Block {
  const [first] = group;
  const columns = group.flatMap((table) => table.columns);
  const keys = first.domains.length;
  const blank = group.flatMap((table) => table.columns.map(() => table.absent ?? ""));
  const rows = new Map<string, Row>();
  let offset = keys;
  for (const table of group) {
    const seen = new Set<string>();
    for (const { line, keys: own, values } of table.rows) {
      // A repeated key stays a row of its own, so that nothing is lost.
      const key = seen.has(keyOf(own)) ? `${keyOf(own)}\n${rows.size}` : keyOf(own);
      seen.add(key);
      const row = rows.get(key) ?? { line, cells: [...own.map(cellOf), ...blank], lines: [] };
      rows.set(key, row);
      for (const [index, value] of values.entries()) {
        row.cells[offset + index] = value;
        (row.lines as number[])[offset + index] = line;
      }
    }
    offset += table.columns.length;
  }
  const changedAt = [...new Set(group.flatMap((table) => [table.name, ...table.columns]))].flatMap(
    (name) => assigned.get(name.toLowerCase()) ?? [],
  );
  return {
    sheet,
    name: first.name,
    title: group.length === 1 || first.columns.length > 1 ? first.name : first.domains[0],
    line: first.line,
    headings: [...first.domains, ...columns].map((text) => ({ text })),
    rows: keys === 2 ? withoutMirrors([...rows.values()]) : [...rows.values()],
    keys,
    sparse: group.every(({ absent }) => absent !== undefined),
    ...(changedAt.length > 0 && { changedAt }),
  };
}

export function contentsOf(file: string, { tables, scalars, assigned }: ModelData): Contents {
  assertTableCount(tables.length, file);
  const sheet: Sheet = { file, rows: [] };
  const groups: Indexed[][] = [];
  for (const table of tables.filter(({ rows }) => rows.length > 0)) {
    const group = groups.findLast((candidate) => belongsWith(table, candidate));
    if (group) group.push(table);
    else groups.push([table]);
  }
  return {
    blocks: groups.map((group) => blockOf(sheet, group, assigned)),
    settings: scalars.flatMap(
      ({ name, line, value }) => settingIn(sheet, { line, cells: [name, value] }) ?? [],
    ),
  };
}
