import { type ReactElement, useRef, useState } from "react";
import type { Effort } from "../../../study/convergence";
import type { RaceFrame, RaceLane } from "../../../workers/race-session";
import { useFormat, useLocalize, useMessages } from "../../i18n";
import { FullScreenButton, Help } from "../../kit";
import { algorithmColour, algorithmLabel } from "../../shared/algorithms/series";
import type { Curve, Stroke } from "../../shared/charts/ChartCurves";
import { CostChart } from "../../shared/charts/CostChart";
import { type CurvePoint, thinned } from "../../shared/charts/curves";
import { EffortChoice } from "../../shared/charts/EffortChoice";
import { costChartMessages } from "../../shared/charts/messages";
import { FigureMenu } from "../../shared/export/FigureMenu";
import { useCaseTexts } from "../../shared/open-case/CasePicker";
import { useBestKnown } from "../../shared/plan/known-plans";
import type { Race } from "../../shared/runs/live-race";
import { raceMessages } from "./messages";
import { RaceTransport } from "./RaceToolbar";
import { lastGeneration } from "./standing";
import { rewind } from "./stepping";

const FEASIBLE = { width: 4, stepped: true };
const INFEASIBLE = { width: 2, dashes: "2 4" };

/** The frames before the first feasible plan. */
function infeasiblePart(frames: readonly RaceFrame[]): RaceFrame[] {
  return frames.filter(({ bestFeasible }) => bestFeasible === null);
}

function useCurves(lanes: readonly RaceLane[], generation: number, by: Effort): Curve[] {
  const text = useMessages(raceMessages);
  const localize = useLocalize();
  const pointOf = (frame: RaceFrame): CurvePoint => ({
    effort: by === "generations" ? frame.generation : frame.evaluations,
    cost: frame.bestFeasible ?? frame.bestFitness,
  });

  function curvesOf({ spec: { search } }: RaceLane, frames: readonly RaceFrame[], faint: boolean): Curve[] {
    const name = localize(algorithmLabel(search.algorithm));
    const early = infeasiblePart(frames);
    const feasible = thinned(frames.filter(({ bestFeasible }) => bestFeasible !== null).map(pointOf));
    const rises = early.filter(
      ({ raisedAlpha }, index) => raisedAlpha && early[index - 1]?.raisedAlpha !== raisedAlpha,
    );
    const id = `${search.algorithm}${faint ? " whole" : ""}`;
    const common = { colour: algorithmColour(search.algorithm), faint };
    const label = faint ? undefined : name;
    return [
      { ...common, ...FEASIBLE, id, name, label, points: feasible },
      {
        ...common,
        ...INFEASIBLE,
        id: `${id} fitness`,
        name: text.fitnessOf(name),
        label: feasible.length === 0 ? label : undefined,
        points: thinned(early.map(pointOf)),
        rises: faint ? undefined : rises.map(pointOf),
      },
    ];
  }

  // The shorter curve lies on top, where two share a cost.
  const extent = ({ frames }: RaceLane): number =>
    frames.length > 0 ? pointOf(frames[frames.length - 1]).effort : 0;
  const shown = lanes
    .toSorted((a, b) => extent(a) - extent(b))
    .flatMap((lane) =>
      curvesOf(
        lane,
        lane.frames.filter((frame) => frame.generation <= generation),
        false,
      ),
    );
  const toCome =
    generation < lastGeneration(lanes) ? lanes.flatMap((lane) => curvesOf(lane, lane.frames, true)) : [];
  return [...shown, ...toCome].filter(({ points }) => points.length > 0);
}

function Scrubber({
  last,
  generation,
  disabled,
}: {
  last: number;
  generation: number;
  disabled: boolean;
}): ReactElement {
  const text = useMessages(raceMessages);
  const format = useFormat();
  const position = text.generationOf(format.number(generation), format.number(last));
  return (
    <label className="race-scrubber">
      <span>
        {text.generation} <b>{format.number(generation)}</b>
      </span>
      <input
        type="range"
        aria-label={text.generation}
        aria-valuetext={position}
        min={0}
        max={last}
        value={generation}
        disabled={disabled}
        onChange={({ target }) => rewind(target.valueAsNumber)}
      />
    </label>
  );
}

export interface RaceChartProps {
  lanes: readonly RaceLane[];
  generation: number;
  /** Absent before the start. */
  state?: Race["state"];
  onStart(paused: boolean): void;
}

export function RaceChart({ lanes, generation, state, onStart }: RaceChartProps): ReactElement {
  const text = useMessages(raceMessages);
  const words = useMessages(costChartMessages);
  const [by, setBy] = useState<Effort>("evaluations");
  const figure = useRef<HTMLDivElement>(null);
  const { network, model, seed } = lanes[0].spec;
  const { title } = useCaseTexts(network);
  const known = useBestKnown(network, model);
  const curves = useCurves(lanes, generation, by);
  const isMoving = state === "running" || state === "pausing";
  const kinds: Stroke[] = [
    { ...FEASIBLE, id: "feasible", name: text.feasible, colour: "var(--circuit)" },
    { ...INFEASIBLE, id: "fitness", name: text.fitness, colour: "var(--circuit)" },
  ];

  return (
    <section className="card race-chart" aria-label={text.chart}>
      <div className="race-chart-bar">
        <RaceTransport onStart={onStart} />
        <Scrubber last={lastGeneration(lanes)} generation={generation} disabled={isMoving || !state} />
        <EffortChoice value={by} onChange={setBy} />
        <div className="race-chart-actions">
          <Help subject={text.chart}>
            {[...text.help, words.fitnessHelp, words.scaleHelp, words.riseHelp].map((paragraph) => (
              <p key={paragraph}>{paragraph}</p>
            ))}
          </Help>
          <FigureMenu
            target={figure}
            title={`${text.chart}: ${title}`}
            subtitle={text.seed(seed)}
            disabled={curves.length === 0}
          />
          <FullScreenButton subject={text.chart} />
        </div>
      </div>
      <div className="race-figure" ref={figure}>
        <CostChart
          problem={lanes[0].spec}
          history={lanes.flatMap(({ frames }) => infeasiblePart(frames))}
          strokes={kinds}
          isLive={isMoving || state === "paused"}
          {...{ curves, by, known, isMoving }}
        />
      </div>
    </section>
  );
}
