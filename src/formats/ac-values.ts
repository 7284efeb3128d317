/** What every importer does with AC data. A fault in them must not keep a file from the DC model. */

import { acKeysIn } from "../case/ac-data";
import { withField } from "../case/edit";
import { isNetworkTable, TABLES } from "../case/fields";
import type { Localized } from "../case/localized";
import type { Case, Corridor } from "../case/model";
import { type CaseFault, checkCase } from "../case/validate";
import { at, type Report } from "./report";

/** One limit of a pair means nothing without the other. */
const PAIRS = [
  ["vmin", "vmax"],
  ["qmin", "qmax"],
];

const without = <Row extends object>(row: Row, keys: readonly string[]): Row =>
  keys.reduce((rest, key) => withField(rest, key, undefined), row);

/** Leaves each faulty AC value to its default, with one assumption for each field. */
export function withoutFaultyAc(
  network: Case,
  placeOf: (fault: CaseFault) => Localized | string,
  report: Report,
): Case {
  const mended = { ...network };
  for (const table of TABLES) Object.assign(mended, { [table]: [...network[table]] });
  const byField = new Map<string, CaseFault[]>();
  for (const fault of checkCase(network)) {
    const { table = "", row = 0, field } = fault;
    if (!isNetworkTable(table) || !acKeysIn(table).includes(field)) continue;
    const rows: object[] = mended[table];
    rows[row] = without(rows[row], PAIRS.find((pair) => pair.includes(field)) ?? [field]);
    byField.set(field, [...(byField.get(field) ?? []), fault]);
  }
  for (const [field, [first, ...others]] of byField) {
    const more = others.length;
    report.add(
      "assumption",
      at(
        placeOf(first),
        `${field} ${first.text.en}. The AC model takes the default there${more ? `, and in other rows (${more})` : ""}.`,
        `${field} ${first.text.pt}. O modelo AC usa ali o valor padrão${more ? `, e também em outras linhas (${more})` : ""}.`,
      ),
    );
  }
  return mended;
}

/** A tap is at the `from` end, so a transformer that is listed the other way round is another. */
export function differInAc(a: Corridor, b: Corridor): boolean {
  const [tapA, tapB] = [a.tap ?? 1, b.tap ?? 1];
  return (a.charging ?? 0) !== (b.charging ?? 0) || tapA !== tapB || (tapA !== 1 && a.from !== b.from);
}

/** It ends in the list of those corridors. */
export const MERGED_IN_AC: Localized = {
  en: "Parallel circuits that differ only in charging or tap became one corridor, and in AC all have the first one's",
  pt: "Circuitos paralelos que só diferem na susceptância shunt ou no tap viraram um corredor, e em AC todos têm os do primeiro",
};
