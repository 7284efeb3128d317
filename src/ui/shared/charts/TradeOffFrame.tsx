/** The axes of a chart of plans by two figures. Its caller draws the marks. */
import { extent, minIndex, nice, range, ticks } from "d3-array";
import type { MouseEvent, ReactElement, ReactNode } from "react";
import { CartesianGrid, ScatterChart, usePlotArea, XAxis, YAxis } from "recharts";
import { useFormat } from "../../i18n";
import { useTypeScale } from "../../kit";
import "./charts.css";

type Range = [number, number];
type Point = readonly [number, number];

/** From figures to pixels. `scale` follows the size of type. */
export interface Scales {
  x(value: number): number;
  y(value: number): number;
  across: Range;
  up: Range;
  scale: number;
}

export interface TradeOffFrameProps {
  summary: string;
  labels: [across: string, up: string];
  /** All that must fit. */
  points: readonly Point[];
  /** Those that a click may choose, by index. */
  choices: readonly Point[];
  onChoose?(index: number): void;
  /** Of the upright axis, whose figures must then be above 0. */
  logarithmic?: boolean;
  /** It gets a ring. */
  chosen?: Point;
  children(scales: Scales): ReactNode;
}

function rangeOf(values: number[]): Range {
  const [least = 0, most = 0] = extent(values);
  const room = 0.04 * (most - least) || 0.1 * Math.abs(most) || 1;
  return nice(least >= 0 ? Math.max(0, least - room) : least - room, most + room, 6);
}

/** The powers of ten that enclose the values. */
function decadesOf(values: number[]): number[] {
  const [least = 0, most = 0] = extent(values, Math.log10);
  return range(Math.floor(least), Math.ceil(most) + 1).map((power) => 10 ** power);
}

function Marks({
  ranges: [across, up],
  choices,
  onChoose,
  chosen,
  logarithmic,
  children,
}: TradeOffFrameProps & { ranges: Range[] }): ReactElement | null {
  const plot = usePlotArea();
  const scale = useTypeScale();
  if (!plot) return null;
  const x = (value: number): number => plot.x + (plot.width * (value - across[0])) / (across[1] - across[0]);
  const height = (value: number): number => (logarithmic ? Math.log(Math.max(value, up[0])) : value);
  const y = (value: number): number =>
    plot.y + (plot.height * (height(up[1]) - height(value))) / (height(up[1]) - height(up[0]));

  // Dots may overlap, so a click goes to the nearest.
  function choose(event: MouseEvent<SVGElement>): void {
    const frame = event.currentTarget.getBoundingClientRect();
    const at = [event.clientX - frame.left + x(across[0]), event.clientY - frame.top + y(up[1])];
    const nearest = minIndex(choices, ([a, b]) => Math.hypot(x(a) - at[0], y(b) - at[1]));
    if (nearest >= 0) onChoose?.(nearest);
  }

  return (
    <g>
      {children({ x, y, across, up, scale })}
      {chosen && (
        <circle
          cx={x(chosen[0])}
          cy={y(chosen[1])}
          r={8 * scale}
          fill="none"
          stroke="var(--text)"
          strokeWidth={2}
        />
      )}
      {onChoose && (
        // biome-ignore lint/a11y/noStaticElementInteractions: the keyboard has a control of its own beside the chart.
        <rect {...plot} className="trade-off-target" fill="transparent" onClick={choose} />
      )}
    </g>
  );
}

export function TradeOffFrame(props: TradeOffFrameProps): ReactElement {
  const { summary, labels, points, logarithmic } = props;
  const format = useFormat();
  const fontSize = 11 * useTypeScale();
  const axisText = { fill: "var(--text-muted)", fontSize };
  const ranges = [0, 1].map((axis) => rangeOf(points.map((point) => point[axis])));
  const decades = logarithmic ? decadesOf(points.map(([, value]) => value)) : undefined;
  if (decades) ranges[1] = [decades[0], decades[decades.length - 1]];
  const axis = (domain: Range) => ({
    type: "number" as const,
    domain,
    ticks: ticks(...domain, 5),
    allowDataOverflow: true,
    tick: axisText,
    tickFormatter: (value: number) =>
      Math.abs(value) >= 1e5 ? format.compact(value) : format.number(value, 3),
  });
  return (
    <ScatterChart
      responsive
      className="trade-off-plot"
      margin={{ top: fontSize, right: 1.5 * fontSize, bottom: 0, left: 4 }}
      aria-label={summary}
    >
      <CartesianGrid stroke="var(--border)" syncWithTicks />
      <XAxis
        {...axis(ranges[0])}
        dataKey="0"
        height={3.1 * fontSize}
        stroke="var(--border-strong)"
        label={{
          value: labels[0],
          position: "insideBottomRight",
          offset: 2,
          ...axisText,
        }}
      />
      <YAxis
        {...axis(ranges[1])}
        {...(decades && { scale: "log" as const, ticks: decades })}
        dataKey="1"
        width={5.5 * fontSize}
        tickLine={false}
        axisLine={false}
        label={{
          value: labels[1],
          angle: -90,
          position: "center",
          dx: -2.25 * fontSize,
          ...axisText,
        }}
      />
      <Marks {...props} ranges={ranges} />
    </ScatterChart>
  );
}
