/**
 * Solves a MILP that every feasible plan satisfies, so its bound is always a lower bound. The ordinary
 * evaluation judges each plan that it finds; if the optimum fails, the MILP gains the outages at fault and
 * a cut against that plan, and is solved again.
 */
import type { Highs, Model } from "highs";
import { InputError, UserError } from "../case/localized";
import { emptyPlan, formatPlan, type Plan, parsePlan } from "../case/plan";
import { compileGrid, type Grid } from "../grid/grid";
import type { Inspection } from "../operation/evaluation";
import { createEvaluator, type Evaluator } from "../operation/evaluator";
import { solverError } from "../operation/lp/highs-solver";
import { criticalOutages } from "./critical-outages";
import { Formulation } from "./formulation";
import {
  type ExactProgress,
  type ExactResult,
  type ExactSpec,
  type ExactStatus,
  type Incumbent,
  solvedModel,
} from "./proof";

/** Each outage is a copy of the network, so only the worst few join in a round. */
const OUTAGES_PER_ROUND = 3;
const SECONDS_BETWEEN_REPORTS = 0.2;
/** Relative. Costs that differ by less count as equal. */
const COST_TOLERANCE = 1e-6;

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

/** A power of ten that brings the dearest circuit to between 10 and a million: HiGHS's tolerances are absolute. */
function costScaleOf({ cost, maxNew }: Grid): number {
  const dearest = Math.max(0, ...cost.filter((_, corridor) => maxNew[corridor] > 0));
  if (dearest === 0) return 1;
  const digits = Math.floor(Math.log10(dearest));
  return 10 ** Math.min(300, Math.min(5, Math.max(1, digits)) - digits);
}

