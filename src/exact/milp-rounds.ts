/**
 * Constraint generation. The MILP is a relaxation, so its bound is always a lower bound. The ordinary
 * evaluation judges each plan that it finds; if the optimum fails, or costs more to operate than the MILP
 * had it, the MILP gains the violated states and a no-good cut against that plan, and is solved again.
 */
import type { Highs } from "highs";
import { UserError } from "../case/localized";
import type { Plan } from "../case/plan";
import { NONE } from "../grid/topology";
import type { BestPlan } from "./best-plan";
import { criticalStates } from "./critical-states";
import { Formulation } from "./formulation";
import { InvestmentObjective, type MilpObjective, type PartialPlan } from "./objective";
import type { PlanCut } from "./plan-cut";
import type { ExactProblem } from "./problem";
import { runHighs } from "./run-highs";
import { TotalCostObjective } from "./total-cost";

/** Each state is a copy of the network, so only the worst few join in a round. */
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
  plan?: Plan;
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
    private readonly problem: ExactProblem,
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
    const { grid } = this.problem;
    for (;;) {
      const objective = new InvestmentObjective(grid, fixed, best.cost);
      if (objective.provenBound(0) >= best.cost || this.evaluatesAll(objective, 1)) return true;
      if (!this.host.checkIn()) return false;
      const { bound, plan } = this.round(objective, fixed);
      if (bound >= best.cost) return true;
      if (!plan) continue;
      if (!best.consider(plan)) this.reject(plan);
      else if (new InvestmentObjective(grid, fixed, best.cost).dearest === objective.dearest) {
        // The gap is within the solver's tolerance. Branch: fix the dear circuits, and rescale the cheap ones' costs.
        const dear = objective.dearCorridors.map((corridor) => [corridor, plan[corridor]] as const);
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
  private solveTotalCost(problem: Required<ExactProblem>): boolean {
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
    const count = most.reduce((plans, circuits, corridor) => plans * (circuits - fewest[corridor] + 1), 1);
    if (count > Math.max(1, limit)) return false;
    const plan = fewest.slice();
    do {
      this.host.best.consider(plan.slice());
      const next = plan.findIndex((circuits, corridor) => circuits < most[corridor]);
      if (next < 0) return true;
      plan.set(fewest.subarray(0, next));
      plan[next]++;
    } while (this.host.checkIn());
    return false;
  }

  private exclude(counts: PartialPlan): void {
    this.formulation.decisions.exclude(counts);
    this.excluded.push(counts);
  }

  private reject(plan: Plan): void {
    const inspection = this.host.best.inspect(plan);
    const { formulation } = this;
    this.exclude(new Map(plan.entries()));
    const critical = inspection ? criticalStates(this.problem, inspection) : [];
    const unknown = critical.filter((state) => !formulation.has(state));
    // If every violated state is known, add the binding ones, which constrain the dispatch.
    const violated = inspection?.feasible ? [] : unknown.filter(({ violation }) => violation > 0);
    const states = violated.length > 0 ? violated : unknown.filter(({ outage }) => outage !== NONE);
    for (const state of states.slice(0, STATES_PER_ROUND)) formulation.add(state);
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
  private admittedBest(fixed: PartialPlan): Plan | null {
    const { plan } = this.host.best;
    if (!plan) return null;
    const completes = (counts: PartialPlan): boolean =>
      [...counts].every(([corridor, count]) => plan[corridor] === count);
    return completes(fixed) && !this.excluded.some(completes) ? plan : null;
  }
}

function contradiction(): UserError {
  return new UserError({
    en: "HiGHS ruled out a plan that is feasible, so nothing is proved. Look for extreme reactances, ratings or costs in the case.",
    pt: "O HiGHS descartou um plano viável, portanto nada foi provado. Procure reatâncias, capacidades ou custos extremos no caso.",
  });
}
