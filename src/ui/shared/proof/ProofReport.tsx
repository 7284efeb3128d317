import { ScanSearch } from "lucide-react";
import type { ReactElement } from "react";
import { costUnitOf, listedCost } from "../../../case/objective";
import { hasStages } from "../../../case/stages";
import { describeClaim, describeRecheck } from "../../../exact/claims";
import { gapOf, provesModel } from "../../../exact/proof";
import type { PricedPlan } from "../../../search/run";
import { useFormat, useLanguage, useLocalize, useMessages } from "../../i18n";
import { Button, Notice, Readouts } from "../../kit";
import { Assumptions } from "../plan/Assumptions";
import { inspectResult } from "../storage/open-problem";
import { exactMessages } from "./messages";
import { type Proof, solvedProblem } from "./store";

interface ProofReportProps {
  proof: Proof;
  startPlan: PricedPlan | null;
}

/** The figures of a proof as it goes, and what it has proved once it ends. */
export function ProofReport({ proof, startPlan }: ProofReportProps): ReactElement {
  const text = useMessages(exactMessages);
  const format = useFormat();
  const localize = useLocalize();
  const { network, model } = proof;
  const { status, incumbent, lowerBound } = proof;
  const unit = costUnitOf(network, model, useLanguage());
  const cost = (value: number): string => format.cost(value, unit);
  const gap = gapOf(proof);
  const recheck = describeRecheck(network, model, proof);
  const isOwnOptimum = status === "optimal" && provesModel(network, model);

  function compareWithRun(): string {
    if (!isOwnOptimum || incumbent === null || startPlan === null) return "";
    const saving = listedCost(startPlan) - listedCost(incumbent);
    if (saving > 0) return text.saving(cost(saving));
    return saving === 0 ? text.planOfRun : "";
  }

  return (
    <>
      <Readouts
        items={[
          {
            label: hasStages(network) ? text.schedule : text.incumbent,
            value: incumbent ? cost(listedCost(incumbent)) : text.none,
          },
          { label: text.lowerBound, value: lowerBound === null ? "–" : cost(lowerBound) },
          { label: text.gap, value: gap === null ? "–" : format.percent(gap, gap < 0.01 ? 3 : 1) },
          { label: text.time, value: format.duration(proof.seconds) },
        ]}
      />
      {gap !== null && <progress aria-label={text.closed} value={1 - gap} />}
      {status === "running" && proof.rounds === 0 && <p className="muted">{text.searching}</p>}
      {proof.error && <Notice tone="danger">{localize(proof.error)}</Notice>}
      {status !== "running" && status !== "failed" && (
        <Notice tone={isOwnOptimum ? "success" : "neutral"}>
          {localize(
            describeClaim(network, model, { ...proof, status }, (value) =>
              format.cost(value, network.costUnit),
            ),
          )}{" "}
          {compareWithRun()}
        </Notice>
      )}
      {status !== "running" && status !== "failed" && <Assumptions network={network} />}
      {incumbent && recheck && (
        <div className="proof-plan">
          <code>{incumbent.plan || text.nothingNew}</code>
          <Button
            size="small"
            icon={ScanSearch}
            onClick={() => inspectResult(solvedProblem(proof), incumbent.plan)}
          >
            {text.inspect}
          </Button>
          <p className="muted">{localize(recheck)}</p>
        </div>
      )}
    </>
  );
}