/** `null` if reactances cancel under this plan, so that it has no power flow. */
function tryInspect(evaluator: Evaluator, plan: Plan): Inspection | null {
  try {
    return evaluator.inspect(plan);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

class ExactSolver {
  private readonly startedAt = performance.now();
  private readonly grid: Grid;
  private readonly formulation: Formulation;
  private readonly costScale: number;
  private readonly evaluator: Evaluator;
  private readonly requestedEvaluator: Evaluator;
  private best: { plan: Plan; incumbent: Incumbent } | null = null;
  private lowerBound = 0;
  private rounds = 0;
  private reportedAt = 0;

  constructor(
    private readonly highs: Highs,
    private readonly spec: ExactSpec,
    private readonly onProgress: (progress: ExactProgress) => void,
  ) {
    this.grid = compileGrid(spec.network);
    this.formulation = new Formulation(this.grid);
    this.costScale = costScaleOf(this.grid);
    this.evaluator = createEvaluator(highs, spec.network, solvedModel(spec.model));
    this.requestedEvaluator = createEvaluator(highs, spec.network, spec.model);
  }

  solve(): ExactResult {
    const { network, startPlans } = this.spec;
    for (const plan of startPlans) this.judge(parsePlan(network, plan));
    this.judge(emptyPlan(network));
    this.report();
    const status = this.close();
    const progress = this.progress();
    if (status === "infeasible") return { ...progress, status, lowerBound: null };
    if (status === "optimal") return { ...progress, status, lowerBound: this.upperBound };
    return { ...progress, status };
  }

  dispose(): void {
    this.evaluator.dispose();
    this.requestedEvaluator.dispose();
  }

  private get seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  private get upperBound(): number {
    return this.best?.incumbent.investment ?? Infinity;
  }

  private close(): ExactStatus {
    if (this.upperBound === 0) return "optimal";
    if (this.grid.maxNew.every((count) => count === 0)) return "infeasible";
    while (this.seconds < this.spec.timeLimit) {
      const data = this.formulation.milp.toModelData(this.costScale);
      const status = this.highs.withModel(data, (model) => this.round(model));
      if (status) return status;
    }
    return "time-limit";
  }

  /** Solves the MILP as it stands. Returns nothing if it had to be tightened. */
  private round(model: Model): ExactStatus | undefined {
    const { modelStatus } = this.highs.constants;
    const { decisions } = this.formulation;
    const status = this.run(model);
    if (status === modelStatus.timeLimit) {
      this.raiseBound(Number(model.info.get("mip_dual_bound")));
      return "time-limit";
    }
    // No cost is negative, so the MILP is never unbounded.
    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible) {
      if (this.best) throw contradiction();
      return "infeasible";
    }
    if (status !== modelStatus.optimal) throw solverError(this.highs, status);

    const plan = decisions.planOf(model.getSolution().colValue);
    const inspection = this.judge(plan);
    this.raiseBound(Number(model.info.get("mip_dual_bound")));
    if (this.lowerBound > this.upperBound * (1 + COST_TOLERANCE)) throw contradiction();
    if (inspection?.feasible || this.lowerBound >= this.upperBound) return "optimal";

    decisions.exclude(plan);
    const outages = inspection ? criticalOutages(this.grid, plan, inspection, this.formulation.outages) : [];
    for (const outage of outages.slice(0, OUTAGES_PER_ROUND)) this.formulation.addOutage(outage);
    return undefined;
  }

  private run(model: Model): number {
    const { callbackType } = this.highs.constants;
    this.rounds++;
    model.options.set({ ...OPTIONS, time_limit: Math.max(0, this.spec.timeLimit - this.seconds) });
    if (this.best) {
      model.options.set(OPTIONS_WITH_INCUMBENT);
      model.setSolution(this.formulation.startFrom(this.best.plan));
    }
    return model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) this.judge(this.formulation.decisions.planOf(data.mip_solution));
      },
      [callbackType.mipInterrupt]: ({ data }) => {
        this.raiseBound(data.mip_dual_bound ?? 0);
        if (this.seconds >= this.reportedAt + SECONDS_BETWEEN_REPORTS) this.report();
      },
    }).modelStatus;
  }

  /** Evaluates a plan, and keeps it if it is the cheapest feasible one so far. */
  private judge(plan: Plan): Inspection | null {
    const inspection = tryInspect(this.evaluator, plan);
    if (inspection?.feasible && inspection.investment < this.upperBound) {
      const incumbent = {
        plan: formatPlan(this.spec.network, plan),
        investment: inspection.investment,
        feasibleAsRequested: tryInspect(this.requestedEvaluator, plan)?.feasible ?? false,
      };
      this.best = { plan, incumbent };
      this.report();
    }
    return inspection;
  }

  private raiseBound(scaled: number): void {
    if (Number.isFinite(scaled)) this.lowerBound = Math.max(this.lowerBound, scaled / this.costScale);
  }

  private progress(): ExactProgress {
    return {
      incumbent: this.best?.incumbent ?? null,
      lowerBound: Math.min(Number(this.lowerBound.toPrecision(10)), this.upperBound),
      outages: this.formulation.outages.size,
      rounds: this.rounds,
      seconds: this.seconds,
    };
  }

  private report(): void {
    this.reportedAt = this.seconds;
    this.onProgress(this.progress());
  }
}

function contradiction(): UserError {
  return new UserError({
    en: "HiGHS ruled out a plan that is feasible, so nothing is proved. Look for extreme reactances, ratings or costs in the case.",
    pt: "O HiGHS descartou um plano viável, portanto nada foi provado. Procure reatâncias, capacidades ou custos extremos no caso.",
  });
}

/** Synchronous; `onProgress` is called from inside the solve. The case must be valid. */
export function solveExact(
  highs: Highs,
  spec: ExactSpec,
  onProgress: (progress: ExactProgress) => void = () => {},
): ExactResult {
  const solver = new ExactSolver(highs, spec, onProgress);
  try {
    return solver.solve();
  } finally {
    solver.dispose();
  }
}
