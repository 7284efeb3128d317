/** What a network model is to the rest of the engine. `network-models.ts` lists them. */
import type { Highs } from "highs";
import type { ModelSettings } from "../case/model";
import type { Grid } from "../grid/grid";
import type { KernelMemory } from "../grid/kernels/kernel-memory";
import type { OperatingCondition } from "./condition";
import type { Operation, SolverName, State, ViolationTerms } from "./evaluation";

/** Ways to save time. None changes a result, which the tests show by switching each off. */
export interface EvaluationShortcuts {
  /** Start the LP from the rows that the parent plan needed, and the fast solver from its basis. */
  parentRows: boolean;
  /** Let the fast solver foresee the rows, losses and basis of the LP that HiGHS solves. */
  advancedStart: boolean;
  /** Skip HiGHS where the last basis is proved to be still optimal. */
  provenBasis: boolean;
  /** In a search with corrective N-1, skip an outage's LP where a small tableau proves its least shed. */
  provenOutages: boolean;
  /** Remember what each stage made of a plan so far. */
  knownStages: boolean;
}

export interface SubproblemSetup {
  highs: Highs;
  /** Of a case with neither stages nor a budget. */
  grid: Grid;
  /** All that `solve` will be given, one per scenario. */
  conditions: readonly OperatingCondition[];
  model: ModelSettings;
  shortcuts: EvaluationShortcuts;
  /** For the kernels of `grid/`. It is made on the first call, and shared by a schedule's stages. */
  memory(): KernelMemory;
}

/** The evaluator adds the yearly costs, and says which problem, plan and scenario it is. */
export type ReportedState = Operation & Pick<State, "highestLoading" | "outages">;

/**
 * The operation subproblem: how given circuits serve one scenario at a time. No answer may depend on what was
 * solved before. All that is read is of the last `solve`.
 *
 * Where it has no answer it throws a `SolverError`, which a search counts as unsolved and takes as infeasible.
 */
export interface OperationSubproblem {
  /** Of a plan in a `ScoreBatch`: `loading`, `self`, `others`, and any that the model adds. */
  readonly indexCount: number;
  /** Per corridor, existing and new. The parent plan's active set, at `start`, only saves time. */
  setCircuits(inService: Uint8Array, solver: SolverName, activeSets: Int32Array | null, start: number): void;
  /** `inSearch`: no report will be asked for. */
  solve(condition: OperatingCondition, inSearch: boolean): void;
  /** A new object. */
  violationTerms(): ViolationTerms;
  /** Money an hour. */
  generationCost(): number;
  /** MW, spill aside. */
  totalShed(): number;
  /**
   * Most plans are never asked for `loading`, so it comes as a function. That gives it per corridor, raw, and
   * may be called after later solves, until the circuits change.
   */
  deferLoading(): () => Float64Array;
  /** The indices after `loading`, in order, per corridor and raw. Scenarios add up. Those left off are 0. */
  summedIndices(): readonly Float64Array[];
  /** For the plan's children to start from. `extend` adds to what earlier scenarios wrote. */
  writeActiveSet?(target: Int32Array, start: number, extend: boolean): void;
  /** With the yearly `congestionRent` among the prices, if the case has economics. */
  report(withPrices: boolean): ReportedState;
  /** Frees what the garbage collector cannot. */
  dispose?(): void;
}
