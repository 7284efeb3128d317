/** The case's own fields, from the cells that give them. */
import type { CellValue } from "../../case/field-columns";
import type { Setting } from "../blocks/block";
import { columnField } from "../headings/roles";
import { refuse } from "../report";
import { placeIn } from "../sheet";
import { rateIn } from "../units";
import type { Entry, FieldRows } from "./entry";

export function settingRows({ sheet, row, index, field, unit }: Omit<Setting, "heading">): FieldRows {
  return {
    section: "settings",
    sheet,
    line: row.line,
    columns: new Map([[field, { index, unit }]]),
    rows: [row],
  };
}

/** The entry that gives each field. Two that disagree are refused. */
export function settingsByField(entries: readonly Entry[]): Map<string, Entry> {
  const settings = new Map<string, Entry>();
  for (const entry of entries) {
    for (const field of entry.table.columns.keys()) {
      const earlier = settings.get(field);
      if (earlier && earlier.text(field) !== entry.text(field)) {
        const { en, pt } = earlier.place(field);
        entry.refuse(field, `differs from ${en}.`, `difere de ${pt}.`);
      }
      settings.set(field, entry);
    }
  }
  return settings;
}

/** A blank cell of text that a case must have is an empty text. */
export function settingValue(field: string, entry: Entry): CellValue {
  const column = columnField("settings", field);
  const value = column && entry.value(column);
  return value ?? (field === "name" || field === "costUnit" ? "" : undefined);
}

/** The unit in the heading of the corridors' cost. Tables that disagree cannot be added up. */
export function costUnitIn(tables: readonly FieldRows[]): string | undefined {
  const unitOf = (table: FieldRows): string =>
    rateIn("investment", table.columns.get("cost")?.unit ?? "").unit;
  const [first, ...others] = tables.filter((table) => unitOf(table) !== "");
  const other = others.find((table) => unitOf(table).toLowerCase() !== unitOf(first).toLowerCase());
  if (other) {
    refuse(
      placeIn(other.sheet, other.line),
      "the cost has another unit than in the first table of corridors.",
      "o custo tem unidade diferente da primeira tabela de corredores.",
    );
  }
  return first && unitOf(first);
}
