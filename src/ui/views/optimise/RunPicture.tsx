import { FileText, ScanSearch } from "lucide-react";
import {
  type CSSProperties,
  lazy,
  memo,
  type ReactElement,
  Suspense,
  useDeferredValue,
  useMemo,
  useRef,
  useState,
} from "react";
import type { Case } from "../../../case/model";
import { listedCost } from "../../../case/objective";
import { circuitCount, type Plan } from "../../../case/plan";
import type { PlanResult } from "../../../operation/result";
import type { RunSpec } from "../../../search/run";
import { useMessages } from "../../i18n";
import { useCostUnit } from "../../i18n/cost-unit";
import { Button, Segmented } from "../../kit";
import { AlgorithmTag } from "../../shared/algorithms/samples";
import { algorithmColour } from "../../shared/algorithms/series";
import { type CorridorMark, NetworkDiagram } from "../../shared/diagram";
import { FigureMenu } from "../../shared/export/FigureMenu";
import { useCaseTexts } from "../../shared/open-case/CasePicker";
import { moveBus } from "../../shared/open-case/move-bus";
import { builtCorridors, inStage } from "../../shared/plan/analysis";
import { TroubleLegend } from "../../shared/plan/legends";
import { flowOverlay, type Overlay, violationOverlay } from "../../shared/plan/overlays";
import { Caveats, PlanHeadline } from "../../shared/plan/plan-parts";
import { useWording } from "../../shared/plan/useWording";
import { useLiveRun } from "../../shared/runs/live-run";
import { openProblem } from "../../shared/storage/open-problem";
import { inspectPlan, reportOnPlan } from "../../state/inspected";
import { useWorkspace } from "../../state/workspace";
import { optimiseMessages } from "./messages";
import type { ShownPlan } from "./shown-run";

export type Layer = "circuits" | "flows";

interface CircuitChipsProps {
  network: Case;
  plan: Plan | null;
  colour?: string;
  onPoint(corridor: number | null): void;
}

function CircuitChips({ network, plan, colour, onPoint }: CircuitChipsProps): ReactElement {
  const text = useMessages(optimiseMessages);
  const { names, cost } = useWording(network);
  const isLive = useLiveRun(({ live }) => live !== null);
  return (
    <ul
      className="circuit-chips"
      data-live={isLive}
      aria-label={text.newCircuits}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
      tabIndex={0}
      style={{ "--new-circuit": colour } as CSSProperties}
    >
      {!plan && <li className="muted">{text.circuitsToCome}</li>}
      {plan &&
        builtCorridors(plan).map((corridor) => (
          <li key={corridor} onPointerEnter={() => onPoint(corridor)} onPointerLeave={() => onPoint(null)}>
            <b>
              {names[corridor]}
              {plan[corridor] > 1 && ` ×${plan[corridor]}`}
            </b>{" "}
            {cost(plan[corridor] * network.corridors[corridor].cost)}
          </li>
        ))}
    </ul>
  );
}

const Diagram = memo(NetworkDiagram);
const StageTimeline = lazy(async () => ({
  default: (await import("../../shared/plan/StageTimeline")).StageTimeline,
}));

/** The chosen year's; or else the first that fails, or the last, in which all is built. */
function stageToShow(
  { stages = [] }: Case,
  judged: PlanResult | null,
  chosenYear?: number,
): number | undefined {
  const year = chosenYear ?? judged?.findings.find(({ violation }) => violation)?.year;
  const index = stages.findIndex((stage) => stage.year === year);
  return stages.length === 0 ? undefined : index < 0 ? stages.length - 1 : index;
}

export interface RunPictureProps {
  network: Case;
  /** Of the run that is shown, if any. */
  spec?: RunSpec;
  caption: string;
  shown?: ShownPlan;
  plan: Plan | null;
  /** What a heuristic's step did, by corridor. */
  marks?: Map<number, CorridorMark>;
  /** To show until another is chosen. */
  year?: number;
  /** The plan's operation, where the picture needs it. */
  judged: PlanResult | null;
  layer: Layer;
  onLayer(layer: Layer): void;
}

