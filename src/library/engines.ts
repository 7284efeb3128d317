/** Where the library's work is done. Nothing here outlives a call in a way that keeps a process alive. */
import type { Highs } from "highs";
import { anySignal } from "../workers/any-signal";
import { instantiateSolver } from "../workers/load-solver";
import { WorkerPool } from "../workers/pool";
import { platform } from "./host";

export async function withPool<Result>(
  size: number | null,
  work: (pool: WorkerPool) => Promise<Result>,
): Promise<Result> {
  const pool = new WorkerPool(platform, size);
  try {
    return await work(pool);
  } finally {
    pool.dispose();
  }
}

/** On the caller's thread: one for us, and one for the caller's LPs. The garbage collector frees them whole. */
export async function loadSolvers(): Promise<[ours: Highs, callers: Highs]> {
  const solver = await platform.solver();
  return Promise.all([instantiateSolver(solver), instantiateSolver(solver)]);
}

/** Calls `stop` when the signal aborts, or at once if it has, until the work is done. */
export async function untilAborted<Result>(
  signal: AbortSignal,
  { stop, result }: { stop(): void; result: Promise<Result> },
): Promise<Result> {
  if (signal.aborted) stop();
  signal.addEventListener("abort", stop);
  try {
    return await result;
  } finally {
    signal.removeEventListener("abort", stop);
  }
}

/** Does work that reports to the caller. If `onProgress` throws or rejects, the work ends, with that error. */
export async function withProgress<Progress, Result>(
  options: { signal?: AbortSignal; onProgress?(progress: Progress): void },
  work: (signal: AbortSignal, report: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  const { signal, onProgress } = options;
  const ending = new AbortController();
  const errors: unknown[] = [];
  async function report(progress: Progress): Promise<void> {
    try {
      if (!ending.signal.aborted) await onProgress?.call(options, progress);
    } catch (error) {
      errors.push(error);
      ending.abort();
    }
  }
  try {
    const result = await work(anySignal(ending.signal, signal), (progress) => void report(progress));
    if (errors.length > 0) throw errors[0];
    return result;
  } finally {
    ending.abort();
  }
}
