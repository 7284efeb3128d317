import { type ReactElement, type ReactNode, useState } from "react";
import { caseTitle } from "../../../../case/titles";
import { useLanguage, useMessages } from "../../../i18n";
import { Button, Card, Lab, Notice } from "../../../kit";
import { AlgorithmField } from "../../../shared/open-case/AlgorithmField";
import { CasePicker } from "../../../shared/open-case/CasePicker";
import { ModelSwitches } from "../../../shared/open-case/ModelSwitches";
import { SettingsButton, SettingsPanel } from "../../../shared/open-case/SettingsPanel";
import { CaseProblems, useCaseProblems } from "../../../shared/plan/plan-parts";
import { FailureNotice } from "../../../shared/runs/JobNotices";
import { ProblemNotice } from "../../../shared/runs/ProblemNotice";
import { UnsolvedNotice } from "../../../shared/runs/UnsolvedNotice";
import { useLab } from "../../../shared/runs/useLab";
import { type SweepRecord, useSweeps } from "../../../state/sweeps";
import { sharedSettings, useWorkspace } from "../../../state/workspace";
import { OpenCasePicture } from "../OpenCasePicture";
import { AsStages } from "./AsStages";
import { CostCard } from "./CostCard";
import { DetailsCard } from "./DetailsCard";
import { GrowthForm } from "./GrowthForm";
import {
  beginSweep,
  continueSweep,
  type SweepSetup,
  setupOf,
  sweepOfOpenStep,
  useLiveSweep,
  useSweepSetup,
} from "./live-sweep";
import { sweepMessages } from "./messages";
import { StepPicture } from "./StepPicture";

function UnfinishedNotice({ sweep }: { sweep: SweepRecord }): ReactElement | null {
  const text = useMessages(sweepMessages);
  const isRunning = useLiveSweep(({ live }) => live?.id === sweep.id);
  if (isRunning || sweep.finished) return null;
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
      {text.stepsDone(sweep.points.length, sweep.spec.growth.steps + 1)}
    </Notice>
  );
}

export function LoadGrowth({ chooser }: { chooser: ReactNode }): ReactElement {
  const text = useMessages(sweepMessages);
  const workspace = useWorkspace();
  const problems = useCaseProblems(workspace.network);
  const language = useLanguage();
  const sweep = useSweeps(({ records, selectedId }) => useSweeps.find(selectedId) ?? records.at(0));
  const source = sweepOfOpenStep();
  // With one of its own steps open, a sweep is still of the open case.
  const made = sweep && {
    ...sharedSettings(sweep.spec),
    ...(sweep === source && { network: workspace.network }),
  };
  const setup = useSweepSetup((state) => state.setup) ?? setupOf(sweep);
  const change = (fields: Partial<SweepSetup>): void =>
    useSweepSetup.setState({ setup: { ...setup, ...fields } });
  const { root, settingsOpen, setSettingsOpen, closeSettings, mayStart } = useLab();
  const [choice, setChoice] = useState<{ id: string; step: number } | null>(null);
  const step = choice && choice.id === sweep?.id ? choice.step : (sweep?.points.at(-1)?.step ?? 0);
  const choose = (chosen: number): void => setChoice(sweep ? { id: sweep.id, step: chosen } : null);

  function start(): void {
    if (!mayStart()) return;
    setSettingsOpen(false);
    void beginSweep(setup);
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
          <SettingsButton open={settingsOpen} onOpen={setSettingsOpen} />
        </>
      }
      notices={
        <>
          {problems && <CaseProblems problems={problems} />}
          <FailureNotice of="sweep" job={useLiveSweep} />
          {source && <Notice>{text.isStep(caseTitle(source.spec.network, language))}</Notice>}
          {made && <ProblemNotice of="sweep" made={made} />}
          {sweep && <UnfinishedNotice sweep={sweep} />}
        </>
      }
      drawer={settingsOpen && <SettingsPanel racing={[setup.algorithm]} onClose={closeSettings} />}
      picture={sweep ? <StepPicture sweep={sweep} step={step} onStep={choose} /> : <OpenCasePicture />}
    >
      <GrowthForm growth={setup.growth} onChange={(growth) => change({ growth })} onStart={start} />
      {sweep ? (
        <>
          <UnsolvedNotice runs={sweep.points} />
          <CostCard sweep={sweep} step={step} onStep={choose} />
          <AsStages spec={sweep.spec} />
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
