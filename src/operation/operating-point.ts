import type { Highs } from "highs";
import type { ModelSettings } from "../case/model";
import type { FactorisedNetwork } from "../grid/factorised-network";
import { OutageFlows } from "../grid/outage-flows";
import { PowerFlow } from "../grid/power-flow";
import { Screening } from "../grid/screening";
import { liveBusesOf, type OperatingCondition, spillBusesOf } from "./condition";
import { CorrectiveScreening } from "./corrective/corrective-screening";
import { LeastShed } from "./corrective/least-shed";
import { OutageLp } from "./corrective/outage-lp";
import type { SolverName, ViolationTerms } from "./evaluation";
import { FlowLimits } from "./flow-limits";
import { DispatchLp, generateRows, type LpLayout, type LpSolver } from "./lp/dispatch-lp";
import { intactGoals, type Priorities, prioritiesOf } from "./lp/goals";
import { Solvers } from "./lp/solvers";
import { StartingBasis } from "./lp/starting-basis";
import { WarmHighs } from "./lp/warm-highs";

/** Solve, add the losses and solve again, twice. */
const PASSES_WITH_LOSSES = 3;

/**
 * The operation subproblem on a factorised network, for one condition at a time: its dispatch, flows and
 * N-1 screening. Conditions differ only in loads and bounds, so each goes on from the last one's rows and basis.
 */
export class OperatingPoint {
  readonly flow: PowerFlow;
  readonly lp: DispatchLp;
  readonly limits: FlowLimits;
  readonly solvers: Solvers;
  /** `null` if HiGHS must find rows and losses by itself. */
  readonly warmHighs: WarmHighs | null;
  /** On the intact dispatch; `null` without N-1. */
  readonly security: { outages: OutageFlows; screening: Screening } | null;
  readonly corrective: CorrectiveScreening | null = null;
  /** The one that was solved last. */
  condition: OperatingCondition;
  private solverName: SolverName = "highs";
  private solver: LpSolver;
  private readonly startingBasis: StartingBasis;
  private readonly passes: number;
  private readonly priorities: Priorities;

  constructor(
    highs: Highs,
    factorised: FactorisedNetwork,
    conditions: readonly OperatingCondition[],
    model: ModelSettings,
    shortcuts: { provenBasis: boolean; advancedStart: boolean },
  ) {
    const { grid, lodf } = factorised;
    const hasLosses = model.losses && grid.conductance.some((conductance) => conductance > 0);
    this.passes = hasLosses ? PASSES_WITH_LOSSES : 1;
    this.condition = conditions[0];
    this.priorities = prioritiesOf(grid.network, model);
    const layout: LpLayout = {
      generatorBuses: grid.generatorBus,
      spillBuses: spillBusesOf(conditions),
      isLive: liveBusesOf(grid, conditions),
      withExcess: this.priorities.excess !== null,
      rankGoals: (columns) => intactGoals(columns, this.priorities),
    };
    this.flow = new PowerFlow(factorised, model.fictitiousNetwork);
    const outages = lodf && new OutageFlows(this.flow, lodf);
    this.security = outages && { outages, screening: new Screening(this.flow, outages) };
    this.lp = new DispatchLp(this.flow, layout);
    this.limits = new FlowLimits(this.lp, this.flow, layout.withExcess ? outages : null);
    this.solvers = new Solvers(highs, this.lp, shortcuts.provenBasis);
    this.solver = this.solvers.highs;
    this.warmHighs = shortcuts.advancedStart ? new WarmHighs(highs, this.lp, this.solvers.fast) : null;
    this.startingBasis = new StartingBasis(grid.corridorCount);
    if (!lodf || !this.security || model.dispatch !== "corrective") return;
    const outageLp = new OutageLp(highs, this.lp, this.flow, lodf, layout);
    const leastShed = new LeastShed(outageLp.lp, this.flow, lodf);
    this.corrective = new CorrectiveScreening(outageLp, leastShed, this.security.screening);
  }

  /** Eq. 5 and 6 of the last solve; `null` without N-1. */
  get outageIndices(): Pick<Screening, "self" | "others"> | null {
    return this.corrective ?? this.security?.screening ?? null;
  }

  /** Call once the network has a new plan. The active set at `start`, if given, only saves time. */
  begin(solver: SolverName, activeSets: Int32Array | null, start: number): void {
    this.solverName = solver;
    this.restart(
      solver === "fast" || this.warmHighs ? this.solvers.fast : this.solvers.highs,
      activeSets,
      start,
    );
  }

  /** `provenOutages`: see `EvaluationShortcuts`. */
  solve(condition: OperatingCondition, provenOutages = false): void {
    this.condition = condition;
    if (!this.dispatch()) {
      this.solvers.handedOver++;
      this.restart(this.solvers.highs, null, 0);
      this.dispatch();
    }
    if (this.priorities.excess === null) this.security?.outages.findWorst();
    this.security?.screening.update();
    this.corrective?.update(condition, this.solverName, provenOutages);
  }

  violationTerms(): ViolationTerms {
    const screening = this.corrective ? null : this.security?.screening;
    const terms: ViolationTerms = {
      loadShed: this.lp.totalShedAndSpill(),
      islandingShed: screening?.islandingShed ?? 0,
      overload: screening?.overload ?? 0,
    };
    if (this.corrective) terms.outageShed = this.corrective.outageShed;
    if (this.priorities.shedPrice !== null) terms.pricedShed = this.lp.totalShed();
    return terms;
  }

  /** Money an hour. */
  generationCost(): number {
    const { solution, firstGenerator } = this.lp;
    const { prices } = this.priorities;
    let total = 0;
    for (let unit = 0; unit < prices.length; unit++) total += prices[unit] * solution[firstGenerator + unit];
    return total;
  }

  /** Frees the HiGHS models, which the garbage collector cannot. */
  dispose(): void {
    this.solvers.highs.dispose();
    this.warmHighs?.dispose();
    this.corrective?.outageLp.solvers.highs.dispose();
  }

  private restart(solver: LpSolver, activeSets: Int32Array | null, start: number): void {
    this.solver = solver;
    this.limits.reset();
    this.startingBasis.clear();
    if (activeSets) this.limits.addActiveSet(activeSets, start, this.startingBasis);
    solver.reset(this.startingBasis);
  }

  private dispatch(): boolean {
    const { lp, flow, limits, solver, condition } = this;
    lp.setCondition(condition, condition.load);
    for (let pass = 0; pass < this.passes; pass++) {
      if (pass > 0) {
        flow.loadWithLosses(condition.load, lp.demand);
        lp.applyDemand();
      }
      if (!generateRows(solver, flow, limits)) return false;
    }
    if (this.solverName === "fast" || solver === this.solvers.highs) return true;
    if (!this.warmHighs?.solve()) return false;
    flow.updateFlows();
    return !limits.addViolated();
  }
}
