import { type ReactElement, useCallback, useEffect, useMemo, useRef, useState } from "react";
import { caseTitle } from "../../../case/titles";
import { checkCase } from "../../../case/validate";
import { useLanguage, useLocalize, useMessages } from "../../i18n";
import { Notice } from "../../kit";
import { SettingsPanel } from "../../shared/open-case/SettingsPanel";
import { CaseProblems, useCaseProblems } from "../../shared/plan/plan-parts";
import { InterruptedNotice } from "../../shared/runs/InterruptedNotice";
import { preloadSolver } from "../../state/engine";
import { useInterrupted } from "../../state/interrupted";
import { setUpRace, useRaceSetup } from "../../state/race-setup";
import { adoptSpec, changedSince, sameNetwork, useWorkspace } from "../../state/workspace";
import { LaneCard } from "./LaneCard";
import { beginRace, isLive, lanesAtStart, type Race, useRace } from "./live-race";
import { raceMessages } from "./messages";
import { RaceChart } from "./RaceChart";
import { RaceToolbar } from "./RaceToolbar";
import { lastGeneration, standingAt } from "./standing";
import { VerdictCard } from "./VerdictCard";
import "./race.css";

/** A race that is over makes way when another case or other algorithms are chosen. */
function useShownRace(): Race | null {
  const race = useRace((state) => state.race);
  const caseId = useWorkspace((workspace) => workspace.caseId);
  const algorithms = useRaceSetup((setup) => setup.algorithms);
  const racers = race?.lanes.map(({ spec }) => spec.search.algorithm);
  return isLive(race) || (race?.caseId === caseId && String(racers) === String(algorithms)) ? race : null;
}

function InterruptedRace(): ReactElement | null {
  const text = useMessages(raceMessages);
  const language = useLanguage();
  const race = useInterrupted((interrupted) => interrupted.race);
  if (!race) return null;
  const { spec, algorithms } = race;

  function again(): void {
    adoptSpec(spec);
    if (setUpRace(algorithms)) useRaceSetup.setState({ requested: true });
  }

  const what = `${text.seed(spec.seed).toLowerCase()}, ${caseTitle(spec.network, language)}`;
  return <InterruptedNotice kind="race" what={what} onAgain={again} />;
}

export default function RaceView(): ReactElement {
  const text = useMessages(raceMessages);
  const localize = useLocalize();
  const workspace = useWorkspace();
  const { algorithms, requested } = useRaceSetup();
  const failure = useRace((state) => state.failure);
  const problems = useCaseProblems(workspace.network);
  const root = useRef<HTMLDivElement>(null);
  const [settingsOpen, setSettingsOpen] = useState(false);
  const race = useShownRace();

  const start = useCallback((paused: boolean) => {
    const open = useWorkspace.getState();
    if (checkCase(open.network).length > 0)
      root.current?.querySelector<HTMLElement>("[role=alert] button")?.focus();
    else {
      setSettingsOpen(false);
      void beginRace(open, useRaceSetup.getState().algorithms, paused);
    }
  }, []);
  useEffect(preloadSolver, []);
  useEffect(() => {
    if (!requested || !useRaceSetup.getState().requested) return;
    useRaceSetup.setState({ requested: false });
    start(false);
  }, [requested, start]);

  function closeSettings(): void {
    setSettingsOpen(false);
    root.current?.querySelector<HTMLElement>(".settings-toggle")?.focus();
  }

  const waiting = useMemo(() => lanesAtStart(workspace, algorithms), [workspace, algorithms]);
  const lanes = race?.lanes ?? waiting;
  const { spec } = lanes[0];
  const network = sameNetwork(spec.network, workspace.network) ? workspace.network : spec.network;
  const generation = race?.rewoundTo ?? lastGeneration(lanes);
  const standing = standingAt(lanes, generation);
  const isFinal = race?.state === "finished" && race.rewoundTo === null;
  const winner = isFinal && standing.leaders.length === 1 ? standing.leaders[0].lane : null;
  const isOutOfDate = changedSince(spec, { ...workspace, ...waiting[0].spec }) !== null;

  return (
    <div className="lab race" ref={root}>
      <RaceToolbar onStart={start} settingsOpen={settingsOpen} onSettingsOpen={setSettingsOpen} />
      {problems && <CaseProblems problems={problems} />}
      <InterruptedRace />
      {failure && (
        <Notice tone="danger" title={text.failed}>
          {localize(failure)}
        </Notice>
      )}
      <div className="lab-columns">
        {settingsOpen && <SettingsPanel racing={algorithms} onClose={closeSettings} />}
        <div className="race-stage">
          <div className="race-lanes">
            {lanes.map((lane) => (
              <LaneCard
                key={lane.spec.search.algorithm}
                network={network}
                lane={lane}
                generation={generation}
                isWinner={lane === winner}
              />
            ))}
          </div>
          <RaceChart lanes={lanes} generation={generation} state={race?.state} onStart={start} />
          <VerdictCard
            race={race}
            lanes={lanes}
            standing={standing}
            isFinal={isFinal}
            isOutOfDate={isOutOfDate}
          />
        </div>
      </div>
    </div>
  );
}
