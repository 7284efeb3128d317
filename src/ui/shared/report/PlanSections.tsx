import { Fragment, memo, type ReactElement, useEffect, useMemo } from "react";
import { minimisesTotal } from "../../../case/objective";
import { formatPlan } from "../../../case/plan";
import { hasScenarios } from "../../../case/scenarios";
import type { State } from "../../../operation/evaluation";
import { breaks } from "../../../operation/findings";
import type { PlanResult } from "../../../operation/result";
import { useLanguage, useMessages } from "../../i18n";
import { Readouts } from "../../kit";
import { builtCorridors, inStage, nameOf } from "../plan/analysis";
import { useColumnKit } from "../plan/columns";
import { TroubleLegend } from "../plan/legends";
import { flowOverlay, intactFigures, violationOverlay } from "../plan/overlays";
import { priceRange } from "../plan/prices";
import { scheduleMessages } from "../plan/schedule-messages";
import { stageTable, waitTable } from "../plan/schedule-tables";
import { Totals } from "../plan/Totals";
import { busTable, circuitTable, corridorTable, generatorTable, outageTable } from "../plan/tables";
import { useReasons, useWaits } from "../plan/useInspection";
import { useWording } from "../plan/useWording";
import { Verdict } from "../plan/Verdict";
import { verdictMessages } from "../plan/verdict-messages";
import { priceTable, rentTable, savingsTable, scenarioTable } from "../plan/year-tables";
import { VoltageFigures } from "./AcSection";
import { reportMessages } from "./messages";
import { ReportDiagram, ReportTable } from "./parts";

const MOST_FAILURES_LISTED = 12;
/** Each takes some pages. Past this many, only the one that binds is given in full. */
const MOST_STATES_IN_FULL = 4;

/** Where the verdict leaves them out, because they were not minimised. */
function YearCosts({ judged: { network, costs } }: { judged: PlanResult }): ReactElement {
  const text = { ...useMessages(verdictMessages), ...useMessages(reportMessages) };
  const { costPerYear } = useWording(network);
  const keys = ["annualInvestment", "generationCost", "sheddingCost", "totalCost"] as const;
  return <Readouts items={keys.map((key) => ({ label: text[key], value: costPerYear(costs[key] ?? 0) }))} />;
}

export interface PlanSectionProps {
  title: string;
  judged: PlanResult;
  /** Each circuit's reason takes an evaluation of its own; this is called when all are in. */
  onComplete(judged: PlanResult): void;
}

function PlanFigure(props: { caption: string; judged: PlanResult; stage?: number }): ReactElement {
  const { caption, judged, stage } = props;
  const wording = useWording(judged.network);
  const overlay = useMemo(() => violationOverlay(inStage(judged, stage), wording), [judged, stage, wording]);
  return (
    <ReportDiagram
      caption={caption}
      network={judged.network}
      plan={judged.plan}
      stage={stage}
      {...overlay}
      legend={<TroubleLegend overlay={overlay} />}
    />
  );
}

type DetailsProps = Omit<PlanSectionProps, "title">;

function useCompletion({ judged, onComplete }: DetailsProps, answers: number): void {
  const isComplete = answers >= builtCorridors(judged.plan).length;
  useEffect(() => {
    if (isComplete) onComplete(judged);
  }, [isComplete, judged, onComplete]);
}

function PlanDetails(props: DetailsProps): ReactElement {
  const text = useMessages(reportMessages);
  const language = useLanguage();
  const { judged } = props;
  const { network } = judged;
  const kit = useColumnKit(network);
  const reasons = useReasons(judged);
  useCompletion(props, reasons.size);
  return (
    <>
      {network.economics && !minimisesTotal(network, judged.model) && <YearCosts judged={judged} />}
      <PlanFigure caption={text.planFigure} judged={judged} />
      <ReportTable table={circuitTable(kit, judged, reasons, language)} />
      {hasScenarios(network) && <ReportTable table={scenarioTable(kit, judged)} />}
      {network.economics && <ReportTable table={savingsTable(kit, judged, reasons)} />}
    </>
  );
}

