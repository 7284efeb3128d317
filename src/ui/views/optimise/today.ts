/** How the open case fares with nothing built, for the first screen. */
import { greatest, sum } from "d3-array";
import type { ModelSettings } from "../../../case/model";
import { FEASIBILITY_TOLERANCE } from "../../../operation/evaluation";
import { totalsOf } from "../../shared/open-case/totals";
import { loadShedOf } from "../../shared/plan/analysis";
import { scenarioViews } from "../../shared/plan/scenario-views";
import type { JudgedPlan } from "../../shared/plan/useInspection";

export type Today =
  /** In MW, in the scenario that leaves most unserved; `judged` is that scenario's view. */
  | { state: "unserved"; judged: JudgedPlan; shed: number; load: number }
  /** `intact` serves its load, and has not been tried against outages. */
  | { state: "spills" | "intact" | "insecure" | "feasible"; judged: JudgedPlan }
  | { state: "checking" | "unknown"; judged?: undefined };

/** Neither outages nor a price on shed: what is shed under this model cannot be served. */
export function intactModel(model: ModelSettings): ModelSettings {
  return { ...model, n1: false, objective: "investment" };
}

export function judgeIntact(judged: JudgedPlan): Today {
  const shedOf = (view: JudgedPlan): number => sum(loadShedOf(view));
  const worst = greatest(scenarioViews(judged), shedOf) ?? judged;
  const shed = shedOf(worst);
  if (shed >= FEASIBILITY_TOLERANCE)
    return { state: "unserved", judged: worst, shed, load: totalsOf(worst.network).load };
  return { state: judged.inspection.feasible ? "intact" : "spills", judged };
}
