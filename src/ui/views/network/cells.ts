/** Between the text of a cell and the case. Nothing here touches a store or the browser. */

import { addRows, type Row, renumberBus, rowsOf, withField } from "../../../case/edit";
import { addStages, withStagesByRow } from "../../../case/edit-stages";
import { addScenarios, withScenariosByRow, withValueIn } from "../../../case/edit-year";
import { type CellValue, fieldValue } from "../../../case/field-columns";
import type { AnyTable } from "../../../case/fields";
import { InputError, type Language, type Localized } from "../../../case/localized";
import type { Bus, ByScenario, Case, Position, Scenario, Stage } from "../../../case/model";
import { tidy } from "../../../case/model";
import { moneyIn } from "../../../case/money";
import { hoursOf, loadOf } from "../../../case/scenarios";
import { loadInStage, pmaxInStage } from "../../../case/stages";
import type { PastedCell } from "../../../formats/paste";
import { type NumberKind, type Quantity, readFormattedNumber } from "../../../formats/typed-numbers";
import { positionsOf, withPositions } from "../../shared/diagram/layout";
import { type Column, columnsOf } from "./columns";

/** `undefined` is a field that is left out, and `null` is no rating. */
export type Value = CellValue;

export type Reading = { value: Value } | { wrong: Localized };

const AXES: Record<string, 0 | 1 | undefined> = { x: 0, y: 1 };

export function valueAt(row: Row, column: Column): Value {
  return column.valueIn(row);
}

/** What a field that is left out amounts to. */
export function defaultAt(network: Case, table: AnyTable, row: number, column: Column): Value {
  const { field, scenario, year } = column;
  const stage = network.stages?.find((each) => each.year === year);
  if (stage)
    return field === "loadAt"
      ? loadInStage(network.buses[row], stage)
      : pmaxInStage(network.generators[row], stage);
  if (scenario)
    return field === "loadIn" ? tidy(loadOf(network.buses[row], scenario)) : network.generators[row].pmax;
  if (field === "hours" && network.scenarios)
    return Number(hoursOf(network.scenarios[row], network.scenarios.length).toFixed(1));
  const axis = AXES[field];
  return axis === undefined
    ? (column.default?.(rowsOf(network, table)[row]) as Value)
    : positionsOf(network)[row][axis];
}

const UNLIMITED = /^(∞|inf(inity|init[oa])?|unlimited|ilimitad[oa])$/i;
const YES = /^(1|true|yes|y|sim|s|s[ií]|verdadeiro|verdadero|x)$/i;
const NO = /^(0|false|no|n|n[aã]o|falso)$/i;

export function numberKindOf({ kind, unit }: Column): NumberKind {
  if (kind === "integer") return "whole";
  return unit === "p.u." ? "small" : "any";
}

export function quantityOf({ field, unit }: Pick<Column, "field" | "unit">, costUnit: string): Quantity {
  if (unit === "cost") return { unit: costUnit, measures: moneyIn(costUnit) === 1 ? "money" : undefined };
  if (unit === "/MWh") return { unit, measures: "money" };
  return { unit, measures: unit === "p.u." || /Factor$|^outageRate$/.test(field) ? "share" : undefined };
}

/** A number with two readings is refused: ask about it first. */
export function readCell(column: Column, { text, values }: PastedCell): Reading {
  const { kind, optional } = column;
  if (text === "") return { value: optional ? undefined : kind === "rating" ? null : 0 };
  if (kind === "text") return { value: text };
  if (kind === "flag") {
    if (YES.test(text) || NO.test(text)) return { value: NO.test(text) ? false : undefined };
    return { wrong: { en: "must be yes or no", pt: "deve ser sim ou não" } };
  }
  if (kind === "rating" && UNLIMITED.test(text)) return { value: null };
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  if (values.length === 1 && Number.isFinite(values[0])) return { value: values[0] + 0 };
  return { wrong: { en: "must be a number", pt: "deve ser um número" } };
}

