/**
 * HiGHS's optimality tolerance is relative to the largest cost in its objective. So each MILP has only the
 * circuits that could be in a plan cheaper than the incumbent, and its bound is lowered by that tolerance.
 */

import { investmentFrom } from "../case/plan";
import type { Places } from "./staged-problem";

/** New circuits in some places of a nested plan; the others are open. */
export type PartialPlan = ReadonlyMap<number, number>;

/** What one MILP minimises, and over which plans, scaled for HiGHS. */
export interface MilpObjective {
  /** Per place, the fewest and the most new circuits. */
  fewest: Uint8Array;
  most: Uint8Array;
  /** Per place, a circuit's cost to HiGHS: 0 where there is no choice. */
  scaledCost: Float64Array;
  /** The factor on the costs of operation. */
  operatingScale: number;
  /** The scaled objective cutoff. */
  cutoff: number;
  /** What a bound from HiGHS proves. */
  provenBound(scaledBound: number): number;
}

/** The error allowed in a bound from HiGHS, relative to the larger of that bound and the dearest circuit. */
export const BOUND_ERROR = 1e-6;
/** The dearest circuit is scaled to 10³..10⁴, which puts that error far above HiGHS's absolute tolerances. */
const SCALED_DIGITS = 3;
/** A circuit is dear if it costs at least this share of the dearest. */
const DEAR_SHARE = 1e-3;

/** To the digits of a plan's investment, so that the two compare. */
export const asInvestment = (cost: number): number => investmentFrom([cost], Uint8Array.of(1));

const greatestCommonDivisor = (a: number, b: number): number =>
  b === 0 ? a : greatestCommonDivisor(b, a % b);

/** The largest amount that all the costs are multiples of; 0 if it is too small to matter. */
function commonStep(costs: readonly number[], dearest: number): number {
  const unit = 10 ** Math.floor(Math.log10(dearest * BOUND_ERROR));
  const multiples = costs.map((cost) => cost / unit);
  const areWhole = multiples.every(
    (multiple) => Math.abs(multiple - Math.round(multiple)) < 1e-14 * multiple,
  );
  return areWhole ? unit * multiples.map(Math.round).reduce(greatestCommonDivisor, 0) : 0;
}

/** The investment, weighted by stage, of the plans that complete `fixed` and might cost no more than `upperBound`. */
export class InvestmentObjective implements MilpObjective {
  readonly operatingScale = 0;
  readonly cutoff: number;
  readonly fixedCost: number;
  readonly fewest: Uint8Array;
  readonly most: Uint8Array;
  readonly scaledCost: Float64Array;
  /** Of the circuits that are left to choose. */
  readonly dearest: number;
  readonly dearPlaces: number[];
  /** Whether the costs have no common step, as discounted ones seldom do, so that no bound meets an optimum. */
  readonly fallsShort: boolean;
  private readonly scale: number;
  private readonly step: number;

  constructor({ cost, maxNew }: Places, fixed: PartialPlan, upperBound: number) {
    this.fewest = maxNew.map((_, place) => fixed.get(place) ?? 0);
    this.fixedCost = this.fewest.reduce((total, count, place) => total + count * cost[place], 0);
    this.most = maxNew.map((limit, place) => {
      let count = limit;
      while (count > 0 && asInvestment(this.fixedCost + count * cost[place]) > upperBound) count--;
      return fixed.get(place) ?? count;
    });

    const isOpen = (place: number): boolean => this.most[place] > this.fewest[place];
    const priced = [...cost.keys()].filter((place) => isOpen(place) && cost[place] > 0);
    const costs = priced.map((place) => cost[place]);
    this.dearest = Math.max(0, ...costs);
    this.dearPlaces = priced.filter((place) => cost[place] >= DEAR_SHARE * this.dearest);
    this.scale = 10 ** Math.min(300, SCALED_DIGITS - Math.floor(Math.log10(this.dearest)));
    this.scaledCost = cost.map((each, place) => (isOpen(place) ? each * this.scale : 0));
    this.step = commonStep(costs, this.dearest);
    this.fallsShort = this.dearest > 0 && this.step === 0;
    // High enough to prove `upperBound` itself, once its possible error is taken off.
    const open = upperBound - this.fixedCost;
    this.cutoff = this.fallsShort
      ? (open + 2 * BOUND_ERROR * Math.max(open, this.dearest)) * this.scale
      : Infinity;
  }

  /** Lowered by its tolerance, then rounded up to a multiple of the costs' greatest common divisor. */
  provenBound(scaledBound: number): number {
    const bound =
      Number.isFinite(scaledBound) && this.dearest > 0 ? Math.min(scaledBound, this.cutoff) / this.scale : 0;
    const safe = Math.max(0, bound - BOUND_ERROR * Math.max(bound, this.dearest));
    return asInvestment(this.fixedCost + (this.step > 0 ? Math.ceil(safe / this.step) * this.step : safe));
  }
}
