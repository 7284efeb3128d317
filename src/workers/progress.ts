import type { EvaluatedPlan, GenerationRecord } from "../search/run";

/** How far a run is. */
export interface Progress {
  phase: "starting" | "evolving" | "refining" | "confirming";
  /** A new array whenever it grows. */
  history: GenerationRecord[];
  /** The cheapest feasible plan so far, or else the fittest; confirmed by HiGHS. */
  best: EvaluatedPlan | null;
  evaluations: number;
  /** Working time, without pauses. */
  seconds: number;
  /** Of late, with all workers together. Absent until it has been measured. */
  secondsPerPlan?: number;
}

/** Seconds that a measurement spans: at least, and before the next one begins. */
const SHORTEST_SPAN = 2;
const RENEWAL = 10;

type Mark = Pick<Progress, "evaluations" | "seconds">;

/** The recent pace of a run. It begins at the first scores, so loading the solver is no part of it. */
export class Pace {
  private marks: [older: Mark, newer: Mark] | undefined;

  /** Seconds per plan. Call whenever plans have been scored. */
  note(now: Mark): number | undefined {
    this.marks ??= [now, now];
    if (now.seconds - this.marks[1].seconds >= RENEWAL) this.marks = [this.marks[1], now];
    const [from] = this.marks;
    const [span, plans] = [now.seconds - from.seconds, now.evaluations - from.evaluations];
    return span >= SHORTEST_SPAN && plans > 0 ? span / plans : undefined;
  }
}
