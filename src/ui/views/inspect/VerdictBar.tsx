import type { ReactElement } from "react";
import { costOf, minimisesTotal } from "../../../case/objective";
import { violationOf } from "../../../operation/objective";
import { useMessages } from "../../i18n";
import { FeasibilityBadge } from "../../shared/plan/plan-parts";
import type { JudgedPlan } from "../../shared/plan/useInspection";
import { useWording } from "../../shared/plan/useWording";
import { inspectorMessages } from "./messages";

/** Stays on screen where the verdict itself is below the diagram. A screen reader hears that one. */
export function VerdictBar({ judged, pending }: { judged: JudgedPlan; pending: boolean }): ReactElement {
  const text = useMessages(inspectorMessages);
  const { network, model, inspection } = judged;
  const { format, cost, costPerYear } = useWording(network);
  const money = minimisesTotal(network, model) ? costPerYear : cost;
  return (
    <div className="card verdict-bar" aria-hidden aria-busy={pending}>
      <strong>{money(costOf(inspection, model))}</strong>
      <FeasibilityBadge feasible={inspection.feasible} model={model} />
      {!inspection.feasible && <span>{text.violates(format.power(violationOf(inspection)))}</span>}
    </div>
  );
}
