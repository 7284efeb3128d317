/** What the editor has in hand, and its undo history. Both last while another view is open. */
import { create } from "zustand";
import { rowsOf } from "../../../case/edit";
import type { AnyTable } from "../../../case/fields";
import { describeError } from "../../../case/localized";
import type { Case, ObjectiveName } from "../../../case/model";
import { showToast } from "../../kit";
import { changeModel, editNetwork, useWorkspace } from "../../state/workspace";

export const TOOLS = ["select", "bus", "generator", "corridor"] as const;
export type Tool = (typeof TOOLS)[number];

export type Tab = AnyTable | "economics" | "case";

export function isTable(tab: Tab): tab is AnyTable {
  return tab !== "case" && tab !== "economics";
}

/** Scenarios, economics and stages have a tab only while the case has them. */
export function tabsOf({ scenarios, economics, stages }: Case): Tab[] {
  const year: Tab[] = [
    ...(scenarios ? ["scenarios" as const] : []),
    ...(economics ? ["economics" as const] : []),
    ...(stages ? ["stages" as const] : []),
  ];
  return ["buses", "generators", "corridors", ...year, "case"];
}

export interface Cell {
  row: number;
  column: number;
}

/** The objective comes and goes with the economics, so it is undone with them. */
interface Version {
  network: Case;
  objective: ObjectiveName;
}

export interface Editor {
  tab: Tab;
  /** The active cell of the tab's table. Its row is also what the diagram shows as selected. */
  cursor: Cell | null;
  /** The other corner of a block of cells. */
  anchor: Cell | null;
  /** Counts requests to move the keyboard's focus to the cursor. */
  focusRequests: number;
  /** Counts requests to fit the diagram to its frame. */
  fitRequests: number;
  tool: Tool;
  past: Version[];
  future: Version[];
}

/** Versions share their unchanged rows, so a step costs little. */
const UNDO_STEPS = 200;

export const useEditor = create<Editor>(() => ({
  tab: "buses",
  cursor: null,
  anchor: null,
  focusRequests: 0,
  fitRequests: 0,
  tool: "select",
  past: [],
  future: [],
}));

let travelling = false;
let lastMerge: string | undefined;
let nextMerge: string | undefined;

// Watching the workspace also catches edits from elsewhere, such as an imported table.
useWorkspace.subscribe(({ caseId, network }, before) => {
  // A case that became a copy, because another tab changed it too, is still the same work.
  const sameWork =
    caseId === before.caseId || (network.buses === before.network.buses && network !== before.network);
  if (!sameWork) {
    useEditor.setState({ past: [], future: [], cursor: null, anchor: null, tool: "select" });
  } else if (network !== before.network && caseId === before.caseId && !travelling) {
    const merges = nextMerge !== undefined && nextMerge === lastMerge;
    const { past } = useEditor.getState();
    // A refused entry puts back what was there, and leaves no step.
    const isBack = merges && JSON.stringify(network) === JSON.stringify(past.at(-1)?.network);
    const version = { network: before.network, objective: before.model.objective };
    useEditor.setState({
      past: isBack ? past.slice(0, -1) : merges ? past : [...past, version].slice(-UNDO_STEPS),
      future: [],
    });
    if (isBack) nextMerge = undefined;
  }
  if (network !== before.network) lastMerge = nextMerge;
  if (!tabsOf(network).includes(useEditor.getState().tab)) showTab("buses");
});

/**
 * Applies one step of editing, or says why it cannot be; returns which. Successive edits with
 * the same `merge`, such as the letters of a name, are undone together.
 */
export function edit(change: (network: Case) => Case, merge?: string): boolean {
  nextMerge = merge;
  try {
    editNetwork(change(useWorkspace.getState().network));
    return true;
  } catch (error) {
    showToast({ tone: "danger", text: describeError(error) });
    return false;
  } finally {
    nextMerge = undefined;
  }
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const editor = useEditor.getState();
  const target = editor[from].at(-1);
  if (!target) return;
  const { network, model } = useWorkspace.getState();
  const version = { network, objective: model.objective };
  useEditor.setState({ [from]: editor[from].slice(0, -1), [to]: [...editor[to], version] });
  travelling = true;
  editNetwork(target.network);
  if (!network.economics) changeModel({ objective: target.objective });
  travelling = false;
  if (Math.abs(target.network.buses.length - network.buses.length) > 1) refit();
}

export function undo(): void {
  travel("past", "future");
}

export function redo(): void {
  travel("future", "past");
}

export function showTab(tab: Tab): void {
  useEditor.setState({ tab, cursor: null, anchor: null });
}

export function select(tab: Tab, row: number, column = 0): void {
  useEditor.setState({ tab, cursor: { row, column }, anchor: null });
}

export function requestFocus(): void {
  useEditor.setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
}

export function refit(): void {
  useEditor.setState(({ fitRequests }) => ({ fitRequests: fitRequests + 1 }));
}

export function span(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, offset) => Math.min(from, to) + offset);
}

/** After an undo the cursor may be past the table's end, and then selects nothing. */
export function selectedRows(
  { tab, cursor, anchor }: Pick<Editor, "tab" | "cursor" | "anchor">,
  network: Case,
): number[] {
  if (!isTable(tab) || !cursor) return [];
  return span(cursor.row, (anchor ?? cursor).row).filter((row) => row < rowsOf(network, tab).length);
}
