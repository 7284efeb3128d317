import { CircleAlert, Plus, Trash2 } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { rowsOf } from "../../../case/edit";
import type { AnyTable } from "../../../case/fields";
import type { Case } from "../../../case/model";
import { totalHours } from "../../../case/scenarios";
import type { CaseFault } from "../../../case/validate";
import { useFormat, useLocalize, useMessages } from "../../i18n";
import { Button, Help, Tabs } from "../../kit";
import { appendRow, deleteSelection } from "./actions";
import { CaseFields } from "./CaseFields";
import { columnsOf } from "./columns";
import { EconomicsFields } from "./EconomicsFields";
import { isTable, requestFocus, selectedRows, showTab, tabsOf, useEditor } from "./editor";
import { Grid } from "./grid/Grid";
import { HorizonFields } from "./HorizonFields";
import { networkMessages } from "./messages";
import { tabOf } from "./problems";
import { yearMessages } from "./year-messages";

function TableFooter({ network, table }: { network: Case; table: AnyTable }): ReactElement {
  const text = useMessages(networkMessages);
  const localize = useLocalize();
  const rows = useEditor((editor) => selectedRows(editor, network).length);
  const cursor = useEditor((editor) => editor.cursor);
  const column = cursor && columnsOf(network, table)[cursor.column];
  const year = useMessages(yearMessages);
  const format = useFormat();
  const hint =
    table === "scenarios"
      ? `${year.hoursInAll(format.number(totalHours(network), 1))} ${year.ownValues}`
      : table === "stages"
        ? year.yearValues
        : text.gridHint;
  return (
    <div className="table-footer">
      <Button size="small" icon={Plus} onClick={() => appendRow(table) && requestFocus()}>
        {text.add[table]}
      </Button>
      <Button
        size="small"
        icon={Trash2}
        disabled={rows === 0}
        onClick={() => {
          deleteSelection();
          requestFocus();
        }}
      >
        {text.deleteRows(rows)}
      </Button>
      <p className="muted">{column ? `${localize(column.label)}: ${localize(column.help)}` : hint}</p>
      <Help subject={text.keysTitle}>
        <dl className="key-list">
          {text.keys.map(([keys, effect]) => (
            <Fragment key={keys}>
              <dt>{keys}</dt>
              <dd>{effect}</dd>
            </Fragment>
          ))}
        </dl>
      </Help>
    </div>
  );
}

export function Tables({
  network,
  problems,
}: {
  network: Case;
  problems: readonly CaseFault[];
}): ReactElement {
  const text = useMessages(networkMessages);
  const format = useFormat();
  const tab = useEditor((editor) => editor.tab);
  const options = tabsOf(network).map((value) => ({
    value,
    label: isTable(value)
      ? `${text.tabs[value]} (${format.number(rowsOf(network, value).length)})`
      : text.tabs[value],
    icon: problems.some((problem) => tabOf(problem) === value && problem.field !== "buses")
      ? CircleAlert
      : undefined,
  }));
  return (
    <section className="card network-tables" aria-label={text.data}>
      <Tabs label={text.data} value={tab} options={options} onChange={showTab}>
        {tab === "case" && <CaseFields network={network} />}
        {tab === "economics" && network.economics && (
          <EconomicsFields network={network} economics={network.economics} />
        )}
        {isTable(tab) && (
          <>
            {tab === "stages" && <HorizonFields network={network} />}
            <Grid key={tab} network={network} table={tab} problems={problems} />
            <TableFooter network={network} table={tab} />
          </>
        )}
      </Tabs>
    </section>
  );
}
