import { proxy } from "comlink";
import type { ScoreBatch, ScoredChunk } from "../operation/batch";
import type { RunResult, RunSpec } from "../search/run";
import { WorkerDeath } from "./errors";
import type { Turn } from "./open-runs";
import { LongTurns } from "./own-code";
import type { WorkerPool } from "./pool";
import { Pace, type Progress } from "./progress";
import { Scorer } from "./scorer";

export interface RunProgress extends Progress {
  paused: boolean;
}

export interface RunOptions {
  /** Evaluate the first population, then pause. */
  paused?: boolean;
  /** Called after every chunk of plans, so hundreds of times a second. */
  onProgress?(progress: RunProgress): void;
}

export interface RunControls {
  pause(): void;
  resume(): void;
  /** Works to the end of the next generation, and pauses there. */
  step(): void;
  /** `result` then holds the best so far. */
  stop(): void;
  result: Promise<RunResult>;
}

const MOST_REPLAYS = 3;
/** The best plan is confirmed by HiGHS before it is shown, and no eye follows it faster than this. */
const CONFIRM_EVERY_MS = 400;
/** The workers wait meanwhile, so on a large network it takes no more than this share of the time. */
const CONFIRM_SHARE = 0.1;
let nextRunId = 0;

/** Carries a run's batches between its stepper, in the pool's search worker, and the workers that score them. */
class RunSession {
  private readonly id = nextRunId++;
  private readonly scorer: Scorer;
  /** The user's code has one to itself, which can be ended with no harm to other runs. */
  private readonly searchWorker: WorkerPool;
  private readonly longTurns = new LongTurns();
  private readonly pace = new Pace();
  private readonly stopping = new AbortController();
  private progress: Omit<RunProgress, "seconds">;
  private pausesAtGeneration: boolean;
  private resumed: Promise<void> = Promise.resolve();
  private wake: () => void = () => {};
  private secondsBefore = 0;
  private workingSince = performance.now();
  private isOver = false;
  private nextConfirmAt = -Infinity;
  private lastConfirmMs = 0;
  /** What has been scored of the batch that the stepper waits for. */
  private scored: ScoredChunk[] = [];

  constructor(
    private readonly pool: WorkerPool,
    private readonly spec: RunSpec,
    private readonly options: RunOptions,
  ) {
    this.scorer = new Scorer(pool, spec);
    this.searchWorker = spec.own ? pool.spare() : pool.searchWorker;
    this.pausesAtGeneration = options.paused ?? false;
    this.progress = { phase: "starting", paused: false, history: [], best: null, evaluations: 0 };
  }

  pause(): void {
    if (this.progress.paused || this.stopping.signal.aborted) return;
    this.secondsBefore = this.seconds;
    this.resumed = new Promise((resolve) => {
      this.wake = resolve;
    });
    this.report({ paused: true });
    // A failure shows again when the run goes on.
    this.confirmBest().catch(() => {});
  }

  proceed(pausesAtGeneration: boolean): void {
    this.pausesAtGeneration = pausesAtGeneration;
    if (!this.progress.paused) return;
    this.workingSince = performance.now();
    this.wake();
    this.report({ paused: false });
  }

  stop(): void {
    this.stopping.abort();
    this.proceed(false);
  }

  async run(): Promise<RunResult> {
    if (!this.spec.own) return this.playToEnd();
    const { longTurns, stopping } = this;
    try {
      const result = await Promise.race([longTurns.whenStopped(stopping.signal), this.playToEnd()]);
      return { ...result, seconds: this.seconds };
    } finally {
      longTurns.heard();
      this.searchWorker.dispose();
    }
  }

