/**
 * Implicit enumeration: depth-first branch and bound, with iterative deepening on the investment. A node is a
 * plan, and its subtree all that add circuits to it. The cuts that it violates give its lower bound, by dual ascent,
 * and its branching variable. Only a plan that violates none is evaluated, and if it is infeasible it gives a new
 * cut. A node takes microseconds, where one of the MILP takes an LP with a copy of the network per outage.
 *
 * With stages a "corridor" here is a place of the nested plan. The bounds ignore the nesting; the branching keeps it.
 */
import { median } from "d3-array";
import { budgetCut } from "./budgets";
import { type PlanCut, planCut, shortfallOf } from "./plan-cut";
import type { NestedPlan, StagedProblem } from "./staged-problem";

export interface EnumerationHost {
  /** The weighted investment of the best plan so far. */
  readonly upperBound: number;
  /** Evaluates a plan. For one that fails, a cut that it violates, or if none is known the places at fault. */
  examine(plan: NestedPlan): PlanCut | "feasible" | number[];
}

/** A node's bound uses at most 8 violated cuts of the pool's first 100. It scans on only while it has found none. */
const CUTS_PER_NODE = 8;
const CUTS_SCANNED = 100;
/** Coefficients in the cut pool: 32 MB. When it is full, the cut that has pruned least of late is dropped. */
const MOST_COEFFICIENTS = 4e6;
/** Each pass aims at this many times the nodes of the last, so that all earlier passes together cost half as much. */
const GROWTH = 3;
const NODES_PER_YIELD = 64;

interface Violated {
  cut: PlanCut;
  shortfall: number;
}

export class Enumeration {
  /** No feasible plan costs less, unless it is the best one. */
  bound = 0;
  private nodes = 0;
  private readonly plan: NestedPlan;
  /** Per corridor, the upper bound on new circuits in the present subtree. */
  private readonly most: Uint8Array;
  /** The cut pool, with the cuts that prune moved towards the front. */
  private readonly pool: PlanCut[] = [];
  /** Checked at every node, since more circuits can violate them. */
  private readonly budgets: PlanCut[];
  private ceiling = 0;
  /** How many of the cuts that the last node violated are cut-sets. */
  private violatedCutSets = 0;
  /** Per corridor, a circuit's cost less what the dual ascent has charged to it. */
  private readonly reducedCost: Float64Array;
  /** Per corridor of the last cut priced, the fraction of its violation that one circuit covers. */
  private readonly gains: Float64Array;
  /** Of that cut too: the corridor with the best coverage per cost, and the count of its free variables. */
  private bestCorridor = 0;
  private freeCount = 0;

  constructor(
    private readonly problem: StagedProblem,
    private readonly cutSets: readonly PlanCut[],
    private readonly host: EnumerationHost,
  ) {
    this.plan = new Uint8Array(problem.cost.length);
    this.most = problem.maxNew.slice();
    this.reducedCost = problem.cost.slice();
    this.gains = problem.cost.slice();
    this.budgets = problem.budgets.flatMap((budget) => budgetCut(budget, problem.maxNew) ?? []);
  }

  /** Iterative deepening: each pass proves its ceiling a lower bound. Ends when the bound meets the incumbent. */
  *run(): Generator<void, void> {
    const { cost, maxNew, mostCost } = this.problem;
    let step = median(cost.filter((each, corridor) => each > 0 && maxNew[corridor] > 0)) ?? 1;
    let lastNodes = 0;
    while (this.bound < this.host.upperBound) {
      const next = this.bound + step;
      // A ceiling within a step of the incumbent would cost nearly a last pass, so it becomes the last.
      const isLast = next + step >= Math.min(this.host.upperBound, mostCost);
      const rounded = Number(next.toPrecision(3));
      this.ceiling = isLast ? Infinity : rounded > this.bound ? rounded : next;
      const before = this.nodes;
      yield* this.visit(0, this.cutSets);
      this.bound = Math.min(this.ceiling, this.host.upperBound);
      const growth = Math.log((this.nodes - before + NODES_PER_YIELD) / (lastNodes + NODES_PER_YIELD));
      step *= Math.max(0.5, Math.min(1.5, Math.log(GROWTH) / Math.max(growth, 0.1)));
      lastNodes = this.nodes - before;
    }
  }

  /** `cutSets` are those that the parent violated. They are monotone, so the others stay satisfied. */
  private *visit(spent: number, cutSets: readonly PlanCut[]): Generator<void, void> {
    if (++this.nodes % NODES_PER_YIELD === 0) yield;
    const { plan, most, host } = this;
    const violated = this.violatedCuts(cutSets, this.allowanceAfter(spent));
    if (!violated) return;
    const open = violated.map(({ cut }) => cut).slice(0, this.violatedCutSets);
    if (violated.length === 0) {
      const verdict = host.examine(plan.slice());
      yield;
      if (verdict === "feasible") return;
      const cut = Array.isArray(verdict) ? this.noGoodCut(verdict) : verdict;
      if (cut === verdict) this.addToPool(cut);
      violated.push({ cut, shortfall: shortfallOf(cut, plan) });
    }

    const { cost, width } = this.problem;
    const mostBefore = most.slice();
    for (;;) {
      const corridor = this.branch(violated, this.allowanceAfter(spent));
      if (corridor === null) break;
      if (most[corridor] === plan[corridor]) continue;
      // The circuit stays, so the later stages that lack it gain it too.
      const count = plan[corridor];
      let [end, outlay] = [corridor, 0];
      for (; end < plan.length && plan[end] === count; end += width) {
        plan[end]++;
        outlay += cost[end];
      }
      yield* this.visit(spent + outlay, open);
      for (let at = corridor; at < end; at += width) plan[at]--;
      this.close(corridor);
    }
    most.set(mostBefore);
  }

