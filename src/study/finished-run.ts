/** What a study keeps of a run: plain JSON, a few kB. Its seed brings back the rest. */
import type { BeyondBudget, Improvement, PricedPlan, RunResult, StopReason } from "../search/run";
import { type RunKey, type StudyDesign, schedule } from "./spec";

/** The "ten" of the ten best. */
export const BEST_PLANS_KEPT = 10;

/** One entry per generation, from 0. Refinement comes after the last. */
export interface Curve {
  evaluations: number[];
  bestFeasible: (number | null)[];
  bestFitness: number[];
}

export interface FinishedRun extends RunKey {
  /** The ten cheapest feasible plans, cheapest first. A run with none is a failure. */
  plans: PricedPlan[];
  /** For a failure, its fittest plan and the penalised fitness. */
  nearest: { plan: string; fitness: number } | null;
  /** For a failure whose cause is the budget. */
  beyondBudget?: BeyondBudget;
  curve: Curve;
  /** Runs that an earlier release stored have none. */
  improvements?: Improvement[];
  generations: number;
  evaluations: number;
  unsolved?: number;
  seconds: number;
  stopReason: StopReason;
}

export function toFinishedRun({ test, seed }: RunKey, result: RunResult): FinishedRun {
  const { plans, nearest, history, generations, evaluations, unsolved, seconds, stopReason } = result;
  return {
    test,
    seed,
    plans: plans.slice(0, BEST_PLANS_KEPT),
    nearest: nearest && { plan: nearest.plan, fitness: nearest.fitness },
    ...(result.beyondBudget && { beyondBudget: result.beyondBudget }),
    curve: {
      evaluations: history.map((record) => record.evaluations),
      bestFeasible: history.map((record) => record.bestFeasible),
      bestFitness: history.map((record) => record.bestFitness),
    },
    ...(result.improvements && { improvements: result.improvements }),
    generations,
    evaluations,
    ...(unsolved && { unsolved }),
    seconds,
    stopReason,
  };
}

/** Unique within a study. */
export function runId({ test, seed }: RunKey): string {
  return `${test}/${seed}`;
}

/** What is left to do, in order. */
export function pendingRuns(design: StudyDesign, finished: readonly RunKey[]): RunKey[] {
  const done = new Set(finished.map(runId));
  return schedule(design).filter((key) => !done.has(runId(key)));
}
