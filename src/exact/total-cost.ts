import { max, sum } from "d3-array";
import { asInvestment, BOUND_ERROR, type MilpObjective } from "./objective";
import type { StagedProblem } from "./staged-problem";

/** The largest cost is scaled to 10⁵..10⁶, since HiGHS's tolerance on costs counts once for each MW. */
const SCALED_DIGITS = 5;
/** The objective's scale is at least this fraction of the cost of running all generation. */
const SMALLEST_SHARE = 1e-3;

/** annuity × investment + operating cost, weighted by stage, of the plans that might cost no more than `upperBound`. */
export class TotalCostObjective implements MilpObjective {
  readonly fewest: Uint8Array;
  readonly most: Uint8Array;
  readonly scaledCost: Float64Array;
  readonly operatingScale: number;
  readonly cutoff: number;
  private readonly size: number;

  /** No plan's operation costs less than `floor`. */
  constructor(
    { cost, maxNew, stages, economics }: Required<StagedProblem>,
    private readonly floor: number,
    upperBound: number,
  ) {
    const annual = cost.map((each) => economics.annuity * each);
    this.fewest = maxNew.map(() => 0);
    this.most = maxNew.map((limit, place) => {
      let count = limit;
      while (count > 0 && floor + count * annual[place] > upperBound) count--;
      return count;
    });
    const open = annual.map((cost, place) => (this.most[place] > 0 ? cost : 0));
    const operation = sum(
      stages,
      ({ scenarios, shedPrice, weight }) =>
        weight *
        sum(scenarios, ({ hours, network }) => {
          const generation = sum(
            network.generators,
            ({ cost = 0, pmin = 0, pmax }) => Math.abs(cost) * (1 + pmax + Math.abs(pmin)),
          );
          return (hours * (generation + (shedPrice ?? 0))) / economics.moneyPerCostUnit;
        }),
    );
    const known = Number.isFinite(upperBound) ? Math.abs(upperBound) : 0;
    this.size = Math.max(max(open) ?? 0, Math.abs(floor), known, SMALLEST_SHARE * operation) || 1;
    this.operatingScale = 10 ** Math.min(300, SCALED_DIGITS - Math.floor(Math.log10(this.size)));
    this.scaledCost = open.map((cost) => cost * this.operatingScale);
    // High enough to prove `upperBound` itself, once its possible error is taken off.
    this.cutoff = (upperBound + 2 * BOUND_ERROR * this.size) * this.operatingScale;
  }

  provenBound(scaledBound: number): number {
    const bound = Math.min(scaledBound, this.cutoff) / this.operatingScale;
    if (!Number.isFinite(bound)) return this.floor;
    return Math.max(this.floor, asInvestment(bound - BOUND_ERROR * Math.max(Math.abs(bound), this.size)));
  }
}
