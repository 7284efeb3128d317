import { AudioWaveform, Dices } from "lucide-react";
import { lazy, type ReactElement, Suspense, useMemo, useState } from "react";
import { needsAcData } from "../../../case/ac-data";
import { hasOutageData } from "../../../case/outages";
import { formatPlan } from "../../../case/plan";
import { hasStages, planUpTo, stageCount, withCircuitMoved } from "../../../case/stages";
import type { PlanResult } from "../../../operation/result";
import { useLocalize, useMessages } from "../../i18n";
import { Button, Card, Lab, Loading, Notice, Tabs } from "../../kit";
import { useIsStacked } from "../../kit/useMedia";
import { useAcCheck } from "../../shared/ac/check";
import { acMessages } from "../../shared/ac/messages";
import { inStage, stateOf } from "../../shared/plan/analysis";
import { CaseProblems, InspectionError, useCaseProblems } from "../../shared/plan/plan-parts";
import { useInspection } from "../../shared/plan/useInspection";
import { useWording } from "../../shared/plan/useWording";
import { Verdict } from "../../shared/plan/Verdict";
import { reliabilityMessages } from "../../shared/reliability/messages";
import { useSubject } from "../../shared/reliability/subject";
import { useInspected } from "../../state/inspected";
import { useRoute } from "../../state/route";
import { useWorkspace } from "../../state/workspace";
import { AcPanel } from "./AcPanel";
import { ComparePanel } from "./ComparePanel";
import { CostsPanel } from "./CostsPanel";
import { FoundPlan } from "./FoundPlan";
import { type Analysis, openCheck, setFocus, type Tab, tabsOf, useFocus } from "./focus";
import { InspectorPicture } from "./InspectorPicture";
import { InspectorToolbar } from "./InspectorToolbar";
import { inspectorMessages } from "./messages";
import { CircuitsPanel, IndicesPanel, IntactPanel, OutagesPanel } from "./panels";
import { fittingPart, setPlan, useReadPlan } from "./plan-editing";
import { useChoices } from "./reliability/choices";
import { ReliabilityPanel } from "./reliability/ReliabilityPanel";
import { useReliabilityPicture } from "./reliability/useReliabilityPicture";
import { ScenariosPanel } from "./ScenariosPanel";
import { SchedulePanel } from "./SchedulePanel";
import { stageMessages } from "./stage-messages";
import { VerdictBar } from "./VerdictBar";
import "./inspector.css";

const Report = lazy(() => import("./Report"));
// The charts are large, and no other tab has one.
const RankingPicture = lazy(() => import("./reliability/RankingPicture"));

const MOST_ROOMY_TABS = 6;
const MOST_FAILURES_LISTED = 3;

function useAnalysis(tab: Tab, judged: PlanResult | null, stage: number): Analysis | null {
  const scenario = useFocus((focus) => focus.scenario);
  const soFar = judged && inStage(judged, stage);
  const state = soFar && stateOf(soFar, scenario);
  return useMemo(() => soFar && state && { tab, judged: soFar, state }, [tab, soFar, state]);
}

