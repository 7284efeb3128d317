/** The columns of the tables: every field of the case format. */
import { columnsIn, columnsUsedIn, type FieldColumn, varyingColumnsIn } from "../../../case/field-columns";
import type { AnyTable } from "../../../case/fields";
import type { Localized } from "../../../case/localized";
import type { Case } from "../../../case/model";
import type { CaseFault } from "../../../case/validate";

/** An empty cell leaves an `optional` field out. Otherwise it is 0, or no rating. */
export interface Column
  extends Pick<FieldColumn, "label" | "unit" | "optional" | "default" | "valueIn" | "scenario" | "year"> {
  /** `x` and `y` are the two halves of a bus's `position`. */
  field: string;
  kind: FieldColumn["type"];
  /** Pixels. */
  width: number;
  help: Localized;
}

const USUAL_WIDTH = 82;
const WIDTHS: Record<AnyTable, Record<string, number | undefined>> = {
  buses: { id: 56, load: 72, name: 110, x: 56, y: 56 },
  generators: { bus: 56, pmax: 72, pmin: 72, cost: 72 },
  corridors: { from: 46, to: 46, reactance: 78, existing: 74, maxNew: 78, cost: 66, contingency: 44 },
  scenarios: { name: 130, hours: 64, loadFactor: 96 },
  stages: { year: 56, loadFactor: 96, generationFactor: 124 },
};

/** A scenario's name is read whole up to this many pixels. */
const widthOfName = (name: string): number => Math.min(Math.max(USUAL_WIDTH, 16 + 6.6 * name.length), 190);

function columnFor(table: AnyTable, { key, type, label, shortLabel, meaning, ...rest }: FieldColumn): Column {
  return {
    ...rest,
    field: key,
    kind: type,
    label: shortLabel ?? label,
    help: meaning,
    width: rest.scenario ? widthOfName(rest.scenario.name) : (WIDTHS[table][key] ?? USUAL_WIDTH),
  };
}

const ownColumns = (table: AnyTable): Column[] =>
  columnsIn(table).flatMap((column) => (column.set ? [] : columnFor(table, column)));

/** Those that every case has. */
export const COLUMNS: Record<AnyTable, readonly Column[]> = {
  buses: ownColumns("buses"),
  generators: ownColumns("generators"),
  corridors: ownColumns("corridors"),
  scenarios: ownColumns("scenarios"),
  stages: ownColumns("stages"),
};

/** A table's own columns, and then one for each scenario and stage where it has values by them. */
export function columnsOf(network: Case, table: AnyTable): Column[] {
  return [...columnsUsedIn(table, network), ...varyingColumnsIn(table, network)].map((column) =>
    columnFor(table, column),
  );
}

export function columnOf(table: AnyTable, field: string): number {
  return columnOfFault(COLUMNS[table], { field });
}

/** Where a fault shows. */
export function columnOfFault(
  columns: readonly Column[],
  { field, scenario, year }: Pick<CaseFault, "field" | "scenario" | "year">,
): number {
  const key = field === "position" ? "x" : field;
  return Math.max(
    0,
    columns.findIndex(
      (column) =>
        column.field === key && column.scenario?.name === scenario && column.year?.toString() === year,
    ),
  );
}

/** The column of a field, or of the usual value that it replaces: `load` for `loadIn`. */
export function usualColumn(table: AnyTable, field: string): Column {
  return COLUMNS[table][columnOf(table, field.replace(/(In|At)$/, ""))];
}
