import type { Highs } from "highs";
import type { PlanBatch, ScoreBatch, ScoredChunk } from "../operation/batch";
import { createEvaluator, type Evaluator } from "../operation/evaluator";
import type { Algorithm } from "../search/algorithm";
import type { EvaluatedPlan, GenerationRecord, RunResult, RunSpec } from "../search/run";
import { Stepper } from "../search/stepper";
import { LONG_TURN_MS, type SoFar } from "./own-code";

export interface Turn {
  request: PlanBatch | "generation" | null;
  /** The generations that ended since the last turn. */
  records: GenerationRecord[];
  isEvolving: boolean;
}

interface OpenRun {
  stepper: Stepper;
  evaluator: Evaluator;
  recordsSent: number;
  /** When the turn in hand becomes a long one; `Infinity` once that has been told. */
  longAt: number;
  onLongTurn?(soFar: SoFar): void;
}

/** Holds the steppers of runs in progress, so that breeding stays off the page's thread. */
export class OpenRuns {
  private readonly runs = new Map<number, OpenRun>();

  constructor(private readonly highs: Highs) {}

  open(id: number, spec: RunSpec, own?: Algorithm, onLongTurn?: OpenRun["onLongTurn"]): void {
    const evaluator = createEvaluator(this.highs, spec.network, spec.model);
    try {
      const stepper = new Stepper(this.highs, spec, evaluator, undefined, own);
      this.runs.set(id, { stepper, evaluator, recordsSent: 0, longAt: Infinity, onLongTurn });
    } catch (error) {
      evaluator.dispose();
      throw error;
    }
  }

  /** `null` if the run is unknown here: this worker has replaced the one that held it. */
  advance(id: number, scores?: ScoreBatch): Turn | null {
    const run = this.runs.get(id);
    if (!run) return null;
    const { stepper } = run;
    run.longAt = performance.now() + LONG_TURN_MS;
    const request = stepper.advance(scores);
    if (run.longAt === Infinity) run.onLongTurn?.(null);
    const records = stepper.history.slice(run.recordsSent);
    run.recordsSent += records.length;
    return { request, records, isEvolving: stepper.isEvolving };
  }

  /** From within a turn of the user's code. */
  whileBusy(id: number): void {
    const run = this.runs.get(id);
    if (!run || performance.now() < run.longAt) return;
    run.longAt = Infinity;
    run.onLongTurn?.(run.stepper.soFar());
  }

  /** `undefined` if the run is unknown here. */
  best(id: number): EvaluatedPlan | null | undefined {
    return this.runs.get(id)?.stepper.best();
  }

  finish(id: number, scored: ScoredChunk[]): Omit<RunResult, "seconds"> | null {
    return this.runs.get(id)?.stepper.finish(scored) ?? null;
  }

  close(id: number): void {
    this.runs.get(id)?.evaluator.dispose();
    this.runs.delete(id);
  }
}
