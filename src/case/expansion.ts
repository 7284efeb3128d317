import type { Case } from "./model";
import type { Plan } from "./plan";

/** Per corridor, the circuits that stand, the most that may be added, and the cost of each. */
export interface Expansion {
  existing: Uint8Array;
  maxNew: Uint8Array;
  cost: Float64Array;
}

export function expansionOf({ corridors }: Case): Expansion {
  return {
    existing: Uint8Array.from(corridors, (corridor) => corridor.existing),
    maxNew: Uint8Array.from(corridors, (corridor) => corridor.maxNew),
    cost: Float64Array.from(corridors, (corridor) => corridor.cost),
  };
}

/** What the grid is told of a plan: per corridor, its existing and new circuits together. */
export function circuitsInService(
  { existing }: Expansion,
  plan: Plan,
  target: Uint8Array = new Uint8Array(plan.length),
): Uint8Array {
  for (let corridor = 0; corridor < plan.length; corridor++)
    target[corridor] = existing[corridor] + plan[corridor];
  return target;
}
