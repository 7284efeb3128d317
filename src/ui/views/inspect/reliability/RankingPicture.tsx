import { ChartScatter } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { formatPlan } from "../../../../case/plan";
import { hasStages } from "../../../../case/stages";
import { useMessages } from "../../../i18n";
import { EmptyState, Loading } from "../../../kit";
import { FigureMenu } from "../../../shared/export/FigureMenu";
import { useCaseTexts } from "../../../shared/open-case/CasePicker";
import { StageTimeline } from "../../../shared/plan/StageTimeline";
import { useKeptEstimates } from "../../../shared/reliability/estimates";
import { reliabilityMessages } from "../../../shared/reliability/messages";
import { RankingChart } from "../../../shared/reliability/RankingChart";
import { rank, useRanking } from "../../../shared/reliability/ranking";
import type { Subject } from "../../../shared/reliability/subject";
import { setFocus } from "../focus";
import { setPlan } from "../plan-editing";

/** It takes the diagram's place. */
export default function RankingPicture({
  subject,
  stage,
}: {
  subject: Subject;
  stage: number;
}): ReactElement {
  const { network, schedule } = subject;
  const text = useMessages(reliabilityMessages);
  const { title } = useCaseTexts(network);
  const figure = useRef<HTMLDivElement>(null);
  const { entrants, questions } = useRanking(subject, stage);
  const {
    found: [estimate],
    state,
  } = useKeptEstimates(questions);
  const open = formatPlan(network, schedule);
  return (
    <>
      <div className="picture-header">
        <div>
          <h2>{text.ranking}</h2>
          <p className="picture-hint">{text.rankingHint}</p>
        </div>
        {estimate && <FigureMenu target={figure} title={title} subtitle={text.ranking} />}
      </div>
      <div className="picture-figure" ref={figure}>
        {estimate && (
          <RankingChart
            network={network}
            stage={stage}
            rows={rank(entrants, estimate)}
            open={open}
            onChoose={setPlan}
          />
        )}
        {!estimate &&
          (state === "working" ? (
            <Loading />
          ) : (
            <EmptyState icon={ChartScatter}>
              {{ done: text.noPlans, stopped: text.notBegun, failed: text.failed }[state]}
            </EmptyState>
          ))}
      </div>
      {hasStages(network) && (
        <StageTimeline
          network={network}
          plan={schedule}
          stage={stage}
          onStage={(chosen) => setFocus({ stage: chosen })}
        />
      )}
    </>
  );
}
