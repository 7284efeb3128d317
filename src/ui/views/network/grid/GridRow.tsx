import { CircleAlert, Square, SquareCheck } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { rowsOf } from "../../../../case/edit";
import type { AnyTable } from "../../../../case/fields";
import type { Case } from "../../../../case/model";
import { scenarioTitle } from "../../../../case/titles";
import type { CaseFault } from "../../../../case/validate";
import { useFormat, useLanguage, useLocalize, useMessages } from "../../../i18n";
import { defaultAt, type Value, valueAt } from "../cells";
import { type Column, columnOfFault, usualColumn } from "../columns";
import { networkMessages } from "../messages";
import type { ValueStyles } from "./useCutColumns";

/** Pixels; grid.css has the same. */
const ROW_HEIGHT = 30;
const PROBLEM_HEIGHT = 22;

/** A longer value may be clipped, and gets a tooltip. */
const DIGITS_THAT_FIT = 6;

/** Each problem takes a line under the row's values. */
export function rowHeight(problems: readonly CaseFault[] = []): number {
  return ROW_HEIGHT + PROBLEM_HEIGHT * problems.length;
}

export interface GridRowProps {
  network: Case;
  table: AnyTable;
  columns: readonly Column[];
  valueStyles: ValueStyles;
  row: number;
  problems?: readonly CaseFault[];
  /** The column of the table's one tab stop, if that is in this row. */
  stop?: number;
  selectedColumns?: readonly number[];
  /** Drawn over the tab stop. */
  editor?: ReactNode;
}

export function GridRow({
  network,
  table,
  columns,
  valueStyles,
  row,
  problems = [],
  stop,
  selectedColumns,
  editor,
}: GridRowProps): ReactElement {
  const text = useMessages(networkMessages);
  const language = useLanguage();
  const localize = useLocalize();
  const format = useFormat();

  function show(value: Value): ReactNode {
    if (typeof value === "number") return format.editable(value);
    if (typeof value === "string" && table === "scenarios") return scenarioTitle(network, value, language);
    if (typeof value !== "boolean") return value ?? "∞";
    const Icon = value ? SquareCheck : Square;
    return <Icon role="img" aria-hidden={false} aria-label={value ? text.yes : text.no} />;
  }

  return (
    <tr
      aria-rowindex={row + 2}
      data-row={row}
      data-selected={selectedColumns !== undefined}
      style={{ height: rowHeight(problems) }}
    >
      <th scope="row">{row + 1}</th>
      {columns.map((column, index) => {
        const value = valueAt(rowsOf(network, table)[row], column);
        const line = problems.findIndex((problem) => columnOfFault(columns, problem) === index);
        return (
          <td
            key={column.field + (column.scenario?.name ?? column.year ?? "")}
            // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a cell of a grid.
            role="gridcell"
            tabIndex={index === stop ? 0 : -1}
            aria-selected={selectedColumns?.includes(index) ?? false}
            aria-invalid={line >= 0 || undefined}
            data-column={index}
            data-field={column.field}
            data-kind={column.kind}
          >
            <div className="grid-cell">
              <span
                className="grid-value"
                style={valueStyles[index]}
                title={String(value ?? "").length > DIGITS_THAT_FIT ? String(show(value)) : undefined}
                data-default={value === undefined}
              >
                {show(value === undefined ? defaultAt(network, table, row, column) : value)}
              </span>
              {index === stop && editor}
            </div>
            {line >= 0 && (
              <span className="grid-problem" style={{ top: ROW_HEIGHT + PROBLEM_HEIGHT * line }}>
                <CircleAlert aria-hidden />
                {localize(usualColumn(table, column.field).label)} {localize(problems[line].text)}.
              </span>
            )}
          </td>
        );
      })}
    </tr>
  );
}