function ScheduleDetails(props: DetailsProps): ReactElement {
  const text = useMessages(scheduleMessages);
  const language = useLanguage();
  const { judged } = props;
  const { network, stages = [] } = judged;
  const kit = useColumnKit(network);
  const waits = useWaits(judged);
  useCompletion(props, waits.size);
  // Of many stages, the first and the last show every circuit.
  const drawn = stages.length > MOST_STATES_IN_FULL ? [0, stages.length - 1] : [...stages.keys()];
  return (
    <>
      <ReportTable table={stageTable(kit, judged, language)} />
      <ReportTable table={waitTable(kit, judged, waits, language)} />
      {drawn.map((stage) => (
        <Fragment key={stage}>
          <PlanFigure caption={text.figure(stages[stage].year)} judged={judged} stage={stage} />
          {hasScenarios(network) && <ReportTable table={scenarioTable(kit, stages[stage].result)} />}
        </Fragment>
      ))}
    </>
  );
}

/** The plan, its verdict, and why each circuit is there. */
export const PlanSection = memo(function PlanSection({ title, ...details }: PlanSectionProps): ReactElement {
  const text = useMessages(reportMessages);
  const { judged } = details;
  return (
    <>
      <h3>{title}</h3>
      <p className="report-plan">{formatPlan(judged.network, judged.plan) || text.emptyPlan}</p>
      <Verdict judged={judged} most={MOST_FAILURES_LISTED} />
      {judged.stages ? <ScheduleDetails {...details} /> : <PlanDetails {...details} />}
    </>
  );
});

function Operation({ view }: { view: State }): ReactElement {
  const text = useMessages(reportMessages);
  const { flows, flowsFigure } = view.model.network === "transport" ? text.transport : text;
  const words = useMessages(verdictMessages);
  const { network, model, plan, outages } = view;
  const name = nameOf(view);
  const kit = useColumnKit(network, name);
  const overlay = useMemo(
    () => ({ ...flowOverlay(view, kit.wording), busFigures: intactFigures(view) }),
    [view, kit.wording],
  );
  const inState = (title: string): string => (name === undefined ? title : `${title}: ${name}`);
  return (
    <>
      <h3>{inState(flows)}</h3>
      <ReportDiagram
        caption={inState(flowsFigure)}
        network={network}
        plan={plan}
        flowUnit="MW"
        {...overlay}
        legend={<TroubleLegend overlay={overlay} />}
      />
      {view.voltages && <VoltageFigures state={view} />}
      <Totals state={view} />
      <ReportTable table={busTable(kit, view)} />
      <ReportTable table={generatorTable(kit, view)} />
      <ReportTable table={corridorTable(kit, view)} />
      {priceRange(view) && <ReportTable table={priceTable(kit, view)} />}
      {view.congestionRent != null && <ReportTable table={rentTable(kit, view)} />}
      {model.n1 && (
        <>
          <h3>{inState(text.outages)}</h3>
          <p>{words.outageCount(outages.filter(breaks).length, outages.length)}</p>
          <ReportTable title={null} table={outageTable(kit, view)} />
        </>
      )}
    </>
  );
}

/** Dispatch, angles, flows and outages, by stage and scenario. */
export const OperationSections = memo(function OperationSections({
  judged,
}: {
  judged: PlanResult;
}): ReactElement {
  const text = useMessages(reportMessages);
  const ofSchedule = useMessages(scheduleMessages);
  const all = judged.states;
  const shown = all.length > MOST_STATES_IN_FULL ? [all[judged.binding]] : all;
  return (
    <>
      {shown.map((view) => (
        <Operation key={nameOf(view) ?? ""} view={view} />
      ))}
      {shown !== all && (
        <p className="muted">{(judged.stages ? ofSchedule : text).onlyBinding(all.length)}</p>
      )}
    </>
  );
});
