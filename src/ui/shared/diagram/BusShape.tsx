import { memo, type ReactElement } from "react";
import type { Bus } from "../../../case/model";
import { useFormat, useMessages } from "../../i18n";
import { GLYPH_WIDTH, hasGlyph, LINE_HEIGHT, widthOf } from "./bus-lines";
import { GeneratorGlyph, LoadGlyph, markColour, Tag } from "./glyphs";
import { diagramMessages } from "./messages";
import type { BusSpot, Scene } from "./scene";
import type { PlacedTag } from "./tags";
import type { BusFigures, BusMark } from "./types";

const SMALLEST_NUMBERED_RADIUS = 7;

function Label({ spot: { at, label, lines }, scene }: { spot: BusSpot; scene: Scene }): ReactElement | null {
  if (!label) return null;
  if (!scene.showsFigures) return <LoadGlyph at={[label.x, label.y]} size={8} />;
  const { fontSize } = scene;
  // Lines keep to the side that faces their bus.
  const lean = Math.max(-1, Math.min(1, Math.round((2 * (at[0] - label.x)) / label.width)));
  return (
    <g className="bus-figures" fontSize={fontSize}>
      {lines.map((line, row) => {
        const y = label.y + (row - (lines.length - 1) / 2) * LINE_HEIGHT * fontSize;
        const width = widthOf(line) * fontSize;
        const left = label.x + (lean * (label.width - width) - width) / 2;
        const indent = hasGlyph(line) ? GLYPH_WIDTH * fontSize : 0;
        const Glyph = line.kind === "load" ? LoadGlyph : GeneratorGlyph;
        return (
          <g key={line.kind}>
            <text className={`figure-${line.kind}`} x={left + indent} y={y} dy="0.36em">
              {line.text}
            </text>
            {indent > 0 && <Glyph at={[left + 0.5 * fontSize, y]} size={0.92 * fontSize} />}
          </g>
        );
      })}
    </g>
  );
}

export interface BusShapeProps {
  bus: Bus;
  index: number;
  scene: Scene;
  figures: BusFigures;
  mark?: BusMark;
  tag: PlacedTag | null;
  selected: boolean;
  /** Absent if the bus does nothing. */
  tabIndex?: number;
}

export const BusShape = memo(function BusShape({
  bus,
  index,
  scene,
  figures: { load, capacity, output, angle },
  mark,
  tag,
  selected,
  tabIndex,
}: BusShapeProps): ReactElement {
  const text = useMessages(diagramMessages);
  const format = useFormat();
  const { radius } = scene;
  const spot = scene.buses[index];
  const colour = markColour(mark) ?? (mark?.cutOff ? "var(--danger)" : undefined);
  const number = String(bus.id);
  const description = [
    `${text.bus} ${number}${bus.name ? ` (${bus.name})` : ""}`,
    capacity && `${text.generation}: ${format.power(capacity)}`,
    capacity && output !== undefined && `${text.output}: ${format.power(output)}`,
    load && `${text.load}: ${format.power(load)}`,
    angle !== undefined && `${text.angle}: ${format.fixed(angle, 2)}°`,
    mark?.cutOff && text.cutOff,
    mark?.description ?? mark?.label,
  ].filter(Boolean);

  return (
    <g
      className="bus"
      role={tabIndex === undefined ? "img" : "button"}
      tabIndex={tabIndex}
      data-index={index}
      data-bus={number}
      data-generates={capacity > 0}
      data-cut-off={mark?.cutOff}
      data-dimmed={mark?.dimmed}
      data-selected={selected}
    >
      <title>{description.join("\n")}</title>
      <Label spot={spot} scene={scene} />
      <g transform={`translate(${spot.at})`}>
        {mark?.highlighted && (
          <circle className="bus-halo" r={radius + Math.min(radius, 5)} style={{ fill: colour }} />
        )}
        <circle className="bus-ring" r={radius + 4} />
        <circle
          className="bus-disc"
          r={radius}
          strokeWidth={Math.min(radius / 7, 2) * (colour ? 1.7 : 1)}
          style={{ stroke: colour, fill: mark?.fill }}
        />
        {radius >= SMALLEST_NUMBERED_RADIUS && (
          <text
            className="bus-number"
            dy="0.36em"
            fontSize={radius * Math.min(radius < 12 ? 1.02 : 0.9, 2.6 / number.length)}
          >
            {number}
          </text>
        )}
      </g>
      {tag && <Tag tag={tag} short={radius} />}
    </g>
  );
});
