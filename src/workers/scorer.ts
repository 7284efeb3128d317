import { transfer } from "comlink";
import {
  buffersOf,
  joinScores,
  type PlanBatch,
  type ScoreBatch,
  type ScoredChunk,
  slicePlans,
} from "../operation/batch";
import type { RunSpec } from "../search/run";
import type { WorkerPool } from "./pool";
import { type ProblemText, problemText } from "./problem-text";

/** Milliseconds of work in a chunk: enough to be worth its messages, and little enough to show progress. */
const SHORTEST_CHUNK = 4;
const LONGEST_CHUNK = 250;

/** Spreads a run's batches over a pool. Chunks shrink towards a batch's end, so that all workers end together. */
export class Scorer {
  private readonly problem: ProblemText;
  /** As last measured; the first guess makes the first chunks small. */
  private millisecondsPerPlan = LONGEST_CHUNK / 4;

  constructor(
    private readonly pool: WorkerPool,
    private readonly spec: RunSpec,
  ) {
    this.problem = problemText(spec.network, spec.model);
  }

  /** `afterChunk` is given each chunk as it is scored, and may hold the next chunk back. */
  async score(
    batch: PlanBatch,
    signal: AbortSignal,
    afterChunk: (chunk: ScoredChunk) => Promise<void>,
  ): Promise<ScoreBatch> {
    const parts: Promise<ScoreBatch>[] = [];
    let next = 0;
    const lane = async (): Promise<void> => {
      while (next < batch.count) {
        const start = next;
        const end = Math.min(batch.count, start + this.chunkSize(batch.count - start));
        next = end;
        const part = this.scoreChunk(batch, start, end, signal);
        parts.push(part);
        await afterChunk({ start, scores: await part });
      }
    };
    await Promise.all(Array.from({ length: this.pool.size }, lane));
    return joinScores(await Promise.all(parts));
  }

  private chunkSize(remaining: number): number {
    const { size } = this.pool;
    const share = size === 1 ? remaining : remaining / (1.5 * size);
    const milliseconds = Math.min(LONGEST_CHUNK, Math.max(SHORTEST_CHUNK, share * this.millisecondsPerPlan));
    return Math.ceil(milliseconds / this.millisecondsPerPlan);
  }

  private scoreChunk(batch: PlanBatch, start: number, end: number, signal: AbortSignal): Promise<ScoreBatch> {
    return this.pool.run(async (worker) => {
      // Sliced anew on every try: a chunk that went to a dead worker is gone with it.
      const chunk = slicePlans(batch, start, end);
      const began = performance.now();
      const scores = await worker.score(this.problem, transfer(chunk, buffersOf(chunk)), this.spec.solver);
      const measured = Math.max(1, performance.now() - began) / (end - start);
      this.millisecondsPerPlan = Math.sqrt(this.millisecondsPerPlan * measured);
      return scores;
    }, signal);
  }
}
