/** What the diagram draws of an estimate: where energy goes unserved, or one state that sheds. */
import { sum } from "d3-array";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { scenariosOf } from "../../../case/scenarios";
import { scenarioTitle } from "../../../case/titles";
import { FEASIBILITY_TOLERANCE } from "../../../operation/evaluation";
import { loadShedOf } from "../../../operation/findings";
import type { Reliability } from "../../../reliability/estimate";
import type { CostlyOutage } from "../../../reliability/indices";
import { exampleState, STATE_MODEL } from "../../../reliability/state-case";
import { useLanguage } from "../../i18n";
import { type BusMark, LegendItem } from "../diagram";
import { flowOverlay, type Overlay } from "../plan/overlays";
import { priceColour } from "../plan/prices";
import { useInspection } from "../plan/useInspection";
import type { Question } from "./estimates";
import { LEAST_ENERGY, type ReliabilityWording, useReliabilityWording } from "./useReliabilityWording";

export interface ReliabilityPicture {
  title: string;
  overlay: Overlay;
  legend?: ReactNode;
  /** A sentence on what it shows. */
  caption?: string;
}

/** Below this share of the worst bus's energy, a label waits for the zoom to give it room. */
const MINOR_SHARE = 0.2;
const LEAST_LABELLED_SHARE = 0.001;
const MOST_UNITS_NAMED = 5;

/** The warm half of the prices' scale. The root keeps a small share apart from none. */
const energyColour = (share: number): string => priceColour(0.5 + 0.5 * Math.sqrt(share));

const disc = (share: number): ReactElement => (
  <circle className="bus-disc" cx={16} cy={7} r={6} style={{ fill: energyColour(share) }} />
);

/** `most` is the energy that takes the deepest colour, where two pictures are compared. */
export function energyPicture(
  { text, rounded }: ReliabilityWording,
  estimate: Reliability | undefined,
  most = Math.max(0, ...(estimate?.buses ?? [])),
): ReliabilityPicture {
  const busMarks = new Map<number, BusMark>();
  for (const [bus, energy] of estimate?.buses.entries() ?? []) {
    // A plant's own colour would read as a part of the scale.
    busMarks.set(bus, { fill: energyColour(0) });
    if (energy < LEAST_ENERGY) continue;
    busMarks.set(bus, {
      fill: energyColour(energy / most),
      label: energy < LEAST_LABELLED_SHARE * most ? undefined : `${rounded(energy)}\u00a0MWh`,
      description: `${text.networkEens}: ${rounded(energy)} ${text.unit}`,
      minor: energy < MINOR_SHARE * most,
    });
  }
  const legend = most >= LEAST_ENERGY && (
    <LegendItem sample={disc(1)}>{text.busLegend(`${rounded(most)}\u00a0${text.unit}`)}</LegendItem>
  );
  return { title: text.map, overlay: { busMarks }, legend };
}

/** The outage's example, solved afresh. `null` without an outage. */
export function useStatePicture(
  { network, plans }: Pick<Question, "network" | "plans">,
  outage?: CostlyOutage,
): ReliabilityPicture | null {
  const wording = useReliabilityWording(network);
  const language = useLanguage();
  // Each round of an estimate brings a new object, and mostly the same state.
  const which = outage && JSON.stringify({ circuits: outage.circuits, example: outage.example });
  const state = useMemo(
    () => (which ? exampleState(network, plans[0], JSON.parse(which)) : null),
    [network, plans, which],
  );
  const { judged, error } = useInspection(state?.network ?? network, STATE_MODEL, state?.plan ?? null);
  return useMemo(() => {
    if (!which) return null;
    const { circuits, example }: CostlyOutage = JSON.parse(which);
    const { text, format, list, circuitsOut } = wording;
    const { name, generators } = scenariosOf(network)[example.scenario];
    const units = example.units.map(([at, count]) => {
      const { bus, pmax, units: size = 1 } = generators[at];
      return text.unitsOut(count, bus, format.power((pmax * count) / size));
    });
    const short = judged ? sum(loadShedOf(judged.states[0])) - example.shed : 0;
    const caption = [
      text.example(
        list(units, MOST_UNITS_NAMED),
        format.power(example.shed),
        scenarioTitle(network, name, language),
      ),
      short >= FEASIBILITY_TOLERANCE && text.alsoShort(format.power(short)),
      error?.[language],
    ];
    const overlay: Overlay = {
      ...(judged && flowOverlay(judged.states[0], wording)),
      showCandidates: false,
      rating: circuits.length > 0 ? "emergency" : "normal",
      corridorMarks: new Map(circuits.map(([corridor, outaged]) => [corridor, { outaged }])),
    };
    return { title: text.state(circuitsOut(circuits)), overlay, caption: caption.filter(Boolean).join(" ") };
  }, [which, network, wording, language, judged, error]);
}
