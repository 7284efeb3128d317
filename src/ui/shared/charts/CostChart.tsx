import { extent, max, min, nice, ticks } from "d3-array";
import { memo, type ReactElement, useMemo } from "react";
import { CartesianGrid, Line, LineChart, Tooltip, usePlotArea, XAxis, YAxis } from "recharts";
import { costKeyOf, listedCost } from "../../../case/objective";
import type { Problem } from "../../../case/problem";
import type { Reference } from "../../../case/references";
import type { Effort } from "../../../study/convergence";
import { useFormat, useMessages } from "../../i18n";
import { useCostUnit } from "../../i18n/cost-unit";
import { useTypeScale } from "../../kit";
import { LegendItem } from "../diagram";
import { ChartCurves, type Curve, type Level, RISE_MARK, type Stroke } from "./ChartCurves";
import { type CostScale, costScale, evenScale, SHARE_SCALE } from "./cost-scale";
import { type ChartRow, chartRows, undercuts } from "./curves";
import { costChartMessages } from "./messages";
import "./charts.css";

const LEAST_EFFORT_SHOWN = 10;
const COST_STEP = 1.2;

interface FrameProps {
  scale: CostScale;
  lastEffort: number;
  costUnit: string;
  effortLabel: string;
  costLabel: string;
  fontSize: number;
}

/**
 * recharts works everything out again for a part whose props change, so the parts are kept apart from the data.
 * Ticks are plain text: its own are measured one by one, and each measurement lays the page out.
 */
const Frame = memo(function Frame({
  scale,
  lastEffort,
  costUnit,
  effortLabel,
  costLabel,
  fontSize,
}: FrameProps): ReactElement {
  const axisText = { fill: "var(--text-muted)", fontSize };
  const format = useFormat();
  const tickText = (height: number): string => {
    const cost = scale.costAt(height);
    return cost >= 1e5 ? format.compact(cost) : format.number(cost, 3);
  };
  return (
    <>
      <CartesianGrid vertical={false} stroke="var(--border)" syncWithTicks />
      <XAxis
        type="number"
        dataKey="effort"
        domain={[0, lastEffort]}
        allowDataOverflow
        ticks={ticks(0, lastEffort, lastEffort < 1e3 ? 5 : lastEffort < 2e3 ? 3 : 4)}
        interval={0}
        height={3.1 * fontSize}
        tick={({ x, y, payload }) => (
          <text className="chart-tick" x={x} y={y} dy="0.8em" textAnchor="middle" {...axisText}>
            {lastEffort < 1e5 ? format.number(payload.value) : format.compact(payload.value)}
          </text>
        )}
        stroke="var(--border-strong)"
        label={{ value: effortLabel, position: "insideBottomRight", offset: 2, ...axisText }}
      />
      <YAxis
        type="number"
        domain={scale.domain}
        allowDataOverflow
        ticks={scale.ticks}
        interval={0}
        width={5.5 * fontSize}
        tick={({ x, y, payload }) => (
          <text className="chart-tick" x={x} y={y} dy="0.35em" textAnchor="end" {...axisText}>
            {tickText(payload.value)}
          </text>
        )}
        tickLine={false}
        axisLine={false}
        label={{ value: costLabel, angle: -90, position: "center", dx: -2.25 * fontSize, ...axisText }}
      />
      <Tooltip
        isAnimationActive={false}
        wrapperClassName="convergence-tooltip"
        contentStyle={{ background: "var(--surface)", borderColor: "var(--border)", padding: "4px 8px" }}
        itemStyle={{ color: "var(--text)", padding: 0 }}
        separator=": "
        labelFormatter={(effort) => `${effortLabel} ${format.number(Number(effort))}`}
        formatter={(height) => format.cost(scale.costAt(Number(height)), costUnit)}
      />
    </>
  );
});

/** With `dot={false}`, recharts would still mark a lone point. */
const noDot = (): null => null;

/** Unseen, but for its dot and its line in the tooltip. */
const Probe = memo(function Probe({ id, name, colour }: Pick<Curve, "id" | "name" | "colour">): ReactElement {
  return (
    <Line
      name={name}
      dataKey={(row: ChartRow) => row.heights.get(id)}
      stroke={colour}
      strokeWidth={0}
      dot={noDot}
      isAnimationActive={false}
    />
  );
});

/** The nearest power of `ratio` at or below the value. */
function stepBelow(value: number, ratio: number): number {
  return Math.min(value, ratio ** Math.floor(Math.log(value) / Math.log(ratio)));
}

/** Inside the drawing, so that a saved figure says it too. */
function ScaleNote({ cost, fontSize }: { cost: string; fontSize: number }): ReactElement | null {
  const text = useMessages(costChartMessages);
  const plot = usePlotArea();
  if (!plot) return null;
  return (
    <text
      className="chart-scale-note"
      x={plot.x + plot.width}
      y={fontSize}
      fontSize={fontSize}
      textAnchor="end"
    >
      {text.scale(cost)}
    </text>
  );
}

