/**
 * Constraint generation. The MILP is a relaxation, so its bound is always a lower bound. The ordinary
 * evaluation judges each plan that it finds; if the optimum fails, or costs more to operate than the MILP
 * had it, the MILP gains the violated states and a no-good cut against that plan, and is solved again.
 */
import type { Highs } from "highs";
import { UserError } from "../case/localized";
import { NONE } from "../grid/topology";
import type { BestPlan } from "./best-plan";
import { criticalStates } from "./critical-states";
import { Formulation } from "./formulation";
import { InvestmentObjective, type MilpObjective, type PartialPlan } from "./objective";
import type { PlanCut } from "./plan-cut";
import { runHighs } from "./run-highs";
import { type NestedPlan, nestedPlans, type StagedProblem } from "./staged-problem";
import { TotalCostObjective } from "./total-cost";

/** Each state is a copy of the network, so only the worst few of a stage join in a round. */
const STATES_PER_ROUND = 3;

export interface RoundsHost {
  readonly best: BestPlan;
  readonly secondsLeft: number;
  /** Called often, also from inside HiGHS. False ends the rounds. */
  checkIn(): boolean;
}

interface Answer {
  /** No plan that the MILP admits costs less. */
  bound: number;
  /** Its optimum, unless it is infeasible or was interrupted. */
  plan?: NestedPlan;
}

export class MilpRounds {
  readonly formulation: Formulation;
  /** MILPs started. */
  count = 0;
  /** No feasible plan costs less, unless it is the best one. */
  bound: number;
  /** Partial plans under a no-good cut: no completion of one beats the incumbent. */
  private readonly excluded: PartialPlan[] = [];

  /** No plan's cost is below `floor`. */
  constructor(
    private readonly highs: Highs,
    private readonly problem: StagedProblem,
    cutSets: readonly PlanCut[],
    private readonly floor: number,
    private readonly host: RoundsHost,
  ) {
    this.bound = floor;
    this.formulation = new Formulation(problem);
    for (const cut of cutSets) this.formulation.decisions.require(cut);
  }

  /** Settles whether any plan beats the best one. False if it was cut short. */
  run(): boolean {
    const { economics } = this.problem;
    return economics ? this.solveTotalCost({ ...this.problem, economics }) : this.solveInvestment(new Map());
  }

  /** For the investment, among the plans that complete `fixed`. */
  private solveInvestment(fixed: PartialPlan): boolean {
    const { best } = this.host;
    const { problem } = this;
    for (;;) {
      const objective = new InvestmentObjective(problem, fixed, best.cost);
      if (objective.provenBound(0) >= best.cost || this.evaluatesAll(objective, 1)) return true;
      if (!this.host.checkIn()) return false;
      // A solve that could only find the incumbent again is skipped.
      const known = objective.fallsShort ? this.admittedBest(fixed) : null;
      const { bound, plan } = known ? { bound: 0, plan: known } : this.round(objective, fixed);
      if (bound >= best.cost) return true;
      if (!plan) continue;
      if (!best.consider(plan)) this.reject(plan);
      else if (new InvestmentObjective(problem, fixed, best.cost).dearest === objective.dearest) {
        // The gap is within the solver's tolerance. Branch: fix the dear circuits, and rescale the cheap ones' costs.
        const dear = objective.dearPlaces.map((place) => [place, plan[place]] as const);
        const narrower = new Map([...fixed, ...dear]);
        if (!this.solveInvestment(narrower)) return false;
        this.exclude(narrower);
      }
    }
  }

  /**
   * The slack for tolerances underestimates every plan's cost, so the bound never meets the incumbent. Each
   * evaluated plan therefore gets a no-good cut, until none is left that might be cheaper. Where the relaxation
   * is weak that takes a round a plan, each slower than the last, so after n rounds n² plans are evaluated outright.
   */
  private solveTotalCost(problem: Required<StagedProblem>): boolean {
    const { best } = this.host;
    for (;;) {
      const known = this.admittedBest(new Map());
      if (known) this.reject(known);
      const objective = new TotalCostObjective(problem, this.floor, best.cost);
      if (this.evaluatesAll(objective, this.count ** 2)) return true;
      if (!this.host.checkIn()) return false;
      const { bound, plan } = this.round(objective, new Map());
      if (bound >= best.cost) return true;
      if (plan) this.reject(plan);
    }
  }

