import type { Highs, Model, ModelData, SparseSolutionInput } from "highs";
import { HighsError } from "../operation/lp/highs-run";

/** By default HiGHS stops at a gap of 0.01%, which is no proof. */
const OPTIONS = { output_flag: false, mip_rel_gap: 0 };
/** With a good plan in hand, looking for others and cutting at every node cost more than they save. */
const OPTIONS_WITH_INCUMBENT = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 1,
  mip_allow_cut_separation_at_nodes: false,
  mip_allow_restart: false,
};

export interface MilpRun {
  data: ModelData;
  seconds: number;
  presolve: boolean;
  hasIncumbent: boolean;
  start: SparseSolutionInput | null;
  /** Solutions that cost more are not looked for. */
  cutoff: number;
  onSolution(solution: ArrayLike<number>): void;
  /** False ends the solve. */
  onBound(bound: number): boolean;
}

export type MilpAnswer =
  | { status: "optimal"; bound: number; solution: ArrayLike<number> }
  | { status: "cut-short"; bound: number }
  | { status: "infeasible" };

const isOfHighs = (error: unknown): boolean => error instanceof Error && error.name === "HighsError";

/** A callback may solve LPs, but must free no model: that resets the task scheduler under the running MILP. See `ModelPool`. */
export function runHighs(highs: Highs, run: MilpRun): MilpAnswer {
  const { modelStatus, callbackType } = highs.constants;
  return highs.withModel(run.data, (model): MilpAnswer => {
    model.options.set({ ...OPTIONS, time_limit: Math.max(0, run.seconds) });
    if (!run.presolve) model.options.set({ presolve: "off" });
    if (run.hasIncumbent) model.options.set(OPTIONS_WITH_INCUMBENT);
    if (run.cutoff < Infinity) model.options.set({ objective_bound: run.cutoff });
    if (run.start) model.setSolution(run.start);
    let status: number;
    try {
      status = model.run({
        [callbackType.mipImprovingSolution]: ({ data }) => {
          if (data.mip_solution) run.onSolution(data.mip_solution);
        },
        [callbackType.mipInterrupt]: (event) => {
          if (!run.onBound(event.data.mip_dual_bound ?? -Infinity)) event.interrupt();
        },
      }).modelStatus;
    } catch (error) {
      throw isOfHighs(error) ? new HighsError(highs, modelStatus.solveError) : error;
    }
    // Every column that has a cost is bounded, so the MILP is never unbounded.
    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible) {
      return { status: "infeasible" };
    }
    const bound = Number(model.info.get("mip_dual_bound"));
    if (status === modelStatus.timeLimit || status === modelStatus.interrupted)
      return { status: "cut-short", bound };
    if (status !== modelStatus.optimal) throw new HighsError(highs, status);
    return { status: "optimal", bound, solution: model.getSolution().colValue };
  });
}

/** The row duals of an LP; `null` if HiGHS cannot solve it. */
export function solveForDuals(highs: Highs, model: Model, data: ModelData): ArrayLike<number> | null {
  const unnamed = { ...data, colNames: undefined, rowNames: undefined, integrality: undefined };
  try {
    model.passModel(unnamed);
    const isSolved = model.run().modelStatus === highs.constants.modelStatus.optimal;
    return isSolved ? model.getSolution().rowDual : null;
  } catch (error) {
    if (isOfHighs(error)) return null;
    throw error;
  }
}
