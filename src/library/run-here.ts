/** A function cannot be sent to a worker, so a caller's own algorithm runs on the caller's thread. */
import type { Highs } from "highs";
import {
  joinScores,
  type PlanBatch,
  type ScoreBatch,
  type ScoredChunk,
  slicePlans,
} from "../operation/batch";
import { createEvaluator } from "../operation/evaluator";
import type { Algorithm } from "../search/algorithm";
import { SEARCH_SHORTCUTS } from "../search/proposal-evaluator";
import type { RunResult, RunSpec } from "../search/run";
import { Stepper } from "../search/stepper";
import type { WorkerPool } from "../workers/pool";
import type { Progress } from "../workers/progress";
import { Scorer } from "../workers/scorer";

/** Fewer plans are evaluated here sooner than a worker could answer. */
const FEW_PLANS = 16;
/** After this long the event loop gets a turn, so that a page can draw and a signal can abort. */
const LONGEST_TASK_MS = 50;

interface Surroundings {
  solvers: [ours: Highs, callers: Highs];
  /** For large batches. Without it, all is evaluated here. */
  pool?: WorkerPool;
  signal: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** A timer would do, but a browser slows those to one a second in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export async function runHere(
  algorithm: Algorithm,
  spec: RunSpec,
  surroundings: Surroundings,
): Promise<RunResult> {
  const {
    solvers: [highs, callersHighs],
    pool,
    onProgress,
    signal,
  } = surroundings;
  const startedAt = performance.now();
  const seconds = (): number => (performance.now() - startedAt) / 1000;
  const evaluator = createEvaluator(highs, spec.network, spec.model);
  const scorer = pool && new Scorer(pool, spec);
  let evaluations = 0;
  /** What has been scored of the batch that the stepper waits for. */
  let scored: ScoredChunk[] = [];
  let taskStartedAt = -Infinity;

  async function takeTurns(stepper: Stepper): Promise<void> {
    if (performance.now() - taskStartedAt < LONGEST_TASK_MS) return;
    const phase = stepper.isEvolving ? "evolving" : "refining";
    const { history } = stepper;
    onProgress?.({
      phase,
      history,
      best: stepper.best(),
      evaluations,
      seconds: seconds(),
    });
    await nextTask();
    taskStartedAt = performance.now();
  }

  async function score(batch: PlanBatch, stepper: Stepper): Promise<ScoreBatch> {
    const afterChunk = (chunk: ScoredChunk): Promise<void> => {
      scored.push(chunk);
      evaluations += chunk.scores.fitness.length;
      return takeTurns(stepper);
    };
    if (batch.count <= FEW_PLANS) {
      evaluations += batch.count;
      return evaluator.score(batch, spec.solver);
    }
    if (scorer) return scorer.score(batch, signal, afterChunk);
    for (let start = 0; start < batch.count; start += FEW_PLANS) {
      const chunk = slicePlans(batch, start, Math.min(batch.count, start + FEW_PLANS));
      await afterChunk({ start, scores: evaluator.score(chunk, spec.solver) });
      signal.throwIfAborted();
    }
    return joinScores(scored.map((chunk) => chunk.scores));
  }

  try {
    const stepper = new Stepper(callersHighs, spec, evaluator, SEARCH_SHORTCUTS, algorithm);
    try {
      for (let request = stepper.advance(); request;) {
        await takeTurns(stepper);
        signal.throwIfAborted();
        request = stepper.advance(request === "generation" ? undefined : await score(request, stepper));
        scored = [];
      }
    } catch (error) {
      if (!signal.aborted || error !== signal.reason) throw error;
    }
    return { ...stepper.finish(scored), seconds: seconds() };
  } finally {
    evaluator.dispose();
  }
}
