/**
 * Implicit enumeration of plans by rising investment. A node is a plan, and stands for all that add circuits to
 * it. The cuts that it breaks say where a circuit must go, and what that costs at least. Only a plan that breaks
 * no cut is evaluated, and if it fails, it gives a new one. A node takes microseconds where one of the MILP
 * takes an LP with a copy of the network per outage.
 */
import { median, sum } from "d3-array";
import type { Expansion } from "../case/expansion";
import type { Plan } from "../case/plan";
import { type PlanCut, planCut, shortfallOf } from "./plan-cut";

export interface EnumerationHost {
  /** The investment of the best plan so far. */
  readonly upperBound: number;
  /** Evaluates a plan. For one that fails, a cut that it breaks, or `null` if none is known. */
  examine(plan: Plan): PlanCut | "feasible" | null;
}

/** A node's bound draws on so many of the learnt cuts, from among the first so many, unless it breaks none. */
const CUTS_PER_NODE = 8;
const CUTS_SCANNED = 100;
/** Shares in all learnt cuts: 32 MB. The cuts that have pruned least of late make room. */
const MOST_SHARES = 4e6;
/** Each pass aims at this many times the nodes of the last, so that all earlier ones cost half of it. */
const GROWTH = 3;
const NODES_PER_YIELD = 64;

interface Broken {
  cut: PlanCut;
  shortfall: number;
}

export class Enumeration {
  /** No feasible plan costs less, unless it is the best one. */
  bound = 0;
  private nodes = 0;
  private readonly plan: Plan;
  /** Per corridor, the most new circuits below the present node. */
  private readonly most: Uint8Array;
  /** Most useful first. */
  private readonly learnt: PlanCut[] = [];
  private ceiling = 0;
  /** How many of the cuts that the last node broke are cut-sets. */
  private brokenCutSets = 0;
  /** Per corridor, the part of a circuit's cost that the node's bound has not drawn on. */
  private readonly reducedCost: Float64Array;
  /** Of the last cut priced: per corridor of it, the share of the shortfall that a circuit makes up. */
  private readonly gains: Float64Array;
  /** Of that cut too: its best buy, and how many corridors could meet it within the budget. */
  private cheapest = 0;
  private choices = 0;

  constructor(
    private readonly expansion: Expansion,
    private readonly cutSets: readonly PlanCut[],
    private readonly host: EnumerationHost,
  ) {
    this.plan = new Uint8Array(expansion.cost.length);
    this.most = expansion.maxNew.slice();
    this.reducedCost = expansion.cost.slice();
    this.gains = expansion.cost.slice();
  }

