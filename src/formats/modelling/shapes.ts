/** A parameter's last index may be a bus, a period, or the name of a quantity. Only the last makes columns. */
import { type Indexed, type IndexedRow, keyOf, speaksOf } from "./model-data";

const isQuantity = (name: string): boolean =>
  speaksOf([name], "buses", "load", "pmax", "pmin") ||
  speaksOf(
    [name],
    "corridors",
    "reactance",
    "resistance",
    "susceptance",
    "capacity",
    "existing",
    "maxNew",
    "cost",
  );

const labelsAt = ({ rows }: Indexed, place: number): string[] => [
  ...new Set(rows.map(({ keys }) => keys.at(place) ?? "")),
];

function namesQuantities(table: Indexed): boolean {
  const [first, last] = [new Set(labelsAt(table, 0).map((label) => keyOf([label]))), labelsAt(table, -1)];
  if (last.some((label) => first.has(keyOf([label]))) || last.every((label) => /^\d+$/.test(label)))
    return false;
  if (speaksOf([table.name], "buses", "load")) return speaksOf(last, "buses", "load", "pmax");
  // `x(i,j)` may join buses that start no line to buses that end none.
  return (
    table.domains.length > 2 || !speaksOf([table.name], "corridors", "reactance") || last.some(isQuantity)
  );
}

function withColumns(table: Indexed): Indexed {
  const columns = labelsAt(table, -1);
  const places = new Map(columns.map((label, place) => [label, place]));
  const absent = columns.map(() => table.absent[0]);
  const rows = new Map<string, IndexedRow>();
  for (const { line, keys: all, values } of table.rows) {
    const keys = all.slice(0, -1);
    const row = rows.get(keyOf(keys)) ?? { line, keys, values: absent.map((value) => value ?? "") };
    rows.set(keyOf(keys), row);
    row.values[places.get(all[keys.length]) ?? 0] = values[0];
  }
  return { ...table, domains: table.domains.slice(0, -1), columns, absent, rows: [...rows.values()] };
}

/** Of a parameter with one value for each row. `isGrid` if it was written with its last index across. */
export function shaped(table: Indexed, isGrid: boolean): Indexed {
  if (table.domains.length < 2) return table;
  const mayNameQuantities = isGrid || (!isQuantity(table.name) && labelsAt(table, -1).some(isQuantity));
  if (mayNameQuantities && namesQuantities(table)) return withColumns(table);
  if (!isGrid) return table;
  const rows = table.rows.map((row) => ({ ...row, filler: row.values[0] === 0 }));
  return { ...table, rows, absent: [table.absent[0] ?? 0] };
}
