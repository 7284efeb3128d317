/** Edits that both the diagram and the tables offer. */

import { addRows, removeRows, rowsOf } from "../../../case/edit";
import { withStages } from "../../../case/edit-stages";
import { withScenariosByName } from "../../../case/edit-year";
import { type AnyTable, isNetworkTable, type Table } from "../../../case/fields";
import type { Case } from "../../../case/model";
import { currentLanguage } from "../../i18n";
import { showToast } from "../../kit";
import { withPositions } from "../../shared/diagram/layout";
import { useWorkspace } from "../../state/workspace";
import { withMoreRows } from "./cells";
import { columnOf } from "./columns";
import { edit, isTable, select, selectedRows, undo, useEditor } from "./editor";
import { networkMessages } from "./messages";

/** The first value that a new row needs. */
const FIRST_FIELD: Record<Table, string> = { buses: "load", generators: "pmax", corridors: "reactance" };

/** Runs an edit that appends a row, and selects the row. No bus that is there moves. */
export function append(table: Table, add: (network: Case) => Case, field = FIRST_FIELD[table]): boolean {
  const added = edit((network) => withPositions(add(withPositions(network))));
  if (added) select(table, useWorkspace.getState().network[table].length - 1, columnOf(table, field));
  return added;
}

export function appendRow(table: AnyTable): boolean {
  if (!isNetworkTable(table)) {
    const row = rowsOf(useWorkspace.getState().network, table).length;
    const added = edit((network) => withMoreRows(network, table, 1, currentLanguage()));
    if (added) select(table, row);
    return added;
  }
  return append(table, (network) => addRows(network, table, 1), table === "buses" ? "load" : "");
}

export function deleteSelection(): void {
  const editor = useEditor.getState();
  const before = useWorkspace.getState().network;
  const rows = selectedRows(editor, before);
  const { tab, cursor } = editor;
  if (!isTable(tab) || rows.length === 0) return;
  const kept = <Row>(all: readonly Row[] = []): Row[] => all.filter((_, row) => !rows.includes(row));
  edit((network) => {
    if (tab === "scenarios") return withScenariosByName(network, kept(network.scenarios));
    if (tab === "stages") return withStages(network, kept(network.stages));
    return removeRows(withPositions(network), tab, rows);
  });

  const after = useWorkspace.getState().network;
  if (!after[tab]) return;
  select(tab, Math.max(0, Math.min(rows[0], rowsOf(after, tab).length - 1)), cursor?.column);
  const lost = (table: Table): number => before[table].length - after[table].length;
  if (tab !== "buses" || lost("generators") + lost("corridors") === 0) return;
  const text = networkMessages[currentLanguage()];
  const dismiss = showToast({
    text: text.alsoDeleted(lost("generators"), lost("corridors")),
    action: { label: text.undo, run: undo },
  });
  // After another edit, its Undo would undo that one.
  const stop = useWorkspace.subscribe(({ network }) => {
    if (network === after) return;
    dismiss();
    stop();
  });
}
