import type { ReactElement } from "react";
import { useMessages } from "../../../i18n";
import { Card, type Column, ColumnTable } from "../../../kit";
import { useColumnKit } from "../../../shared/plan/columns";
import { CsvButton } from "../../../shared/plan/plan-parts";
import type { Merged } from "./merge";
import { twoRunsMessages } from "./messages";

/** Its last column adds up to the difference in investment. */
export function CircuitsCard({ merged, sameUnit }: { merged: Merged; sameUnit: boolean }): ReactElement {
  const text = useMessages(twoRunsMessages);
  const { network, a, b, extraCosts, years } = merged;
  const kit = useColumnKit(network);
  const rows = [...a.keys()].filter(
    (row) => a[row] !== b[row] || years?.[row].a !== years?.[row].b || (sameUnit && extraCosts[row] !== 0),
  );
  const extra: Column<number> = {
    ...kit.cost("B − A", (row) => extraCosts[row]),
    show: (row) => `${extraCosts[row] > 0 ? "+" : ""}${kit.wording.format.number(extraCosts[row], 3)}`,
  };
  const columns = [
    ...kit.corridor(),
    ...(["a", "b"] as const).map(
      (side): Column<number> =>
        years
          ? { header: side.toUpperCase(), value: (row) => years[row][side] }
          : kit.number(side.toUpperCase(), undefined, 0, (row) => merged[side][row]),
    ),
    ...(sameUnit ? [extra] : []),
  ];
  const table = { label: text.plans, columns, rows };
  return (
    <Card flush title={text.plans} actions={rows.length > 0 && <CsvButton network={network} table={table} />}>
      {rows.length === 0 ? (
        <p className="panel-text">{text.samePlan}</p>
      ) : (
        <ColumnTable {...table} keyOf={(row) => row} />
      )}
    </Card>
  );
}
