import { transfer } from "comlink";
import type { Highs } from "highs";
import { type CheapestPlan, cheapestFeasible, type Judgement, judgePlan } from "../assignment/judge";
import { InputError } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import type { Plan } from "../case/plan";
import { exportModel } from "../exact/export";
import type { ExactProgress, ExactResult, ExactSpec, ModelFormat } from "../exact/proof";
import { solveExact } from "../exact/solve";
import { buffersOf, type PlanBatch, type ScoreBatch, type ScoredChunk } from "../operation/batch";
import type { SolverName } from "../operation/evaluation";
import { createEvaluator, type Evaluator } from "../operation/evaluator";
import { evaluatePlan, inspectPlan, type PlanResult } from "../operation/result";
import { BatchSolver, type SolvedBatch, type StateBatch } from "../reliability/batch";
import { generationPartOf } from "../reliability/estimate";
import type { LossOfLoad } from "../reliability/indices";
import type { Algorithm } from "../search/algorithm";
import type { EvaluatedPlan, RunResult, RunSpec } from "../search/run";
import { runWhole } from "../search/run-whole";
import { instantiateSolver } from "./load-solver";
import { OpenRuns, type Turn } from "./open-runs";
import type { CodeRunner, Described, SoFar } from "./own-code";
import { type ProblemText, problemText, readProblem } from "./problem-text";

/** What a worker can be asked. The pool calls `start` first. */
export class EngineApi {
  private solver!: WebAssembly.Module;
  private highs!: Highs;
  private runs!: OpenRuns;
  private current: { problem: ProblemText; evaluator: Evaluator } | null = null;

  constructor(private readonly code?: CodeRunner) {}
  private states: { caseText: string; solver: BatchSolver } | null = null;

  async start(solver: WebAssembly.Module): Promise<void> {
    this.solver = solver;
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

  async runWhole(spec: RunSpec): Promise<RunResult> {
    return runWhole(this.highs, spec, {}, await this.ownAlgorithm(spec));
  }

  /** Runs the top level of a user's module. */
  describeCode(source: string): Promise<Described> {
    return (this.code as CodeRunner).describe(source);
  }

  solveExact(spec: ExactSpec, onProgress: (progress: ExactProgress) => void): ExactResult {
    return solveExact(this.highs, spec, onProgress);
  }

  generationPart(network: Case): LossOfLoad {
    return generationPartOf(network);
  }

  /** `caseText` is the case's JSON. */
  solveStates(caseText: string, plans: Plan[], batch: StateBatch): SolvedBatch {
    if (this.states?.caseText !== caseText) {
      const solver = new BatchSolver(this.highs, JSON.parse(caseText));
      this.states?.solver.dispose();
      this.states = { caseText, solver };
    }
    return this.states.solver.solve(plans, batch);
  }

  exportModel(network: Case, model: ModelSettings, format: ModelFormat): string {
    return exportModel(this.highs, network, model, format);
  }

  async openRun(id: number, spec: RunSpec, onLongTurn?: (soFar: SoFar) => void): Promise<void> {
    this.runs.open(id, spec, await this.ownAlgorithm(spec, () => this.runs.whileBusy(id)), onLongTurn);
  }

  advanceRun(id: number, scores?: ScoreBatch): Turn | null {
    const turn = this.runs.advance(id, scores);
    return turn?.request && turn.request !== "generation" ? transfer(turn, buffersOf(turn.request)) : turn;
  }

  bestOfRun(id: number): EvaluatedPlan | null | undefined {
    return this.runs.best(id);
  }

  finishRun(id: number, scored: ScoredChunk[]): Omit<RunResult, "seconds"> | null {
    return this.runs.finish(id, scored);
  }

  closeRun(id: number): void {
    this.runs.close(id);
  }

  private async ownAlgorithm({ own }: RunSpec, whileBusy?: () => void): Promise<Algorithm | undefined> {
    if (!own) return undefined;
    const { name, source } = own;
    if (this.code && source !== undefined)
      return this.code.load({ name, source }, { newSolver: () => instantiateSolver(this.solver), whileBusy });
    throw new InputError({
      en: `${name}: the code of this algorithm is not here.`,
      pt: `${name}: o código deste algoritmo não está aqui.`,
    });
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
