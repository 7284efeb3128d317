import { type ReactElement, type ReactNode, useRef, useState } from "react";
import { useLocalize, useMessages } from "../../../i18n";
import { Button, Card, Lab, Notice } from "../../../kit";
import { AlgorithmField } from "../../../shared/open-case/AlgorithmField";
import { CasePicker } from "../../../shared/open-case/CasePicker";
import { ModelSwitches } from "../../../shared/open-case/ModelSwitches";
import { SeedField } from "../../../shared/open-case/SeedField";
import { SettingsButton, SettingsPanel } from "../../../shared/open-case/SettingsPanel";
import { CaseProblems, useCaseProblems } from "../../../shared/plan/plan-parts";
import { type SweepRecord, useSweeps } from "../../../state/sweeps";
import { adoptSpec, changedSince, useWorkspace } from "../../../state/workspace";
import { OpenCasePicture } from "../OpenCasePicture";
import { CostCard } from "./CostCard";
import { DetailsCard } from "./DetailsCard";
import { GrowthForm } from "./GrowthForm";
import {
  beginSweep,
  continueSweep,
  type SweepSetup,
  setupOf,
  sweepSpecOf,
  useLiveSweep,
  useSweepSetup,
} from "./live-sweep";
import { sweepMessages } from "./messages";
import { StepPicture } from "./StepPicture";

function SweepNotice({ sweep }: { sweep: SweepRecord }): ReactElement | null {
  const text = useMessages(sweepMessages);
  const workspace = useWorkspace();
  const isRunning = useLiveSweep(({ runningId }) => runningId === sweep.id);
  const { spec, points, finished } = sweep;
  if (isRunning) return null;
  if (!finished)
    return (
      <Notice
        tone="warning"
        title={text.unfinished}
        actions={
          <Button size="small" onClick={() => continueSweep(sweep)}>
            {text.resume}
          </Button>
        }
      >
        {text.stepsDone(points.length, spec.growth.steps + 1)}
      </Notice>
    );
  // The algorithm and the solver of a single run are not a sweep's.
  const search = { ...spec.search, algorithm: workspace.search.algorithm };
  const setup = { ...spec, search, solver: workspace.solver };
  if (!changedSince(setup, workspace)) return null;
  return (
    <Notice
      actions={
        <Button size="small" onClick={() => adoptSpec(setup)}>
          {text.restore}
        </Button>
      }
    >
      {text.outOfDate}
    </Notice>
  );
}

export function LoadGrowth({ chooser }: { chooser: ReactNode }): ReactElement {
  const text = useMessages(sweepMessages);
  const localize = useLocalize();
  const workspace = useWorkspace();
  const problems = useCaseProblems(workspace.network);
  const failure = useLiveSweep((live) => live.failure);
  const sweep = useSweeps(
    ({ sweeps, selectedId }) => sweeps.find(({ id }) => id === selectedId) ?? sweeps.at(0),
  );
  const setup = useSweepSetup((state) => state.setup) ?? setupOf(sweep);
  const change = (fields: Partial<SweepSetup>): void =>
    useSweepSetup.setState({ setup: { ...setup, ...fields } });
  const root = useRef<HTMLDivElement>(null);
  const [settingsOpen, setSettingsOpen] = useState(false);
  const [choice, setChoice] = useState<{ id: string; step: number } | null>(null);
  const step = choice && choice.id === sweep?.id ? choice.step : (sweep?.points.at(-1)?.step ?? 0);
  const choose = (chosen: number): void => setChoice(sweep ? { id: sweep.id, step: chosen } : null);

  function start(): void {
    if (problems) root.current?.querySelector<HTMLElement>("[role=alert] button")?.focus();
    else {
      setSettingsOpen(false);
      beginSweep(sweepSpecOf(workspace, setup));
    }
  }

  function closeSettings(): void {
    setSettingsOpen(false);
    root.current?.querySelector<HTMLElement>(".settings-toggle")?.focus();
  }

  return (
    <Lab
      ref={root}
      toolbar={
        <>
          {chooser}
          <CasePicker />
          <AlgorithmField value={setup.algorithm} onChange={(algorithm) => change({ algorithm })} />
          <ModelSwitches />
          <SeedField />
          <SettingsButton open={settingsOpen} onOpen={setSettingsOpen} />
        </>
      }
      notices={
        <>
          {problems && <CaseProblems problems={problems} />}
          {failure && (
            <Notice tone="danger" title={text.failed}>
              {localize(failure)}
            </Notice>
          )}
          {sweep && <SweepNotice sweep={sweep} />}
        </>
      }
      drawer={settingsOpen && <SettingsPanel racing={[setup.algorithm]} onClose={closeSettings} />}
      picture={sweep ? <StepPicture sweep={sweep} step={step} onStep={choose} /> : <OpenCasePicture />}
    >
      <GrowthForm growth={setup.growth} onChange={(growth) => change({ growth })} onStart={start} />
      {sweep ? (
        <>
          <CostCard sweep={sweep} step={step} onStep={choose} />
          <DetailsCard sweep={sweep} step={step} onStep={choose} />
        </>
      ) : (
        <Card className="what-if-invitation">
          <h2>{text.invitation}</h2>
          {text.about.map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
        </Card>
      )}
    </Lab>
  );
}
