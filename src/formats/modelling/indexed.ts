/** The indexed data of modelling languages, joined into blocks: `x(i,j)` and `fmax(i,j)` are one table. */
import type { Block } from "../blocks/block";
import { circuitsTitled } from "../headings/titles";
import type { Row, Sheet } from "../sheet";
import { isLoad, placeOfBus } from "./defaults";
import { cellOf, type Indexed, keyOf, keysOf, speaksOf } from "./model-data";

function belongsWith(table: Indexed, group: readonly Indexed[]): boolean {
  const [first] = group;
  if (table.file !== first.file || table.domains.length !== first.domains.length) return false;
  if (table.columns.some((column) => group.some(({ columns }) => columns.includes(column)))) return false;
  const declared = table.domains.length === 1 && table.domains[0] !== "" && first.domains[0] !== "";
  if (declared) return keyOf(table.domains) === keyOf(first.domains);
  // Three buses and three lines have the same keys, and so may lines and loads by period.
  const all = [...group, table];
  if (table.domains.length > 1 && isLoad(table) !== isLoad(first)) return false;
  const ofCircuits = all.some(({ columns }) => speaksOf(columns, "corridors", "from", "to", "reactance"));
  if (ofCircuits && all.some(isLoad)) return false;
  const [own, others] = [keysOf(table), new Set(group.flatMap((one) => [...keysOf(one)]))];
  const shared = [...own].filter((key) => others.has(key)).length;
  if (shared === own.size && shared === others.size) return true;
  return shared > 0 && (table.domains.length > 1 || hasDefault(shared === own.size ? table : first));
}

const hasDefault = ({ absent }: Indexed): boolean => absent.every((value) => value !== undefined);

export function groupsOf(tables: readonly Indexed[]): Indexed[][] {
  const groups: Indexed[][] = [];
  for (const table of tables.filter(({ rows }) => rows.length > 0)) {
    const group = groups.findLast((candidate) => belongsWith(table, candidate));
    if (group) group.push(table);
    else groups.push([table]);
  }
  return groups;
}

/** A symmetric table lists each corridor in both directions. */
function withoutMirrors(rows: Row[]): Row[] {
  const text = ({ cells: [from, to, ...values] }: Row, mirrored: boolean): string =>
    JSON.stringify([mirrored ? [to, from] : [from, to], values]);
  const places = new Map(rows.map((row, index) => [text(row, false), index]));
  if (!rows.every((row) => places.has(text(row, true)))) return rows;
  return rows.filter((row, index) => (places.get(text(row, true)) ?? 0) >= index);
}

function joinedRows(group: readonly Indexed[]): Row[] {
  const blank = group.flatMap(({ absent }) => absent.map((value) => value ?? ""));
  const listed = new Set(
    group.flatMap(({ rows }) => rows.flatMap(({ keys, filler }) => (filler ? [] : keyOf(keys)))),
  );
  const rows = new Map<string, Row>();
  let offset = group[0].domains.length;
  for (const table of group) {
    const seen = new Set<string>();
    for (const { line, keys, values } of table.rows.filter((row) => listed.has(keyOf(row.keys)))) {
      // A repeated key stays a row of its own, so that nothing is lost.
      const key = seen.has(keyOf(keys)) ? `${keyOf(keys)}\n${rows.size}` : keyOf(keys);
      seen.add(key);
      const row = rows.get(key) ?? { line, cells: [...keys.map(cellOf), ...blank], lines: [] };
      rows.set(key, row);
      for (const [index, value] of values.entries()) {
        row.cells[offset + index] = value;
        (row.lines as number[])[offset + index] = line;
      }
    }
    offset += table.columns.length;
  }
  return [...rows.values()];
}

export function blockOf(sheet: Sheet, group: readonly Indexed[], buses: ReadonlySet<string>): Block {
  const [first] = group;
  const keys = first.domains.length;
  const isByPeriod = keys > 1 && isLoad(first);
  const bus = isByPeriod ? placeOfBus(first, buses) : -1;
  const title = group.length === 1 || first.columns.length > 1 ? first.name : first.domains[0];
  const { description = "" } = first;
  const rows = joinedRows(group);
  return {
    sheet,
    name: first.name,
    title: circuitsTitled(description) && first.columns.length > 1 ? `${title} ${description}` : title,
    line: first.line,
    headings: [
      ...(isByPeriod ? first.domains.map((_, place) => (place === bus ? "bus" : "period")) : first.domains),
      ...group.flatMap(({ columns }) => columns),
    ].map((text) => ({ text })),
    rows: keys === 2 && !isByPeriod ? withoutMirrors(rows) : rows,
    keys,
    sparse: group.every(hasDefault),
  };
}
