import { type FinishedRun, pendingRuns, runId } from "./finished-run";
import type { RunKey, StudyDesign } from "./spec";
import { mean } from "./statistics";

/** A run that a worker has in hand. */
export interface ActiveRun extends RunKey {
  /** Milliseconds since 1970. */
  startedAt: number;
}

/**
 * Deals the pending runs to the workers, each at its test's mean time so far (for a test with no
 * run yet, the mean of all). `null` until a run has finished.
 */
export function secondsLeft(
  design: StudyDesign,
  finished: readonly FinishedRun[],
  active: readonly ActiveRun[],
  now: number,
): number | null {
  if (finished.length === 0) return null;
  const typical = design.tests.map((_, test) => {
    const own = finished.filter((run) => run.test === test);
    return mean((own.length > 0 ? own : finished).map((run) => run.seconds));
  });
  const spent = new Map(active.map((run) => [runId(run), (now - run.startedAt) / 1000]));
  const busyUntil = new Array<number>(Math.max(active.length, 1)).fill(0);
  for (const key of pendingRuns(design, finished)) {
    const firstFree = busyUntil.indexOf(Math.min(...busyUntil));
    busyUntil[firstFree] += Math.max(typical[key.test] - (spent.get(runId(key)) ?? 0), 0);
  }
  return Math.max(...busyUntil);
}
