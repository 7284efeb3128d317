import { transfer } from "comlink";
import type { Highs } from "highs";
import { type CheapestPlan, cheapestFeasible, type Judgement, judgePlan } from "../assignment/judge";
import type { Case, ModelSettings } from "../case/model";
import type { Plan } from "../case/plan";
import { exportModel } from "../exact/export";
import type { ExactProgress, ExactResult, ExactSpec, ModelFormat } from "../exact/proof";
import { solveExact } from "../exact/solve";
import { buffersOf, type PlanBatch, type ScoreBatch, type ScoredChunk } from "../operation/batch";
import type { SolverName } from "../operation/evaluation";
import { createEvaluator, type Evaluator } from "../operation/evaluator";
import { evaluatePlan, inspectPlan, type PlanResult } from "../operation/result";
import type { EvaluatedPlan, RunResult, RunSpec } from "../search/run";
import { runWhole } from "../search/run-whole";
import { instantiateSolver } from "./load-solver";
import { OpenRuns, type Turn } from "./open-runs";
import { type ProblemText, problemText, readProblem } from "./problem-text";

/** What a worker can be asked. The pool calls `start` first. */
export class EngineApi {
  private highs!: Highs;
  private runs!: OpenRuns;
  private current: { problem: ProblemText; evaluator: Evaluator } | null = null;

  async start(solver: WebAssembly.Module): Promise<void> {
    this.highs = await instantiateSolver(solver);
    this.runs = new OpenRuns(this.highs);
  }

  evaluate(network: Case, model: ModelSettings, plan: Plan, solver?: SolverName): PlanResult {
    return evaluatePlan(this.evaluatorFor(problemText(network, model)), plan, solver);
  }

  inspect(network: Case, model: ModelSettings, plan: Plan, solver?: SolverName): PlanResult {
    return inspectPlan(this.evaluatorFor(problemText(network, model)), plan, solver);
  }

  score(problem: ProblemText, batch: PlanBatch, solver: SolverName): ScoreBatch {
    const scores = this.evaluatorFor(problem).score(batch, solver);
    return transfer(scores, buffersOf(scores));
  }

  judgePlan(network: Case, model: ModelSettings, plan: string): Judgement {
    return judgePlan({ network, model, evaluator: this.evaluatorFor(problemText(network, model)) }, plan);
  }

  cheapestFeasible(network: Case, model: ModelSettings, plans: string[]): CheapestPlan | null {
    return cheapestFeasible(
      { network, model, evaluator: this.evaluatorFor(problemText(network, model)) },
      plans,
    );
  }

  runWhole(spec: RunSpec): RunResult {
    return runWhole(this.highs, spec);
  }

  solveExact(spec: ExactSpec, onProgress: (progress: ExactProgress) => void): ExactResult {
    return solveExact(this.highs, spec, onProgress);
  }

  exportModel(network: Case, model: ModelSettings, format: ModelFormat): string {
    return exportModel(this.highs, network, model, format);
  }

  openRun(id: number, spec: RunSpec): void {
    this.runs.open(id, spec);
  }

  advanceRun(id: number, scores?: ScoreBatch): Turn | null {
    const turn = this.runs.advance(id, scores);
    return turn?.request && turn.request !== "generation" ? transfer(turn, buffersOf(turn.request)) : turn;
  }

  bestOfRun(id: number): EvaluatedPlan | null {
    return this.runs.best(id);
  }

  finishRun(id: number, scored: ScoredChunk[]): Omit<RunResult, "seconds"> | null {
    return this.runs.finish(id, scored);
  }

  closeRun(id: number): void {
    this.runs.close(id);
  }

  private evaluatorFor(problem: ProblemText): Evaluator {
    if (this.current?.problem !== problem) {
      const { network, model } = readProblem(problem);
      const evaluator = createEvaluator(this.highs, network, model);
      this.current?.evaluator.dispose();
      this.current = { problem, evaluator };
    }
    return this.current.evaluator;
  }
}
