import { Table2 } from "lucide-react";
import { Fragment, type ReactElement, useLayoutEffect, useMemo, useRef } from "react";
import { rowsOf } from "../../../../case/edit";
import { type AnyTable, isNetworkTable } from "../../../../case/fields";
import type { Case } from "../../../../case/model";
import { scenarioTitle } from "../../../../case/titles";
import type { CaseFault } from "../../../../case/validate";
import { useLanguage, useLocalize, useMessages } from "../../../i18n";
import { EmptyState } from "../../../kit";
import { columnsOf, usualColumn } from "../columns";
import { useEditor } from "../editor";
import { networkMessages } from "../messages";
import { CellEditor } from "./CellEditor";
import { GridRow, rowHeight } from "./GridRow";
import { useCutColumns } from "./useCutColumns";
import { useGridInput } from "./useGridInput";
import { useRowWindow } from "./useRowWindow";
import "./grid.css";

const ROW_NUMBER_WIDTH = 42;

function Gap({ height }: { height: number }): ReactElement | false {
  return height > 0 && <tr aria-hidden style={{ height }} />;
}

/** Scrolls the table alone: a click on the diagram must not move the page. */
function reveal(scroller: HTMLElement, cell: HTMLElement): void {
  const frame = scroller.getBoundingClientRect();
  const row = (cell.parentElement as HTMLElement).getBoundingClientRect();
  const { left, right } = cell.getBoundingClientRect();
  const header = scroller.querySelector("thead")?.offsetHeight ?? 0;
  const overhang = (start: number, end: number): number => Math.min(start, 0) || Math.max(end, 0);
  scroller.scrollBy(
    overhang(left - frame.left - ROW_NUMBER_WIDTH, right - frame.left - scroller.clientWidth),
    overhang(row.top - frame.top - header, row.bottom - frame.top - scroller.clientHeight),
  );
}

let focusRequestsMet = 0;

export interface GridProps {
  network: Case;
  table: AnyTable;
  problems: readonly CaseFault[];
}

/** A table that is edited as a spreadsheet is. Only the rows in view are drawn, and the active one. */
export function Grid({ network, table, problems }: GridProps): ReactElement {
  const text = useMessages(networkMessages);
  const language = useLanguage();
  const localize = useLocalize();
  const scroller = useRef<HTMLDivElement>(null);
  const { at, block, editor, handlers } = useGridInput(network, table, scroller);
  const columns = columnsOf(network, table);
  const count = rowsOf(network, table).length;

  const { problemsByRow, tops } = useMemo(() => {
    const problemsByRow = Array.from({ length: count }, (): CaseFault[] => []);
    for (const problem of problems)
      if (problem.table === table) problemsByRow[problem.row ?? 0].push(problem);
    const tops = [0];
    for (const found of problemsByRow) tops.push(tops[tops.length - 1] + rowHeight(found));
    return { problemsByRow, tops };
  }, [problems, table, count]);
  const inView = useRowWindow(scroller, tops);
  const valueStyles = useCutColumns(scroller);
  const drawn = count === 0 ? [] : [...new Set([...inView, at.row])].sort((a, b) => a - b);

  const cursor = useEditor((state) => state.cursor);
  const focusRequests = useEditor((state) => state.focusRequests);
  useLayoutEffect(() => {
    const frame = scroller.current as HTMLElement;
    const stop = frame.querySelector<HTMLElement>("[tabindex='0']");
    if (cursor && stop?.matches("td")) reveal(frame, stop);
    if (focusRequests !== focusRequestsMet) stop?.focus();
    focusRequestsMet = focusRequests;
  }, [cursor, focusRequests]);

  const width = columns.reduce((total, column) => total + column.width, ROW_NUMBER_WIDTH);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a click anywhere in an empty table readies it for a paste.
    // biome-ignore lint/a11y/useKeyWithClickEvents: the keyboard reaches the table by Tab.
    <div
      className="grid-scroll"
      data-empty={count === 0}
      ref={scroller}
      onClick={() => count === 0 && scroller.current?.querySelector("table")?.focus()}
    >
      <table
        className="grid"
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: its cells are edited in place.
        role="grid"
        aria-label={text.tabs[table]}
        aria-rowcount={count + 1}
        aria-multiselectable
        tabIndex={count === 0 ? 0 : undefined}
        style={{ minWidth: width }}
        {...handlers}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col" style={{ width: ROW_NUMBER_WIDTH }}>
              <span className="visually-hidden">{text.row}</span>
            </th>
            {columns.map(({ field, scenario, year, kind, label, unit, help, width }) => (
              <th
                key={field + (scenario?.name ?? year ?? "")}
                scope="col"
                title={localize(help)}
                data-kind={kind}
                style={{ width }}
              >
                {scenario ? scenarioTitle(network, scenario.name, language) : (year ?? localize(label))}{" "}
                <small>
                  {(scenario || year !== undefined) && `${localize(usualColumn(table, field).label)}, `}
                  {unit === "cost" ? network.costUnit : unit}
                </small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {drawn.map((row, index) => (
            <Fragment key={row}>
              <Gap height={tops[row] - tops[index === 0 ? 0 : drawn[index - 1] + 1]} />
              <GridRow
                network={network}
                table={table}
                columns={columns}
                valueStyles={valueStyles}
                row={row}
                problems={problemsByRow[row]}
                stop={row === at.row ? at.column : undefined}
                selectedColumns={block?.rows.includes(row) ? block.columns : undefined}
                editor={editor && <CellEditor {...editor} />}
              />
            </Fragment>
          ))}
          <Gap height={tops[count] - tops[(drawn.at(-1) ?? -1) + 1]} />
        </tbody>
      </table>
      {count === 0 && isNetworkTable(table) && <EmptyState icon={Table2}>{text.empty[table]}</EmptyState>}
    </div>
  );
}
