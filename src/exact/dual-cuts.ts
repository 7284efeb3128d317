/**
 * A Benders feasibility cut from an infeasible plan. Take any potentials π per bus, and any weights w per corridor
 * such that w × susceptance is a circulation. With p the flow per circuit, Kirchhoff's two laws give, for every plan:
 *
 *   Σ π × injection = Σ (circuits × Δπ − w) × p ≤ Σ |circuits × Δπ − w| × limit
 *
 * The left side has a least value over all dispatches, and the right side is a sum over corridors. States that
 * share a dispatch add up. The duals of the plan's LP give a π and w that it violates. The inequality itself
 * is computed here, so it is valid even if the duals are inexact.
 */
import { max, sum } from "d3-array";
import type { Highs, Model } from "highs";
import type { Plan } from "../case/plan";
import { NONE } from "../grid/topology";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import type { PlanResult } from "../operation/result";
import { type CriticalState, criticalStates } from "./critical-states";
import { type Multipliers, overloadDuals, StateLimits } from "./overload-lp";
import { type PlanCut, planCut, shortfallOf } from "./plan-cut";
import { type ExactProblem, injectionRange } from "./problem";
import { solveForDuals } from "./run-highs";
import { NetworkState } from "./state";

/** Most plans fail for a few outages alone, and an LP of those is far quicker than one of all. */
const FIRST_OUTAGES = 4;
const MOST_OUTAGES = 40;
/** Relative rounding error allowed in a cut's sums. */
const RELATIVE_ERROR = 1e-7;

export class DualCuts {
  private readonly limits = new Map<string, StateLimits>();
  private readonly model: Model;
  private readonly candidates: number[];

  constructor(
    private readonly highs: Highs,
    private readonly problem: ExactProblem,
  ) {
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false });
    const { maxNew } = problem.grid;
    this.candidates = [...maxNew.keys()].filter((corridor) => maxNew[corridor] > 0);
  }

  /** A cut that this infeasible plan violates; `null` if none is found. */
  against(plan: Plan, result: PlanResult): PlanCut | null {
    const critical = criticalStates(this.problem, result);
    if (critical.length === 0) return null;
    for (const outages of this.statesToTry(critical)) {
      const states = outages.map((outage) => this.limitsOf(critical[0].scenario, outage));
      const duals = overloadDuals(states, plan, (data) => solveForDuals(this.highs, this.model, data));
      const cut = duals && this.cutFrom(states, duals, plan);
      if (cut && shortfallOf(cut, plan) > 0) return cut;
    }
    return null;
  }

  dispose(): void {
    this.model.dispose();
  }

  /** Lists of outages, or `NONE`, that share one dispatch in the worst scenario. */
  private statesToTry([worst, ...others]: CriticalState[]): number[][] {
    const outages = [worst, ...others]
      .filter(({ scenario, outage }) => scenario === worst.scenario && outage !== NONE)
      .map(({ outage }) => outage);
    if (this.problem.security !== "secure") return [[worst.outage]];
    const counts = outages.length > FIRST_OUTAGES ? [FIRST_OUTAGES, MOST_OUTAGES] : [FIRST_OUTAGES];
    return counts.map((count) => [NONE, ...outages.slice(0, count)]);
  }

  private limitsOf(scenario: number, outage: number): StateLimits {
    const { scenarios, security } = this.problem;
    const key = `${scenario} ${outage}`;
    const limits =
      this.limits.get(key) ?? new StateLimits(new NetworkState(scenarios[scenario], outage), security);
    this.limits.set(key, limits);
    return limits;
  }

  private cutFrom(states: readonly StateLimits[], duals: readonly Multipliers[], plan: Plan): PlanCut | null {
    const { grid } = states[0].state;
    const { from, to, maxNew, susceptance } = grid;
    const terms = Array.from(maxNew, (most) => new Float64Array(most + 1));
    const weights = new Float64Array(grid.busCount);
    let allowance = 0;
    for (const [at, limits] of states.entries()) {
      const { potentials, congestion } = duals[at];
      const largest = max(potentials, Math.abs) ?? 0;
      if (largest === 0 && congestion.every((price) => price === 0)) continue;
      const { state } = limits;
      const divergence = new Float64Array(grid.busCount);
      for (const corridor of state.corridors) {
        const across = potentials[from[corridor]] - potentials[to[corridor]];
        const loop = state.circuits(corridor, plan[corridor]) * (across - congestion[corridor]);
        divergence[from[corridor]] += loop * susceptance[corridor];
        divergence[to[corridor]] -= loop * susceptance[corridor];
        for (const added of terms[corridor].keys()) {
          const factor = Math.abs(state.circuits(corridor, added) * across - loop);
          terms[corridor][added] += factor && factor * limits.perCircuit(corridor, added);
        }
      }
      const takeUp = limits.takeUp(potentials);
      for (const [corridor, added] of takeUp > 0 ? limits.splittingChoices(plan) : [])
        terms[corridor][added] += takeUp;
      for (const [bus, potential] of potentials.entries()) weights[bus] += potential;
      // Slack for the circulation's residual, and for the evaluation's feasibility tolerance.
      const residual = sum(divergence, Math.abs);
      allowance += (residual && residual * limits.widestAngle) + 4 * FEASIBILITY_TOLERANCE * largest;
    }

    const { least, most } = injectionRange(grid, false);
    const lowest = weights.map((weight, bus) => weight * (weight > 0 ? least[bus] : most[bus]));
    const floors = terms.map((each) => Math.min(...each));
    const error = RELATIVE_ERROR * (sum(lowest, Math.abs) + sum(floors));
    const need = sum(lowest) - sum(floors) - allowance - error;
    if (!(need > 0)) return null;
    return planCut(maxNew, this.candidates, (at, added) => (terms[at][added] - floors[at]) / need);
  }
}
