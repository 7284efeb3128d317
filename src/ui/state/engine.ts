import { browserPlatform } from "../../workers/browser";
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
