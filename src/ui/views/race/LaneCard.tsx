import { ScanSearch, Trophy } from "lucide-react";
import { type CSSProperties, memo, type ReactElement, useMemo } from "react";
import type { Case } from "../../../case/model";
import { listedCost } from "../../../case/objective";
import { parsePlan } from "../../../case/plan";
import type { RaceLane } from "../../../workers/race-session";
import { useFormat, useLocalize, useMessages } from "../../i18n";
import { useCostUnit } from "../../i18n/cost-unit";
import { IconButton } from "../../kit";
import { algorithmColour, algorithmLabel } from "../../shared/algorithms/series";
import { NetworkDiagram } from "../../shared/diagram";
import { FigureMenu } from "../../shared/export/FigureMenu";
import { useCaseTexts } from "../../shared/open-case/CasePicker";
import { useBestKnown } from "../../shared/plan/known-plans";
import { useWording } from "../../shared/plan/useWording";
import { inspectResult } from "../../shared/storage/open-problem";
import { raceMessages } from "./messages";
import { frameAt } from "./standing";

const Diagram = memo(NetworkDiagram);

export interface LaneCardProps {
  /** The lane's case, or the open one where that poses the same problem. */
  network: Case;
  lane: RaceLane;
  generation: number;
  isWinner: boolean;
}

/** One algorithm's best plan in one generation. */
export function LaneCard({ network, lane, generation, isWinner }: LaneCardProps): ReactElement {
  const costUnit = useCostUnit(lane.spec);
  const text = useMessages(raceMessages);
  const format = useFormat();
  const { title } = useCaseTexts(network);
  const wording = useWording(network);
  const { spec, result } = lane;
  const name = useLocalize()(algorithmLabel(spec.search.algorithm));
  const colour = algorithmColour(spec.search.algorithm);
  const known = useBestKnown(network, spec.model);
  const frame = frameAt(lane, generation);
  const notation = frame?.plan;
  const plan = useMemo(() => (notation ? parsePlan(network, notation) : undefined), [network, notation]);
  const hasEnded = result !== null && generation >= result.generations;
  const cost = frame?.bestFeasible ?? null;

  return (
    <section className="card race-lane" aria-label={name} style={{ "--lane": colour } as CSSProperties}>
      <div className="lane-layout">
        <div className="lane-figures">
          <h2>
            {name}
            {isWinner && <Trophy role="img" aria-hidden={false} aria-label={text.wins} />}
          </h2>
          {cost === null ? (
            <p className="lane-waiting">{hasEnded ? text.noPlan : frame ? text.noPlanYet : text.ready}</p>
          ) : (
            <p
              className="lane-cost"
              style={{ "--letters": wording.format.cost(cost, costUnit).length } as CSSProperties}
            >
              {wording.format.cost(cost, costUnit)}
            </p>
          )}
          <p className="lane-gap">
            {known &&
              cost !== null &&
              wording.gap(
                cost,
                known.status === "optimal" ? "optimal" : "known",
                listedCost(known),
                spec.model,
              )}
          </p>
          <p className="lane-effort">
            {frame && <span>{text.evaluated(format.number(frame.evaluations))}</span>}
            {hasEnded && <span className="lane-ended">{text.ended(format.number(result.generations))}</span>}
          </p>
          <div className="lane-actions">
            <IconButton
              size="small"
              icon={ScanSearch}
              label={text.inspect(name)}
              disabled={!frame}
              onClick={() => inspectResult(spec, notation ?? "")}
            />
            <FigureMenu
              title={text.planOf(name)}
              subtitle={[title, cost === null ? text.noPlan : format.cost(cost, costUnit)].join(": ")}
              disabled={!frame}
            />
          </div>
        </div>
        <Diagram
          network={network}
          plan={plan}
          planColour={colour}
          subject={text.planOf(name)}
          showCandidates={false}
          legend={false}
        />
      </div>
    </section>
  );
}
