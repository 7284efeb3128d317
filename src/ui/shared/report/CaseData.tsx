import { memo, type ReactElement } from "react";
import { withScenariosByRow } from "../../../case/edit-year";
import { type CellValue, columnsIn, type FieldColumn, varyingColumnsIn } from "../../../case/field-columns";
import { ALL_TABLES, type AnyTable, SECTION_TITLES, type Section } from "../../../case/fields";
import type { Language } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { hoursOf } from "../../../case/scenarios";
import { scenarioTitle } from "../../../case/titles";
import { useFormat, useLanguage, useLocalize, useMessages } from "../../i18n";
import { type Column, type Readout, Readouts } from "../../kit";
import { reportMessages } from "./messages";
import { ReportTable } from "./parts";

/** So many scenarios' own values fit across a page. */
const SCENARIOS_ACROSS = 6;

/** For display only: it is no longer the same case. */
function withScenarioTitles(network: Case, language: Language): Case {
  if (!network.scenarios) return network;
  return withScenariosByRow(
    network,
    network.scenarios.map((each) => ({ ...each, name: scenarioTitle(network, each.name, language) })),
  );
}

/** Every number that a result rests on, as it was given. Positions and unused optional columns are left out. */
export const CaseData = memo(function CaseData({ network: given }: { network: Case }): ReactElement {
  const network = withScenarioTitles(given, useLanguage());
  const text = useMessages(reportMessages);
  const localize = useLocalize();
  const format = useFormat();
  const { scenarios = [], economics } = network;
  const unitOf = ({ unit }: FieldColumn): string | undefined => (unit === "cost" ? network.costUnit : unit);

  function inWords(value: CellValue, { range }: FieldColumn): string | null {
    if (range === "year") return String(value);
    if (typeof value === "number") return format.significant(value);
    if (typeof value === "boolean") return value ? text.yes : text.no;
    return value === null ? text.unlimited : (value ?? null);
  }

  function tablesOf(table: AnyTable): ReactElement[] {
    const rows: readonly object[] =
      table === "scenarios"
        ? scenarios.map((each) => ({ ...each, hours: hoursOf(each, scenarios.length) }))
        : (network[table] ?? []);
    const isUsed = (column: FieldColumn): boolean => rows.some((row) => column.valueIn(row) !== undefined);
    const own = columnsIn(table).filter(
      (column) => isUsed(column) && column.key !== "x" && column.key !== "y",
    );
    const byScenario = varyingColumnsIn(table, network).filter(isUsed);
    const groups = [own];
    for (let start = 0; start < byScenario.length; start += SCENARIOS_ACROSS)
      groups.push([own[0], ...byScenario.slice(start, start + SCENARIOS_ACROSS)]);
    const columnOf = (column: FieldColumn, place: number): Column<number> => ({
      header: localize(column.scenario ? column.label : (column.shortLabel ?? column.label)),
      unit: unitOf(column),
      numeric: place > 0 && column.type !== "text",
      value(row) {
        const value = column.valueIn(rows[row]);
        return inWords(value === undefined ? (column.default?.(rows[row]) as CellValue) : value, column);
      },
    });
    return groups.map((group, index) => (
      <ReportTable
        key={`${table} ${group.at(-1)?.label.en}`}
        title={index === 0 ? localize(SECTION_TITLES[table]) : null}
        table={{
          label: `${text.data}: ${localize(SECTION_TITLES[table])}${index > 0 ? ` (${index + 1})` : ""}`,
          columns: group.map(columnOf),
          rows: [...rows.keys()],
          keyOf: (row) => row,
        }}
      />
    ));
  }

  const figuresOf = (section: Section, row: object | undefined): Readout[] =>
    columnsIn(section).flatMap((column) => {
      const value = row && column.valueIn(row);
      if (column.descriptive || value === undefined) return [];
      return { label: localize(column.label), value: inWords(value, column), suffix: unitOf(column) };
    });
  return (
    <div className="report-data">
      <Readouts
        items={[
          ...figuresOf("settings", network),
          ...figuresOf("economics", economics),
          ...figuresOf("horizon", network.horizon),
        ]}
      />
      {ALL_TABLES.flatMap(tablesOf)}
    </div>
  );
});
