import type { Individual } from "../individual";

/** Two plans are alike if they differ in fewer corridors than this share of those that the child uses. */
const ALIKE = 0.4;

/** Any feasible plan beats any infeasible one, so the penalty's size does not steer the search. */
export function isAsGood(a: Individual, b: Individual, tolerance = 0): boolean {
  if (a.violation !== b.violation) return a.violation < b.violation;
  return a.investment <= b.investment * (1 + tolerance);
}

/** After Chu and Beasley: a child has no place beside a member that is like it and as good. */
export function isCrowdedOut(child: Individual, others: readonly Individual[]): boolean {
  const used = child.plan.filter(Boolean).length;
  return others.some((other) => {
    if (!isAsGood(other, child)) return false;
    const distance = child.plan.filter((circuits, gene) => circuits !== other.plan[gene]).length;
    return distance === 0 || distance < ALIKE * used;
  });
}
