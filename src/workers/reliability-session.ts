/** Spreads each round of a reliability estimate over the pool. */
import { estimateReliability, type Reliability, type ReliabilitySpec } from "../reliability/estimate";
import type { WorkerPool } from "./pool";

export interface ReliabilityOptions {
  /** Ends the work. The result is then the last estimate, or `null` if there was none yet. */
  signal?: AbortSignal;
  onProgress?(soFar: Reliability): void;
}

export async function runReliability(
  pool: WorkerPool,
  spec: ReliabilitySpec,
  { signal, onProgress }: ReliabilityOptions = {},
): Promise<Reliability | null> {
  const caseText = JSON.stringify(spec.network);
  let latest: Reliability | null = null;
  try {
    const rounds = estimateReliability(
      spec,
      await pool.run((worker) => worker.generationPart(spec.network), signal),
    );
    let round = rounds.next();
    while (!round.done) {
      const { batches, soFar } = round.value;
      latest = soFar;
      if (soFar) onProgress?.(soFar);
      const solved = batches.map((batch) =>
        pool.run((worker) => worker.solveStates(caseText, spec.plans, batch), signal),
      );
      round = rounds.next(await Promise.all(solved));
    }
    return round.value;
  } catch (error) {
    if (!signal?.aborted) throw error;
    return latest && { ...latest, status: "stopped" };
  }
}