export const RunPicture = memo(function RunPicture(props: RunPictureProps): ReactElement {
  const { network, spec, caption, shown, plan, marks, judged, layer, onLayer } = props;
  const text = useMessages(optimiseMessages);
  const wording = useWording(network);
  const { title, description } = useCaseTexts(network);
  const workspace = useWorkspace();
  const costUnit = useCostUnit({ network, model: spec?.model ?? workspace.model });
  const isRunning = useLiveRun(({ live }) => live !== null);
  const figure = useRef<HTMLDivElement>(null);
  const [pointed, setPointed] = useState<number | null>(null);
  const algorithm = spec?.search.algorithm;
  const isOpenCase = network === workspace.network;
  const [year, setYear] = useState<number>();
  const stage = stageToShow(network, judged, year ?? props.year);

  const drawn = useMemo(() => {
    let overlay: Overlay = {};
    const soFar = judged && inStage(judged, stage);
    if (soFar && layer === "flows") overlay = flowOverlay(soFar, wording);
    else if (marks) overlay = { corridorMarks: marks };
    else if (soFar && (!soFar.feasible || soFar.violations.pricedShed))
      overlay = violationOverlay(soFar, wording);
    return {
      ...overlay,
      network,
      plan: judged?.plan ?? plan ?? undefined,
      stage,
      // Among flows, colour means loading.
      planColour: algorithm && layer === "circuits" ? algorithmColour(algorithm) : undefined,
      legend: <TroubleLegend overlay={overlay} />,
      fitKey: isOpenCase ? workspace.caseId : network,
      onBusMove: isOpenCase ? moveBus : undefined,
    };
  }, [network, plan, stage, marks, judged, layer, wording, isOpenCase, workspace.caseId, algorithm]);
  // A large network is drawn in slices, between which the page answers.
  const deferred = useDeferredValue(drawn);
  const selection = useMemo(
    () => (pointed === null ? null : ({ kind: "corridor", index: pointed } as const)),
    [pointed],
  );

  function inspect(asReport: boolean): void {
    if (!spec || !shown) return;
    openProblem(spec);
    if (asReport) reportOnPlan(shown.plan, "optimise");
    else inspectPlan(shown.plan);
  }

  return (
    <>
      <div className="picture-header">
        <div className="picture-title">
          <h2 className={spec ? "picture-caption" : "picture-case"}>
            {spec ? caption : title}
            {spec && <AlgorithmTag name={spec.search.algorithm} />}
          </h2>
          {spec && shown && plan ? (
            <PlanHeadline
              network={network}
              model={spec.model}
              investment={shown.investment}
              totalCost={shown.totalCost}
              presentCost={shown.presentCost}
              feasible={shown.feasible}
              circuits={circuitCount(plan)}
            >
              {judged?.plan === plan && <Caveats judged={judged} />}
            </PlanHeadline>
          ) : (
            <p className="muted">{spec ? text.phases.starting : description}</p>
          )}
        </div>
        <div className="row">
          {spec && (
            <>
              <Segmented<Layer>
                size="small"
                label={text.layers.label}
                value={layer}
                options={(["circuits", "flows"] as const).map((value) => ({
                  value,
                  label: text.layers[value],
                }))}
                onChange={onLayer}
              />
              <Button size="small" icon={ScanSearch} disabled={!shown} onClick={() => inspect(false)}>
                {text.inspect}
              </Button>
              <Button
                size="small"
                icon={FileText}
                disabled={!shown || isRunning}
                onClick={() => inspect(true)}
              >
                {text.report}
              </Button>
            </>
          )}
          <FigureMenu
            target={figure}
            title={title}
            subtitle={shown && `${caption}: ${wording.format.cost(listedCost(shown), costUnit)}`}
          />
        </div>
      </div>
      <div className="picture-figure" ref={figure}>
        <Diagram {...deferred} selection={selection} />
      </div>
      {stage === undefined ? (
        spec && <CircuitChips colour={drawn.planColour} network={network} plan={plan} onPoint={setPointed} />
      ) : (
        <Suspense>
          <StageTimeline
            network={network}
            plan={plan}
            judged={plan && judged?.plan !== plan ? null : judged}
            colour={drawn.planColour}
            stage={stage}
            onStage={(chosen) => setYear(network.stages?.[chosen].year)}
          />
        </Suspense>
      )}
    </>
  );
});
