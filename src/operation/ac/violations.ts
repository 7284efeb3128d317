import type { AcPoint } from "../../ac/optimal-power-flow";
import { FEASIBILITY_TOLERANCE } from "../evaluation";

/** Per bus, in MW and MVAr. */
export type Violations = Pick<AcPoint, "shed" | "spill" | "reactiveAdded">;

export function sizeOf(powers: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < powers.length; at++) sum += Math.abs(powers[at]);
  return sum;
}

export function violationIn({ shed, spill, reactiveAdded }: Violations): number {
  return sizeOf(shed) + sizeOf(spill) + sizeOf(reactiveAdded);
}

/** What an outage lacks beyond the intact network. Less than the tolerance is the solver's rounding. */
export function harmBeyond(intact: Violations, after: Violations): number {
  const harm = violationIn(after) - violationIn(intact);
  return harm < FEASIBILITY_TOLERANCE ? 0 : harm;
}

/** That harm, shared among the violations that grow, in proportion: others may shrink. */
export function violationsBeyond(intact: Violations, after: Violations): Violations {
  const risesOf = (kind: keyof Violations): Float64Array =>
    after[kind].map((power, bus) => {
      const rise = Math.abs(power) - Math.abs(intact[kind][bus]);
      return rise < FEASIBILITY_TOLERANCE / after[kind].length ? 0 : Math.sign(power) * rise;
    });
  const rises = { shed: risesOf("shed"), spill: risesOf("spill"), reactiveAdded: risesOf("reactiveAdded") };
  const share = harmBeyond(intact, after) / violationIn(rises) || 0;
  // Adding 0 turns -0 into 0.
  const shared = (powers: Float64Array): Float64Array => powers.map((power) => share * power + 0);
  return { shed: shared(rises.shed), spill: shared(rises.spill), reactiveAdded: shared(rises.reactiveAdded) };
}

/** MW per MVA. A limit that does not bind still has a price, far below this. */
const LEAST_PRICE = 1e-3;

/** The corridors whose ratings cause some of a point's violation, the dearest first. */
export function limitingCorridors(point: AcPoint): number[] {
  const { ratingPrices } = point;
  if (violationIn(point) === 0) return [];
  return [...ratingPrices.keys()]
    .filter((corridor) => ratingPrices[corridor] > LEAST_PRICE)
    .sort((a, b) => ratingPrices[b] - ratingPrices[a]);
}
