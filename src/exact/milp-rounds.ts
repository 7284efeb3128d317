/**
 * Solves a MILP that every feasible plan satisfies, so its bound is always a lower bound. The ordinary
 * evaluation judges each plan that it finds; if the optimum fails, or costs more to operate than the MILP
 * knew, the MILP gains the states at fault and a cut against that plan, and is solved again.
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
  /** Its optimum, unless it has none or was cut short. */
  plan?: Plan;
}

export class MilpRounds {
  readonly formulation: Formulation;
  /** MILPs started. */
  count = 0;
  /** No feasible plan costs less, unless it is the best one. */
  bound: number;
  /** Cut off from the MILP, since no plan that completes one beats the best. */
  private readonly closed: PartialPlan[] = [];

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
    return economics ? this.closeTotal({ ...this.problem, economics }) : this.close(new Map());
  }

  /** For the investment, among the plans that complete `fixed`. */
  private close(fixed: PartialPlan): boolean {
    const { best } = this.host;
    const { grid } = this.problem;
    for (;;) {
      const objective = new InvestmentObjective(grid, fixed, best.cost);
      if (objective.provenBound(0) >= best.cost || this.isSettledAlone(objective)) return true;
      if (!this.host.checkIn()) return false;
      const { bound, plan } = this.round(objective, fixed);
      if (bound >= best.cost) return true;
      if (!plan) continue;
      if (!best.consider(plan)) this.reject(plan);
      else if (new InvestmentObjective(grid, fixed, best.cost).dearest === objective.dearest) {
        // Too close to call at this scale. Hold the plan's dear circuits, and choose the rest at their own.
        const dear = objective.dearCorridors.map((corridor) => [corridor, plan[corridor]] as const);
        const narrower = new Map([...fixed, ...dear]);
        if (!this.close(narrower)) return false;
        this.exclude(narrower);
      }
    }
  }

  /**
   * The MILP's room for tolerances prices every plan a little low, so its bound never reaches the best plan's
   * cost. Plans that have been evaluated are therefore cut off, until it holds none that might be cheaper.
   */
  private closeTotal(problem: Required<ExactProblem>): boolean {
    const { best } = this.host;
    for (;;) {
      const known = this.admittedBest(new Map());
      if (known) this.reject(known);
      const objective = new TotalCostObjective(problem, this.floor, best.cost);
      if (this.isSettledAlone(objective)) return true;
      if (!this.host.checkIn()) return false;
      const { bound, plan } = this.round(objective, new Map());
      if (bound >= best.cost) return true;
      if (plan) this.reject(plan);
    }
  }

  /** Where the objective leaves one plan, evaluates it. */
  private isSettledAlone({ fewest, most }: MilpObjective): boolean {
    const isAlone = most.every((count, corridor) => count === fewest[corridor]);
    if (isAlone) this.host.best.consider(fewest);
    return isAlone;
  }

  private exclude(counts: PartialPlan): void {
    this.formulation.decisions.exclude(counts);
    this.closed.push(counts);
  }

  private reject(plan: Plan): void {
    const inspection = this.host.best.inspect(plan);
    const { formulation } = this;
    this.exclude(new Map(plan.entries()));
    const critical = inspection ? criticalStates(this.problem, inspection) : [];
    const unknown = critical.filter((state) => !formulation.has(state));
    // If every violated state is known, those at a limit are what keeps the dispatch from avoiding them.
    const violated = inspection?.feasible ? [] : unknown.filter(({ violation }) => violation > 0);
    const states = violated.length > 0 ? violated : unknown.filter(({ outage }) => outage !== NONE);
    for (const state of states.slice(0, STATES_PER_ROUND)) formulation.add(state);
  }

  /** Solves the MILP as it stands. A delicate one is solved two ways, and the lower of the bounds counts. */
  private round(objective: MilpObjective, fixed: PartialPlan): Answer {
    const prove = (bound: number): void => {
      if (fixed.size === 0) this.bound = Math.max(this.bound, Math.min(bound, this.host.best.cost));
    };
    const first = this.formulation.isDelicate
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

  /** The best plan, if the MILP for `fixed` must admit it. */
  private admittedBest(fixed: PartialPlan): Plan | null {
    const { plan } = this.host.best;
    if (!plan) return null;
    const completes = (counts: PartialPlan): boolean =>
      [...counts].every(([corridor, count]) => plan[corridor] === count);
    return completes(fixed) && !this.closed.some(completes) ? plan : null;
  }
}

function contradiction(): UserError {
  return new UserError({
    en: "HiGHS ruled out a plan that is feasible, so nothing is proved. Look for extreme reactances, ratings or costs in the case.",
    pt: "O HiGHS descartou um plano viável, portanto nada foi provado. Procure reatâncias, capacidades ou custos extremos no caso.",
  });
}
