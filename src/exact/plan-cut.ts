import type { Plan } from "../case/plan";

/** A valid inequality in covering form: Σ share(corridor, its new circuits) ≥ 1, where a share is a coefficient. */
export interface PlanCut {
  corridors: Int32Array;
  /** At `stride` × the place in `corridors` + the count of new circuits. None is negative. */
  shares: Float64Array;
  stride: number;
}

/** A sum of shares may be this far below 1 by rounding alone. */
const ROUNDING = 1e-9;

export function planCut(
  maxNew: Uint8Array,
  corridors: readonly number[],
  shareOf: (corridor: number, added: number) => number,
): PlanCut {
  const stride = 1 + corridors.reduce((most, corridor) => Math.max(most, maxNew[corridor]), 0);
  const shares = new Float64Array(stride * corridors.length);
  for (const [at, corridor] of corridors.entries()) {
    for (let added = 0; added <= maxNew[corridor]; added++)
      shares[stride * at + added] = Math.min(1, shareOf(corridor, added));
  }
  return { corridors: Int32Array.from(corridors), shares, stride };
}

/** A stage's cut, on the places of a nested plan, where that stage's begin at `start`. */
export function cutAt(start: number, cut: PlanCut): PlanCut {
  return {
    corridors: cut.corridors.map((corridor) => start + corridor),
    shares: cut.shares,
    stride: cut.stride,
  };
}

/** The cut's violation: above 0 if the plan violates it. */
export function shortfallOf({ corridors, shares, stride }: PlanCut, plan: Plan): number {
  let shortfall = 1 - ROUNDING;
  for (let at = 0; at < corridors.length && shortfall > 0; at++)
    shortfall -= shares[stride * at + plan[corridors[at]]];
  return shortfall;
}
