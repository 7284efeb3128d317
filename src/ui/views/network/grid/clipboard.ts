/** Blocks of cells, to and from a spreadsheet. */
import { create } from "zustand";
import { rowsOf } from "../../../../case/edit";
import type { AnyTable } from "../../../../case/fields";
import type { Case } from "../../../../case/model";
import { guardText } from "../../../../formats/csv";
import { knownHeader } from "../../../../formats/headings/headings";
import type { DecimalMark } from "../../../../formats/import-types";
import { type PastedCell, readPastedCells, splitPastedCells } from "../../../../formats/paste";
import { notationOf } from "../../../../formats/typed-numbers";
import type { NumberFormat } from "../../../i18n/numbers";
import { showImport } from "../../../shared/import/session";
import { useWorkspace } from "../../../state/workspace";
import { numberKindOf, type Value, valueAt, withBlock } from "../cells";
import { columnsOf } from "../columns";
import { type Cell, edit, refit, span, useEditor } from "../editor";

/** A title may stand above the headings. */
const HEADING_ROWS = 5;

export interface Block {
  rows: number[];
  columns: number[];
}

export function blockBetween(a: Cell, b: Cell): Block {
  return { rows: span(a.row, b.row), columns: span(a.column, b.column) };
}

/** What the user would type to get the value. */
export function editableText(value: Value, format: NumberFormat): string {
  if (typeof value === "number") return format.editable(value);
  return value === null ? "inf" : String(value ?? "");
}

/** The tables' own cells are in the page's notation, whatever the computer's is. */
let lastCopy: { text: string; decimal: DecimalMark } | undefined;

export function copyBlock(
  network: Case,
  table: AnyTable,
  { rows, columns }: Block,
  format: NumberFormat,
): string {
  const all = columnsOf(network, table);
  function cell(row: number, column: number): string {
    const value = valueAt(rowsOf(network, table)[row], all[column]);
    if (all[column].kind === "flag") return String(value ?? true);
    if (typeof value !== "string") return editableText(value, format);
    const text = guardText(value);
    return /["\t\r\n;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
  const text = rows.map((row) => columns.map((column) => cell(row, column)).join("\t")).join("\n");
  lastCopy = { text, decimal: format.notation.decimal };
  return text;
}

export function clearBlock(table: AnyTable, { rows, columns }: Block): void {
  const blanks = rows.map(() => columns.map(() => ({ text: "", values: [] })));
  edit((network) => withBlock(network, table, { row: rows[0], column: columns[0] }, blanks));
}

/** A paste that waits to be told its decimal mark. */
export interface PasteQuestion {
  /** The first cell with two readings. */
  cell: PastedCell;
  answer(decimal: DecimalMark): void;
}

export const usePasteQuestion = create<{ question: PasteQuestion | null }>(() => ({ question: null }));

/** Pastes from the block's first cell on. A single value fills the block. */
export function pasteBlock(table: AnyTable, target: Block, text: string, format: NumberFormat): void {
  const copied = splitPastedCells(text);
  if (copied.length === 0) return;
  // Under headings the columns may come in any order and unit, which is the importer's trade.
  if (copied.slice(0, HEADING_ROWS).some((row) => knownHeader(row))) {
    showImport([new File([text], "pasted.txt")]);
    return;
  }
  const single = copied.length === 1 && copied[0].length === 1;
  const texts = single ? target.rows.map(() => target.columns.map(() => copied[0][0])) : copied;
  const kinds = columnsOf(useWorkspace.getState().network, table)
    .slice(target.columns[0])
    .map((column) => (column.kind === "text" ? "text" : numberKindOf(column)));
  const systemDecimal = notationOf(navigator.language).decimal;

  function paste(decimal?: DecimalMark): void {
    const block = readPastedCells(texts, { notation: format.notation, systemDecimal, decimal, kinds });
    const cell = block.flat().find(({ values }) => values.length > 1);
    usePasteQuestion.setState({ question: cell ? { cell, answer: paste } : null });
    if (!cell) writeBlock(table, target, block);
  }
  paste(lastCopy?.text === text.replaceAll("\r\n", "\n") ? lastCopy.decimal : undefined);
}

function writeBlock(table: AnyTable, { rows, columns }: Block, block: PastedCell[][]): void {
  const first = { row: rows[0], column: columns[0] };
  const before = useWorkspace.getState().network;
  if (!edit((network) => withBlock(network, table, first, block))) return;

  const width = Math.max(...block.map((row) => row.length));
  const column = Math.min(first.column + width, columnsOf(before, table).length) - 1;
  useEditor.setState({ cursor: first, anchor: { row: first.row + block.length - 1, column } });
  if (first.row + block.length > rowsOf(before, table).length) refit();
}
