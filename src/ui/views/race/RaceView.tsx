import { type ReactElement, useCallback, useEffect, useMemo } from "react";
import { sameNetwork } from "../../../case/references";
import type { RunSpec } from "../../../search/run";
import { SettingsPanel } from "../../shared/open-case/SettingsPanel";
import { CaseProblems, useCaseProblems } from "../../shared/plan/plan-parts";
import { FailureNotice, InterruptedNotice } from "../../shared/runs/JobNotices";
import { beginRace, lanesAtStart, setUpRace, shownRace, useRace } from "../../shared/runs/live-race";
import { ProblemNotice } from "../../shared/runs/ProblemNotice";
import { UnsolvedNotice } from "../../shared/runs/UnsolvedNotice";
import { useLab } from "../../shared/runs/useLab";
import { preloadSolver } from "../../state/engine";
import { useInterrupted } from "../../state/interrupted";
import { racingOwns, useRaceSetup } from "../../state/race-setup";
import { adoptSpec, sharedSettings, useWorkspace } from "../../state/workspace";
import { LaneCard } from "./LaneCard";
import { RaceChart } from "./RaceChart";
import { RaceToolbar } from "./RaceToolbar";
import { lastGeneration, standingAt } from "./standing";
import { VerdictCard } from "./VerdictCard";
import "./race.css";

function raceAgain(spec: RunSpec): void {
  adoptSpec(spec);
  const { race } = useInterrupted.getState();
  if (race && setUpRace(race.algorithms, race.owns)) void beginRace(false);
}

export default function RaceView(): ReactElement {
  const workspace = useWorkspace();
  const setup = useRaceSetup();
  const owns = useMemo(() => racingOwns(setup), [setup]);
  const problems = useCaseProblems(workspace.network);
  const { root, settingsOpen, setSettingsOpen, closeSettings, mayStart } = useLab();
  const race = useRace(shownRace);

  const start = useCallback(
    (paused: boolean) => {
      if (!mayStart()) return;
      setSettingsOpen(false);
      void beginRace(paused);
    },
    [mayStart, setSettingsOpen],
  );
  useEffect(preloadSolver, []);

  const waiting = useMemo(() => lanesAtStart(workspace, setup), [workspace, setup]);
  const lanes = race?.lanes ?? waiting;
  const { spec } = lanes[0];
  const network = sameNetwork(spec.network, workspace.network) ? workspace.network : spec.network;
  const generation = race?.rewoundTo ?? lastGeneration(lanes);
  const standing = standingAt(lanes, generation);
  const isFinal = race?.state === "finished" && race.rewoundTo === null;
  const winner = isFinal && standing.leaders.length === 1 ? standing.leaders[0].lane : null;

  return (
    <div className="lab race" ref={root}>
      <RaceToolbar onStart={start} settingsOpen={settingsOpen} onSettingsOpen={setSettingsOpen} />
      {problems && <CaseProblems problems={problems} />}
      <InterruptedNotice of="race" onAgain={raceAgain} />
      {race && <ProblemNotice of="race" made={sharedSettings(race.spec)} />}
      <FailureNotice of="race" job={useRace} />
      {race && <UnsolvedNotice runs={race.lanes.map(({ result }) => result)} />}
      <div className="lab-columns">
        {settingsOpen && <SettingsPanel racing={setup.algorithms} owns={owns} onClose={closeSettings} />}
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
          <VerdictCard race={race} lanes={lanes} standing={standing} isFinal={isFinal} />
        </div>
      </div>
    </div>
  );
}
