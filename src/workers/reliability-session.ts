/** Spreads each round of a reliability estimate over the pool. */
import type { SolvedBatch } from "../reliability/batch";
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
      const solved: SolvedBatch[] = [];
      const waiting = batches.entries();
      const lane = async (): Promise<void> => {
        for (const [at, batch] of waiting)
          solved[at] = await pool.run((worker) => worker.solveStates(caseText, spec.plans, batch), signal);
      };
      await Promise.all(Array.from({ length: pool.size }, lane));
      round = rounds.next(solved);
    }
    return round.value;
  } catch (error) {
    if (!signal?.aborted) throw error;
    return latest && { ...latest, status: "stopped" };
  }
}
