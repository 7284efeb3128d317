/**
 * A search finds a first plan. The MILP and the enumeration then each raise a lower bound, and either can finish
 * the proof. They take turns on one thread. With N-1, the one whose bound is higher gets most of the time.
 */
import type { Highs } from "highs";
import { listedCost } from "../case/objective";
import { emptyPlan, parsePlan } from "../case/plan";
import { hasBudget } from "../case/stages";
import { BestPlan } from "./best-plan";
import { withoutBudgets } from "./budgets";
import { cutSets } from "./cut-sets";
import { Enumeration } from "./enumeration";
import { Examiner } from "./examiner";
import { MilpRounds, type RoundsHost } from "./milp-rounds";
import { ModelPool } from "./model-pool";
import { cutAt } from "./plan-cut";
import { type ExactProgress, type ExactResult, type ExactSpec, floorOf, solvedModel } from "./proof";
import { QuickSearch } from "./quick-search";
import { nestedPlanOf, type StagedProblem, stagedProblem } from "./staged-problem";

const SECONDS_BETWEEN_REPORTS = 0.2;
/** Of the time limit, the most that the search for a first plan may take. */
const SEARCH_SHARE = 0.5;
/** With stages, the share of the later time that goes to further searches: the MILP is slow to find a schedule. */
const RESTART_SHARE = 0.2;
/** Seconds of enumeration for each second of the MILP, while its bound is the higher and the lower. */
const WHILE_AHEAD = 9;
const WHILE_BEHIND = 0.2;

/** Tests try each alone. The enumeration needs the DC model, and the investment as its objective. */
export type Method = "milp" | "enumeration" | "both";

class ExactSolver implements RoundsHost {
  readonly best: BestPlan;
  private readonly startedAt = performance.now();
  private readonly problem: StagedProblem;
  private readonly models: ModelPool;
  private readonly milp: MilpRounds;
  private readonly examiner: Examiner;
  private readonly enumeration: Enumeration | null;
  private readonly enumerating: Generator<void, void> | undefined;
  private search: QuickSearch | null = null;
  /** Seconds: when the first search ended, and what further ones have taken. */
  private searchedAt = 0;
  private restarted = 0;
  private isEnumerated = false;
  /** Seconds: when the MILP's turn began, and the enumeration's unspent share of the time. */
  private turnedAt = 0;
  private owed = 0;
  private reportedAt = 0;

  constructor(
    highs: Highs,
    private readonly spec: ExactSpec,
    private readonly onProgress: (progress: ExactProgress) => void,
    private readonly method: Method,
    /** Ends at the first feasible plan. */
    private readonly takesAnyPlan = false,
  ) {
    const { network, model } = spec;
    const problem = stagedProblem(network, model);
    const cuts = problem.stages.flatMap((each, stage) =>
      cutSets(each).map((cut) => cutAt(stage * problem.width, cut)),
    );
    this.problem = problem;
    this.milp = new MilpRounds(highs, problem, cuts, floorOf(network, model), this);
    this.models = new ModelPool(highs);
    this.best = new BestPlan(this.models.highs, network, model, problem, () => this.report());
    this.examiner = new Examiner(this.models.highs, problem, this.best);
    this.enumeration =
      method === "milp" || problem.economics || model.network === "transport"
        ? null
        : new Enumeration(problem, cuts, this.examiner);
    this.enumerating = this.enumeration?.run();
  }

  get secondsLeft(): number {
    return this.takesAnyPlan && this.best.plan ? 0 : this.spec.timeLimit - this.seconds;
  }

  solve(): ExactResult {
    const { best } = this;
    this.findFirstPlan();
    this.searchedAt = this.seconds;
    this.turnedAt = this.searchedAt;
    if (this.method === "enumeration") this.enumerate(Infinity);
    const isSettled = (this.method !== "enumeration" && this.milp.run()) || this.isEnumerated;
    if (!isSettled) return { ...this.progress(), status: "time-limit" };
    if (!best.incumbent) return { ...this.progress(), status: "infeasible", lowerBound: null };
    return { ...this.progress(), status: "optimal", lowerBound: listedCost(best.incumbent) };
  }

