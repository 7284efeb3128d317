import type { ReactElement } from "react";
import type { Case } from "../../../../case/model";
import { ColumnTable } from "../../../kit";
import type { ColumnTableProps } from "../../../kit/ColumnTable";
import { CsvButton, type TableContent } from "../../../shared/plan/plan-parts";

type TitledTableProps<Row> = Pick<ColumnTableProps<Row>, "selectedKey" | "onSelect"> & {
  network: Case;
  table: TableContent<Row>;
  hint?: string;
};

/** One of several that scroll together. Nothing, without rows. */
export function TitledTable<Row>({
  network,
  table,
  hint,
  ...choice
}: TitledTableProps<Row>): ReactElement | null {
  if (table.rows.length === 0) return null;
  return (
    <>
      <div className="panel-bar">
        <p>
          <b>{table.label}</b> <span className="muted">{hint}</span>
        </p>
        <CsvButton network={network} table={table} />
      </div>
      <ColumnTable {...table} {...choice} sortable />
    </>
  );
}
