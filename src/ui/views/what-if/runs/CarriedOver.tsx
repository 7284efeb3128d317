import { ScanSearch } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import type { Case } from "../../../../case/model";
import { costOf, listedCost } from "../../../../case/objective";
import { formatPlan, type Plan, parsePlan } from "../../../../case/plan";
import { sameProblem } from "../../../../case/references";
import { hasStages } from "../../../../case/stages";
import { useFormat, useMessages } from "../../../i18n";
import { useCostUnit } from "../../../i18n/cost-unit";
import { Card, IconButton } from "../../../kit";
import { gapTo } from "../../../shared/plan/known-plans";
import { FailureList, InspectionError } from "../../../shared/plan/plan-parts";
import { useInspection } from "../../../shared/plan/useInspection";
import { inspectResult } from "../../../shared/storage/open-problem";
import type { RunRecord } from "../../../state/runs";
import { twoRunsMessages } from "./messages";

function planIn(network: Case, notation: string): Plan | null {
  try {
    // A case without stages takes all that a schedule builds.
    return parsePlan(network, hasStages(network) ? notation : notation.replace(/@\d+/g, ""));
  } catch {
    return null;
  }
}

interface TrialProps {
  notation: string;
  /** Under whose case and model it is judged. */
  host: RunRecord;
  sides: [ofPlan: string, ofHost: string];
}

function Trial({ notation, host, sides }: TrialProps): ReactElement {
  const text = useMessages(twoRunsMessages);
  const format = useFormat();
  const { network, model } = host.spec;
  const costUnit = useCostUnit(host.spec);
  const plan = useMemo(() => planIn(network, notation), [network, notation]);
  const inspection = useInspection(network, model, plan);
  const { judged, pending } = inspection;
  if (!plan) return <p>{text.unfit(...sides)}</p>;
  if (!judged || pending) return <InspectionError {...inspection} />;

  const { feasible } = judged;
  const cost = costOf(judged.costs, model);
  const own = host.result.plans.slice(0, 1).map(listedCost).at(0);
  const isBetter = own === undefined || (cost < own && gapTo(own, cost) !== 0);
  const holds = isBetter ? text.missed(...sides, format.cost(cost, costUnit)) : text.works(...sides);
  return (
    <div className="trial">
      <div>
        <p>{feasible ? holds : text.fails(...sides)}</p>
        {!feasible && <FailureList judged={judged} most={1} />}
      </div>
      <IconButton
        size="small"
        icon={ScanSearch}
        label={text.inspectOn(...sides)}
        onClick={() => inspectResult(host.spec, formatPlan(network, plan))}
      />
    </div>
  );
}

/** Judges each run's plan under the other's case and model, which tells the effect of a change from a search's luck. */
export function CarriedOver({ a, b }: { a: RunRecord; b: RunRecord }): ReactElement | null {
  const text = useMessages(twoRunsMessages);
  const [ofA, ofB] = [a, b].map(({ result }) => result.plans.at(0));
  if (!(ofA || ofB) || sameProblem(a.spec, b.spec)) return null;
  return (
    <Card title={text.carriedOver} className="carried-over">
      {ofA && <Trial key={`${b.id} A`} notation={ofA.plan} host={b} sides={["A", "B"]} />}
      {ofB && <Trial key={`${a.id} B`} notation={ofB.plan} host={a} sides={["B", "A"]} />}
    </Card>
  );
}
