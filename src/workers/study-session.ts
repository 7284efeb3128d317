/** A study gives each worker whole runs, in the order of its schedule. */
import { type FinishedRun, pendingRuns, toFinishedRun } from "../study/finished-run";
import { type RunKey, runSpecOf, type StudySpec } from "../study/spec";
import type { ActiveRun } from "../study/time-left";
import type { WorkerPool } from "./pool";

export interface StudyOptions {
  /** Runs that are not to be done again. */
  finished?: readonly RunKey[];
  /** Ends the study at once. The runs in hand are dropped: their seeds will give them again. */
  signal?: AbortSignal;
  onRun(run: FinishedRun): void;
  onActive?(active: ActiveRun[]): void;
}

/** Resolves when every run is done or the signal aborts. An error in one run ends them all, and rejects. */
export async function runStudy(pool: WorkerPool, spec: StudySpec, options: StudyOptions): Promise<void> {
  const { finished = [], signal, onRun, onActive } = options;
  const queue = pendingRuns(spec, finished);
  const inHand = new Map<ActiveRun, { cancel: AbortController; done: Promise<FinishedRun> }>();

  function begin(key: RunKey): void {
    const active = { ...key, startedAt: Date.now() };
    const cancel = new AbortController();
    const result = pool.run((worker) => worker.runWhole(runSpecOf(spec, key)), cancel.signal);
    inHand.set(active, { cancel, done: result.then((whole) => toFinishedRun(key, whole)) });
  }

  function cancelAll(): void {
    for (const { cancel } of inHand.values()) cancel.abort();
  }

  signal?.addEventListener("abort", cancelAll);
  try {
    while (!signal?.aborted && queue.length + inHand.size > 0) {
      // The size is read each time, since the user may change it.
      for (const key of queue.splice(0, Math.max(pool.size - inHand.size, 0))) begin(key);
      onActive?.([...inHand.keys()]);
      const { active, run } = await Promise.race(
        [...inHand].map(async ([active, { done }]) => ({ active, run: await done })),
      );
      inHand.delete(active);
      onRun(run);
    }
  } catch (error) {
    if (!signal?.aborted) throw error;
  } finally {
    signal?.removeEventListener("abort", cancelAll);
    cancelAll();
  }
}