  private async playToEnd(): Promise<RunResult> {
    const { searchWorker, longTurns, spec } = this;
    // The scoring workers load while the search worker does. A failure shows in their first real job.
    for (let lane = 0; lane < this.pool.size; lane++) this.pool.run(async () => {}).catch(() => {});
    try {
      // A run is a function of its seed, so one that was lost with its search worker is played again.
      for (let replays = 0; replays < MOST_REPLAYS; replays++) {
        await searchWorker.run((worker) =>
          worker.openRun(this.id, spec, spec.own && proxy(longTurns.receive)),
        );
        if (!(await this.play())) continue;
        longTurns.heard();
        this.report({ phase: "confirming" });
        const result = await searchWorker.run((worker) => worker.finishRun(this.id, this.scored));
        if (result) return { ...result, seconds: this.seconds };
      }
      throw new WorkerDeath();
    } finally {
      this.isOver = true;
      this.stop();
      searchWorker.run((worker) => worker.closeRun(this.id)).catch(() => {});
    }
  }

  private get seconds(): number {
    return this.secondsBefore + (this.progress.paused ? 0 : (performance.now() - this.workingSince) / 1000);
  }

  /** Until the run ends or is stopped. False if the search worker lost it. */
  private async play(): Promise<boolean> {
    const { signal } = this.stopping;
    this.progress = { ...this.progress, history: [], evaluations: 0 };
    this.scored = [];
    let scores: ScoreBatch | undefined;
    while (!signal.aborted) {
      const told = scores;
      this.scored = [];
      const turn = await this.searchWorker.run((worker) => worker.advanceRun(this.id, told));
      if (!turn) return false;
      this.reportTurn(turn);
      if (!turn.request) break;
      const willPause = turn.request === "generation" && this.pausesAtGeneration;
      if ((willPause || this.isBestDue) && !(await this.confirmBest())) return false;
      if (willPause && this.pausesAtGeneration) this.pause();
      await this.resumed;
      try {
        scores =
          turn.request === "generation"
            ? undefined
            : await this.scorer.score(turn.request, signal, (chunk) => this.afterChunk(chunk));
      } catch (error) {
        if (!signal.aborted) throw error;
      }
    }
    return true;
  }

  private get isBestDue(): boolean {
    const { best, history } = this.progress;
    const hasBecomeFeasible = !best?.feasible && typeof history.at(-1)?.bestFeasible === "number";
    return best === null || hasBecomeFeasible || performance.now() > this.nextConfirmAt;
  }

  /** False if the search worker lost the run. */
  private async confirmBest(): Promise<boolean> {
    const began = performance.now();
    const best = await this.searchWorker.run((worker) => worker.bestOfRun(this.id));
    const now = performance.now();
    // The shorter of the last two: the first is slow, while its code is compiled.
    const milliseconds = Math.min(now - began, this.lastConfirmMs);
    this.lastConfirmMs = now - began;
    this.nextConfirmAt = now + Math.max(CONFIRM_EVERY_MS, milliseconds / CONFIRM_SHARE);
    if (best && best.plan !== this.progress.best?.plan) this.report({ best });
    return best !== undefined;
  }

  private afterChunk(chunk: ScoredChunk): Promise<void> {
    this.scored.push(chunk);
    const evaluations = this.progress.evaluations + chunk.scores.fitness.length;
    const secondsPerPlan = this.pace.note({ evaluations, seconds: this.seconds });
    this.report({ evaluations, ...(secondsPerPlan && { secondsPerPlan }) });
    return this.resumed;
  }

  private reportTurn({ records, isEvolving }: Turn): void {
    const before = this.progress;
    this.report({
      phase: isEvolving ? "evolving" : "refining",
      history: records.length > 0 ? [...before.history, ...records] : before.history,
      // A search may count work of its own beside the pool's.
      evaluations: records.at(-1)?.evaluations ?? before.evaluations,
    });
  }

  private report(change: Partial<RunProgress>): void {
    this.progress = { ...this.progress, ...change };
    if (!this.isOver) this.options.onProgress?.({ ...this.progress, seconds: this.seconds });
  }
}

/** Runs a search with each generation spread over the pool. The case must be valid. */
export function startRun(pool: WorkerPool, spec: RunSpec, options: RunOptions = {}): RunControls {
  const session = new RunSession(pool, spec, options);
  return {
    pause: () => session.pause(),
    resume: () => session.proceed(false),
    step: () => session.proceed(true),
    stop: () => session.stop(),
    result: session.run(),
  };
}
