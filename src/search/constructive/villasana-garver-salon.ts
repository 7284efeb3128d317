/**
 * The heuristic of Villasana, Garver and Salon. A hybrid LP lets built circuits obey both of Kirchhoff's
 * laws, and buys fractions of unbuilt ones, which carry any flow:
 *
 *   minimise    Σ cost × n
 *   subject to  built flow + unbuilt flow balance each bus
 *               built flow = circuits × susceptance × (θi − θj), within circuits × rating
 *               |unbuilt flow| ≤ n × rating,  0 ≤ n ≤ room
 *
 * The corridor with the largest unbuilt flow gets a circuit.
 */
import type { Highs, ModelData } from "highs";
import { runToOptimum } from "../../operation/lp/highs-solver";
import type { BuiltInAlgorithm, SearchContext } from "../algorithm";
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

/** Its first columns are each corridor's unbuilt flow, forwards and backwards. Its first rows are the balances. */
function hybridLp(grid: PlanningGrid, state: WeakState): ModelData {
  const { from, to, generatorBus, network } = grid;
  const { circuits, room, demand, generation, mayRedispatch } = state;
  const colCost: number[] = [];
  const colLower: number[] = [];
  const colUpper: number[] = [];
  const rows = demand.map((side) => ({ side, terms: [] as [column: number, value: number][] }));
  function addColumn(lower: number, upper: number, cost = 0): number {
    colLower.push(lower);
    colUpper.push(upper);
    return colCost.push(cost) - 1;
  }
  function carry(column: number, source: number, sink: number): void {
    rows[source].terms.push([column, -1]);
    rows[sink].terms.push([column, 1]);
  }

  // An unrated circuit is priced as if it could carry all the power there is.
  const allPower = [...demand, ...generation].reduce((sum, power) => sum + Math.abs(power), SMALLEST_FLOW);
  const rating = state.rating.map((limit) => (limit < Infinity ? limit : allPower));
  pricesOf(grid, room, rating).forEach((price, corridor) => {
    carry(addColumn(0, room[corridor] * rating[corridor], price), from[corridor], to[corridor]);
    carry(addColumn(0, room[corridor] * rating[corridor], price), to[corridor], from[corridor]);
  });
  const swings = new Set(islandsOf(grid, circuits).map(({ swing }) => swing));
  const angles = demand.map((_, bus) => (swings.has(bus) ? addColumn(0, 0) : addColumn(-Infinity, Infinity)));
  circuits.forEach((count, corridor) => {
    if (count === 0) return;
    const flow = addColumn(-count * state.rating[corridor], count * state.rating[corridor]);
    carry(flow, from[corridor], to[corridor]);
    const reactance = network.corridors[corridor].reactance / count;
    rows.push({
      side: 0,
      terms: [
        [flow, reactance],
        [angles[from[corridor]], -1],
        [angles[to[corridor]], 1],
      ],
    });
  });
  network.generators.forEach(({ pmin = 0, pmax }, unit) => {
    const output = mayRedispatch ? addColumn(pmin, pmax) : addColumn(generation[unit], generation[unit]);
    rows[generatorBus[unit]].terms.push([output, 1]);
  });
  for (const bus of demand.keys()) {
    for (const sign of [1, -1]) rows[bus].terms.push([addColumn(0, Infinity, IMBALANCE_PRICE), sign]);
  }

  const size = { numCols: colCost.length, numRows: rows.length };
  const sides = rows.map(({ side }) => side);
  const terms = rows.flatMap((row) => row.terms);
  const starts = [0];
  for (const row of rows) starts.push(starts[starts.length - 1] + row.terms.length);
  const [indices, values] = [0, 1].map((part) => terms.map((term) => term[part]));
  const matrix = { ...size, format: "csr" as const, starts, indices, values };
  return { ...size, colCost, colLower, colUpper, rowLower: sides, rowUpper: sides, matrix };
}

/** Per corridor, MW. */
function unbuiltFlows(highs: Highs, state: WeakState): Float64Array {
  const { grid } = state;
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false });
    model.passModel(hybridLp(grid, state));
    runToOptimum(highs, model);
    const { colValue } = model.getSolution();
    return grid.cost
      .map((_, corridor) => colValue[2 * corridor] + colValue[2 * corridor + 1])
      .map((flow) => (flow < SMALLEST_FLOW ? 0 : flow));
  } finally {
    model.dispose();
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
