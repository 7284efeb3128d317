/** What the diagram draws over the network for each question about a plan. */
import { greatest } from "d3-array";
import type { Plan } from "../../../case/plan";
import { AC_TOLERANCE, FEASIBILITY_TOLERANCE, type Outage, type State } from "../../../operation/evaluation";
import { breaks, checksOf, isCorrective, loadShedOf } from "../../../operation/findings";
import { shedPriceOf } from "../../../operation/objective";
import type { PlanResult } from "../../../operation/result";
import {
  type BusFigures,
  type BusMark,
  type CorridorMark,
  loadingColour,
  type NetworkDiagramProps,
} from "../diagram";
import { figuresOf } from "../diagram/bus-lines";
import { loadingDigits } from "../diagram/loading";
import {
  AT_LIMIT,
  activeCorridors,
  byBus,
  DEGREES_PER_RADIAN,
  intactLoading,
  movesOf,
  type OutageLoading,
  stateOf,
  statesOf,
  violationUnit,
  worstCases,
} from "./analysis";
import { congestionRents, nextPrices, priceColour, priceRange } from "./prices";
import type { Wording } from "./useWording";

type Drawn =
  | "plan"
  | "flows"
  | "apparentFlows"
  | "rating"
  | "busFigures"
  | "corridorMarks"
  | "busMarks"
  | "showCandidates";

export interface Overlay extends Partial<Pick<NetworkDiagramProps, Drawn>> {
  /** For the legend: the scenario that it shows, where the caller did not choose one. */
  scenario?: string;
  /** For the legend: red corridors are those whose outage fails, not those that are overloaded. */
  marksOutages?: boolean;
}

export const REACTIVE_COLOUR = "var(--series-4)";
export const PLAN_COLOURS = { a: "var(--plan-a)", b: "var(--plan-b)" };
/** Below this a normalised index gets no label, so that the few that matter stand out. */
const SMALLEST_LABELLED_INDEX = 0.1;
const HIGHLIGHTED_INDEX = 0.75;

function said(sentence: string, scenario: string | undefined, { words }: Wording): string {
  return scenario === undefined ? sentence : `${words.scenario(scenario)}: ${sentence}`;
}

function shedLabel(shed: number, { format }: Wording): string {
  return format.power(shed, shed < 10 ? 2 : 0);
}

function shedMark(shed: number, scenario: string | undefined, wording: Wording): BusMark {
  const power = shedLabel(shed, wording);
  const description = said(wording.words.shedMark(power), scenario, wording);
  return { tone: "danger", highlighted: true, minor: true, label: `−${power}`, description };
}

/** Each bus's largest shed of load over the scenarios. */
function shedMarks(judged: PlanResult | State, wording: Wording): Map<number, BusMark> {
  const marks = new Map<number, BusMark>();
  const largest = judged.network.buses.map(() => FEASIBILITY_TOLERANCE);
  const tone = shedPriceOf(judged.network, judged.model) === null ? "danger" : "warning";
  for (const view of statesOf(judged)) {
    loadShedOf(view).forEach((shed, bus) => {
      if (shed < largest[bus]) return;
      largest[bus] = shed;
      marks.set(bus, { ...shedMark(shed, view.scenario, wording), tone });
    });
  }
  return marks;
}

/** To a bus's mark of shed, adds the MVAr that it lacks or must absorb. */
function withReactive(
  mark: BusMark | undefined,
  added: number,
  scenario: string | undefined,
  wording: Wording,
): BusMark {
  const size = Math.abs(added);
  const power = `${wording.format.number(size, size < 10 ? 2 : 0)}\u00a0MVAr`;
  const description = said(wording.words[added > 0 ? "lackMark" : "surplusMark"](power), scenario, wording);
  return {
    ...(mark ?? { colour: REACTIVE_COLOUR, highlighted: true, minor: true }),
    label: [mark?.label, (added > 0 ? "−" : "+") + power].filter(Boolean).join(", "),
    description: [mark?.description, description].filter(Boolean).join("\n"),
  };
}

/** Each bus's largest shed and, in AC, its largest reactive lack. */
export function lackMarks(judged: PlanResult | State, wording: Wording): Map<number, BusMark> {
  const marks = shedMarks(judged, wording);
  for (const bus of judged.network.buses.keys()) {
    const worst = greatest(statesOf(judged), ({ reactiveAdded }) => Math.abs(reactiveAdded?.[bus] ?? 0));
    const added = worst?.reactiveAdded?.[bus] ?? 0;
    if (Math.abs(added) >= AC_TOLERANCE)
      marks.set(bus, withReactive(marks.get(bus), added, worst?.scenario, wording));
  }
  return marks;
}

