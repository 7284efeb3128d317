import { listedCost } from "../case/objective";
import type { EvaluatedPlan, GenerationRecord, RunResult, RunSpec } from "../search/run";
import type { WorkerPool } from "./pool";
import { type RunControls, type RunProgress, startRun } from "./run-session";

/** A generation, with the plan to draw for it. HiGHS has confirmed `bestFeasible`. */
export interface RaceFrame extends GenerationRecord {
  plan: string;
}

export interface RaceLane {
  spec: RunSpec;
  /** One for each generation. The result is one more, in the last generation: refinement may have improved it. */
  frames: readonly RaceFrame[];
  result: RunResult | null;
}

export interface RaceProgress {
  lanes: readonly RaceLane[];
  /** A pause waits for the end of the generation. */
  state: "running" | "pausing" | "paused";
}

export interface RaceOptions {
  /** Evaluate the first populations, then pause. */
  paused?: boolean;
  /** A generation takes at least this long, so that a small case can be watched. */
  paceMs?: number;
  onProgress?(progress: RaceProgress): void;
}

export interface RaceControls extends Omit<RunControls, "result"> {
  result: Promise<readonly RaceLane[]>;
}

function frameOf(record: GenerationRecord, best: EvaluatedPlan | null): RaceFrame {
  if (best?.feasible) return { ...record, plan: best.plan, bestFeasible: listedCost(best) };
  // A constructive heuristic shows what it has built so far.
  return { ...record, plan: record.step?.plan ?? best?.plan ?? "", bestFeasible: null };
}

function withResult({ spec, frames }: RaceLane, result: RunResult): RaceLane {
  const { plans, nearest, history, evaluations } = result;
  const [best] = plans;
  // A user's algorithm may record no generation, and still has its place.
  const fitness = best && result.stopReason !== "stopped" ? listedCost(best) : undefined;
  const only =
    fitness === undefined
      ? undefined
      : { generation: 0, stagnation: 0, bestFitness: fitness, medianFitness: fitness };
  const last = history.at(-1) ?? only;
  if (!last) return { spec, frames, result };
  const final = {
    ...last,
    evaluations,
    plan: (best ?? nearest)?.plan ?? "",
    bestFeasible: best ? listedCost(best) : null,
  };
  return { spec, frames: [...frames, final], result };
}

/** An ordinary run, taken one generation at a time. */
class LaneRun {
  lane: RaceLane;
  readonly controls: RunControls;
  private progress: RunProgress | undefined;
  private halted: () => void = () => {};
  private failure: { error: unknown } | undefined;

  constructor(pool: WorkerPool, spec: RunSpec) {
    this.lane = { spec, frames: [], result: null };
    this.controls = startRun(pool, spec, {
      paused: true,
      onProgress: (progress) => {
        this.progress = progress;
        if (progress.paused) this.halted();
      },
    });
    this.controls.result
      .then(
        (result) => {
          this.lane = withResult(this.lane, result);
        },
        (error: unknown) => {
          this.failure = { error };
        },
      )
      .then(() => this.halted());
  }

  /** Until the run has ended `generation`, or is over. One that lost its worker comes again from generation 0. */
  async reach(generation: number): Promise<void> {
    for (;;) {
      if (this.failure) throw this.failure.error;
      if (this.lane.result) return;
      const { paused, history = [], best = null } = this.progress ?? {};
      const record = paused ? history[generation] : undefined;
      if (record) {
        this.lane = { ...this.lane, frames: [...this.lane.frames, frameOf(record, best)] };
        return;
      }
      await new Promise<void>((resolve) => {
        this.halted = resolve;
        if (paused) this.controls.step();
      });
    }
  }
}

/**
 * Runs searches side by side, all in the same generation. Each finds what it would find alone.
 * If one fails, the race does. The case must be valid.
 */
export function startRace(
  pool: WorkerPool,
  specs: readonly RunSpec[],
  options: RaceOptions = {},
): RaceControls {
  const runs = specs.map((spec) => new LaneRun(pool, spec));
  const lanes = (): RaceLane[] => runs.map(({ lane }) => lane);
  let state: RaceProgress["state"] = options.paused ? "pausing" : "running";
  let isStopped = false;
  let wake = (): void => {};

  function enter(next: RaceProgress["state"]): void {
    state = isStopped ? "running" : next;
    options.onProgress?.({ lanes: lanes(), state });
    if (state !== "paused") wake();
  }

  function stop(): void {
    isStopped = true;
    for (const { controls } of runs) controls.stop();
    wake();
  }

  async function run(): Promise<RaceLane[]> {
    try {
      for (let generation = 0; ; generation++) {
        const pace = new Promise((resolve) => setTimeout(resolve, options.paceMs));
        await Promise.all([pace, ...runs.map((each) => each.reach(generation))]);
        if (lanes().every(({ result }) => result)) return lanes();
        await new Promise<void>((resolve) => {
          wake = resolve;
          enter(state === "running" ? "running" : "paused");
        });
      }
    } finally {
      stop();
    }
  }

  return {
    pause: () => state === "running" && enter("pausing"),
    resume: () => enter("running"),
    step: () => enter("pausing"),
    stop,
    result: run(),
  };
}
