import type { ReactElement } from "react";
import type { State } from "../../../operation/evaluation";
import { isCorrective } from "../../../operation/findings";
import { useMessages } from "../../i18n";
import { LegendItem, loadingColour } from "../diagram";
import { LOADING_LEVELS } from "../diagram/loading";
import { diagramMessages } from "../diagram/messages";
import { type Overlay, REACTIVE_COLOUR } from "./overlays";
import { planMessages } from "./plan-messages";
import { priceColour, priceRange } from "./prices";
import { useWording } from "./useWording";

/** The four levels of loading, for marks that take their colours. */
export function LoadingLegend({ subject }: { subject: string }): ReactElement[] {
  const { levels } = useMessages(diagramMessages);
  return LOADING_LEVELS.map((level) => (
    <LegendItem key={level} colour={loadingColour(level)}>
      {level === "low" && `${subject} `}
      {levels[level]}
    </LegendItem>
  ));
}

export function PriceLegend({ view, overlay }: { view: State; overlay: Overlay }): ReactElement {
  const { words: text, format, priceUnit } = useWording(view.network);
  const range = priceRange(view);
  const [lowest, highest] = range ?? [0, 0];
  const disc = (share: number): ReactElement => (
    <circle className="bus-disc" cx={16} cy={7} r={6} style={{ fill: priceColour(share) }} />
  );
  const label = (value: number): string => `${format.number(value)} ${priceUnit}`;
  const congested = [...(overlay.corridorMarks?.values() ?? [])].some(({ highlighted }) => highlighted);
  return (
    <>
      {range && lowest === highest && (
        <LegendItem sample={disc(0.5)}>{text.onePrice(label(lowest))}</LegendItem>
      )}
      {lowest < highest && (
        <>
          <LegendItem sample={disc(0)}>{text.lowestPrice(label(lowest))}</LegendItem>
          <LegendItem sample={disc(1)}>{text.highestPrice(label(highest))}</LegendItem>
        </>
      )}
      {congested && (
        <LegendItem colour={loadingColour("high")}>
          {view.model.n1 && !isCorrective(view.model) ? text.atLimitN1 : text.atLimit}
        </LegendItem>
      )}
    </>
  );
}

/** An entry for each kind of trouble that the overlay marks. */
export function TroubleLegend({ overlay }: { overlay: Overlay }): ReactElement {
  const words = useMessages(planMessages);
  const { cutOff } = useMessages(diagramMessages);
  const buses = [...(overlay.busMarks?.values() ?? [])];
  const corridors = [...(overlay.corridorMarks?.values() ?? [])];
  const rings = { danger: words.shedLegend, warning: words.pricedShedLegend, success: words.movedLegend };
  const ring = (colour: string, dashes?: string): ReactElement => (
    <circle cx={16} cy={7} r={5.5} fill="none" stroke={colour} strokeWidth={2} strokeDasharray={dashes} />
  );
  return (
    <>
      {corridors.some(({ tone }) => tone === "danger") && (
        <LegendItem colour="var(--danger)">
          {overlay.marksOutages ? words.failingOutage : words.overloaded}
        </LegendItem>
      )}
      {Object.entries(rings).map(
        ([tone, label]) =>
          buses.some((mark) => mark.tone === tone && mark.label) && (
            <LegendItem key={tone} sample={ring(`var(--${tone})`)}>
              {label}
            </LegendItem>
          ),
      )}
      {buses.some((mark) => mark.label?.includes("MVAr")) && (
        <LegendItem sample={ring(REACTIVE_COLOUR)}>{words.lackLegend}</LegendItem>
      )}
      {buses.some((mark) => mark.cutOff) && (
        <LegendItem sample={ring("var(--danger)", "3 2")}>{cutOff}</LegendItem>
      )}
      {overlay.scenario !== undefined && (
        <LegendItem sample={false}>{words.scenario(overlay.scenario)}</LegendItem>
      )}
    </>
  );
}