function worstMark(loading: OutageLoading, wording: Wording): CorridorMark {
  const { share, level, outage, scenario } = loading;
  const { words, format, names } = wording;
  return {
    colour: loadingColour(level),
    label: level === "low" ? undefined : format.percent(share, loadingDigits(loading)),
    description: said(
      words.worstMark(format.percent(share, loadingDigits(loading, 1)), names[outage]),
      scenario,
      wording,
    ),
    highlighted: level === "over",
    minor: level !== "over",
  };
}

/** One scenario's loads and capacities, with each bus's output. */
export function dispatchFigures(
  { network, generation }: State,
  outputs = byBus(network, generation),
): BusFigures[] {
  return figuresOf(network).map((figures, bus) => ({ ...figures, output: outputs[bus] }));
}

/** Those of the intact network, with the angles if its model has them. */
export function intactFigures(view: State): BusFigures[] {
  const { angles } = view;
  if (angles.length === 0) return dispatchFigures(view);
  return dispatchFigures(view).map((figures, bus) => ({
    ...figures,
    angle: DEGREES_PER_RADIAN * angles[bus],
  }));
}

/** Each corridor's worst loading over all outages. */
export function worstOverlay(judged: State, wording: Wording): Overlay {
  const marks = [...worstCases(judged).ofCorridor].map(
    ([corridor, loading]) => [corridor, worstMark(loading, wording)] as const,
  );
  return {
    corridorMarks: new Map(marks),
    busMarks: lackMarks(judged, wording),
    busFigures: dispatchFigures(judged),
    showCandidates: false,
  };
}

/** Each outage that fails after redispatch, with its largest shortfall over the scenarios. */
function failingOutageMarks({ states }: PlanResult, wording: Wording): Map<number, CorridorMark> {
  const marks = new Map<number, CorridorMark>();
  for (const { state, outage, violation } of checksOf(states)) {
    if (!outage || !breaks(outage) || marks.has(outage.corridor)) continue;
    const label = `−${shedLabel(violation, wording).replace("MW", violationUnit(state.model))}`;
    const description = said(`${wording.words.failingOutage}: ${label}`, state.scenario, wording);
    marks.set(outage.corridor, { tone: "danger", highlighted: true, minor: true, label, description });
  }
  return marks;
}

/** Only what is wrong, in any scenario: shed load, and what outages overload or leave unserved. */
export function violationOverlay(judged: PlanResult, wording: Wording): Overlay {
  const busMarks = lackMarks(judged, wording);
  if (isCorrective(judged.model))
    return { corridorMarks: failingOutageMarks(judged, wording), busMarks, marksOutages: true };
  const corridorMarks = new Map<number, CorridorMark>();
  for (const [corridor, loading] of worstCases(judged).ofCorridor) {
    if (loading.level === "over")
      corridorMarks.set(corridor, { ...worstMark(loading, wording), colour: undefined, tone: "danger" });
  }
  for (const { islandingShed, cutOffBuses } of judged.states.flatMap(({ outages }) => outages)) {
    if (islandingShed <= 0 || judged.feasible) continue;
    for (const bus of cutOffBuses) busMarks.set(bus, { ...busMarks.get(bus), cutOff: true });
  }
  return { corridorMarks, busMarks };
}

/** The intact flows and dispatch; of the binding scenario, if `judged` holds several. */
export function flowOverlay(judged: PlanResult | State, wording: Wording): Overlay {
  const view = "states" in judged ? stateOf(judged) : judged;
  return {
    flows: view.flows,
    apparentFlows: view.apparentFlows,
    busFigures: dispatchFigures(view),
    busMarks: lackMarks(view, wording),
    showCandidates: false,
    scenario: view === judged ? undefined : view.scenario,
  };
}

/** On the intact dispatch, but that the swing stands in for a part that is cut off. */
export function outageOverlay(state: State, outage: Outage): Overlay {
  const { corridor, flows, overloads, cutOffBuses, swing, swingRise } = outage;
  const outputs = byBus(state.network, state.generation).map((output, bus) =>
    cutOffBuses.includes(bus) ? 0 : output + (bus === swing ? swingRise : 0),
  );
  const corridorMarks = new Map<number, CorridorMark>();
  overloads.forEach((overload, index) => {
    if (overload > 0) corridorMarks.set(index, { highlighted: true, colour: loadingColour("over") });
  });
  corridorMarks.set(corridor, { ...corridorMarks.get(corridor), outaged: 1 });
  const busMarks = new Map(cutOffBuses.map((bus) => [bus, { cutOff: true }]));
  return {
    flows,
    rating: "emergency",
    busFigures: dispatchFigures(state, outputs),
    corridorMarks,
    busMarks,
    showCandidates: false,
  };
}