  /** Passes with a rising ceiling, each of which proves it a bound. Ends once no plan can beat the best. */
  *run(): Generator<void, void> {
    const { cost, maxNew } = this.expansion;
    const costOfAll = sum(cost, (each, corridor) => each * maxNew[corridor]);
    let step = median(cost.filter((each, corridor) => each > 0 && maxNew[corridor] > 0)) ?? 1;
    let lastNodes = 0;
    while (this.bound < this.host.upperBound) {
      const next = this.bound + step;
      // The last pass is the one that matters, so it is not put off for a little less.
      const isLast = next + step >= Math.min(this.host.upperBound, costOfAll);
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

  /** `cutSets` are those that the parent broke: no circuit takes anything from a cut-set. */
  private *visit(spent: number, cutSets: readonly PlanCut[]): Generator<void, void> {
    if (++this.nodes % NODES_PER_YIELD === 0) yield;
    const { plan, most, host } = this;
    const broken = this.brokenCuts(cutSets, this.budgetAfter(spent));
    if (!broken) return;
    const open = broken.map(({ cut }) => cut).slice(0, this.brokenCutSets);
    if (broken.length === 0) {
      const verdict = host.examine(plan.slice());
      yield;
      if (verdict === "feasible") return;
      if (verdict) this.learn(verdict);
      const cut = verdict ?? this.anyFurtherCircuit();
      broken.push({ cut, shortfall: shortfallOf(cut, plan) });
    }

    const mostBefore = most.slice();
    for (;;) {
      const corridor = this.branch(broken, this.budgetAfter(spent));
      if (corridor === null) break;
      if (most[corridor] === plan[corridor]) continue;
      plan[corridor]++;
      yield* this.visit(spent + this.expansion.cost[corridor], open);
      most[corridor] = --plan[corridor];
    }
    most.set(mostBefore);
  }

  /** Further circuits must cost less than this. */
  private budgetAfter(spent: number): number {
    return Math.min(this.ceiling, this.host.upperBound) - spent;
  }

  /** The cut-sets come first. `null` if the budget cannot meet them all. */
  private brokenCuts(cutSets: readonly PlanCut[], budget: number): Broken[] | null {
    const { plan, learnt } = this;
    const broken: Broken[] = [];
    let bound = 0;
    this.reducedCost.set(this.expansion.cost);
    const isBeyondBudget = (cut: PlanCut): boolean => {
      const shortfall = shortfallOf(cut, plan);
      if (shortfall <= 0) return false;
      broken.push({ cut, shortfall });
      bound += this.price(cut, shortfall, budget);
      return bound >= budget;
    };
    if (budget <= 0 || cutSets.some(isBeyondBudget)) return null;
    this.brokenCutSets = broken.length;

    for (let at = 0; at < learnt.length; at++) {
      const count = broken.length;
      if (count >= this.brokenCutSets + CUTS_PER_NODE || (at >= CUTS_SCANNED && count > 0)) break;
      if (isBeyondBudget(learnt[at])) {
        this.promote(at, at >> 2);
        return null;
      }
      if (at >= CUTS_SCANNED && broken.length > count) this.promote(at, CUTS_SCANNED >> 1);
    }
    return broken;
  }

  /** The best buy of the cut with the fewest choices; `null` if the budget cannot meet the cuts. */
  private branch(broken: readonly Broken[], budget: number): number | null {
    const { plan, most, reducedCost } = this;
    reducedCost.set(this.expansion.cost);
    let [bound, corridor, fewest] = [0, 0, Infinity];
    for (const { cut, shortfall } of broken) {
      bound += this.price(cut, shortfall, budget);
      if (bound >= budget) return null;
      if (this.choices < fewest) [corridor, fewest] = [this.cheapest, this.choices];
    }
    for (let at = 0; at < most.length; at++) if (bound + reducedCost[at] >= budget) most[at] = plan[at];
    return corridor;
  }

  /**
   * A step of dual ascent: what meeting this cut adds to the bound, out of the costs that earlier cuts have left.
   * `Infinity` if the budget cannot meet this cut alone.
   */
  private price({ corridors, shares, stride }: PlanCut, shortfall: number, budget: number): number {
    const { plan, most, reducedCost, gains } = this;
    const { cost } = this.expansion;
    let price = Infinity;
    let leastOutlay = budget;
    let choices = 0;
    for (let at = 0; at < corridors.length; at++) {
      const corridor = corridors[at];
      const here = stride * at + plan[corridor];
      const room = most[corridor] - plan[corridor];
      let gain = 0;
      for (let added = 1; added <= room && added * cost[corridor] < budget; added++) {
        const more = Math.min(shortfall, shares[here + added] - shares[here]);
        if (more > gain * added) gain = more / added;
      }
      gain /= shortfall;
      gains[at] = gain;
      if (gain === 0) continue;
      if (reducedCost[corridor] < price * gain) price = reducedCost[corridor] / gain;
      if (cost[corridor] >= budget * gain) continue;
      choices++;
      if (choices === 1 || cost[corridor] < leastOutlay * gain) {
        leastOutlay = cost[corridor] / gain;
        this.cheapest = corridor;
      }
    }
    this.choices = choices;
    if (choices === 0) return Infinity;
    for (let at = 0; price > 0 && at < corridors.length; at++)
      reducedCost[corridors[at]] = Math.max(0, reducedCost[corridors[at]] - price * gains[at]);
    return price;
  }

  /** Holds only below the present node, whose plan fails for no reason that a cut can state. */
  private anyFurtherCircuit(): PlanCut {
    const { plan, most } = this;
    const open = [...plan.keys()].filter((corridor) => most[corridor] > plan[corridor]);
    return planCut(this.expansion.maxNew, open, (corridor, added) => (added > plan[corridor] ? 1 : 0));
  }

  private learn(cut: PlanCut): void {
    if (this.learnt.unshift(cut) * cut.shares.length > MOST_SHARES) this.learnt.pop();
  }

  private promote(from: number, to: number): void {
    const { learnt } = this;
    const cut = learnt[from];
    for (let at = from; at > to; at--) learnt[at] = learnt[at - 1];
    learnt[to] = cut;
  }
}
