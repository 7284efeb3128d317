/** A case as the tables that the importer reads back. */
import {
  type CellValue,
  columnsIn,
  columnsUsedIn,
  type FieldColumn,
  varyingColumnsIn,
} from "../../case/field-columns";
import { SECTION_TITLES, type Section, TABLES } from "../../case/fields";
import type { Language } from "../../case/localized";
import type { Case } from "../../case/model";
import { quantityOf } from "../units";

export interface WrittenTable {
  title: string;
  /** The first is the header. */
  rows: (string | number | undefined)[][];
}

export function caseTables(network: Case, language: Language): WrittenTable[] {
  const { scenarios = [], economics, stages = [], horizon } = network;
  const say = (en: string, pt: string): string => ({ en, pt })[language];
  function heading(column: FieldColumn): string {
    const { year } = column;
    // `Load in 2030` would be read as the scenario of that name.
    const isTaken = year !== undefined && scenarios.some(({ name }) => name === String(year));
    const dated = (text: string): string => text.replace(/ \S+ \d+$/, `, ${say("year", "ano")} ${year}`);
    const label = isTaken ? dated(column.label[language]) : column.label[language];
    // A share names its unit, so that even an absurd one is read back as it is.
    const unit = /share|probability/.test(quantityOf(column)) ? "p.u." : column.unit;
    if (!unit || unit === "cost") return label;
    return `${label} (${unit === "/MWh" ? say("per MWh", "por MWh") : unit})`;
  }
  function written(value: CellValue): string | number | undefined {
    if (typeof value === "boolean") return value ? say("yes", "sim") : say("no", "não");
    return value === null ? say("unlimited", "ilimitada") : value;
  }
  const table = (section: Section, items: readonly object[], columns = columnsIn(section)): WrittenTable => ({
    title: SECTION_TITLES[section][language],
    rows: [
      columns.map(heading),
      ...items.map((item) => columns.map((column) => written(column.valueIn(item)))),
    ],
  });

  // The description comes after the short fields, and what was assumed only if there is any.
  const settings = columnsIn("settings")
    .filter((column) => column.key === "description" || column.valueIn(network) !== undefined)
    .toSorted((a, b) => Number(a.optional ?? false) - Number(b.optional ?? false));
  const hasLengths = network.corridors.some(({ length }) => length !== undefined);
  return [
    table("settings", [network], settings),
    ...TABLES.map((section) =>
      table(section, network[section], [
        ...columnsUsedIn(section, network).filter(({ key }) => key !== "length" || hasLengths),
        ...varyingColumnsIn(section, network),
      ]),
    ),
    ...(scenarios.length > 0 ? [table("scenarios", scenarios)] : []),
    ...(economics ? [table("economics", [economics])] : []),
    ...(stages.length > 0 ? [table("stages", stages)] : []),
    ...(horizon ? [table("horizon", [horizon])] : []),
  ];
}
