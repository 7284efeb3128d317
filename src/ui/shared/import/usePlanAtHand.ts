import type { Case } from "../../../case/model";
import { type Plan, parsePlan } from "../../../case/plan";
import { type PlanAtHand, planAtHand, useInspected } from "../../state/inspected";
import { useRuns } from "../../state/runs";
import { useWorkspace } from "../../state/workspace";

/** The plan at hand, if it still fits the case. */
export function usePlanAtHand(network: Case): { plan: Plan; source: PlanAtHand["source"] } | null {
  useInspected();
  useRuns();
  useWorkspace();
  const atHand = planAtHand();
  try {
    return atHand && { ...atHand, plan: parsePlan(network, atHand.plan) };
  } catch {
    return null;
  }
}
