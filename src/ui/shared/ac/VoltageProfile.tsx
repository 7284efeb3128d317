import { extent, ticks } from "d3-array";
import type { ReactElement } from "react";
import type { Outage, State } from "../../../operation/evaluation";
import { useFormat, useMessages } from "../../i18n";
import { useTypeScale, useWidth } from "../../kit";
import { acMessages } from "./messages";
import { type BusVoltage, voltagesOf } from "./voltages";
import "./ac.css";

const HEIGHT = 150;
const MARGINS = { left: 44, right: 8, top: 22, bottom: 22 };
const DIGIT_WIDTH = 7;

/** A dot, or a triangle that points at the limit which holds the voltage. */
function markerOf(x: number, y: number, size: number, limit: BusVoltage["limit"]): string {
  if (!limit)
    return `M${x - size},${y}a${size},${size} 0 1 0 ${2 * size},0a${size},${size} 0 1 0 ${-2 * size},0`;
  const [half, tip] = [1.4 * size, (limit === "lower" ? 1.2 : -1.2) * size];
  return `M${x - half},${y - tip}h${2 * half}L${x},${y + tip}Z`;
}

/** Each bus's voltage, in the band of its limits. */
export function VoltageProfile({ state, outage }: { state: State; outage?: Outage }): ReactElement {
  const text = useMessages(acMessages);
  const format = useFormat();
  const scale = useTypeScale();
  const [pixels, measure] = useWidth();
  const width = Math.max(pixels / scale, 200);
  const buses = voltagesOf(state, outage);
  const idOf = ({ bus }: BusVoltage): number => state.network.buses[bus].id;
  const [least = 0.95, most = 1.05] = extent(buses.flatMap(({ vmin, vmax }) => [vmin, vmax]));
  const [lowest = 0, highest = 0] = extent(buses, ({ voltage }) => voltage);
  const room = 0.08 * (most - least) || 0.01;
  const { left, right, top, bottom } = MARGINS;
  const step = (width - left - right) / (buses.length || 1);
  const x = (place: number): number => left + step * place;
  const y = (voltage: number): number =>
    top + ((HEIGHT - top - bottom) * (most + room - voltage)) / (most - least + 2 * room);
  const named = Math.ceil((DIGIT_WIDTH * (String(Math.max(...buses.map(idOf))).length + 0.3)) / step);
  const edge = (limit: "vmin" | "vmax"): string =>
    buses.map((bus, place) => `M${x(place)},${y(bus[limit])}h${step}`).join("");
  return (
    <div className="voltage-profile" ref={measure}>
      <svg
        viewBox={`0 0 ${width} ${HEIGHT}`}
        role="img"
        aria-label={text.profileSummary(format.fixed(lowest, 3), format.fixed(highest, 3))}
      >
        <text x={0} y={12}>
          {text.voltageAxis}
        </text>
        <text x={width - right} y={12} textAnchor="end">
          {text.limits}
        </text>
        <path
          className="profile-band"
          d={buses
            .map(({ vmin, vmax }, place) => `M${x(place)},${y(vmin)}h${step}V${y(vmax)}h${-step}Z`)
            .join("")}
        />
        <path className="profile-limit" d={edge("vmin") + edge("vmax")} />
        {ticks(least, most, 3).map((tick) => (
          <text key={tick} x={left - 8} y={y(tick) + 4} textAnchor="end">
            {format.fixed(tick, 2)}
          </text>
        ))}
        <text x={0} y={HEIGHT - 5}>
          {text.bus}
        </text>
        {buses.map((each, place) => (
          <g key={each.bus}>
            <title>{`${text.bus} ${idOf(each)}: ${format.fixed(each.voltage, 3)} p.u.`}</title>
            <path
              className="profile-point"
              data-limit={each.limit}
              d={markerOf(
                x(place + 0.5),
                y(each.voltage),
                Math.max(1.5, Math.min(4.5, step / 3)),
                each.limit,
              )}
            />
            {place % named === 0 && (
              <text x={x(place + 0.5)} y={HEIGHT - 5} textAnchor="middle">
                {idOf(each)}
              </text>
            )}
          </g>
        ))}
      </svg>
    </div>
  );
}
