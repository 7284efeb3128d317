/** AC data that tables leave to the open case. */

import { acKeysIn } from "../../case/ac-data";
import { withField } from "../../case/edit";
import { fieldValue } from "../../case/field-columns";
import { TABLES, type Table } from "../../case/fields";
import { type Bus, type Case, type Corridor, type Generator, withLoad } from "../../case/model";
import type { Report } from "../report";
import type { Sources } from "./network";

type Row = Bus | Generator | Corridor;

/** Its bus or its ends, and which of the rows there it is. */
function placesOf(rows: readonly Row[]): string[] {
  const seen = new Map<string, number>();
  return rows.map((row) => {
    const ends = "from" in row ? [row.from, row.to].sort() : ["id" in row ? row.id : row.bus];
    const count = (seen.get(String(ends)) ?? 0) + 1;
    seen.set(String(ends), count);
    return `${ends} #${count}`;
  });
}

/** A reactive load keeps its power factor, and a tap its end. */
function lentBy(old: Row, row: Row, key: string): unknown {
  if ("load" in old && "load" in row) return fieldValue(withLoad(old, row.load), key);
  const isTurned = "from" in old && "from" in row && old.from !== row.from;
  return key === "tap" && isTurned ? undefined : fieldValue(old, key);
}

/** Where a table has no column for an AC field, its rows take that of the open case's row at the same place. */
export function withAcDataLent(network: Case, base: Case, sources: Sources, report: Report): Case {
  const lent = new Set<string>();
  const lend = (table: Table): Row[] => {
    const keys = acKeysIn(table).filter((key) => !sources[table].some(({ table }) => table.columns.has(key)));
    const old = new Map(placesOf(base[table]).map((place, row) => [place, base[table][row]]));
    return placesOf(network[table]).map((place, index) =>
      keys.reduce((row: Row, key) => {
        const lender = old.get(place);
        const value = lender && lentBy(lender, row, key);
        if (value === undefined || fieldValue(row, key) !== undefined) return row;
        lent.add(key);
        return withField(row, key, value);
      }, network[table][index]),
    );
  };
  const tables = TABLES.filter((table) => sources[table].length > 0).map((table) => [table, lend(table)]);
  report.list("warning", [...lent], {
    en: "The tables have no column for these AC fields, which were kept from the open case",
    pt: "As tabelas não têm coluna para estes campos AC, que foram mantidos do caso aberto",
  });
  return { ...network, ...Object.fromEntries(tables) };
}
