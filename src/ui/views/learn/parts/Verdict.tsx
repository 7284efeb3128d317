import type { ReactElement } from "react";
import { investmentOf, parsePlan } from "../../../../case/plan";
import type { PlanResult } from "../../../../operation/result";
import { Notice } from "../../../kit";
import { NETWORK } from "../example";
import { useTourWording } from "../useTourWording";

/** How the reader's plan stands: its gravest failure, or its cost against that of the plan `optimum`. */
export function Verdict({ judged, optimum }: { judged: PlanResult; optimum: string }): ReactElement {
  const { words, cost, sentence, gap } = useTourWording();
  const { feasible, costs, findings } = judged;
  const { investment } = costs;
  return (
    <Notice
      tone={feasible ? "success" : "warning"}
      title={`${feasible ? words.feasible : words.infeasible} · ${cost(investment)}`}
    >
      {feasible
        ? `${gap(investment, "optimal", investmentOf(NETWORK, parsePlan(NETWORK, optimum)))}.`
        : sentence(findings[0])}
    </Notice>
  );
}
