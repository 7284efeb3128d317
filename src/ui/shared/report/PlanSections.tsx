import { memo, type ReactElement, useEffect, useMemo } from "react";
import { minimisesTotal } from "../../../case/objective";
import { formatPlan } from "../../../case/plan";
import { hasScenarios } from "../../../case/scenarios";
import type { State } from "../../../operation/evaluation";
import { breaks } from "../../../operation/findings";
import type { PlanResult } from "../../../operation/result";
import { useLanguage, useMessages } from "../../i18n";
import { Readouts } from "../../kit";
import { builtCorridors, stateOf } from "../plan/analysis";
import { useColumnKit } from "../plan/columns";
import { TroubleLegend } from "../plan/legends";
import { flowOverlay, intactFigures, violationOverlay } from "../plan/overlays";
import { priceRange } from "../plan/prices";
import { Totals } from "../plan/Totals";
import { busTable, circuitTable, corridorTable, generatorTable, outageTable } from "../plan/tables";
import { useReasons } from "../plan/useInspection";
import { useWording } from "../plan/useWording";
import { Verdict } from "../plan/Verdict";
import { verdictMessages } from "../plan/verdict-messages";
import { priceTable, rentTable, savingsTable, scenarioTable } from "../plan/year-tables";
import { reportMessages } from "./messages";
import { ReportDiagram, ReportTable } from "./parts";

const MOST_FAILURES_LISTED = 12;
/** Each takes some pages. Past this many, only the one that binds is given in full. */
const MOST_SCENARIOS_IN_FULL = 4;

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

/** The plan, its verdict, and why each circuit is there. */
export const PlanSection = memo(function PlanSection({
  title,
  judged,
  onComplete,
}: PlanSectionProps): ReactElement {
  const text = useMessages(reportMessages);
  const language = useLanguage();
  const { network, plan } = judged;
  const kit = useColumnKit(network);
  const reasons = useReasons(judged);
  const overlay = useMemo(() => violationOverlay(judged, kit.wording), [judged, kit.wording]);
  const isComplete = reasons.size >= builtCorridors(plan).length;
  useEffect(() => {
    if (isComplete) onComplete(judged);
  }, [isComplete, judged, onComplete]);
  return (
    <>
      <h3>{title}</h3>
      <p className="report-plan">{formatPlan(network, plan) || text.emptyPlan}</p>
      <Verdict judged={judged} most={MOST_FAILURES_LISTED} />
      {network.economics && !minimisesTotal(network, judged.model) && <YearCosts judged={judged} />}
      <ReportDiagram
        caption={text.planFigure}
        network={network}
        plan={plan}
        {...overlay}
        legend={<TroubleLegend overlay={overlay} />}
      />
      <ReportTable table={circuitTable(kit, judged, reasons, language)} />
      {hasScenarios(network) && <ReportTable table={scenarioTable(kit, judged)} />}
      {network.economics && <ReportTable table={savingsTable(kit, judged, reasons)} />}
    </>
  );
});

function Operation({ view }: { view: State }): ReactElement {
  const text = useMessages(reportMessages);
  const words = useMessages(verdictMessages);
  const { network, model, plan, outages, scenario } = view;
  const kit = useColumnKit(network, scenario);
  const overlay = useMemo(
    () => ({ ...flowOverlay(view, kit.wording), busFigures: intactFigures(view) }),
    [view, kit.wording],
  );
  const inScenario = (title: string): string => (scenario === undefined ? title : `${title}: ${scenario}`);
  return (
    <>
      <h3>{inScenario(text.flows)}</h3>
      <ReportDiagram
        caption={inScenario(text.flowsFigure)}
        network={network}
        plan={plan}
        flowUnit="MW"
        {...overlay}
        legend={<TroubleLegend overlay={overlay} />}
      />
      <Totals state={view} />
      <ReportTable table={busTable(kit, view)} />
      <ReportTable table={generatorTable(kit, view)} />
      <ReportTable table={corridorTable(kit, view)} />
      {priceRange(view) && <ReportTable table={priceTable(kit, view)} />}
      {view.congestionRent != null && <ReportTable table={rentTable(kit, view)} />}
      {model.n1 && (
        <>
          <h3>{inScenario(text.outages)}</h3>
          <p>{words.outageCount(outages.filter(breaks).length, outages.length)}</p>
          <ReportTable title={null} table={outageTable(kit, view)} />
        </>
      )}
    </>
  );
}

/** Dispatch, angles, flows and outages, by scenario. */
export const OperationSections = memo(function OperationSections({
  judged,
}: {
  judged: PlanResult;
}): ReactElement {
  const text = useMessages(reportMessages);
  const all = judged.states;
  const shown = all.length > MOST_SCENARIOS_IN_FULL ? [stateOf(judged)] : all;
  return (
    <>
      {shown.map((view) => (
        <Operation key={view.scenario ?? ""} view={view} />
      ))}
      {shown !== all && <p className="muted">{text.onlyBinding(all.length)}</p>}
    </>
  );
});
