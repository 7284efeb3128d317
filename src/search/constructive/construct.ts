/** What the constructive heuristics share: add one circuit at a time until the plan is feasible, then prune. Stages are built for in turn. */

import type { Expansion } from "../../case/expansion";
import { minimisesTotal } from "../../case/objective";
import { corridorNames, emptyPlan, formatPlan, type Plan } from "../../case/plan";
import { stageCases } from "../../case/stages";
import { significant } from "../../operation/findings";
import type { ConstructionStep, SearchContext } from "../algorithm";
import { hasRoom } from "../genome";
import { fittest, hasNoFlow, type Individual, networkViolation, STOP_CHECK, type Steps } from "../individual";
import { moved, pruningMoves } from "../operators/timing";
import { planningGrid, type ScenarioGrid, scenarioGrids } from "../planning-grid";
import { isBeyondHelp, type WeakState, weakStates } from "./weak-states";

/** A heuristic's own part. */
export interface Criterion {
  rule: ConstructionStep["rule"];
  /** Per corridor, how much the state calls for one more circuit there; 0 if not at all. */
  scores(state: WeakState): ArrayLike<number>;
}

interface Ranked {
  /** With stages, its place in the schedule. */
  corridor: number;
  score: number;
}

/** How much of a ranking a step keeps. */
const RANKS_KEPT = 6;
/** Of the cheapest circuit that has a cost: what a free one counts as, so that a score per cost is finite. */
const FREE_SHARE = 1e-3;

export function positiveCosts({ cost, maxNew }: Pick<Expansion, "cost" | "maxNew">): Float64Array {
  const priced = cost.filter((each, corridor) => each > 0 && maxNew[corridor] > 0);
  const least = priced.length > 0 ? FREE_SHARE * Math.min(...priced) : 1;
  return cost.map((each) => each || least);
}

/** Those above 0, highest first; ties in the case's order. */
function rank(corridors: readonly number[], scoreOf: (corridor: number, at: number) => number): Ranked[] {
  return corridors
    .map((corridor, at) => ({ corridor, score: significant(scoreOf(corridor, at)) }))
    .filter(({ score }) => score > 0 && score < Infinity)
    .sort((a, b) => b.score - a.score);
}

class Construction {
  /** Per stage. */
  private readonly scenarios: ScenarioGrid[][];
  private readonly names: string[];
  private readonly isTotal: boolean;

  constructor(
    private readonly context: SearchContext<unknown>,
    private readonly criterion: Criterion,
  ) {
    this.scenarios = stageCases(context.network).map((stage) => scenarioGrids(planningGrid(stage)));
    this.isTotal = minimisesTotal(context.network, context.model);
    this.names = corridorNames(context.network);
  }

  *run(): Steps<void> {
    const { network, startPlans } = this.context;
    const starts = startPlans.length > 0 ? startPlans : [emptyPlan(network)];
    let current = fittest(yield starts.map((plan) => ({ plan })));
    this.context.record([current]);
    // Under total cost, a circuit that feasibility does not need may pay for itself.
    while (this.unmet(current) > 0 || (this.isTotal && current.violation === 0)) {
      const next = yield* this.add(current);
      if (!next) break;
      current = next;
    }
    if (this.unmet(current) === 0) yield* this.prune(current);
  }

  /** No circuit mends a budget: that is left to the pruning. */
  private unmet(individual: Individual): number {
    return networkViolation(individual, this.context.objective);
  }

  /** `null` if no circuit helps. */
  private *add(current: Individual): Steps<Individual | null> {
    const { scenarios, context } = this;
    const open = [...context.genome.genes].filter((gene) => hasRoom(context.genome, current.plan, gene));
    if (open.length === 0) return null;
    // The last step is shown before the work on the next begins.
    yield STOP_CHECK;
    const result = context.resultOf(current.plan);
    const stages = result?.stages?.map((stage) => stage.result) ?? (result ? [result] : []);
    if (stages.some((stage, at) => isBeyondHelp(scenarios[at], stage))) return null;
    const failing = stages.findIndex(({ states }) => states.some((state) => !state.feasible));
    for (const stage of failing < 0 ? stages.keys() : [failing]) {
      const next = yield* this.addByScore(current, open, stage, weakStates(scenarios[stage], stages[stage]));
      if (next) return next;
    }
    return yield* this.addByTrial(current, open);
  }

