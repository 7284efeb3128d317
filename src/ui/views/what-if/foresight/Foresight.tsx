import { Play, Square } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect } from "react";
import { APPROACHES } from "../../../../study/approaches";
import { useMessages } from "../../../i18n";
import { Button, Card, Lab } from "../../../kit";
import { AlgorithmField } from "../../../shared/open-case/AlgorithmField";
import { CasePicker } from "../../../shared/open-case/CasePicker";
import { ModelSwitches } from "../../../shared/open-case/ModelSwitches";
import { SeedField } from "../../../shared/open-case/SeedField";
import { SettingsButton, SettingsPanel } from "../../../shared/open-case/SettingsPanel";
import { BudgetNotice } from "../../../shared/plan/BudgetNotice";
import { CaseProblems, useCaseProblems } from "../../../shared/plan/plan-parts";
import { FailureNotice } from "../../../shared/runs/JobNotices";
import { ProblemNotice } from "../../../shared/runs/ProblemNotice";
import { useLab } from "../../../shared/runs/useLab";
import { takeComparisonRequest } from "../../../state/what-if";
import { sharedSettings, useWorkspace } from "../../../state/workspace";
import { OpenCasePicture } from "../OpenCasePicture";
import { ApproachPicture } from "./ApproachPicture";
import { ComparisonCard } from "./ComparisonCard";
import { beginComparison, progressOf, useComparison, useComparisonSetup } from "./live-comparison";
import { foresightMessages } from "./messages";

/** Forward, backward and joint planning of the open case, which has stages. */
export function Foresight({ chooser }: { chooser: ReactNode }): ReactElement {
  const text = useMessages(foresightMessages);
  const problems = useCaseProblems(useWorkspace(({ network }) => network));
  const { live, last } = useComparison();
  const progress = live && progressOf(live);
  const { algorithm } = useComparisonSetup();
  const { root, settingsOpen, setSettingsOpen, closeSettings, mayStart } = useLab();
  useEffect(() => {
    if (takeComparisonRequest() && mayStart()) void beginComparison();
  }, [mayStart]);

  function start(): void {
    if (!mayStart()) return;
    setSettingsOpen(false);
    void beginComparison();
  }

  return (
    <Lab
      ref={root}
      toolbar={
        <>
          {chooser}
          <CasePicker />
          <AlgorithmField
            value={algorithm}
            onChange={(chosen) => useComparisonSetup.setState({ algorithm: chosen })}
          />
          <ModelSwitches />
          <SettingsButton open={settingsOpen} onOpen={setSettingsOpen} />
        </>
      }
      notices={
        <>
          {problems && <CaseProblems problems={problems} />}
          <FailureNotice of="comparison" job={useComparison} />
          {last && <ProblemNotice of="comparison" made={sharedSettings(last.spec)} />}
        </>
      }
      drawer={settingsOpen && <SettingsPanel racing={[algorithm]} onClose={closeSettings} />}
      picture={last ? <ApproachPicture comparison={last} /> : <OpenCasePicture />}
    >
      <div className="card growth-form">
        <Button
          variant={live ? "secondary" : "primary"}
          icon={live ? Square : Play}
          toggles
          needsEntries={!live}
          onClick={live ? useComparison.stop : start}
        >
          {live ? text.stop : text.start}
        </Button>
        <SeedField />
        {progress && <progress aria-label={text.progress} value={progress.done} max={progress.all} />}
      </div>
      {last?.joint?.beyondBudget && <BudgetNotice problem={last.spec} beyond={last.joint.beyondBudget} />}
      {last && <ComparisonCard comparison={last} isLive={live !== null} />}
      <Card className={last ? "approaches" : "what-if-invitation"}>
        {!last && <h2>{text.invitation}</h2>}
        {APPROACHES.map((name) => (
          <p key={name}>
            <b>{text.approaches[name]}</b> {text.about[name]}
          </p>
        ))}
      </Card>
      {last && <p className="muted what-if-note">{text.chance}</p>}
    </Lab>
  );
}
