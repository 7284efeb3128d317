import { memo, type ReactElement } from "react";
import { type Corridor, emergencyRating, normalRating } from "../../../case/model";
import { useFormat, useMessages } from "../../i18n";
import { markColour } from "./glyphs";
import { type LoadingLevel, loadingColour, loadingDigits, loadingLevel } from "./loading";
import { diagramMessages } from "./messages";
import { lengthOf, pathOf, pointOn, type Route, strokeGap } from "./route";
import type { Scene } from "./scene";
import type { Timing } from "./stage";
import type { CorridorMark } from "./types";

export interface CorridorProps {
  corridor: Corridor;
  index: number;
  route: Route;
  scene: Scene;
  /** Those of earlier stages too. */
  added: number;
  timing?: Timing;
  /** MW in all circuits together, positive from `from` to `to`. */
  flow?: number;
  /** MVA. */
  apparent?: number;
  rating: "normal" | "emergency";
  mark?: CorridorMark;
}

/** Of each kind; the tooltip has the true counts. */
const MOST_STROKES = 6;
const SMALLEST_FLOW_MW = 0.05;

export function loadingOf({
  corridor,
  added,
  flow,
  apparent = flow,
  rating,
  mark,
}: CorridorProps): { share: number; level: LoadingLevel } | undefined {
  const circuits = corridor.existing + added - (mark?.outaged ?? 0);
  if (apparent === undefined || !(circuits > 0)) return undefined;
  const limit = circuits * (rating === "normal" ? normalRating(corridor) : emergencyRating(corridor));
  return { share: Math.abs(apparent) / limit, level: loadingLevel(apparent, limit) };
}

/** An arrowhead just short of the bus that receives the flow. */
function arrowOf(route: Route, forwards: boolean, clearance: number, size: number): string {
  const fromEnd = (pixels: number): number => {
    const share = Math.min(pixels / lengthOf(route), 0.6);
    return forwards ? 1 - share : share;
  };
  const base = fromEnd(clearance + 1.7 * size);
  return `M${pointOn(route, fromEnd(clearance))}L${pointOn(route, base, size)}L${pointOn(route, base, -size)}Z`;
}

export interface CorridorShapeProps extends CorridorProps {
  name: string;
  costUnit: string;
  selected: boolean;
  /** Absent if the corridor does nothing. */
  tabIndex?: number;
}

export const CorridorShape = memo(function CorridorShape(props: CorridorShapeProps): ReactElement {
  const { corridor, index, name, costUnit, route, scene, added, flow = 0, mark, selected, tabIndex } = props;
  const text = useMessages(diagramMessages);
  const format = useFormat();
  const loading = loadingOf(props);
  const colour = markColour(mark) ?? (loading && loadingColour(loading.level));

  const oldStrokes = Math.max(0, Math.min(Math.floor(corridor.existing) || 0, MOST_STROKES));
  const { earlier = 0, later = 0, years = [] } = props.timing ?? {};
  const kinds = Object.entries({ existing: oldStrokes, earlier, new: added - earlier, later }).flatMap(
    ([kind, count]) => Array<string>(Math.min(count, MOST_STROKES)).fill(kind),
  );
  const strokes = kinds.length;
  const gap = strokeGap(strokes, scene.radius);
  const band = gap * Math.max(strokes - 1, 0) + 0.8 * scene.radius;
  const thin = Math.max(0.8, Math.min((loading ? 0.17 : 0.125) * scene.radius, 0.6 * gap));
  const middle = pathOf(route);
  const [source, sink] = flow >= 0 ? [corridor.from, corridor.to] : [corridor.to, corridor.from];

  const description = [
    `${text.corridor} ${name}`,
    text.circuits(corridor.existing, added),
    earlier + later > 0 && text.timing(earlier, later),
    years.length > 0 && text.years(years.join(", ")),
    corridor.capacity === null
      ? text.unrated
      : text.rating(
          format.power(corridor.capacity).replace("MW", props.apparent === undefined ? "MW" : "MVA"),
        ),
    corridor.maxNew > 0 && text.price(format.cost(corridor.cost, costUnit), corridor.maxNew),
    loading && text.flow(format.power(Math.abs(flow)), source, sink),
    loading?.share && `${text.loading}: ${format.percent(loading.share, loadingDigits(loading))}`,
    mark?.outaged && text.outaged(mark.outaged),
    mark?.description ?? mark?.label,
  ].filter(Boolean);

  return (
    <g
      className="corridor"
      role={tabIndex === undefined ? "img" : "button"}
      tabIndex={tabIndex}
      data-index={index}
      data-corridor={name}
      data-new={added}
      data-loading={loading?.level}
      data-dimmed={mark?.dimmed}
      data-selected={selected}
    >
      <title>{description.join("\n")}</title>
      {added > earlier && <path className="corridor-glow" d={middle} strokeWidth={band} />}
      {mark?.highlighted && (
        <path
          className="corridor-halo"
          d={middle}
          strokeWidth={band + 6}
          style={{ stroke: markColour(mark) }}
        />
      )}
      <path className="corridor-target" d={middle} strokeWidth={Math.max(band + 4, 12)} />
      {strokes === 0 && (
        <path
          className="circuit circuit-candidate"
          d={middle}
          strokeWidth={colour ? 1.5 * thin : 0.7 * thin}
          style={{ stroke: colour }}
        />
      )}
      {[...kinds.entries()].map(([stroke, kind]) => {
        const out = stroke < (mark?.outaged ?? 0);
        return (
          <path
            key={stroke}
            className={`circuit circuit-${kind}${out ? " circuit-out" : ""}`}
            d={pathOf(route, (stroke - (strokes - 1) / 2) * gap)}
            strokeWidth={kind === "existing" ? thin : Math.max(1.5, 0.66 * gap)}
            style={{ stroke: out || kind === "later" ? undefined : colour }}
          />
        );
      })}
      {loading && Math.abs(flow) >= SMALLEST_FLOW_MW && (
        <path
          className="flow-arrow"
          d={arrowOf(route, flow > 0, 1.25 * scene.radius, 0.42 * band + 1)}
          style={{ fill: colour }}
        />
      )}
    </g>
  );
});
