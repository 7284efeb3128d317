/** Voltages on the diagram: as a colour, and as a figure. */
import type { ReactElement } from "react";
import type { Outage, State } from "../../../operation/evaluation";
import { useMessages } from "../../i18n";
import { type BusMark, type CorridorMark, LegendItem, loadingColour } from "../diagram";
import { dispatchFigures, lackMarks, type Overlay } from "../plan/overlays";
import { priceColour } from "../plan/prices";
import type { Wording } from "../plan/useWording";
import { acMessages } from "./messages";
import { voltagesOf } from "./voltages";

/** With what each bus lacks, and the corridors whose ratings cause some of that. */
export function voltageOverlay(
  state: State,
  outage: Outage | undefined,
  wording: Wording,
  text: typeof acMessages.en,
): Overlay {
  const { format, words } = wording;
  const point = { ...state, ...outage?.redispatch?.operation };
  const busMarks = lackMarks(point, wording);
  for (const { bus, voltage, vmin, vmax, limit } of voltagesOf(state, outage)) {
    const lack: BusMark = busMarks.get(bus) ?? {};
    const figure = format.fixed(voltage, 3);
    busMarks.set(bus, {
      ...lack,
      fill: priceColour(vmax > vmin ? (voltage - vmin) / (vmax - vmin) : 0.5),
      label: [limit ? `${figure} ${text.atLimit[limit]}` : figure, lack.label].filter(Boolean).join(" · "),
      description: [
        text.voltageMark(figure, format.number(vmin, 3), format.number(vmax, 3)),
        lack.description,
      ]
        .filter(Boolean)
        .join("\n"),
      minor: true,
    });
  }
  const corridorMarks = new Map<number, CorridorMark>();
  for (const corridor of point.limiting ?? []) {
    const colour = loadingColour("high");
    corridorMarks.set(corridor, {
      colour,
      highlighted: true,
      label: format.percent(1),
      description: words.atLimit,
    });
  }
  if (outage) corridorMarks.set(outage.corridor, { ...corridorMarks.get(outage.corridor), outaged: 1 });
  return { busMarks, corridorMarks, busFigures: dispatchFigures(point), showCandidates: !outage };
}

export function VoltageLegend(): ReactElement {
  const text = useMessages(acMessages);
  const disc = (share: number): ReactElement => (
    <circle className="bus-disc" cx={16} cy={7} r={6} style={{ fill: priceColour(share) }} />
  );
  return (
    <>
      <LegendItem sample={disc(0)}>{text.lower}</LegendItem>
      <LegendItem sample={disc(1)}>{text.higher}</LegendItem>
    </>
  );
}