/** `automatic` gives the other coordinate of a bus that has no position yet. */
function withValue(
  row: Row,
  { field, scenario, year }: Column,
  value: Value,
  automatic: () => Position,
): Row {
  const name = scenario?.name ?? year?.toString();
  if (name !== undefined) {
    const values = fieldValue(row, field) as ByScenario | undefined;
    return withField(row, field, withValueIn(values, name, value as number | undefined));
  }
  const axis = AXES[field];
  if (axis === undefined) return withField(row, field, value);
  if (typeof value !== "number") return withField(row, "position", undefined);
  return withField(row, "position", ((row as Bus).position ?? automatic()).with(axis, value));
}

/** A scenario that is renamed, or a stage that gets another year, keeps its loads and limits. */
function withRows(network: Case, table: AnyTable, rows: readonly Row[]): Case {
  if (table === "stages") return withStagesByRow(network, rows as Stage[]);
  return table === "scenarios"
    ? withScenariosByRow(network, rows as Scenario[])
    : { ...network, [table]: rows };
}

export function withMoreRows(network: Case, table: AnyTable, count: number, language?: Language): Case {
  if (table === "stages") return addStages(network, count);
  return table === "scenarios" ? addScenarios(network, count, language) : addRows(network, table, count);
}

/** Fields that decide the automatic layout. */
const TOPOLOGY = ["id", "from", "to"];

/** One cell's edit. It moves no other bus on the diagram. */
export function withCell(network: Case, table: AnyTable, row: number, column: Column, value: Value): Case {
  if (valueAt(rowsOf(network, table)[row], column) === value) return network;
  const moves = TOPOLOGY.includes(column.field) || (column.field in AXES && value !== undefined);
  const steady = moves ? withPositions(network) : network;
  if (column.field === "id") return renumberBus(steady, row, value as number);
  const rows = rowsOf(steady, table);
  const changed = withValue(rows[row], column, value, () => positionsOf(network)[row]);
  return withRows(steady, table, rows.with(row, changed));
}

/** Writes a block of cells from `row` and `column` on, and adds the rows that it needs. All or nothing. */
export function withBlock(
  network: Case,
  table: AnyTable,
  { row, column }: { row: number; column: number },
  block: readonly (readonly PastedCell[])[],
): Case {
  const columns = columnsOf(network, table).slice(column);
  const lacking = Math.max(0, row + block.length - rowsOf(network, table).length);
  const grown = withMoreRows(network, table, lacking);
  const rows: Row[] = [...rowsOf(grown, table)];
  block.forEach((cells, down) => {
    const place = (across: number): Localized => ({
      en: `Nothing was pasted. Row ${down + 1}, column ${across + 1} of the copied cells`,
      pt: `Nada foi colado. A linha ${down + 1}, coluna ${across + 1} das células copiadas`,
    });
    cells.forEach((cell, across) => {
      const target = columns[across];
      if (!target && cell.text === "") return;
      if (!target) {
        const { en, pt } = place(across);
        throw new InputError({
          en: `${en} falls past the table's last column.`,
          pt: `${pt} fica além da última coluna da tabela.`,
        });
      }
      const values =
        cell.values.length > 0
          ? cell.values
          : readFormattedNumber(cell.text, numberKindOf(target), quantityOf(target, network.costUnit));
      const reading = readCell(target, { ...cell, values });
      if ("wrong" in reading) {
        const [{ en, pt }, shown] = [place(across), cell.text.slice(0, 30)];
        throw new InputError({
          en: `${en} has "${shown}": ${target.label.en} ${reading.wrong.en}.`,
          pt: `${pt} tem "${shown}": ${target.label.pt} ${reading.wrong.pt}.`,
        });
      }
      rows[row + down] = withValue(
        rows[row + down],
        target,
        reading.value,
        () => positionsOf(grown)[row + down],
      );
    });
  });
  // Pasted into an empty case, the first bus may have any number.
  const swingBus =
    table === "buses" && network.buses.length === 0
      ? ((rows[0] as Bus | undefined)?.id ?? 1)
      : grown.swingBus;
  return withRows({ ...grown, swingBus }, table, rows);
}
