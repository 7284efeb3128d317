import { create } from "zustand";
import type { RunSpec } from "../../search/run";
import type { OwnSetup } from "./own-settings";

/** Work that lives only in this tab's memory. Its seed gives it again. */
export interface Unsaved {
  /** In progress. */
  run: RunSpec | null;
  /** In progress or over: one spec, and who raced on it. */
  race: { spec: RunSpec; algorithms: readonly string[]; owns?: readonly OwnSetup[] } | null;
}

const NOTHING: Unsaved = { run: null, race: null };

/** What a reload would end. It is saved with the tab's place. */
export const useUnsaved = create<Unsaved>(() => NOTHING);

/** What the last reload ended, until the user starts again or dismisses it. */
export const useInterrupted = create<Unsaved>(() => NOTHING);

/** With `null`, the work is over and there is nothing left to say of it. */
export function noteUnsaved(change: Partial<Unsaved>): void {
  useInterrupted.setState(Object.fromEntries(Object.keys(change).map((kind) => [kind, null])));
  useUnsaved.setState(change);
}

/** It stays noted, so that a second reload does not hide it. */
export function restoreInterrupted(unsaved: Unsaved): void {
  useUnsaved.setState(unsaved);
  useInterrupted.setState(unsaved);
}