/** An outage of one scenario after its redispatch: the new flows, what moved, and what is still shed. */
export function redispatchOverlay(view: State, outage: Outage, wording: Wording): Overlay {
  const { corridor, redispatch, cutOffBuses } = outage;
  if (!redispatch) return outageOverlay(view, outage);
  const busMarks = new Map<number, BusMark>();
  const shed = loadShedOf(view, redispatch);
  movesOf(view, redispatch).forEach((move, bus) => {
    const description = move ? wording.words.movedMark(`${wording.signed(move)} MW`) : undefined;
    if (shed[bus] >= FEASIBILITY_TOLERANCE) busMarks.set(bus, shedMark(shed[bus], undefined, wording));
    else if (move && !redispatch.operation)
      busMarks.set(bus, { tone: "success", highlighted: true, label: wording.signed(move), description });
    const added = redispatch.reactiveAdded?.[bus] ?? 0;
    if (Math.abs(added) >= AC_TOLERANCE)
      busMarks.set(bus, withReactive(busMarks.get(bus), added, undefined, wording));
  });
  for (const bus of cutOffBuses) busMarks.set(bus, { ...busMarks.get(bus), cutOff: true });
  return {
    flows: redispatch.flows,
    apparentFlows: redispatch.operation?.apparentFlows,
    rating: "emergency",
    busFigures: dispatchFigures(view, byBus(view.network, redispatch.generation)),
    corridorMarks: new Map([[corridor, { outaged: 1 }]]),
    busMarks,
    showCandidates: false,
  };
}

/** One scenario's nodal prices, and the corridors at a limit, which set them apart. */
export function priceOverlay(view: State, wording: Wording): Overlay {
  const { words, format, priceUnit, costPerYear } = wording;
  const [lowest, highest] = priceRange(view) ?? [0, 0];
  const busMarks = new Map<number, BusMark>();
  nextPrices(view).forEach((price, bus) => {
    if (price === null) return;
    const [less, more] = view.priceRanges?.[bus] ?? [];
    const ends = (digits: number): string =>
      [...new Set([less ?? -Infinity, more ?? Infinity].map((end) => format.number(end, digits)))].join("–");
    busMarks.set(bus, {
      fill: priceColour(highest > lowest ? (price - lowest) / (highest - lowest) : 0.5),
      label: ends(Math.abs(price) < 100 ? 1 : 0),
      description: words.priceMark(`${ends(2)} ${priceUnit}`),
      minor: true,
    });
  });
  const rents = congestionRents(view);
  const corridorMarks = new Map<number, CorridorMark>();
  for (const corridor of activeCorridors(view)) {
    const afterOutage = isCorrective(view.model)
      ? 0
      : (worstCases(view).ofCorridor.get(corridor)?.share ?? 0);
    const atLimit = Math.max(intactLoading(view, corridor).share, afterOutage) >= AT_LIMIT;
    corridorMarks.set(corridor, {
      description: view.congestionRent == null ? undefined : words.rentMark(costPerYear(rents[corridor])),
      ...(atLimit && { highlighted: true, colour: loadingColour("high") }),
    });
  }
  return {
    busMarks: busMarks.size > 0 ? busMarks : lackMarks(view, wording),
    corridorMarks,
    busFigures: dispatchFigures(view),
    showCandidates: false,
  };
}

export function indexColour(value: number): string {
  return `color-mix(in srgb, var(--series-2) ${Math.round(100 * value)}%, var(--loading-low))`;
}

export function indexOverlay(values: readonly number[], name: string, { format }: Wording): Overlay {
  const marks = values.map((value, corridor): [number, CorridorMark] => [
    corridor,
    {
      colour: indexColour(value),
      label: value >= SMALLEST_LABELLED_INDEX ? format.fixed(value, 2) : undefined,
      description: `${name}: ${format.fixed(value, 2)}`,
      highlighted: value >= HIGHLIGHTED_INDEX,
      minor: value < HIGHLIGHTED_INDEX,
    },
  ]);
  return { corridorMarks: new Map(marks) };
}

/** Circuits that both plans build are drawn as new; the rest are labelled with the plan that has them. */
export function differenceOverlay(a: Plan, b: Plan, colours = PLAN_COLOURS): Overlay {
  const corridorMarks = new Map<number, CorridorMark>();
  a.forEach((circuits, corridor) => {
    const more = circuits - b[corridor];
    if (more === 0) return;
    const side = more > 0 ? "a" : "b";
    const label = `${side.toUpperCase()} +${Math.abs(more)}`;
    corridorMarks.set(corridor, { colour: colours[side], label, highlighted: true });
  });
  return { plan: a.map((circuits, corridor) => Math.min(circuits, b[corridor])), corridorMarks };
}
