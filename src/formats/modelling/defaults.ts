/** Values that hold for many rows and are written once: a `default`, or a scalar such as `nmax`. */
import type { Block } from "../blocks/block";
import { fieldNamed, parseHeading } from "../headings/headings";
import { subjectOf } from "../headings/titles";
import { at, CellBudget, lineOf, type Report } from "../report";
import { fieldOf, type Indexed, keyOf, keysOf, type ModelData, type Scalar, speaksOf } from "./model-data";

const BUS_SET = /^(b|n|i|ob|omega_?b|bus|node|nod[oe]|barra)s?$|bus|barra|node/i;

export const isLoad = ({ columns }: Indexed): boolean => speaksOf(columns, "buses", "load");

/** Those that circuits join, or a set of buses that holds them all. */
export function busLabels({ tables, sets }: ModelData): string[] {
  const ends = tables.flatMap((table) => {
    const places = table.columns.flatMap((name, place) =>
      speaksOf([name], "corridors", "from", "to") ? place : [],
    );
    if (places.length > 0)
      return table.rows.flatMap(({ values }) => places.map((place) => String(values[place])));
    const isCircuits =
      speaksOf(table.columns, "corridors", "reactance", "susceptance") && table.domains.length > 1;
    return isCircuits && !isLoad(table) ? table.rows.flatMap(({ keys }) => keys.slice(0, 2)) : [];
  });
  const labels = [...new Set(ends)];
  const set = sets.find(({ name, members }) => {
    const own = new Set(members.map(keyOf));
    return BUS_SET.test(name) && members[0]?.length === 1 && labels.every((label) => own.has(keyOf([label])));
  });
  return set?.members.flat() ?? labels;
}

/** Of a load's keys one is the bus and the others are periods: the first that can be, unless a set's name tells. */
export function placeOfBus({ rows, domains }: Indexed, buses: ReadonlySet<string>): number {
  const places = [...domains.keys()].filter((place) =>
    rows.every(({ keys }) => buses.has(keyOf([keys[place]]))),
  );
  return places.find((place) => BUS_SET.test(domains[place])) ?? places[0] ?? 0;
}

/** Every bus in every period that the table names. */
function busesByPeriod(table: Indexed, buses: readonly string[]): string[][] {
  const place = placeOfBus(table, new Set(buses.map((label) => keyOf([label]))));
  const periods = new Map(table.rows.map(({ keys }) => [keyOf(keys.with(place, "")), keys]));
  new CellBudget().spend(periods.size * buses.length, 0, 0, () => lineOf(table.file, table.line));
  return buses.flatMap((bus) => [...periods.values()].map((keys) => keys.with(place, bus)));
}

/** The keys that a parameter is defined for, if the files tell. */
function domainOf(
  name: string,
  arity: number,
  data: ModelData,
  buses: readonly string[],
): string[][] | undefined {
  const declared = data.declared.get(name)?.sets ?? [];
  const set = declared.length === 1 && data.sets.find((other) => other.name === declared[0]);
  if (set) return set.members;
  const unitsHaveBuses = data.tables.some(({ columns }) => speaksOf(columns, "generators", "bus"));
  const isAtBuses =
    speaksOf([name], "buses", "load") || (speaksOf([name], "buses", "pmax") && !unitsHaveBuses);
  return arity === 1 && isAtBuses && buses.length > 0 ? buses.map((label) => [label]) : undefined;
}

