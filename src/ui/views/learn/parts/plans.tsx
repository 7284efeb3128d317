/** What the steps about the network share: the reader's plan, its editor and its verdict. */
import { max } from "d3-array";
import { Eraser, Lightbulb, Minus, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { UserError } from "../../../../case/localized";
import type { Case, ModelSettings } from "../../../../case/model";
import type { Plan } from "../../../../case/plan";
import type { Outage, State } from "../../../../operation/evaluation";
import { breaks, harmOf } from "../../../../operation/findings";
import type { PlanResult } from "../../../../operation/result";
import { Button } from "../../../kit";
import { NetworkDiagram, type NetworkDiagramProps } from "../../../shared/diagram";
import { TroubleLegend } from "../../../shared/plan/legends";
import { useInspection } from "../../../shared/plan/useInspection";
import { useWording } from "../../../shared/plan/useWording";
import { GENES, GENOME, NAMES, NETWORK, optimumOf } from "../example";
import { changeCircuits, changePlace, withCircuit } from "../usePlace";
import { useTourWording } from "../useTourWording";
import { cssVariables } from "./genes";

/** A failure goes to the view's error boundary. */
export function useJudged(
  plan: Plan | null,
  model: ModelSettings,
  network: Case = NETWORK,
): PlanResult | null {
  const { judged, error } = useInspection(network, model, plan);
  if (error) throw new UserError(error);
  return judged;
}

export function PlanDiagram({
  judged,
  ...rest
}: { judged: PlanResult | State } & Partial<NetworkDiagramProps>): ReactElement {
  return (
    <NetworkDiagram
      network={judged.network}
      plan={judged.plan}
      legend={<TroubleLegend overlay={rest} />}
      {...rest}
    />
  );
}

/** A small diagram beside a board. */
export function PlanSketch(props: Partial<NetworkDiagramProps>): ReactElement {
  return (
    <NetworkDiagram
      network={NETWORK}
      className="plan-sketch"
      showCandidates={false}
      legend={false}
      {...props}
    />
  );
}

export interface PlanEditorProps {
  plan: Plan;
  /** For its cost unit. */
  network?: Case;
  /** Default: the reader's plan changes, in the address. */
  onChange?(plan: Plan): void;
}

/** The plan as a row of counters: the same row that the search will call its genes. */
export function PlanEditor({ plan, network = NETWORK, onChange }: PlanEditorProps): ReactElement {
  const { tour } = useTourWording();
  const { cost } = useWording(network);
  function change(gene: number, by: 1 | -1): void {
    if (onChange) onChange(withCircuit(plan, gene, by));
    else changeCircuits(plan, gene, by);
  }
  return (
    <fieldset className="plan-editor" aria-label={tour.editor}>
      {GENES.map((gene) => (
        <div key={gene} data-built={plan[gene] > 0}>
          <span className="counter-name">
            {NAMES[gene]} <small>{cost(GENOME.cost[gene])}</small>
          </span>
          <button
            type="button"
            aria-label={tour.remove(NAMES[gene])}
            aria-disabled={plan[gene] === 0}
            onClick={() => change(gene, -1)}
          >
            <Minus aria-hidden />
          </button>
          <b>{plan[gene]}</b>
          <button
            type="button"
            aria-label={tour.add(NAMES[gene])}
            aria-disabled={plan[gene] === GENOME.maxNew[gene]}
            onClick={() => change(gene, 1)}
          >
            <Plus aria-hidden />
          </button>
        </div>
      ))}
    </fieldset>
  );
}

export function PlanShortcuts({ model }: { model: ModelSettings }): ReactElement {
  const { tour } = useTourWording();
  return (
    <div className="row">
      <Button icon={Eraser} onClick={() => changePlace({ plan: "" })}>
        {tour.clear}
      </Button>
      <Button icon={Lightbulb} onClick={() => changePlace({ plan: optimumOf(model).plan })}>
        {tour.showOptimum}
      </Button>
    </div>
  );
}

export interface Bar {
  corridor: number;
  /** From 0 to 1. */
  share: number;
  text: string;
}

export interface CorridorBarsProps {
  label: string;
  bars: readonly Bar[];
  /** For bars of something other than corridors. */
  names?: readonly string[];
  colour: string;
  selected?: number;
  onSelect(corridor: number): void;
}

/** A bar chart by corridor, in which a bar chooses its corridor. */
export function CorridorBars({
  label,
  bars,
  names = NAMES,
  colour,
  selected,
  onSelect,
}: CorridorBarsProps): ReactElement {
  return (
    <fieldset className="corridor-bars" data-named={names !== NAMES}>
      <legend>{label}</legend>
      {bars.map(({ corridor, share, text }) => (
        <button
          key={corridor}
          type="button"
          aria-pressed={corridor === selected}
          style={cssVariables({ share, colour })}
          onClick={() => onSelect(corridor)}
        >
          <b>{names[corridor]}</b> <i /> <span>{text}</span>
        </button>
      ))}
    </fieldset>
  );
}

export function OutageBars({
  outages,
  ...choice
}: { outages: readonly Outage[] } & Pick<CorridorBarsProps, "selected" | "onSelect">): ReactElement {
  const { tour, format } = useTourWording();
  const worst = max(outages, harmOf) || 1;
  return (
    <CorridorBars
      label={tour.outageBars}
      colour="var(--loading-over)"
      bars={outages.map((each) => ({
        corridor: each.corridor,
        share: breaks(each) ? harmOf(each) / worst : 0,
        text: breaks(each) ? format.power(harmOf(each)) : tour.holds,
      }))}
      {...choice}
    />
  );
}
