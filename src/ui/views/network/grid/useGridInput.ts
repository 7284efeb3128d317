/** What keys, the pointer and the clipboard do in a table. */
import {
  type ComponentProps,
  type KeyboardEvent,
  type MouseEvent,
  type RefObject,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from "react";
import { rowsOf } from "../../../../case/edit";
import type { AnyTable } from "../../../../case/fields";
import type { Case } from "../../../../case/model";
import { useFormat } from "../../../i18n";
import { appendRow, deleteSelection } from "../actions";
import { type Value, valueAt, withCell } from "../cells";
import { columnsOf } from "../columns";
import { type Cell, edit, requestFocus, useEditor } from "../editor";
import type { CellEditorProps } from "./CellEditor";
import { type Block, blockBetween, clearBlock, copyBlock, editableText, pasteBlock } from "./clipboard";
import { destination, following, within } from "./movement";

export interface GridInput {
  /** The active cell, or the first while there is none. */
  at: Cell;
  /** The selected cells; `null` while there is no active one. */
  block: Block | null;
  editor: CellEditorProps | null;
  handlers: ComponentProps<"table">;
}

const FIRST: Cell = { row: 0, column: 0 };

function cellUnder(target: EventTarget): Cell | undefined {
  const cell = (target as Element).closest<HTMLElement>("[data-column]");
  return cell
    ? { row: Number(cell.parentElement?.dataset.row), column: Number(cell.dataset.column) }
    : undefined;
}

function moveTo(cursor: Cell, anchor: Cell | null = null): void {
  useEditor.setState({ cursor, anchor });
  requestFocus();
}

function deleteRows(): void {
  deleteSelection();
  requestFocus();
}

export function useGridInput(
  network: Case,
  table: AnyTable,
  container: RefObject<HTMLElement | null>,
): GridInput {
  const format = useFormat();
  const cursor = useEditor((editor) => editor.cursor);
  const anchor = useEditor((editor) => editor.anchor);
  const [editing, setEditing] = useState<{
    cell: Cell;
    initial: string;
    typedOver: boolean;
    rowCount: number;
  } | null>(null);
  const tappedActive = useRef(false);
  const rows = rowsOf(network, table);
  // A refused entry stays open, but not over a row that may now be another.
  if (editing && editing.rowCount !== rows.length) setEditing(null);
  const columns = columnsOf(network, table);
  const last = { row: rows.length - 1, column: columns.length - 1 };
  // An edit stays with its cell, even if a click on the diagram moves the cursor before the field blurs.
  const at = within(editing?.cell ?? cursor ?? FIRST, last);
  const corner = within(anchor ?? at, last);
  const block = blockBetween(at, corner);
  const column = columns[at.column];
  const write = (value: Value): void =>
    void edit((current) => withCell(current, table, at.row, column, value));

  function beginEdit(typed?: string): void {
    const value = valueAt(rows[at.row], column);
    if (column.kind !== "flag") {
      setEditing({
        cell: at,
        initial: typed ?? editableText(value, format),
        typedOver: typed !== undefined,
        rowCount: rows.length,
      });
    } else if (typed === undefined || typed === " ") write(value === false ? undefined : false);
  }

  function closeEditor(event?: KeyboardEvent): void {
    setEditing(null);
    if (!event) return;
    if (event.key === "Tab") moveTo(following(at, last, event.shiftKey));
    else if (event.key !== "Enter") moveTo(destination(event, at, last) ?? at);
    else if (event.ctrlKey || event.metaKey) appendRow(table) && requestFocus();
    else moveTo(within({ ...at, row: at.row + (event.shiftKey ? -1 : 1) }, last));
  }

  function commandFor(event: KeyboardEvent): (() => void) | undefined {
    const { key, shiftKey } = event;
    // AltGr, which types characters on Brazilian keyboards, reports Ctrl and Alt.
    const control = (event.ctrlKey && !event.altKey) || event.metaKey;
    const erases = key === "Delete" || key === "Backspace";
    if (control && key === "Enter") return () => appendRow(table) && requestFocus();
    if (rows.length === 0) return undefined;
    const target = destination(event, at, last);
    if (target) return () => moveTo(target, shiftKey ? corner : null);
    if (key === "Tab") {
      // At a row's end Tab leaves the table, which may have 15,000 cells.
      const next = following(at, last, shiftKey);
      return next.row === at.row && next.column !== at.column ? () => moveTo(next) : undefined;
    }
    if (control && key === "a") return () => moveTo(FIRST, last);
    if (control && erases) return deleteRows;
    if (erases) return () => clearBlock(table, block);
    if (key === "Enter" || key === "F2") return () => beginEdit();
    if (key === "Escape") return () => moveTo(at);
    return key.length === 1 && !control ? () => beginEdit(key) : undefined;
  }

  function onMouseDown(event: MouseEvent): void {
    const cell = cellUnder(event.target);
    const rowNumber = (event.target as Element).closest<HTMLElement>("tbody th")?.parentElement?.dataset.row;
    if (event.button !== 0 || event.target instanceof HTMLInputElement) return;
    if (cell) {
      useEditor.setState({ cursor: cell, anchor: event.shiftKey ? corner : null });
    } else if (rowNumber) {
      event.preventDefault();
      const row = Number(rowNumber);
      moveTo({ row, column: 0 }, { row: event.shiftKey ? corner.row : row, column: last.column });
    }
  }

  // Browsers send these to the document unless the focus is in a field.
  const onClipboard = useEffectEvent((event: ClipboardEvent): void => {
    if (!container.current?.contains(document.activeElement) || !event.clipboardData) return;
    const pasted = event.clipboardData.getData("text/plain");
    if (editing && !(event.type === "paste" && /\t|\n./.test(pasted))) return;
    event.preventDefault();
    if (event.type === "paste") {
      container.current.querySelector<HTMLElement>("td[tabindex='0']")?.focus();
      pasteBlock(table, block, pasted, format);
      requestFocus();
    } else if (rows.length > 0) {
      event.clipboardData.setData("text/plain", copyBlock(network, table, block, format));
      if (event.type === "cut") clearBlock(table, block);
    }
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["copy", "cut", "paste"] as const) {
      document.addEventListener(type, (event) => onClipboard(event), {
        signal: listening.signal,
        capture: true,
      });
    }
    return () => listening.abort();
  }, []);

  return {
    at,
    block: cursor && cursor.row <= last.row ? block : null,
    editor: editing && { ...editing, column, row: at.row, onCommit: write, onClose: closeEditor },
    handlers: {
      onKeyDown(event) {
        const command = commandFor(event);
        if (command) event.preventDefault();
        command?.();
      },
      onMouseDown,
      onPointerDown({ pointerType, target }) {
        tappedActive.current =
          pointerType !== "mouse" && (target as Element).closest("td") === document.activeElement;
      },
      onMouseOver(event) {
        const cell = event.buttons === 1 && !editing && cellUnder(event.target);
        if (cell && container.current?.contains(document.activeElement)) useEditor.setState({ anchor: cell });
      },
      // A double click edits, as does a tap on the active cell. A flag switches at any click.
      onClick(event) {
        const plain = !event.shiftKey && !editing && cellUnder(event.target);
        if (plain && (event.detail > 1 || tappedActive.current || column.kind === "flag")) beginEdit();
      },
      // The cursor follows the focus, however that came: a screen reader moves it without keys.
      onFocus(event) {
        const cell = cellUnder(event.target);
        if (!(event.target instanceof HTMLInputElement)) setEditing(null);
        const known = useEditor.getState().cursor;
        if (cell && (cell.row !== known?.row || cell.column !== known.column))
          useEditor.setState({ cursor: cell, anchor: null });
      },
    },
  };
}
