/** Nodal prices, in money per MWh, and what follows from them. */
import { extent } from "d3-array";
import { busIndices, type Case } from "../../../case/model";
import type { State } from "../../../operation/evaluation";

/** Prices closer than this are one price. */
const SMALLEST_PRICE_STEP = 1e-6;
const PREFIXES = new Map([
  [1, ""],
  [1e3, "k"],
  [1e6, "M"],
]);

/** `$` for a case in M$ with a million to the unit; empty where the case does not tell. */
export function moneyOf({ costUnit, economics }: Case): string {
  const prefix = PREFIXES.get(economics?.moneyPerCostUnit ?? 0);
  return prefix !== undefined && costUnit.startsWith(prefix) ? costUnit.slice(prefix.length).trim() : "";
}

/** Per corridor, the price at its second bus less that at its first. */
export function priceStepOf({ network, prices }: State): (corridor: number) => number {
  const indices = busIndices(network);
  const priceAt = (id: number): number => prices?.[indices.get(id) ?? -1] ?? 0;
  return (corridor) => {
    const { from, to } = network.corridors[corridor];
    const step = priceAt(to) - priceAt(from);
    return Math.abs(step) < SMALLEST_PRICE_STEP ? 0 : step;
  };
}

/** Per corridor, flow × price step over the hours of one scenario, in cost units. */
export function congestionRents(view: State): number[] {
  const stepOf = priceStepOf(view);
  const scale = view.hours / (view.network.economics?.moneyPerCostUnit ?? 1);
  return view.flows.map((flow, corridor) => scale * flow * stepOf(corridor));
}

/** Per bus, what one more MWh costs; where no more can be served, what the last one did. */
export function nextPrices({ prices = [], priceRanges }: State): (number | null)[] {
  return prices.map((price, bus) => priceRanges?.[bus]?.[1] ?? priceRanges?.[bus]?.[0] ?? price);
}

/** Whether one MWh less saves another amount than one more costs, at some bus. */
export function hasTwoPrices({ priceRanges = [] }: State): boolean {
  return priceRanges.some((range) => range && (range[0] !== range[1] || range[0] === null));
}

/** The lowest and highest of `nextPrices`; equal where there is one price. */
export function priceRange(state: State): [number, number] | null {
  const [lowest, highest] = extent(nextPrices(state).filter((price) => price !== null));
  if (lowest === undefined) return null;
  return [lowest, highest - lowest < SMALLEST_PRICE_STEP ? lowest : highest];
}

/** For a price from 0, the lowest, to 1. Blue and orange stay apart under colour blindness, and text on either. */
export function priceColour(share: number): string {
  const end = share < 0.5 ? "var(--series-5)" : "var(--series-2)";
  return `color-mix(in srgb, ${end} ${Math.round(110 * Math.abs(share - 0.5))}%, var(--surface))`;
}
