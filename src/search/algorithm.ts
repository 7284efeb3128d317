/** What an algorithm is. Ours and a library user's are written against this same interface. */
import type { Highs } from "highs";
import type { Localized } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import type { Plan } from "../case/plan";
import type { Inspection } from "../operation/flat-result";
import type { Objective } from "../operation/objective";
import type { PlanResult } from "../operation/result";
import type { Genome } from "./genome";
import type { Individual, Steps } from "./individual";
import type { Parameter, ParameterRules, SettingsOf } from "./parameters/parameter";
import type { Random } from "./random";

export interface Algorithm<Table extends ParameterRules = ParameterRules> {
  name: string;
  /** Their values arrive as `context.settings`. */
  parameters: Table;
  /**
   * Yields plans, and is handed their evaluations. The cheapest feasible ones of all that it yields are
   * the result. A run that is stopped ends it at a `yield`, so free what it holds in a `finally`.
   */
  search(context: SearchContext<SettingsOf<Table>>): Steps<void>;
  /** It draws nothing at random, so every seed gives the same run, and a study runs it once. */
  deterministic?: boolean;
  /** It can search schedules: it takes a plan's size, limits and costs from `genome`. Ours all can. */
  stages?: boolean;
  /** @internal Every infeasible plan comes back with its `stress`, whatever its cutoff. */
  needsStress?: boolean;
}

export interface BuiltInAlgorithm<Table extends Record<string, Parameter> = Record<string, Parameter>>
  extends Omit<Algorithm<Table>, "search"> {
  label: Localized;
  help: Localized;
}

export interface SearchContext<Settings> {
  network: Case;
  model: ModelSettings;
  /** @internal */
  objective: Objective;
  genome: Genome;
  settings: Settings;
  /** The user's own plans. */
  startPlans: Plan[];
  /** The only source of chance, if the seed is to repeat the run. */
  random: Random;
  /** The cheapest feasible plans so far, cheapest first. */
  archive: readonly Individual[];
  /** For LPs of the algorithm's own. */
  highs: Highs;
  /**
   * A plan's dispatch, angles, flows and outages; `null` if it has no power flow. Only a plan that is
   * yielded is archived. Under an evaluation limit, inspecting any other counts as an evaluation.
   */
  inspect(plan: Plan): Inspection | null;
  /** @internal The same, as the engine has it. */
  resultOf(plan: Plan): PlanResult | null;
  /** Counts work of the algorithm's own, such as the solve of an LP, as one evaluation. */
  countEvaluation(): void;
  /** Until the evaluation limit, where the run ends at its next `yield`. `Infinity` without one. */
  evaluationsLeft(): number;
  /** Ends a generation: a point of the convergence curve, where Step pauses. False once a limit is reached. */
  record(population: readonly Individual[], options?: RecordOptions): boolean;
  /** @internal Frees the indices of plans above this fitness. One that is proposed again is evaluated again. */
  forgetAbove(fitness: number): void;
}

export interface RecordOptions {
  /** With limits, a run also ends once it has seen every possible plan. Without, only the algorithm ends it. */
  limits?: Limits;
  /**
   * @internal From an algorithm that the penalty steers. A `rising` one changes the population's fitnesses in
   * place, while no plan is feasible; a `fixed` one is reported if it was too low.
   */
  penalty?: "rising" | "fixed";
  /** What a constructive heuristic chose. */
  step?: ConstructionStep;
}

export interface Limits {
  maxGenerations: number;
  /** Generations in which the best feasible plan has not improved; 0 for no limit. */
  stagnation: number;
  /** While there is no feasible plan, whether a best fitness that stands still counts as stagnation. */
  stagnatesWhileInfeasible?: boolean;
}

/** One move of a constructive heuristic. Corridors go by their names in plan notation. */
export interface ConstructionStep {
  /** `keep`: pruning tried the plan without the circuit, and it failed or cost more. */
  action: "add" | "remove" | "keep";
  corridor: string;
  /** With stages, that of the circuit. */
  year?: number;
  /** Of a circuit that was not removed for good: the year in which it is built instead. */
  postponedTo?: number;
  /** After the move. */
  plan: string;
  /** MW, after the move; for `keep`, what the plan violates without the circuit. */
  violation?: number;
  /** Of that same plan, if it is feasible and the run minimises it; with stages, at present value. */
  totalCost?: number;
  /** What `score` measures. Ours are `effort`, `flow`, `relief`, `saving` and, while pruning, `cost`. */
  rule: string;
  /** The corridor that had a circuit out when the scores were taken. */
  outage?: string;
  /** The scenario in which they were taken. */
  scenario?: string;
  /** The choice first. */
  ranking: { corridor: string; score: number }[];
}