export default function InspectorView(): ReactElement {
  const text = useMessages(inspectorMessages);
  const { otherStage } = useMessages(stageMessages);
  const { check } = useMessages(reliabilityMessages);
  const ac = useMessages(acMessages);
  const localize = useLocalize();
  const wantsReport = useRoute().query.has("report");
  const { network, model } = useWorkspace();
  const { names } = useWording(network);
  const inspected = useInspected();
  const focus = useFocus();
  const tabs = tabsOf(network, model, focus.asked);
  const tab = tabs.includes(focus.tab) ? focus.tab : "circuits";
  const stacked = useIsStacked();
  const problems = useCaseProblems(network);
  const read = useReadPlan(network, problems ? null : inspected.plan);
  const other = useReadPlan(network, problems ? null : inspected.comparedPlan);
  const plan = read?.plan ?? null;
  // Typical figures are then on offer above the view.
  const lacksData = model.network === "ac" && needsAcData(network);
  const inspection = useInspection(network, model, lacksData ? null : plan);
  const { judged, pending } = inspection;
  const stage = Math.min(focus.stage, stageCount(network) - 1);
  const acCheck = useAcCheck(network, model, tab === "ac" ? plan : null);
  const analysis = useAnalysis(tab, judged, stage);
  const acAnalysis = useAnalysis(tab, acCheck.judged, stage);
  const subject = useSubject(network, tab === "reliability" ? plan : null);
  const reliabilityPicture = useReliabilityPicture(subject?.checks[stage]);
  const isRanking = useChoices(({ view }) => view === "ranking") && subject && hasOutageData(subject.network);

  // A refusal shows until something else happens.
  const moment = `${inspected.plan} ${tab} ${focus.outage} ${stage}`;
  const [refused, setRefused] = useState<{ moment: string; reason: string } | null>(null);
  if (refused && refused.moment !== moment) setRefused(null);
  const refuse = (reason: string): void => setRefused({ moment, reason });

  function change(corridor: number, by: 1 | -1, at = stage): void {
    if (!plan) return;
    const place = at * network.corridors.length + corridor;
    const circuits = planUpTo(network, plan)[corridor] + by;
    const { maxNew } = network.corridors[corridor];
    if (circuits < 0) refuse(text.noneToRemove(names[corridor]));
    else if (circuits > maxNew) refuse(text.full(names[corridor], maxNew));
    else if (plan[place] + by < 0) refuse(otherStage(names[corridor], network.stages?.[at].year ?? 0));
    else setPlan(formatPlan(network, plan.with(place, plan[place] + by)));
  }

  function move(corridor: number, from: number, to: number): void {
    // A second click may come before the table has followed the first.
    if (plan?.[from * network.corridors.length + corridor])
      setPlan(formatPlan(network, withCircuitMoved(network, plan, corridor, from, to)));
  }

  function panel({ judged, state }: Analysis, whole: PlanResult): ReactElement {
    if (tab === "circuits" && whole.stages)
      return <SchedulePanel judged={whole} onChange={change} onMove={move} />;
    if (tab === "circuits") return <CircuitsPanel judged={judged} onChange={change} />;
    if (subject) return <ReliabilityPanel subject={subject} stage={stage} />;
    if (tab === "ac" && plan)
      return <AcPanel check={acCheck} plan={plan} state={acAnalysis?.state ?? null} />;
    if (tab === "scenarios") return <ScenariosPanel judged={judged} view={state} />;
    if (tab === "costs") return <CostsPanel judged={judged} view={state} />;
    if (tab === "intact") return <IntactPanel judged={state} />;
    if (tab === "indices") return <IndicesPanel judged={judged} />;
    if (tab === "compare") return <ComparePanel judged={whole} other={other} />;
    return <OutagesPanel judged={state} />;
  }

  if (wantsReport && pending) return <Loading />;
  if (wantsReport && judged) return <Report judged={judged} />;
  return (
    <Lab
      toolbar={<InspectorToolbar usable={plan !== null} />}
      notices={
        <>
          <FoundPlan />
          {stacked && judged && <VerdictBar judged={judged} pending={pending} />}
        </>
      }
      picture={
        isRanking ? (
          <Suspense fallback={<Loading />}>
            <RankingPicture subject={subject} stage={stage} />
          </Suspense>
        ) : (
          <InspectorPicture
            picture={reliabilityPicture}
            plan={plan}
            otherPlan={other?.plan ?? null}
            analysis={acAnalysis ?? analysis}
            stage={hasStages(network) && !problems ? stage : undefined}
            whole={acCheck.judged ?? judged}
            refusal={refused?.reason ?? null}
            onRefuse={refuse}
            onChange={change}
          />
        )
      }
    >
      {problems && <CaseProblems problems={problems} />}
      {read?.error && (
        <Notice
          tone="warning"
          title={text.unfit}
          actions={
            <Button onClick={() => setPlan(fittingPart(network, inspected.plan))}>{text.dropUnfit}</Button>
          }
        >
          {localize(read.error)}
        </Notice>
      )}
      <InspectionError {...inspection} />
      {pending && !analysis && <Loading />}
      {analysis && judged && (
        <>
          <Card className="verdict-card" data-tab={tab} aria-label={text.verdict} aria-busy={pending}>
            <Verdict judged={judged} most={MOST_FAILURES_LISTED} />
            <div className="row plan-checks">
              {model.network !== "ac" && tab !== "ac" && (
                <Button size="small" icon={AudioWaveform} onClick={() => openCheck("ac")}>
                  {ac.check}
                </Button>
              )}
              {tab !== "reliability" && (
                <Button
                  size="small"
                  icon={Dices}
                  onClick={() => {
                    useChoices.setState({ view: "result" });
                    openCheck("reliability");
                  }}
                >
                  {check}
                </Button>
              )}
            </div>
          </Card>
          <Card
            flush
            className="details-card"
            data-many-tabs={tabs.length > MOST_ROOMY_TABS}
            aria-label={text.details}
            aria-busy={pending}
          >
            <Tabs
              label={text.details}
              value={tab}
              options={tabs.map((value) => ({ value, label: text.tabs[value] }))}
              onChange={(chosen) => setFocus({ tab: chosen, selection: null })}
            >
              {panel(analysis, judged)}
            </Tabs>
          </Card>
        </>
      )}
    </Lab>
  );
}
