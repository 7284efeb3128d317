/** How the open case fares with nothing built, for the first screen. */
import { greatest, sum } from "d3-array";
import type { ModelSettings } from "../../../case/model";
import { FEASIBILITY_TOLERANCE, type State } from "../../../operation/evaluation";
import { loadShedOf } from "../../../operation/findings";
import type { PlanResult } from "../../../operation/result";
import { totalsOf } from "../../shared/open-case/totals";

export type Today =
  /** In MW, in the scenario that leaves most unserved; `judged` holds only that scenario's state. */
  | { state: "unserved"; judged: PlanResult; shed: number; load: number }
  /** `intact` serves its load, and has not been tried against outages. */
  | { state: "spills" | "lacksReactive" | "intact" | "insecure" | "feasible"; judged: PlanResult }
  | { state: "checking" | "unknown"; judged?: undefined };

/** Neither outages nor a price on shed: what is shed under this model cannot be served. */
export function intactModel(model: ModelSettings): ModelSettings {
  return { ...model, n1: false, objective: "investment" };
}

export function judgeIntact(judged: PlanResult): Today {
  const shedOf = (view: State): number => sum(loadShedOf(view));
  const worst = greatest(judged.states, shedOf) ?? judged.states[0];
  const shed = shedOf(worst);
  if (shed >= FEASIBILITY_TOLERANCE)
    return {
      state: "unserved",
      judged: { ...judged, states: [worst], binding: 0 },
      shed,
      load: totalsOf(worst.network).load,
    };
  if (judged.feasible) return { state: "intact", judged };
  return { state: judged.violations.reactiveLack ? "lacksReactive" : "spills", judged };
}
