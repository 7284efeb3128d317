import { Minus, Plus } from "lucide-react";
import { type ReactElement, useMemo, useRef, useState } from "react";
import type { Plan } from "../../../case/plan";
import { planUpTo } from "../../../case/stages";
import type { PlanResult } from "../../../operation/result";
import { useMessages } from "../../i18n";
import { Button, Segmented, Select } from "../../kit";
import { useIsTouch } from "../../kit/useMedia";
import { useAcChoices } from "../../shared/ac/check";
import { type FlowUnit, LegendItem, NetworkDiagram } from "../../shared/diagram";
import { FigureMenu } from "../../shared/export/FigureMenu";
import { useCaseTexts } from "../../shared/open-case/CasePicker";
import { TroubleLegend } from "../../shared/plan/legends";
import { StageTimeline } from "../../shared/plan/StageTimeline";
import { useWording } from "../../shared/plan/useWording";
import { useWorkspace } from "../../state/workspace";
import { type Analysis, setFocus, useFocus } from "./focus";
import { inspectorMessages } from "./messages";
import { moveBus } from "./plan-editing";
import { type Picture, usePicture } from "./usePicture";
import { yearMessages } from "./year-messages";

export interface InspectorPictureProps {
  plan: Plan | null;
  otherPlan: Plan | null;
  analysis: Analysis | null;
  /** Of a case with stages: the one shown, and the result over all. */
  stage?: number;
  whole: PlanResult | null;
  /** A check's, in place of the one that the analysis gives. */
  picture?: Picture | null;
  /** Why the last click did nothing. */
  refusal: string | null;
  onRefuse(reason: string): void;
  onChange(corridor: number, by: 1 | -1): void;
}

export function InspectorPicture(props: InspectorPictureProps): ReactElement {
  const { plan, otherPlan, analysis, stage, whole, refusal, onRefuse, onChange } = props;
  const text = useMessages(inspectorMessages);
  const year = useMessages(yearMessages);
  const hints = useIsTouch() ? text.touchHints : text.hints;
  const { network, caseId } = useWorkspace();
  const { names, words } = useWording(network);
  const caseTitle = useCaseTexts(network).title;
  const { outage, selection, flowUnit, redispatched } = useFocus();
  const [soFar, otherSoFar] = useMemo(
    () => [plan, otherPlan].map((each) => each && planUpTo(network, each, stage)),
    [network, plan, otherPlan, stage],
  );
  const analysed = usePicture(analysis, soFar, otherSoFar);
  const { title: subject, overlay, legend, scenario, caption } = props.picture ?? analysed;
  const title = stage === undefined ? subject : `${network.stages?.[stage].year} · ${subject}`;
  const [tool, setTool] = useState<"add" | "remove">("add");
  const figure = useRef<HTMLDivElement>(null);
  const outages = analysis?.state.outages ?? [];
  const scenarios = analysis?.judged.states ?? [];
  const tab = analysis?.tab;
  const isOfOutages = useAcChoices(({ view }) => view === "outages") && tab === "ac";
  const choosesOutage = (tab === "outages" || isOfOutages) && outages.length > 0;
  // AC has no flows before the redispatch.
  const hasRedispatch =
    choosesOutage &&
    outages.some((one) => one.corridor === outage && one.redispatch && !one.redispatch.operation);
  const subtitle = scenario === undefined ? title : `${title}. ${words.scenario(scenario)}`;

  function click(corridor: number): void {
    if (!choosesOutage) onChange(corridor, tool === "add" ? 1 : -1);
    else if (!outages.some((tested) => tested.corridor === corridor))
      onRefuse(text.notTested(names[corridor]));
    else setFocus({ outage: corridor === outage ? null : corridor });
  }

  return (
    <>
      <div className="picture-header">
        <div>
          <h2>{title}</h2>
          <p className="picture-hint" role="status" data-refused={refusal !== null}>
            {refusal ?? caption ?? hints[choosesOutage ? "outage" : tool]}
          </p>
        </div>
        <div className="row picture-controls">
          {scenario !== undefined && (
            <Select
              className="scenario-select"
              label={year.scenario}
              value={scenario}
              options={scenarios.map(({ scenario: name = "", feasible }) => ({
                value: name,
                label: feasible ? name : year.failingScenario(name),
              }))}
              onChange={(name) => setFocus({ scenario: name })}
            />
          )}
          {hasRedispatch && (
            <Segmented
              size="small"
              label={year.redispatch.label}
              value={redispatched ? "after" : "before"}
              options={(["before", "after"] as const).map((value) => ({
                value,
                label: year.redispatch[value],
              }))}
              onChange={(chosen) => setFocus({ redispatched: chosen === "after" })}
            />
          )}
          {overlay.flows && (
            <Segmented<FlowUnit>
              size="small"
              label={text.flowUnit}
              value={flowUnit}
              options={[
                { value: "percent", label: "%" },
                { value: "MW", label: "MW" },
              ]}
              onChange={(chosen) => setFocus({ flowUnit: chosen })}
            />
          )}
          {choosesOutage ? (
            overlay.flows && (
              <Button size="small" onClick={() => setFocus({ outage: null })}>
                {text.showWorst}
              </Button>
            )
          ) : (
            <Segmented
              size="small"
              label={text.tool.label}
              value={tool}
              options={[
                { value: "add", label: text.tool.add, icon: Plus },
                { value: "remove", label: text.tool.remove, icon: Minus },
              ]}
              onChange={(chosen) => setTool(chosen)}
            />
          )}
          <FigureMenu target={figure} title={caseTitle} subtitle={subtitle} />
        </div>
      </div>
      <div className="picture-figure" ref={figure}>
        <NetworkDiagram
          network={network}
          plan={plan ?? undefined}
          stage={stage}
          {...overlay}
          flowUnit={flowUnit}
          selection={selection}
          fitKey={caseId}
          onCorridorClick={click}
          onCorridorAltClick={choosesOutage ? undefined : (corridor) => onChange(corridor, -1)}
          onBusMove={moveBus}
          legend={
            <>
              {legend}
              {overlay.flows && flowUnit === "MW" && <LegendItem sample={false}>{text.flowTags}</LegendItem>}
              <TroubleLegend overlay={overlay} />
            </>
          }
        />
      </div>
      {stage !== undefined && (
        <StageTimeline
          network={network}
          plan={plan}
          judged={whole}
          stage={stage}
          onStage={(chosen) => setFocus({ stage: chosen })}
        />
      )}
    </>
  );
}
