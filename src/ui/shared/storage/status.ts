import { create } from "zustand";
import type { Localized } from "../../../case/localized";

/** A stored record that cannot be opened. It stays in the database until the user removes it. */
export interface Unreadable {
  key: string;
  value: unknown;
  reason: Localized;
  /** A later release wrote it, and can read it. */
  newer: boolean;
}

export interface StorageStatus {
  /** Saved work is back, or is not worth waiting for. */
  ready: boolean;
  /** Some change has not reached the database. */
  unsaved: boolean;
  /** Some case, run or study is in neither the database nor a download. */
  atRisk: boolean;
  /** The browser has promised not to clear the database by itself. */
  persistent: boolean;
  fault: "full" | "blocked" | null;
  unreadable: Unreadable[];
}

export const useStorageStatus = create<StorageStatus>(() => ({
  ready: false,
  unsaved: false,
  atRisk: false,
  persistent: false,
  fault: null,
  unreadable: [],
}));

/** Such a record still holds its key. */
export function isUnreadable(key: string): boolean {
  return useStorageStatus.getState().unreadable.some((record) => record.key === key);
}

export function saveState({ ready, unsaved, fault }: StorageStatus): "saved" | "saving" | "failed" {
  if (fault) return "failed";
  return ready && !unsaved ? "saved" : "saving";
}
