/** What each new circuit adds to a plan's reliability. */
import type { Reliability } from "../../../reliability/estimate";
import { type NetworkPart, Z_95 } from "../../../reliability/indices";
import { builtCorridors } from "../plan/analysis";
import { type Question, questionOf } from "./estimates";

/** The plan, and then the plan less one circuit of each corridor that it builds in. */
export function worthQuestion(check: Question): Question {
  const [plan] = check.plans;
  const lessOne = builtCorridors(plan).map((corridor) => plan.with(corridor, plan[corridor] - 1));
  return questionOf({ ...check, plans: [plan, ...lessOne] });
}

export interface Worth {
  corridor: number;
  without: NetworkPart;
  /** MWh a year, and half its 95% interval. `null` where too few states fail to tell. */
  saved: number | null;
  margin: number;
}

export function worthsOf({ plans: [plan] }: Question, { plans: [whole, ...others] }: Reliability): Worth[] {
  return builtCorridors(plan).map((corridor, at) => {
    const { network: without, differenceError } = others[at];
    const saved = without.bound && whole.network.bound ? null : without.eens - whole.network.eens;
    return { corridor, without, saved, margin: Z_95 * differenceError };
  });
}