  private *addByScore(
    current: Individual,
    open: readonly number[],
    stage: number,
    states: readonly WeakState[],
  ): Steps<Individual | null> {
    const { context, criterion } = this;
    for (const state of states) {
      const scores = criterion.scores(state);
      context.countEvaluation();
      const ranking = rank(open, (gene) => scores[gene - stage * scores.length] ?? 0);
      for (; ranking.length > 0; ranking.shift()) {
        const [next] = yield [{ plan: changed(current.plan, ranking[0].corridor, 1), parent: current }];
        if (hasNoFlow(next)) continue;
        if (current.violation === 0 && !(saving(current, next) > 0)) break;
        this.record("add", next, next, criterion.rule, ranking, state);
        return next;
      }
      yield STOP_CHECK;
    }
    return null;
  }

  /**
   * Where the heuristic's own score finds nothing: the circuit that removes most violation for its cost, or
   * from a feasible plan, most total cost.
   */
  private *addByTrial(current: Individual, open: readonly number[]): Steps<Individual | null> {
    const costs = positiveCosts(this.context.genome);
    const trials = yield open.map((corridor) => ({
      plan: changed(current.plan, corridor, 1),
      parent: current,
      needsIndices: false,
    }));
    const isFeasible = current.violation === 0;
    const ranking = rank(open, (corridor, at) =>
      isFeasible
        ? saving(current, trials[at])
        : (this.unmet(current) - this.unmet(trials[at])) / costs[corridor],
    );
    if (ranking.length === 0) return null;
    const next = trials[open.indexOf(ranking[0].corridor)];
    this.record("add", next, next, isFeasible ? "saving" : "relief", ranking);
    return next;
  }

  /** Once through the new circuits, dearest first. One that must stay is tried in the next stage. */
  private *prune(feasible: Individual): Steps<void> {
    const { genome } = this.context;
    const { cost } = genome;
    let current = feasible;
    const queue = [...cost.keys()]
      .filter((corridor) => current.plan[corridor] > 0)
      .map((corridor) => ({ corridor, score: cost[corridor] }))
      .sort((a, b) => b.score - a.score);
    while (queue.length > 0) {
      const { corridor } = queue[0];
      const moves = pruningMoves(genome, corridor, current.violation > 0);
      const trials = yield moves.map((to) => ({ plan: moved(current.plan, corridor, to), parent: current }));
      const taken = trials.findIndex(
        (trial) =>
          this.unmet(trial) === 0 && (trial.violation - current.violation || trial.cost - current.cost) <= 0,
      );
      const to = moves[taken] ?? null;
      if (taken >= 0) current = trials[taken];
      this.record(
        taken >= 0 ? "remove" : "keep",
        current,
        trials[Math.max(0, taken)],
        "cost",
        queue,
        undefined,
        to,
      );
      if (taken < 0 || current.plan[corridor] === 0) queue.shift();
      if (to !== null && to > corridor && queue.every((each) => each.corridor !== to))
        queue.push({ corridor: to, score: cost[to] });
    }
  }

  private record(
    action: ConstructionStep["action"],
    current: Individual,
    tried: Individual,
    rule: string,
    ranking: readonly Ranked[],
    state?: WeakState,
    movedTo: number | null = null,
  ): void {
    const { names, context } = this;
    const yearOf = (gene: number): number | undefined =>
      context.network.stages?.at(Math.floor(gene / names.length))?.year;
    const year = yearOf(ranking[0].corridor);
    const step: ConstructionStep = {
      action,
      corridor: names[ranking[0].corridor % names.length],
      ...(year !== undefined && { year }),
      ...(movedTo !== null && { postponedTo: yearOf(movedTo) }),
      plan: formatPlan(context.network, current.plan),
      violation: this.unmet(tried),
      rule,
      ...(this.isTotal && tried.violation === 0 && { totalCost: tried.cost }),
      ...(typeof state?.outage === "number" && { outage: names[state.outage] }),
      ...(state?.grid.name && { scenario: state.grid.name }),
      ranking: ranking
        .slice(0, RANKS_KEPT)
        .map(({ corridor, score }) => ({ corridor: names[corridor % names.length], score })),
    };
    context.record([current], { step });
  }
}

function saving(feasible: Individual, other: Individual): number {
  return other.violation === 0 ? feasible.cost - other.cost : 0;
}

function changed(plan: Plan, corridor: number, circuits: number): Plan {
  return plan.with(corridor, plan[corridor] + circuits);
}

export function construct(context: SearchContext<unknown>, criterion: Criterion): Steps<void> {
  return new Construction(context, criterion).run();
}
