/** How a member of AGA-PET+ weighs violation against cost. */
import { fitnessOf, type Objective, penaltyOf } from "../../operation/objective";
import type { Individual } from "../individual";

export interface Ranking {
  /** `tolerance` is the share by which `a` may be dearer. */
  isAsGood(a: Individual, b: Individual, tolerance?: number): boolean;
  /** Its cost and penalty, less the floor that every plan pays. Shares and budgets are of this. */
  worth(individual: Individual): number;
  /** False if a repaired child is too violated for pruning to make it as good as its parent. */
  isPromising(child: Individual, parent: Individual): boolean;
}

/** A plan that sheds can cost less than the floor. */
function isWithin(a: number, b: number, tolerance: number): boolean {
  return a <= Math.max(b, b * (1 + tolerance));
}

/** Any feasible plan beats any infeasible one, so the penalty's size does not steer the search. */
export function feasibleFirst({ floor }: Pick<Objective, "floor">): Ranking {
  return {
    isAsGood(a, b, tolerance = 0) {
      if (a.violation !== b.violation) return a.violation < b.violation;
      return isWithin(a.cost - floor, b.cost - floor, tolerance);
    },
    worth: ({ fitness }) => fitness - floor,
    isPromising: (child, parent) => child.violation <= parent.violation,
  };
}

/** The factor by which the penalty moves with each child. */
const STEP = 1.02;
/** It stays within this factor of its start, for a case in which every plan is feasible, or none. */
const RANGE = 1e6;
/** Of the parent's cost above the floor: the most that a child's added violation may cost. */
const LARGEST_SETBACK = 0.2;

/**
 * Strategic oscillation: a penalty of the member's own, which rises while it is infeasible and falls while it is
 * feasible. So it keeps crossing the edge of feasibility, where the cheapest plans lie, often with none between.
 */
export class OscillatingPenalty implements Ranking {
  private alpha: number;

  constructor(
    private readonly start: number,
    private readonly floor: number,
  ) {
    this.alpha = start;
  }

  follow(member: Individual): void {
    const moved = this.alpha * (member.violation > 0 ? STEP : 1 / STEP);
    this.alpha = Math.min(this.start * RANGE, Math.max(this.start / RANGE, moved));
  }

  isAsGood(a: Individual, b: Individual, tolerance = 0): boolean {
    return isWithin(this.worth(a), this.worth(b), tolerance);
  }

  worth(individual: Individual): number {
    return fitnessOf(individual, this.alpha) - this.floor;
  }

  isPromising(child: Individual, parent: Individual): boolean {
    return (
      penaltyOf(child.violation - parent.violation, this.alpha) <=
      LARGEST_SETBACK * Math.max(0, parent.cost - this.floor)
    );
  }
}
