import { ScanSearch } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { listedCost } from "../../../../case/objective";
import { circuitCount, parsePlan } from "../../../../case/plan";
import { stageCount } from "../../../../case/stages";
import { APPROACHES, type ApproachName } from "../../../../study/approaches";
import { useMessages } from "../../../i18n";
import { Button, Segmented } from "../../../kit";
import { algorithmColour } from "../../../shared/algorithms/series";
import { NetworkDiagram } from "../../../shared/diagram";
import { useCaseTexts } from "../../../shared/open-case/CasePicker";
import { PlanHeadline } from "../../../shared/plan/plan-parts";
import { StageTimeline } from "../../../shared/plan/StageTimeline";
import { useWording } from "../../../shared/plan/useWording";
import { inspectResult } from "../../../shared/storage/open-problem";
import { whatIfMessages } from "../messages";
import { Picture } from "../Picture";
import type { LiveComparison } from "./live-comparison";
import { foresightMessages } from "./messages";

export function ApproachPicture({ comparison }: { comparison: LiveComparison }): ReactElement {
  const text = useMessages(foresightMessages);
  const { inspect } = useMessages(whatIfMessages);
  const { spec } = comparison;
  const { network, model } = spec;
  const { title } = useCaseTexts(network);
  const { cost } = useWording(network);
  const [wanted, setWanted] = useState<ApproachName>("joint");
  const [chosenStage, setStage] = useState(Infinity);
  const stage = Math.min(chosenStage, stageCount(network) - 1);
  const name = [wanted, ...APPROACHES].find((each) => comparison[each]?.plan) ?? wanted;
  const shown = comparison[name]?.plan;
  const colour = algorithmColour(spec.search.algorithm);
  const plan = useMemo(() => (shown ? parsePlan(network, shown.plan) : undefined), [network, shown]);
  return (
    <>
      <Picture
        title={title}
        subtitle={shown ? `${text.approaches[name]}: ${cost(listedCost(shown))}` : undefined}
        heading={
          <>
            <h2 className="what-if-caption">{title}</h2>
            {shown && plan && (
              <PlanHeadline
                network={network}
                model={model}
                {...shown}
                feasible
                circuits={circuitCount(plan)}
              />
            )}
          </>
        }
        actions={
          <>
            <Segmented<ApproachName>
              size="small"
              label={text.shown}
              value={name}
              options={APPROACHES.map((value) => ({
                value,
                label: text.approaches[value],
                disabled: !comparison[value]?.plan,
              }))}
              onChange={setWanted}
            />
            <Button
              size="small"
              icon={ScanSearch}
              disabled={!shown}
              onClick={() => inspectResult(spec, shown?.plan ?? "")}
            >
              {inspect}
            </Button>
          </>
        }
      >
        <NetworkDiagram
          network={network}
          plan={plan}
          planColour={colour}
          stage={stage}
          showCandidates={false}
        />
      </Picture>
      <StageTimeline network={network} plan={plan} colour={colour} stage={stage} onStage={setStage} />
    </>
  );
}
