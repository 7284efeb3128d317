import { ScanSearch } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { circuitCount, parsePlan } from "../../../../case/plan";
import { hasStages } from "../../../../case/stages";
import { caseTitle } from "../../../../case/titles";
import { useLanguage, useMessages } from "../../../i18n";
import { useCostUnit } from "../../../i18n/cost-unit";
import { Button } from "../../../kit";
import { algorithmColour } from "../../../shared/algorithms/series";
import { NetworkDiagram } from "../../../shared/diagram";
import { Assumptions } from "../../../shared/plan/Assumptions";
import { useWording } from "../../../shared/plan/useWording";
import { inspectResult } from "../../../shared/storage/open-problem";
import type { SweepRecord } from "../../../state/sweeps";
import { whatIfMessages } from "../messages";
import { Picture } from "../Picture";
import { problemAt } from "./live-sweep";
import { sweepMessages } from "./messages";
import { useSweepWording } from "./wording";

export interface StepProps {
  sweep: SweepRecord;
  /** The one that the diagram shows. */
  step: number;
  onStep(step: number): void;
}

export function StepPicture({ sweep: { id, spec, points }, step, onStep }: StepProps): ReactElement {
  const text = useMessages(sweepMessages);
  const common = useMessages(whatIfMessages);
  const language = useLanguage();
  const wording = useSweepWording(spec);
  const { words, format } = useWording(spec.network);
  const costUnit = useCostUnit(spec);
  const point = points.find((each) => each.step === step);
  const best = point?.best;
  const problem = useMemo(() => problemAt(spec, step, language), [spec, step, language]);
  const { network } = problem;
  const plan = useMemo(() => (best ? parsePlan(network, best.plan) : undefined), [network, best]);
  const title = `${caseTitle(spec.network, language)} · ${wording.step(step)}`;
  const outcome = best ? format.cost(best.cost, costUnit) : point ? common.noPlan : text.notYet;

  return (
    <>
      <Picture
        title={title}
        subtitle={outcome}
        heading={
          <>
            <h2 className="what-if-caption">{title}</h2>
            <div className="plan-headline">
              <strong className="plan-investment">{outcome}</strong>
              {best && hasStages(network) && <span>{words.present}</span>}
              {plan && <span>{words.circuitCount(circuitCount(plan))}</span>}
              {best && best.foundAt !== step && (
                <span className="muted">{text.foundAt(wording.growth(best.foundAt))}</span>
              )}
              <Assumptions network={network} model={spec.model} />
            </div>
          </>
        }
        actions={
          <Button size="small" icon={ScanSearch} onClick={() => inspectResult(problem, best?.plan ?? "")}>
            {common.inspect}
          </Button>
        }
      >
        <NetworkDiagram
          network={network}
          plan={plan}
          planColour={algorithmColour(spec.search.algorithm)}
          showCandidates={false}
          fitKey={id}
        />
      </Picture>
      <label className="growth-slider">
        {text.growth}
        <input
          type="range"
          min={0}
          max={spec.growth.steps}
          value={step}
          aria-valuetext={wording.growth(step)}
          onChange={({ target }) => onStep(target.valueAsNumber)}
        />
        <b aria-hidden>{wording.growth(step)}</b>
      </label>
    </>
  );
}
