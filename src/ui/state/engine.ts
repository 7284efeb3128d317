import { browserPlatform } from "../../sandbox/platform";
import { WorkerPool } from "../../workers/pool";
import { useWorkspace } from "./workspace";

/** For single runs. Its size follows the user's setting. */
export const searchPool = new WorkerPool(browserPlatform, useWorkspace.getState().workers);
useWorkspace.subscribe(({ workers }) => searchPool.resize(workers));

/** Compiles the solver ahead of its first use, which reports any failure. */
export function preloadSolver(): void {
  browserPlatform.solver().catch(() => {});
}

/** For quick questions about one plan, which should not wait behind a run. */
export const inspectorPool = new WorkerPool(browserPlatform, 1);

/** For a long job, so that a run in Optimise never queues behind it. It ends with the signal. */
export function poolUntil(signal: AbortSignal): WorkerPool {
  const pool = new WorkerPool(browserPlatform, useWorkspace.getState().workers);
  const stopFollowing = useWorkspace.subscribe(({ workers }) => pool.resize(workers));
  signal.addEventListener("abort", () => {
    stopFollowing();
    pool.dispose();
  });
  return pool;
}
