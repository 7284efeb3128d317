/** Carries changes to the database in order. What fails stays queued, and goes with the next change. */
import { bases } from "./cases";
import { recordOf, tryRead } from "./collections";
import { writeAll, writeIf } from "./database";
import { type Item, keyOf, revisionOf, type SavedCase, SESSION_KEY } from "./items";
import { useStorageStatus } from "./status";

/**
 * Why a case was not written. Another tab has changed it, and this one has too (`diverged`) or has
 * not (`behind`); or the stored record is `unreadable`.
 */
export type Refusal = "diverged" | "behind" | "unreadable";

export interface WriterEvents {
  written(keys: string[]): void;
  refused(mine: SavedCase, why: Refusal): void;
}

export interface Writer {
  put(item: Item): void;
  remove(key: string): void;
  isPending(key: string): boolean;
  /** Writes what is queued. Never rejects: a failure shows in the storage status. */
  flush(): Promise<void>;
}

export function faultOf(error: unknown): "full" | "blocked" {
  return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
}

type Change = [key: string, item: Item | null];

export function createWriter(events: WriterEvents): Writer {
  const pending = new Map<string, Item | null>();
  let flushing: Promise<void> | null = null;

  function settle(changes: Change[]): void {
    for (const [key, item] of changes) if (pending.get(key) === item) pending.delete(key);
    events.written(changes.map(([key]) => key));
  }

  async function writePlain(changes: Change[]): Promise<void> {
    if (changes.length === 0) return;
    await writeAll(changes.map(([key, item]) => [key, item && recordOf(item)]));
    settle(changes);
  }

  /** A case is written only over the revision that it grew from. */
  async function writeCase(key: string, item: Item<SavedCase>): Promise<void> {
    const { id, experiment } = item.data;
    const revision = revisionOf(experiment);
    let refusal: Refusal | undefined;
    await writeIf(key, recordOf(item), (record) => {
      if (record === undefined) return true;
      const stored = tryRead<SavedCase>("case", record);
      if (!stored) refusal = "unreadable";
      else if (![bases.get(id), revision].includes(revisionOf(stored.experiment))) refusal = "diverged";
      return !refusal;
    });
    if (!refusal) {
      bases.set(id, revision);
      settle([[key, item]]);
      return;
    }
    const latest = pending.get(key) as Item<SavedCase> | null | undefined;
    if (!latest) return;
    pending.delete(key);
    const unchanged = revisionOf(latest.data.experiment) === bases.get(id);
    events.refused(latest.data, refusal === "diverged" && unchanged ? "behind" : refusal);
  }

  async function drain(): Promise<void> {
    // Changes that are made together are written together.
    await Promise.resolve();
    try {
      while (pending.size > 0) {
        const changes = [...pending];
        // Deletions go first and alone, so that they make room when storage is full.
        await writePlain(changes.filter(([, item]) => !item));
        const results = await Promise.allSettled([
          ...changes.map(([key, item]) => item?.kind === "case" && writeCase(key, item as Item<SavedCase>)),
          writePlain(changes.filter(([, item]) => item && item.kind !== "case")),
        ]);
        for (const result of results) if (result.status === "rejected") throw result.reason;
      }
      useStorageStatus.setState({ unsaved: false, atRisk: false, fault: null });
    } catch (error) {
      useStorageStatus.setState({ fault: faultOf(error) });
    } finally {
      flushing = null;
    }
  }

  function flush(): Promise<void> {
    flushing ??= drain();
    return flushing;
  }

  function queue(key: string, item: Item | null): void {
    pending.set(key, item);
    useStorageStatus.setState(key === SESSION_KEY ? { unsaved: true } : { unsaved: true, atRisk: true });
    void flush();
  }

  return {
    put: (item) => queue(keyOf(item), item),
    remove: (key) => queue(key, null),
    isPending: (key) => pending.has(key),
    flush,
  };
}