  /** Allows no further circuit in this place, nor more than it has in any earlier stage. */
  private close(place: number): void {
    const { plan, most } = this;
    for (let at = place; at >= 0 && most[at] > plan[place]; at -= this.problem.width) most[at] = plan[place];
  }

  /** Further circuits must cost less than this. */
  private allowanceAfter(spent: number): number {
    return Math.min(this.ceiling, this.host.upperBound) - spent;
  }

  /** The cut-sets come first. `null` if their bound prunes the node. */
  private violatedCuts(cutSets: readonly PlanCut[], allowance: number): Violated[] | null {
    const { plan, pool } = this;
    const violated: Violated[] = [];
    let bound = 0;
    this.reducedCost.set(this.problem.cost);
    const isTooDear = (cut: PlanCut): boolean => {
      const shortfall = shortfallOf(cut, plan);
      if (shortfall <= 0) return false;
      violated.push({ cut, shortfall });
      bound += this.price(cut, shortfall, allowance);
      return bound >= allowance;
    };
    if (allowance <= 0 || cutSets.some(isTooDear)) return null;
    this.violatedCutSets = violated.length;
    if (this.budgets.some(isTooDear)) return null;

    for (let at = 0; at < pool.length; at++) {
      const count = violated.length;
      if (count >= this.violatedCutSets + CUTS_PER_NODE || (at >= CUTS_SCANNED && count > 0)) break;
      if (isTooDear(pool[at])) {
        this.promote(at, at >> 2);
        return null;
      }
      if (at >= CUTS_SCANNED && violated.length > count) this.promote(at, CUTS_SCANNED >> 1);
    }
    return violated;
  }

  /** Branching rule: in the violated cut with the fewest free variables, the best coverage per cost. `null` prunes. */
  private branch(violated: readonly Violated[], allowance: number): number | null {
    const { most, reducedCost } = this;
    reducedCost.set(this.problem.cost);
    let [bound, corridor, fewest] = [0, 0, Infinity];
    for (const { cut, shortfall } of violated) {
      bound += this.price(cut, shortfall, allowance);
      if (bound >= allowance) return null;
      if (this.freeCount < fewest) [corridor, fewest] = [this.bestCorridor, this.freeCount];
    }
    // Reduced-cost fixing.
    for (let at = 0; at < most.length; at++) if (bound + reducedCost[at] >= allowance) this.close(at);
    return corridor;
  }

  /**
   * A step of dual ascent: this cut's dual value, which adds to the bound and is charged to the reduced costs.
   * `Infinity` if the allowance cannot satisfy this cut alone.
   */
  private price({ corridors, shares, stride }: PlanCut, shortfall: number, allowance: number): number {
    const { plan, most, reducedCost, gains } = this;
    const { cost } = this.problem;
    let price = Infinity;
    let bestRatio = allowance;
    let freeCount = 0;
    for (let at = 0; at < corridors.length; at++) {
      const corridor = corridors[at];
      const here = stride * at + plan[corridor];
      const room = most[corridor] - plan[corridor];
      let gain = 0;
      for (let added = 1; added <= room && added * cost[corridor] < allowance; added++) {
        const more = Math.min(shortfall, shares[here + added] - shares[here]);
        if (more > gain * added) gain = more / added;
      }
      gain /= shortfall;
      gains[at] = gain;
      if (gain === 0) continue;
      if (reducedCost[corridor] < price * gain) price = reducedCost[corridor] / gain;
      if (cost[corridor] >= allowance * gain) continue;
      freeCount++;
      if (freeCount === 1 || cost[corridor] < bestRatio * gain) {
        bestRatio = cost[corridor] / gain;
        this.bestCorridor = corridor;
      }
    }
    this.freeCount = freeCount;
    if (freeCount === 0) return Infinity;
    for (let at = 0; price > 0 && at < corridors.length; at++)
      reducedCost[corridors[at]] = Math.max(0, reducedCost[corridors[at]] - price * gains[at]);
    return price;
  }

  /** A local no-good cut, for an infeasible plan that gave no dual cut: its subtree needs one more circuit there. */
  private noGoodCut(places: readonly number[]): PlanCut {
    const { plan, most } = this;
    const open = places.filter((corridor) => most[corridor] > plan[corridor]);
    return planCut(this.problem.maxNew, open, (corridor, added) => (added > plan[corridor] ? 1 : 0));
  }

  private addToPool(cut: PlanCut): void {
    if (this.pool.unshift(cut) * cut.shares.length > MOST_COEFFICIENTS) this.pool.pop();
  }

  private promote(from: number, to: number): void {
    const { pool } = this;
    const cut = pool[from];
    for (let at = from; at > to; at--) pool[at] = pool[at - 1];
    pool[to] = cut;
  }
}
