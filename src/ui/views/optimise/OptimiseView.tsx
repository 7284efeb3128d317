import { lazy, type ReactElement, Suspense, useCallback, useDeferredValue, useMemo, useState } from "react";
import { hasRealCosts } from "../../../case/objective";
import { parsePlan } from "../../../case/plan";
import { sameNetwork } from "../../../case/references";
import { hasStages } from "../../../case/stages";
import { useMessages } from "../../i18n";
import { Lab } from "../../kit";
import { useIsStacked } from "../../kit/useMedia";
import { SettingsPanel } from "../../shared/open-case/SettingsPanel";
import { CaseProblems, InspectionError, useCaseProblems } from "../../shared/plan/plan-parts";
import { useInspection } from "../../shared/plan/useInspection";
import { FailureNotice, InterruptedNotice } from "../../shared/runs/JobNotices";
import { beginRun, replayRun, useLiveRun } from "../../shared/runs/live-run";
import { ProblemNotice } from "../../shared/runs/ProblemNotice";
import { UnsolvedNotice } from "../../shared/runs/UnsolvedNotice";
import { useLab } from "../../shared/runs/useLab";
import { useRuns } from "../../state/runs";
import { specOf, useWorkspace } from "../../state/workspace";
import { Introduction, Lead } from "./Introduction";
import { optimiseMessages } from "./messages";
import { useOverlaidRuns } from "./overlaid-runs";
import { type Layer, RunPicture } from "./RunPicture";
import { useShownRun } from "./shown-run";
import { markMessages } from "./steps/mark-messages";
import { useSteps } from "./steps/useSteps";
import { Toolbar } from "./Toolbar";
import { useToday } from "./useToday";
import { useWarmUp } from "./useWarmUp";
import "./optimise.css";

// The first screen has none of these.
const LongRunNotice = lazy(async () => ({ default: (await import("./LongRunNotice")).LongRunNotice }));
const ProgressCard = lazy(async () => ({ default: (await import("./ProgressCard")).ProgressCard }));
const ResultsCard = lazy(async () => ({ default: (await import("./ResultsCard")).ResultsCard }));
const StepCard = lazy(async () => ({ default: (await import("./steps/StepCard")).StepCard }));

/** Here the open settings would hide the run. */
const NO_ROOM_FOR_SETTINGS = "(width < 1240px)";

export default function OptimiseView(): ReactElement {
  const text = useMessages(optimiseMessages);
  const { afterStep } = useMessages(markMessages);
  const workspace = useWorkspace();
  // Deferred, so that the view is drawn in slices, between which the page answers.
  const run = useDeferredValue(useShownRun());
  const hasRecords = useRuns(({ records }) => records.length > 0);
  const problems = useCaseProblems(workspace.network);
  const { root, settingsOpen, setSettingsOpen, closeSettings, mayStart } = useLab();
  const [layer, setLayer] = useState<Layer>("circuits");

  const record = run?.record ?? null;
  const [choice, setChoice] = useState({ runId: record?.id, index: 0 });
  const chosen = record && choice.runId === record.id ? choice.index : 0;
  const steps = useSteps(run);
  const showStep = steps?.show;
  const choose = useCallback(
    (index: number) => {
      setChoice({ runId: record?.id, index });
      showStep?.(null);
    },
    [record?.id, showStep],
  );

  // The open case has the newer positions and names, so it is drawn wherever it poses the run's problem.
  const network =
    run && !sameNetwork(run.spec.network, workspace.network) ? run.spec.network : workspace.network;
  const drawn = steps?.drawn;
  const shown = drawn?.plan ?? run?.plans[chosen];
  const plan = useMemo(() => (shown ? parsePlan(network, shown.plan) : null), [network, shown]);
  // Under total cost a feasible plan may shed load, at a price.
  const mayShed = shown?.feasible === false || shown?.totalCost !== undefined;
  const needsOperation =
    layer === "flows" ||
    (record !== null && !drawn && (mayShed || hasRealCosts(network) || hasStages(network)));
  const inspection = useInspection(network, run?.spec.model ?? workspace.model, needsOperation ? plan : null);
  const isWarm = useWarmUp();
  const isStacked = useIsStacked();
  const today = useToday(workspace.network, workspace.model, !run && !problems);
  const { comparable, overlaid } = useOverlaidRuns(run?.spec, record?.id);

  const start = useCallback(
    (paused: boolean) => {
      if (!mayStart()) return;
      if (matchMedia(NO_ROOM_FOR_SETTINGS).matches) setSettingsOpen(false);
      void beginRun(specOf(useWorkspace.getState()), paused);
    },
    [mayStart, setSettingsOpen],
  );

  function caption(): string {
    if (drawn) return afterStep(String(steps.number));
    if (!record) return text.picture.soFar;
    if (shown?.feasible === false) return text.picture.nearest;
    if (chosen >= record.result.plans.length) return text.efficientPlan;
    return chosen === 0 ? text.picture.best : text.nthPlan(chosen + 1);
  }

  return (
    <Lab
      ref={root}
      lead={!run && isStacked && <Lead today={today} />}
      toolbar={<Toolbar onStart={start} settingsOpen={settingsOpen} onSettingsOpen={setSettingsOpen} />}
      notices={
        <>
          {problems && <CaseProblems problems={problems} />}
          <FailureNotice of="run" job={useLiveRun} onRetry={({ spec }) => beginRun(spec)} />
          <InterruptedNotice of="run" onAgain={replayRun} />
          {run && <ProblemNotice of="run" made={run.spec} />}
          <InspectionError {...inspection} />
        </>
      }
      drawer={settingsOpen && <SettingsPanel onClose={closeSettings} />}
      picture={
        <RunPicture
          network={network}
          spec={run?.spec}
          caption={caption()}
          shown={shown}
          plan={plan}
          marks={drawn?.marks}
          year={today.state === "unserved" ? today.judged.states[0].year : drawn?.year}
          judged={today.judged ?? inspection.judged}
          layer={layer}
          onLayer={setLayer}
        />
      }
    >
      {!run && <Introduction today={today} onRun={() => start(false)} />}
      <Suspense>{run?.live && <LongRunNotice live={run.live} />}</Suspense>
      {run?.record && <UnsolvedNotice runs={[run.record.result]} />}
      <Suspense>{run && steps && <StepCard run={run} steps={steps} />}</Suspense>
      <Suspense>{(run || isWarm) && <ProgressCard run={steps ? null : run} overlaid={overlaid} />}</Suspense>
      <Suspense>
        {(run || hasRecords) && (
          <ResultsCard
            spec={run?.spec ?? workspace}
            record={record}
            judged={drawn ? null : inspection.judged}
            chosen={drawn ? -1 : chosen}
            onChoose={choose}
            comparable={comparable}
            overlaid={overlaid}
            running={Boolean(run?.live)}
          />
        )}
      </Suspense>
    </Lab>
  );
}
