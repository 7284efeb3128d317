import type { Highs } from "highs";
import type { PlanBatch, ScoreBatch, ScoredChunk } from "../operation/batch";
import { createEvaluator, type Evaluator } from "../operation/evaluator";
import type { EvaluatedPlan, GenerationRecord, RunResult, RunSpec } from "../search/run";
import { Stepper } from "../search/stepper";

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
}

/** Holds the steppers of runs in progress, so that breeding stays off the page's thread. */
export class OpenRuns {
  private readonly runs = new Map<number, OpenRun>();

  constructor(private readonly highs: Highs) {}

  open(id: number, spec: RunSpec): void {
    const evaluator = createEvaluator(this.highs, spec.network, spec.model);
    try {
      this.runs.set(id, { stepper: new Stepper(this.highs, spec, evaluator), evaluator, recordsSent: 0 });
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
    const request = stepper.advance(scores);
    const records = stepper.history.slice(run.recordsSent);
    run.recordsSent += records.length;
    return { request, records, isEvolving: stepper.isEvolving };
  }

  best(id: number): EvaluatedPlan | null {
    return this.runs.get(id)?.stepper.best() ?? null;
  }

  finish(id: number, scored: ScoredChunk[]): Omit<RunResult, "seconds"> | null {
    return this.runs.get(id)?.stepper.finish(scored) ?? null;
  }

  close(id: number): void {
    this.runs.get(id)?.evaluator.dispose();
    this.runs.delete(id);
  }
}