/** Writes a `default` out for each key that it stands for. Where those are not known, a join fills it in. */
export function withDefaultsListed(data: ModelData): ModelData {
  const buses = busLabels(data);
  const tables = [...data.tables];
  const scalars = data.scalars.filter((scalar) => {
    const { name, value, isDefault } = scalar;
    // A `pmax` with no keys may as well be of circuits.
    const isPlaced = isDefault && (data.declared.has(name) || fieldOf("buses", name) === "load");
    const keys = isPlaced ? domainOf(name, 1, data, buses)?.[0] : undefined;
    // Tables join within one file, so a model's default goes with the data.
    const { file, line } = scalar.inModel ? (data.tables[0] ?? scalar) : scalar;
    if (keys)
      tables.push({
        file,
        line,
        name,
        domains: keys.map(() => ""),
        columns: [name],
        rows: [],
        absent: [value],
      });
    return !keys;
  });
  const listed = tables.map((table) => {
    const place = table.absent.findIndex(Boolean);
    if (place < 0) return table;
    const isByPeriod = table.domains.length > 1 && isLoad(table);
    const domain = isByPeriod
      ? busesByPeriod(table, buses)
      : domainOf(table.columns[place], table.domains.length, data, buses);
    if (!domain || domain[0]?.length !== table.domains.length) return table;
    const [own, values] = [keysOf(table), table.absent.map((value) => value ?? "")];
    const order = new Map(domain.map((keys, index) => [keyOf(keys), index]));
    const rank = ({ keys }: { keys: string[] }): number => order.get(keyOf(keys)) ?? order.size;
    const added = domain
      .filter((keys) => !own.has(keyOf(keys)))
      .map((keys) => ({ line: table.line, keys, values }));
    const rows = [...table.rows, ...added].sort((a, b) => rank(a) - rank(b));
    return { ...table, rows, absent: table.absent.map(() => 0) };
  });
  return { ...data, tables: listed, scalars };
}

const headingsOf = ({ headings, keys = 0 }: Block): string[] => headings.slice(keys).map(({ text }) => text);

export function holdsCircuits(block: Block): boolean {
  if (block.headings.length === 0) return subjectOf(block.title) === "corridors";
  return speaksOf(headingsOf(block), "corridors", "reactance", "susceptance", "from");
}

/** A lone `cost`, `limit` or `r` may be a budget or a rate, so a scalar must say more to be a column. */
const SAYS_ENOUGH = /^(n_?(ij)?_?0|.+max.*|max.+|existing.*)$/i;

function tableFor({ name, isDefault }: Scalar, blocks: readonly Block[]): Block[] {
  if (!isDefault && !SAYS_ENOUGH.test(name)) return [];
  const lacking = (kind: "corridors" | "generators", among: readonly Block[]): Block[] => {
    const { field = "", sure } = fieldNamed(kind, parseHeading(name)) ?? {};
    return sure ? among.filter((block) => !speaksOf(headingsOf(block), kind, field)) : [];
  };
  const units = blocks.filter(
    (block) => !holdsCircuits(block) && speaksOf(headingsOf(block), "generators", "bus", "pmax"),
  );
  const circuits = lacking("corridors", blocks.filter(holdsCircuits));
  // Beside a table of candidates, a limit on new circuits is theirs alone.
  const priced = circuits.filter((block) => speaksOf(headingsOf(block), "corridors", "cost"));
  if (fieldOf("corridors", name) === "maxNew" && priced.length > 0) return priced;
  return circuits.length > 0 || !isDefault ? circuits : lacking("generators", units);
}

/** Gives the scalar's value to each row of the tables that lack its field, and returns those tables. */
export function spreadScalar(scalar: Scalar, blocks: readonly Block[], report: Report): Block[] {
  const { file, line, name, value } = scalar;
  const takers = tableFor(scalar, blocks);
  for (const block of takers) {
    const width = block.rows[0].cells.length;
    block.headings = [
      ...Array.from({ length: width }, (_, index) => block.headings[index] ?? { text: "" }),
      { text: name },
    ];
    for (const row of block.rows) {
      row.cells = [...row.cells, value];
      if (file === block.sheet.file) row.lines = Object.assign([...(row.lines ?? [])], { [width]: line });
    }
    report.add(
      speaksOf([name], "corridors", "maxNew", "existing") ? "info" : "assumption",
      at(
        lineOf(file, line),
        `${name} = ${value} was taken for every row of ${block.name}.`,
        `${name} = ${value} vale para todas as linhas de ${block.name}.`,
      ),
    );
  }
  return takers;
}
