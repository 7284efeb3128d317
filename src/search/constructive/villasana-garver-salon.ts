/**
 * The heuristic of Villasana, Garver and Salon: the corridor with the largest unbuilt flow in the hybrid LP
 * gets a circuit.
 */

import { zip } from "d3-array";
import type { Highs } from "highs";
import type { BuiltInAlgorithm, SearchContext } from "../algorithm";
import { HybridLp } from "../hybrid-lp";
import type { Steps } from "../individual";
import type { PlanningGrid } from "../planning-grid";
import { construct, positiveCosts } from "./construct";
import { islandsOf, type WeakState } from "./weak-states";

/** MW. Less is the solver's rounding. */
const SMALLEST_FLOW = 1e-6;
/** A price per MW counts as within this factor of the median, or HiGHS could not tell the cheap ones apart. */
const PRICE_REACH = 1e4;
/** Per MW, where the median price is 1: power is left unbalanced only if no path can take it. */
const IMBALANCE_PRICE = 1e7;

/** Per corridor, the price of an unbuilt MW, with the median at 1. */
function pricesOf(grid: PlanningGrid, room: Uint8Array, rating: Float64Array): Float64Array {
  const prices = positiveCosts(grid).map((cost, corridor) => cost / rating[corridor]);
  const open = prices.filter((_, corridor) => room[corridor] > 0).sort();
  const median = open[(open.length - 1) >> 1];
  return prices.map((price) => Math.min(PRICE_REACH, Math.max(1 / PRICE_REACH, price / median)));
}

/** Per corridor, MW. */
function unbuiltFlows(highs: Highs, state: WeakState): Float64Array {
  const { grid, circuits, room, demand, generation, mayRedispatch } = state;
  // An unrated circuit is priced as if it could carry all the power there is.
  const allPower = [...demand, ...generation].reduce((sum, power) => sum + Math.abs(power), SMALLEST_FLOW);
  const rating = state.rating.map((limit) => (limit < Infinity ? limit : allPower));
  const generators = mayRedispatch
    ? grid.network.generators
    : generation.map((power) => ({ pmin: power, pmax: power }));
  const conducting = [...circuits.keys()].filter((corridor) => circuits[corridor] > 0);
  const swings = islandsOf(grid, circuits).map(({ swing }) => swing);
  const lp = new HybridLp(
    highs,
    { grid, demand, generators, conducting, swings, imbalancePrice: IMBALANCE_PRICE },
    ({ forward, backward, angles, built, outputs, short, spare }) =>
      [...zip(forward, backward), angles, built, outputs, ...zip(short, spare)]
        .flat()
        .map((column) => Object.assign(column, { entries: column.entries.sort(([a], [b]) => a - b) })),
  );
  try {
    for (const corridor of circuits.keys())
      lp.setCorridor(corridor, circuits[corridor], state.rating[corridor], room[corridor] * rating[corridor]);
    return lp.unbuiltFlows(pricesOf(grid, room, rating)).map((flow) => (flow < SMALLEST_FLOW ? 0 : flow));
  } finally {
    lp.model.dispose();
  }
}

export function searchVgs(context: SearchContext<unknown>): Steps<void> {
  return construct(context, { rule: "flow", scores: (state) => unbuiltFlows(context.highs, state) });
}

export const VILLASANA_GARVER_SALON = {
  name: "vgs" as const,
  label: { en: "VGS", pt: "VGS" },
  help: {
    en: "The classical heuristic of Villasana, Garver and Salon. It adds a circuit where a linear program sends most power over unbuilt ones, one at a time, then prunes. It needs no seed.",
    pt: "A heurística clássica de Villasana, Garver e Salon. Acrescenta, um por vez, um circuito onde um programa linear envia mais potência por circuitos não construídos, e depois poda. Não precisa de semente.",
  },
  parameters: {},
  deterministic: true,
} satisfies BuiltInAlgorithm<Record<never, never>>;
