import { type Remote, wrap } from "comlink";
import { UserError } from "../case/localized";
import type { EngineApi } from "./engine-api";
import { carryUserErrors, WorkerDeath } from "./errors";
import type { Platform, Thread } from "./platform";

export type Job<Result> = (worker: Remote<EngineApi>) => Promise<Result>;

/** More workers cost memory, and gain little on a batch of a few hundred plans. */
const MOST_AUTOMATIC_WORKERS = 16;
/** A job that kills this many workers would kill any. */
const MOST_DEATHS = 3;

/** One thread, which does one job at a time. */
class PoolWorker {
  isAlive = true;
  private readonly thread: Thread;
  private readonly api: Remote<EngineApi>;
  private started: Promise<void> | undefined;
  private interrupt: ((reason: unknown) => void) | undefined;

  constructor(private readonly platform: Platform) {
    this.thread = platform.spawn(() => this.end(new WorkerDeath()));
    this.api = wrap<EngineApi>(this.thread.endpoint);
  }

  perform<Result>(job: Job<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.interrupt = reject;
      this.started ??= this.platform.solver().then((module) => this.api.start(module));
      this.started
        .then(
          () => job(this.api).then(resolve, reject),
          (error: unknown) => this.end(error),
        )
        .catch(reject);
    });
  }

  end(reason: unknown): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.thread.terminate();
    this.interrupt?.(reason);
  }
}

/** Workers that start on demand. One that dies is replaced, and its job is done again. */
export class WorkerPool {
  private requestedSize: number | null;
  private idle: PoolWorker[] = [];
  private readonly busy = new Set<PoolWorker>();
  private readonly waiting = new Set<() => void>();
  private readonly disposal = new AbortController();
  private companion: WorkerPool | undefined;

  /** A size of `null` follows the hardware. */
  constructor(
    private readonly platform: Platform,
    size: number | null,
  ) {
    carryUserErrors();
    this.requestedSize = size;
  }

  get size(): number {
    return this.requestedSize ?? Math.max(1, Math.min(this.platform.cores, MOST_AUTOMATIC_WORKERS));
  }

  /** One more worker, for the steppers of the runs that this pool evaluates. */
  get searchWorker(): WorkerPool {
    this.companion ??= this.spare();
    return this.companion;
  }

  /** One more worker, which its caller disposes of. */
  spare(): WorkerPool {
    return new WorkerPool(this.platform, 1);
  }

  resize(size: number | null): void {
    this.requestedSize = size;
    this.balance();
  }

  /** A job may run more than once. A solve cannot be interrupted, so aborting ends the job's worker. */
  async run<Result>(job: Job<Result>, signal?: AbortSignal): Promise<Result> {
    for (let deaths = 1; ; deaths++) {
      const worker = await this.acquire(signal);
      const abort = (): void => worker.end(signal?.reason);
      signal?.addEventListener("abort", abort);
      try {
        signal?.throwIfAborted();
        this.disposal.signal.throwIfAborted();
        if (!worker.isAlive) throw new WorkerDeath();
        return await worker.perform(job);
      } catch (error) {
        // After a trap or an abort inside HiGHS its memory cannot be trusted.
        if (!(error instanceof UserError)) worker.end(error);
        if (!(error instanceof WorkerDeath) || deaths === MOST_DEATHS) throw error;
      } finally {
        signal?.removeEventListener("abort", abort);
        this.busy.delete(worker);
        this.idle.push(worker);
        this.balance();
      }
    }
  }

  /** Ends all workers. Jobs in progress, and later ones, are rejected. */
  dispose(): void {
    this.disposal.abort();
    for (const worker of [...this.idle, ...this.busy]) worker.end(this.disposal.signal.reason);
    for (const wake of this.waiting) wake();
    this.companion?.dispose();
  }

  private acquire(signal?: AbortSignal): Promise<PoolWorker> {
    return new Promise((resolve, reject) => {
      const wake = (): void => {
        this.waiting.delete(wake);
        signal?.removeEventListener("abort", wake);
        try {
          signal?.throwIfAborted();
          this.disposal.signal.throwIfAborted();
          const worker = this.idle.pop() ?? new PoolWorker(this.platform);
          this.busy.add(worker);
          resolve(worker);
        } catch (error) {
          reject(error);
        }
      };
      this.waiting.add(wake);
      signal?.addEventListener("abort", wake);
      if (signal?.aborted || this.disposal.signal.aborted) wake();
      else this.balance();
    });
  }

  /** Hands free places to waiting jobs, and ends the workers that the size has no place for. */
  private balance(): void {
    this.idle = this.idle.filter((worker) => worker.isAlive);
    for (const wake of this.waiting) if (this.busy.size < this.size) wake();
    for (const spare of this.idle.splice(Math.max(0, this.size - this.busy.size))) spare.end(undefined);
  }
}
