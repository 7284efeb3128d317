import { type LucideIcon, Table2, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import type { Table } from "../../../case/fields";
import type { Case } from "../../../case/model";
import { MenuItem, MenuSeparator, showToast } from "../../kit";
import { useWorkspace } from "../../state/workspace";
import { columnOfFault, columnsOf } from "./columns";
import { edit, select, showTab, useEditor } from "./editor";

type Change = (network: Case) => Case;
type ToastText = Parameters<typeof showToast>[0]["text"];

export interface FieldSetItemsProps {
  network: Case;
  text: Record<"title" | "own" | "show" | "typical" | "remove" | "added", string>;
  isUsed: boolean;
  /** The column that is selected to show the set. */
  table: Table;
  field: string;
  withColumns: Change;
  without: Change;
  /** `null` where the case has no use for typical figures. */
  typical: { icon: LucideIcon; change: Change; assumption: ToastText } | null;
}

/** The menu's way into a set of optional fields, and out of it. */
export function FieldSetItems(props: FieldSetItemsProps): ReactElement {
  const { network, text, isUsed, table, field, withColumns, without, typical } = props;

  function show(): void {
    select(table, 0, columnOfFault(columnsOf(useWorkspace.getState().network, table), { field }));
  }

  function add(change: Change, said: ToastText): void {
    if (!edit(change)) return;
    show();
    showToast({ text: said });
  }

  return (
    <>
      <MenuSeparator />
      <div className="menu-label">{text.title}</div>
      <MenuItem
        icon={Table2}
        disabled={network[table].length === 0}
        onSelect={() => (isUsed ? show() : add(withColumns, text.added))}
      >
        {isUsed ? text.show : text.own}
      </MenuItem>
      {typical && (
        <MenuItem icon={typical.icon} onSelect={() => add(typical.change, typical.assumption)}>
          {text.typical}
        </MenuItem>
      )}
      {isUsed && (
        <MenuItem icon={Trash2} onSelect={() => edit(without) && showTab(useEditor.getState().tab)}>
          {text.remove}
        </MenuItem>
      )}
    </>
  );
}
