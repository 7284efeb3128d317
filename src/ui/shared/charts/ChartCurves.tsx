import type { ReactElement } from "react";
import { Curve as Path, usePlotArea, useXAxisScale, useYAxisScale, ZIndexLayer } from "recharts";
import { useTypeScale } from "../../kit";
import type { CostScale } from "./cost-scale";
import type { CurvePoint } from "./curves";
import { placeLabels } from "./labels";

export interface Stroke {
  id: string;
  name: string;
  colour: string;
  width: number;
  dashes?: string;
}

export interface Curve extends Stroke {
  points: CurvePoint[];
  stepped?: boolean;
  /** Drawn pale, and left out of the tooltip: what is yet to come. */
  faint?: boolean;
  /** Written at its last point. */
  label?: string;
  /** Where the penalty was raised. */
  rises?: CurvePoint[];
  /** The outline of a pale band around it. */
  band?: CurvePoint[];
}

export type Level = Stroke & { cost: number };

/** Above the grid and the axes, and below the tooltip's dots. */
const LAYER = 600;
const LABEL_SIZE = 15;
/** Its tip is at the origin. */
export const RISE_MARK = "M0 0l4.5 8h-9z";

export interface ChartCurvesProps {
  curves: readonly Curve[];
  levels: readonly Level[];
  scale: CostScale;
  lastEffort: number;
}

/** Drawn from the axes' scales. As the chart's data, each new generation would have recharts work out all of it again. */
export function ChartCurves({ curves, levels, scale, lastEffort }: ChartCurvesProps): ReactElement | null {
  const xOf = useXAxisScale();
  const yOf = useYAxisScale();
  const plot = usePlotArea();
  const zoom = useTypeScale();
  if (!xOf || !yOf || !plot) return null;
  const place = ({ effort, cost }: CurvePoint): { x: number; y: number } => ({
    x: xOf(effort) ?? 0,
    y: yOf(scale.heightOf(cost)) ?? 0,
  });
  const lines: Curve[] = levels.map((level) => ({
    ...level,
    points: [0, lastEffort].map((effort) => ({ effort, cost: level.cost })),
  }));

  function draw(
    { id, points, colour, width, dashes, stepped, faint }: Curve,
    className: string,
  ): ReactElement {
    const places = points.map(place);
    const opacity = faint ? 0.2 : undefined;
    if (places.length === 1)
      return (
        <circle
          key={id}
          cx={places[0].x}
          cy={places[0].y}
          r={2 + width / 2}
          fill={colour}
          opacity={opacity}
        />
      );
    return (
      <Path
        key={id}
        className={className}
        points={places}
        type={stepped ? "stepAfter" : "linear"}
        fill="none"
        stroke={colour}
        strokeWidth={width * zoom}
        strokeLinejoin="round"
        strokeDasharray={dashes}
        opacity={opacity}
      />
    );
  }

  const heads = curves.flatMap(({ id, label, colour, points }) =>
    label && points.length > 0 ? [{ id, text: label, colour, ...place(points[points.length - 1]) }] : [],
  );
  const labels = placeLabels(heads, LABEL_SIZE * zoom, plot);
  return (
    <ZIndexLayer zIndex={LAYER}>
      <g pointerEvents="none">
        {curves.map(
          ({ id, band, colour }) =>
            band && (
              <Path key={id} points={band.map(place)} type="linearClosed" fill={colour} fillOpacity={0.14} />
            ),
        )}
        {lines.map((line) => draw(line, "convergence-level"))}
        {curves.toReversed().map((curve) => draw(curve, "convergence-curve"))}
        {curves.flatMap(({ id, colour, rises = [] }) =>
          rises
            .map(place)
            .map(({ x, y }) => (
              <path
                key={`${id} ${x} ${y}`}
                className="convergence-rise"
                d={RISE_MARK}
                transform={`translate(${x} ${y - 11 * zoom}) scale(${zoom})`}
                fill={colour}
              />
            )),
        )}
        {heads.map(({ id, text, colour, x, y }, index) => (
          <g key={id} fill={colour} className="convergence-head">
            <circle cx={x} cy={y} r={6 * zoom} />
            <text {...labels[index]} fontSize={LABEL_SIZE * zoom}>
              {text}
            </text>
          </g>
        ))}
      </g>
    </ZIndexLayer>
  );
}