  checkIn(): boolean {
    if (this.problem.stages.length > 1) this.searchAgain();
    if (this.enumeration) {
      // Without outages the MILP is small, and tends to finish first even where its bound lags on the way.
      const isAhead = this.problem.stages[0].security !== "none" && this.enumeration.bound >= this.milp.bound;
      const rate = isAhead ? WHILE_AHEAD : WHILE_BEHIND;
      this.owed += rate * (this.seconds - this.turnedAt);
      const from = this.seconds;
      this.enumerate(from + this.owed);
      this.turnedAt = this.seconds;
      this.owed -= this.turnedAt - from;
    }
    this.reportIfDue();
    return !this.isEnumerated && this.secondsLeft > 0;
  }

  dispose(): void {
    this.search?.dispose();
    this.best.dispose();
    this.examiner.dispose();
    this.models.dispose();
  }

  private get seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  private findFirstPlan(): void {
    const { network, model, startPlans, firstSearch, timeLimit } = this.spec;
    const seen = new Set<string>();
    const consider = (plan: string): void => {
      if (!seen.has(plan)) this.best.consider(nestedPlanOf(network, parsePlan(network, plan)));
      seen.add(plan);
    };
    startPlans.forEach(consider);
    this.best.consider(emptyPlan(network));
    this.report();
    if (!firstSearch || this.best.cost <= this.milp.bound) return;
    const isOutOfTime = (): boolean => {
      this.reportIfDue();
      return this.secondsLeft <= (1 - SEARCH_SHARE) * timeLimit;
    };
    this.search = new QuickSearch(
      this.models.highs,
      { ...firstSearch, network, model: solvedModel(model) },
      consider,
    );
    this.search.run(isOutOfTime);
  }

  private searchAgain(): void {
    const from = this.seconds;
    const until = from + RESTART_SHARE * (from - this.searchedAt) - this.restarted;
    while (this.seconds < until && this.secondsLeft > 0 && this.search?.step()) this.reportIfDue();
    const spent = this.seconds - from;
    this.restarted += spent;
    // It is none of the MILP's turn.
    this.turnedAt += spent;
  }

  private enumerate(until: number): void {
    while (!this.isEnumerated && this.seconds < until && this.secondsLeft > 0) {
      this.isEnumerated = this.enumerating?.next().done === true;
      this.reportIfDue();
    }
  }

  private progress(): ExactProgress {
    const { best, milp, enumeration } = this;
    const bound = Math.max(milp.bound, enumeration?.bound ?? -Infinity);
    const lowerBound = Math.min(bound, best.incumbent ? listedCost(best.incumbent) : Infinity);
    return {
      incumbent: best.incumbent,
      lowerBound: lowerBound === Infinity ? null : lowerBound,
      outages: milp.formulation.outageCount,
      rounds: milp.count,
      seconds: this.seconds,
    };
  }

  private reportIfDue(): void {
    if (this.seconds >= this.reportedAt + SECONDS_BETWEEN_REPORTS) this.report();
  }

  private report(): void {
    this.reportedAt = this.seconds;
    this.onProgress(this.progress());
  }
}

function solveWith(solver: ExactSolver): ExactResult {
  try {
    return solver.solve();
  } finally {
    solver.dispose();
  }
}

/** Synchronous; `onProgress` is called from inside the solve. The case must be valid. */
export function solveExact(
  highs: Highs,
  spec: ExactSpec,
  onProgress: (progress: ExactProgress) => void = () => {},
  method: Method = "both",
): ExactResult {
  const result = solveWith(new ExactSolver(highs, spec, onProgress, method));
  if (result.status !== "infeasible" || !hasBudget(spec.network)) return result;

  // The budget is the cause only if some plan is feasible without it.
  const { status, ...proved } = result;
  const after = ({ seconds }: ExactProgress): ExactProgress => ({
    ...proved,
    seconds: result.seconds + seconds,
  });
  const free = { ...spec, network: withoutBudgets(spec.network), timeLimit: spec.timeLimit - result.seconds };
  const without = solveWith(
    new ExactSolver(highs, free, (progress) => onProgress(after(progress)), method, true),
  );
  const isKnown = without.incumbent !== null || without.status === "infeasible";
  return { ...after(without), status, ...(isKnown && { budgetIsCause: without.incumbent !== null }) };
}
