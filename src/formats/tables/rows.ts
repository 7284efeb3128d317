/** Buses and generators from rows. */
import { type CellValue, columnsIn, rowFromCells } from "../../case/field-columns";
import type { Section } from "../../case/fields";
import type { Bus, Generator } from "../../case/model";
import { tidy } from "../../case/model";
import type { BusNumbers } from "./bus-numbers";
import type { Entry } from "./entry";

/** A row of the case, and the entry to blame for its faults. */
export interface Sourced<Item> {
  item: Item;
  entry?: Entry;
}

const COLUMNS = new Map<Section, ReturnType<typeof columnsIn>>();

/** Every field is read by its type, except those that `given` settles. */
export function readRow<Item>(section: Section, entry: Entry, given: Record<string, CellValue>): Item {
  const columns = COLUMNS.get(section) ?? columnsIn(section);
  COLUMNS.set(section, columns);
  const cells = columns.map((column) => [
    column.key,
    column.key in given ? given[column.key] : entry.value(column),
  ]);
  return rowFromCells(section, Object.fromEntries(cells));
}

/** A generator that is only planned is not there either. */
export function isOff(entry: Entry): boolean {
  return ["no", "off", "candidate"].includes(entry.status("inService") ?? "yes");
}

export const loadOf = (entry: Entry): number => (isOff(entry) ? 0 : (entry.number("load") ?? 0));

export const reactiveLoadOf = (entry: Entry): number | undefined =>
  isOff(entry) ? undefined : entry.numberOrNaN("reactiveLoad");

/** `known` is the open case's bus of the same number: it lends what the table has no column for. */
export function readBus(entry: Entry, numbers: BusNumbers, known: ReadonlyMap<number, Bus>): Bus {
  const id = numbers.read(entry, "id");
  const placed = entry.number("x") !== undefined || entry.number("y") !== undefined;
  const [x, y] = placed ? [entry.required("x"), entry.required("y")] : [];
  const lent = known.get(id);
  return readRow("buses", entry, {
    id,
    load: loadOf(entry),
    reactiveLoad: reactiveLoadOf(entry),
    name: entry.has("name") ? entry.text("name") : (numbers.nameOf(entry.cell("id")) ?? lent?.name),
    x: entry.has("x") ? x : lent?.position?.[0],
    y: entry.has("x") ? y : lent?.position?.[1],
  });
}

export const isReactiveSource = (entry: Entry): boolean =>
  ["qmin", "qmax"].some((field) => entry.numberOrNaN(field));

export function readGenerator(entry: Entry, numbers: BusNumbers): Generator {
  const units = entry.number("parallel");
  const all = (power?: number): number | undefined =>
    power && units !== undefined ? tidy(power * units) : power;
  return readRow("generators", entry, {
    bus: numbers.read(entry, entry.has("bus") ? "bus" : "id"),
    // Among the buses, a source of reactive power alone may leave it blank.
    pmax: all(
      entry.has("id") && isReactiveSource(entry) ? (entry.number("pmax") ?? 0) : entry.required("pmax"),
    ),
    qmin: all(entry.numberOrNaN("qmin")),
    qmax: all(entry.numberOrNaN("qmax")),
    units: entry.number("units") ?? (entry.has("outageRate") ? units || undefined : undefined),
    // One that is off and kept is available, and need not run.
    pmin: isOff(entry) ? undefined : all(entry.number("pmin")),
  });
}
