import type { Highs } from "highs";
import type { ModelSettings } from "../case/model";
import type { Plan } from "../case/plan";
import type { Grid } from "../grid/grid";
import { OutageFactors } from "../grid/outage-factors";
import { PowerFlow } from "../grid/power-flow";
import { Screening } from "../grid/screening";
import type { SolverName } from "./evaluation";
import { FlowLimits } from "./flow-limits";
import { DispatchLp, type LpSolver } from "./lp/dispatch-lp";
import { FastSolver } from "./lp/fast/fast-solver";
import { Guess } from "./lp/guess";
import { HighsSolver } from "./lp/highs-solver";

/** Solve, add the losses and solve again, twice. */
const PASSES_WITH_LOSSES = 3;

/** The operation subproblem of one plan at a time: its dispatch, flows and N-1 screening. */
export class OperatingPoint {
  readonly flow: PowerFlow;
  readonly lp: DispatchLp;
  readonly limits: FlowLimits;
  /** `null` without N-1. */
  readonly security: { outages: OutageFactors; screening: Screening } | null;
  readonly highsSolver: HighsSolver;
  /** Plans that the fast solver passed on to HiGHS. */
  handedOver = 0;
  readonly fastSolver: FastSolver;
  private readonly guess: Guess;
  private readonly passes: number;
  private readonly isSecure: boolean;

  constructor(highs: Highs, grid: Grid, model: ModelSettings, skipProvenCalls: boolean) {
    const hasLosses = model.losses && grid.conductance.some((conductance) => conductance > 0);
    this.passes = hasLosses ? PASSES_WITH_LOSSES : 1;
    this.isSecure = model.n1 && model.dispatch === "secure";
    this.flow = new PowerFlow(grid);
    const outages = model.n1 ? new OutageFactors(this.flow) : null;
    this.security = outages && { outages, screening: new Screening(this.flow, outages) };
    this.lp = new DispatchLp(this.flow, this.isSecure);
    this.limits = new FlowLimits(this.lp, this.flow, this.isSecure ? outages : null);
    this.highsSolver = new HighsSolver(highs, this.lp, skipProvenCalls);
    this.fastSolver = new FastSolver(this.lp);
    this.guess = new Guess(grid.corridorCount);
  }

  solve(plan: Plan, solver: SolverName, hints: Int32Array | null, hintStart: number): void {
    this.flow.setPlan(plan);
    this.security?.outages.update();
    if (solver === "highs" || !this.dispatch(this.fastSolver, hints, hintStart)) {
      if (solver === "fast") this.handedOver++;
      this.dispatch(this.highsSolver, hints, hintStart);
    }
    if (!this.isSecure) this.security?.outages.findWorst();
    this.security?.screening.update();
  }

  /** MW shed or spilled. */
  loadShed(): number {
    const { solution, firstGenerator, firstSpill, firstSlack } = this.lp;
    let total = 0;
    for (let bus = 0; bus < firstGenerator; bus++) total += solution[bus];
    for (let column = firstSpill; column < firstSlack; column++) total += solution[column];
    return total;
  }

  private dispatch(solver: LpSolver, hints: Int32Array | null, hintStart: number): boolean {
    const { lp, flow, limits } = this;
    limits.reset();
    this.guess.clear();
    if (hints) limits.addHinted(hints, hintStart, this.guess);
    solver.reset(this.guess);
    for (let pass = 0; pass < this.passes; pass++) {
      if (pass > 0) {
        flow.loadWithLosses(lp.demand);
        lp.applyDemand();
      }
      do {
        if (!solver.solve()) return false;
        flow.updateFlows();
      } while (limits.addViolated());
      if (!solver.confirm()) return false;
    }
    return true;
  }
}
