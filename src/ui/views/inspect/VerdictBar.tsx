import type { ReactElement } from "react";
import { costOf } from "../../../case/objective";
import { violationOf } from "../../../operation/objective";
import type { PlanResult } from "../../../operation/result";
import { useMessages } from "../../i18n";
import { violationUnit } from "../../shared/plan/analysis";
import { FeasibilityBadge } from "../../shared/plan/plan-parts";
import { useWording } from "../../shared/plan/useWording";
import { verdictMessages } from "../../shared/plan/verdict-messages";
import { inspectorMessages } from "./messages";

/** Stays on screen where the verdict itself is below the diagram. A screen reader hears that one. */
export function VerdictBar({ judged, pending }: { judged: PlanResult; pending: boolean }): ReactElement {
  const text = useMessages(inspectorMessages);
  const { overBudget } = useMessages(verdictMessages);
  const { network, model, costs, feasible, violations } = judged;
  const { format, costUnder } = useWording(network);
  return (
    <div className="card verdict-bar" aria-hidden aria-busy={pending}>
      <strong>{costUnder(model, costOf(costs, model))}</strong>
      <FeasibilityBadge feasible={feasible} model={model} />
      {!feasible && (
        <span>
          {violations.overBudget
            ? overBudget
            : text.violates(format.power(violationOf(violations)).replace("MW", violationUnit(model)))}
        </span>
      )}
    </div>
  );
}