export interface CostChartProps {
  problem: Problem;
  curves: readonly Curve[];
  by: Effort;
  /** The scale is stretched there, or at the lowest curve. */
  known?: Pick<Reference, "investment" | "totalCost" | "presentCost" | "status">;
  /** One that has been proved. */
  bound?: number | null;
  /** Of the runs whose fitness is drawn: below the known cost it needs a word. */
  history?: Parameters<typeof undercuts>[0];
  /** What the legend lists. Default: the curves. */
  strokes?: readonly Stroke[];
  /** Default: cost and fitness. */
  measure?: string;
  /** No curve carries a penalty, so the scale need not be stretched. */
  isEven?: boolean;
  /** The curves are percentages, and no costs. */
  isShare?: boolean;
  /** More points will come. */
  isLive?: boolean;
  /** While points pour in, the chart does without a tooltip. */
  isMoving?: boolean;
}

/** Costs against the effort spent, on the scale of `costScale` unless `isEven`: of a run, a race or a study. */
export function CostChart(props: CostChartProps): ReactElement {
  const {
    problem,
    curves,
    bound,
    history = [],
    strokes = curves,
    isShare,
    isEven = isShare,
    isLive,
    isMoving,
  } = props;
  const text = useMessages(costChartMessages);
  const format = useFormat();
  const problemUnit = useCostUnit(problem);
  const costUnit = isShare ? "%" : problemUnit;
  const cost = text[costKeyOf(problem.network, problem.model)];
  const measure = props.measure ?? (isEven ? cost : text.andFitness(cost));
  const [effortLabel, costLabel] = [text[props.by], `${measure} (${costUnit})`];
  const known = props.known && listedCost(props.known);
  const knownTitle = props.known?.status === "optimal" ? text.optimal : text.known;
  const level = (id: string, cost: number | null | undefined, width: number, dashes: string): Level[] =>
    typeof cost === "number"
      ? [{ id, name: `${id}: ${format.cost(cost, costUnit)}`, cost, colour: "var(--text)", width, dashes }]
      : [];
  const levels = [...level(knownTitle, known, 1.2, "6 4"), ...level(text.bound, bound, 1.5, "1 3")];
  const hasRises = curves.some(({ rises }) => rises?.length);
  const fontSize = 12 * useTypeScale();
  // The mark of a rise stands above its point.
  const headroom = hasRises ? 2.3 : 1.5;
  const margin = useMemo(
    () => ({ top: headroom * fontSize, right: 2 * fontSize, bottom: 0, left: 4 }),
    [fontSize, headroom],
  );

  // New axes are the costly part of a drawing, so during a run they move in large steps.
  const points = curves.flatMap((curve) => curve.points.concat(curve.band ?? []));
  const reached = min(points, ({ cost }) => cost);
  const isAhead = reached !== undefined && reached < (known ?? Infinity);
  const best = isAhead ? (isLive ? stepBelow(reached, COST_STEP) : reached) : (known ?? 0);
  const [lowest = 0, highest = 0] = extent([...points, ...levels, { cost: best }], ({ cost }) => cost);
  const scale = useMemo(
    () => (isShare ? SHARE_SCALE : isEven ? evenScale(lowest, highest) : costScale(best, [lowest, highest])),
    [isShare, isEven, best, lowest, highest],
  );
  const effort = Math.max(LEAST_EFFORT_SHOWN, max(points, (point) => point.effort) ?? 0);
  const lastEffort = nice(0, effort, isLive ? 1 : 8)[1];
  const probed = isMoving ? [] : curves.filter(({ faint }) => !faint);

  return (
    <>
      <LineChart
        responsive
        className="convergence-plot"
        data={isMoving ? undefined : chartRows(probed, scale.heightOf)}
        margin={margin}
        data-empty={points.length === 0}
        aria-label={`${measure} · ${effortLabel}`}
      >
        <Frame {...{ scale, lastEffort, costUnit, effortLabel, costLabel, fontSize }} />
        {points.length > 0 && !isEven && (
          <ScaleNote
            cost={format.cost(isAhead ? Number(best.toPrecision(3)) : best, costUnit)}
            fontSize={fontSize}
          />
        )}
        <ChartCurves curves={curves} levels={levels} scale={scale} lastEffort={lastEffort} />
        {probed.map(({ id, name, colour }) => (
          <Probe key={id} id={id} name={name} colour={colour} />
        ))}
      </LineChart>
      <ul className="diagram-legend convergence-legend" aria-label={text.legend}>
        {[...strokes, ...levels].map(({ id, name, colour, width, dashes }) => (
          <LegendItem
            key={id}
            sample={<path d="M0 7H24" stroke={colour} strokeWidth={width} strokeDasharray={dashes} />}
          >
            {name}
          </LegendItem>
        ))}
        {hasRises && (
          <LegendItem sample={<path d={RISE_MARK} transform="translate(17 3)" fill="var(--text-muted)" />}>
            {text.rise}
          </LegendItem>
        )}
      </ul>
      {known !== undefined && undercuts(history, known) && (
        <p className="convergence-note">{text.belowKnown(knownTitle)}</p>
      )}
    </>
  );
}