  /** Evaluates every plan within the objective's bounds, if there are at most `limit`. False if it did not. */
  private evaluatesAll({ fewest, most }: MilpObjective, limit: number): boolean {
    const plans: NestedPlan[] = [];
    for (const plan of nestedPlans(this.problem.width, fewest, most)) {
      if (plans.push(plan.slice()) > Math.max(1, limit)) return false;
    }
    return plans.every((plan, index) => {
      if (index > 0 && !this.host.checkIn()) return false;
      this.host.best.consider(plan);
      return true;
    });
  }

  private exclude(counts: PartialPlan): void {
    this.formulation.decisions.exclude(counts);
    this.excluded.push(counts);
  }

  /** A stage's plan that fails is cut off whatever the other stages have. With none, this whole plan is. */
  private reject(plan: NestedPlan): void {
    const { formulation } = this;
    const { stages, width } = this.problem;
    const counts = [...plan.entries()];
    const failing: PartialPlan[] = [];
    for (const [stage, problem] of stages.entries()) {
      const [start, end] = [stage * width, (stage + 1) * width];
      const inspection = this.host.best.inspect(stage, plan.slice(start, end));
      if (!inspection?.feasible) failing.push(new Map(counts.slice(start, end)));
      const critical = inspection ? criticalStates(problem, inspection) : [];
      const unknown = critical.filter((state) => !formulation.has(stage, state));
      // If every violated state is known, add the binding ones, which constrain the dispatch.
      const violated = inspection?.feasible ? [] : unknown.filter(({ violation }) => violation > 0);
      const binding =
        inspection?.feasible && !problem.economics ? [] : unknown.filter(({ outage }) => outage !== NONE);
      const states = violated.length > 0 ? violated : binding;
      for (const state of states.slice(0, STATES_PER_ROUND)) formulation.add(stage, state);
    }
    for (const each of failing.length > 0 ? failing : [new Map(counts)]) this.exclude(each);
  }

  /** Solves the MILP as it stands. An ill-conditioned one is solved two ways, and the lower of the bounds counts. */
  private round(objective: MilpObjective, fixed: PartialPlan): Answer {
    const prove = (bound: number): void => {
      if (fixed.size === 0) this.bound = Math.max(this.bound, Math.min(bound, this.host.best.cost));
    };
    const first = this.formulation.isIllConditioned
      ? this.solveMilp(objective, fixed, true, () => {})
      : { bound: Infinity };
    const second = this.solveMilp(objective, fixed, false, (bound) => prove(Math.min(first.bound, bound)));
    const lower = first.bound < second.bound ? first : second;
    prove(lower.bound);
    return lower;
  }

  /** A cross-check does without presolve, and leaves half of the time for the solve that follows it. */
  private solveMilp(
    objective: MilpObjective,
    fixed: PartialPlan,
    isCrossCheck: boolean,
    onBound: (bound: number) => void,
  ): Answer {
    const { host, formulation } = this;
    const { decisions } = formulation;
    const start = this.admittedBest(fixed);
    this.count++;
    const answer = runHighs(this.highs, {
      data: decisions.modelFor(objective),
      seconds: host.secondsLeft * (isCrossCheck ? 0.5 : 1),
      presolve: !isCrossCheck,
      hasIncumbent: host.best.plan !== null,
      start: start && formulation.startFrom(start),
      cutoff: objective.cutoff,
      onSolution: (solution) => void host.best.consider(decisions.planOf(solution)),
      onBound: (scaled) => {
        onBound(objective.provenBound(scaled));
        return host.checkIn();
      },
    });
    const bound = answer.status === "infeasible" ? Infinity : objective.provenBound(answer.bound);
    const plan = answer.status === "optimal" ? decisions.planOf(answer.solution) : undefined;
    if (plan) host.best.consider(plan);
    if (bound > host.best.cost && this.admittedBest(fixed)) throw contradiction();
    return { bound, plan };
  }

  /** The incumbent, if it must be feasible in the MILP for `fixed`. */
  private admittedBest(fixed: PartialPlan): NestedPlan | null {
    const { plan } = this.host.best;
    if (!plan) return null;
    const completes = (counts: PartialPlan): boolean =>
      [...counts].every(([place, count]) => plan[place] === count);
    return completes(fixed) && !this.excluded.some(completes) ? plan : null;
  }
}

function contradiction(): UserError {
  return new UserError({
    en: "HiGHS ruled out a plan that is feasible, so nothing is proved. Look for extreme reactances, ratings or costs in the case.",
    pt: "O HiGHS descartou um plano viável, portanto nada foi provado. Procure reatâncias, capacidades ou custos extremos no caso.",
  });
}
