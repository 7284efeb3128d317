import { ChartCandlestick, Flag } from "lucide-react";
import type { ReactElement } from "react";
import { HARD_RACE_CASE } from "../../../case/built-ins";
import { costUnitOf } from "../../../case/objective";
import { isDeterministic } from "../../../search/algorithms";
import type { RaceLane } from "../../../workers/race-session";
import { useFormat, useLanguage, useLocalize, useMessages } from "../../i18n";
import { Button } from "../../kit";
import { algorithmColour, algorithmLabel } from "../../shared/algorithms/series";
import { type Race, requestHardRace, useRace } from "../../shared/runs/live-race";
import { useAllowed } from "../../state/assignments";
import { navigate } from "../../state/route";
import { startStudy } from "../../state/studies";
import { useWorkspace } from "../../state/workspace";
import { raceMessages } from "./messages";
import { type Place, STUDY_SEEDS, type Standing, studyOf } from "./standing";

interface Verdict {
  headline: string;
  reason: string;
  colour?: string;
}

/** Only a race that ran to its end has a winner. */
function useVerdict(lanes: readonly RaceLane[], { leaders, behind }: Standing, isFinal: boolean): Verdict {
  const text = useMessages(raceMessages);
  const localize = useLocalize();
  const format = useFormat();
  const language = useLanguage();
  const nameOf = ({ lane }: Place): string => localize(algorithmLabel(lane.spec.search.algorithm));
  const [first] = leaders;
  if (lanes.every(({ frames }) => frames.length === 0))
    return { headline: text.question, reason: text.rules };
  if (!first) {
    return isFinal
      ? { headline: text.noPlan, reason: text.nobody }
      : { headline: text.noPlanYet, reason: text.searching };
  }

  const cost = format.cost(first.cost, costUnitOf(first.lane.spec.network, first.lane.spec.model, language));
  if (leaders.length > 1) {
    const efforts = leaders.map((place, rank) =>
      (rank === 0 ? text.sooner : text.later)(nameOf(place), format.number(place.reachedWithin)),
    );
    return { headline: (isFinal ? text.tie : text.level)(cost), reason: `${efforts.join("; ")}.` };
  }

  const [next] = behind;
  const saving = next ? 1 - first.cost / next.cost : 0;
  // As many decimals as it takes not to read as 0%.
  const share = format.percent(saving, Math.min(8, Math.max(1, Math.ceil(-Math.log10(100 * saving)))));
  return {
    headline: (isFinal ? text.winner : text.leader)(nameOf(first)),
    reason: next ? text.cheaper(cost, share, nameOf(next)) : text.alone(cost),
    colour: algorithmColour(first.lane.spec.search.algorithm),
  };
}

export interface VerdictCardProps {
  /** `null` before the start. */
  race: Race | null;
  lanes: readonly RaceLane[];
  standing: Standing;
  isFinal: boolean;
}

export function VerdictCard({ race, lanes, standing, isFinal }: VerdictCardProps): ReactElement {
  const text = useMessages(raceMessages);
  const localize = useLocalize();
  const { headline, reason, colour } = useVerdict(lanes, standing, isFinal);
  const isLive = useRace(({ live }) => live !== null);
  const usesSeed = lanes.some(({ spec }) => !isDeterministic(spec.search.algorithm));
  const isHard = useWorkspace(({ builtInId }) => builtInId === HARD_RACE_CASE);
  const offersHarder = useAllowed().changes && isFinal && standing.leaders.length > 1 && !isHard;

  function study(): void {
    const name = lanes.map(({ spec }) => localize(algorithmLabel(spec.search.algorithm))).join(" × ");
    startStudy(studyOf(lanes, name));
    navigate("compare");
  }

  return (
    <section className="card race-verdict" aria-label={text.verdict}>
      {race && (
        <p className="race-state">
          <span role="status">{text.states[race.rewoundTo === null ? race.state : "rewound"]}</span>
          {usesSeed && <span>· {text.seed(lanes[0].spec.seed)}</span>}
        </p>
      )}
      {/* A running commentary would drown a screen reader. */}
      <div className="race-outcome" aria-live={race?.state === "running" ? "off" : "polite"}>
        <h2 style={{ color: colour }}>{headline}</h2>
        <p>{reason}</p>
      </div>
      {race && !isLive && usesSeed && (
        <div className="race-next">
          <p className="muted">{text.oneSeed}</p>
          <Button icon={ChartCandlestick} onClick={study}>
            {text.study(STUDY_SEEDS)}
          </Button>
          {offersHarder && (
            <Button
              icon={Flag}
              needsEntries
              onClick={() => requestHardRace(lanes.map(({ spec }) => spec.search.algorithm))}
            >
              {text.harder}
            </Button>
          )}
        </div>
      )}
    </section>
  );
}
