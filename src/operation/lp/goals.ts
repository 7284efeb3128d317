import type { Case, ModelSettings } from "../../case/model";
import { shedPriceOf } from "../objective";

export interface Goals {
  /** A cost per column for each goal, most important first. */
  costs: Float64Array[];
  /** The excess goal's costs, which are set as slacks are added. */
  excess: Float64Array;
  /** Whether the first goal is the least shed and spill, so that a dispatch with none is best on it. */
  avoidsShed: boolean;
  /** The place of the cost of operation among `costs`, or -1, and the money per MWh that 1 stands for there. */
  costGoal: number;
  priceScale: number;
}

export interface Columns {
  firstGenerator: number;
  firstSpill: number;
  firstSlack: number;
  columnRoom: number;
}

export interface Priorities {
  /** Per generator and MWh. */
  prices: readonly number[];
  /** Per MWh, where shed is a priced choice. */
  shedPrice: number | null;
  /** Where the excess ranks beside the cost; `null` if outages play no part. */
  excess: "before-cost" | "after-cost" | null;
  /** Nodal prices need the cost among the goals, even where it decides nothing. */
  keepsCost: boolean;
}

const EXCESS_RANK = { secure: "before-cost", corrective: "after-cost", "least-cost": null } as const;

export function prioritiesOf(network: Case, model: ModelSettings): Priorities {
  return {
    prices: network.generators.map((unit) => unit.cost ?? 0),
    shedPrice: shedPriceOf(network, model),
    excess: model.n1 ? EXCESS_RANK[model.dispatch] : null,
    keepsCost: network.economics !== undefined,
  };
}

/** The most that shed weighs in the cost goal. Scaling by the generators keeps their differences above rounding. */
const HEAVIEST_SHED = 100;

/** Rises with the index. The irrational part keeps sums of weights from tying in a symmetric network. */
function orderWeight(index: number, count: number, salt: number): number {
  return (index + 1 + 0.05 * ((Math.sqrt(index + salt) * 1000) % 1)) / count;
}

function shedAndSpill({ firstGenerator, firstSpill, firstSlack, columnRoom }: Columns): Float64Array {
  return new Float64Array(columnRoom).fill(1, 0, firstGenerator).fill(1, firstSpill, firstSlack);
}

/** Makes the optimum unique. */
function tieBreak({ firstGenerator, firstSpill, firstSlack, columnRoom }: Columns): Float64Array {
  const weights = new Float64Array(columnRoom);
  const ranges = [
    [0, firstGenerator, 2.3],
    [firstGenerator, firstSpill, 2.1],
    [firstSpill, firstSlack, 2.7],
  ];
  for (const [first, end, salt] of ranges) {
    for (let column = first; column < end; column++)
      weights[column] = orderWeight(column - first, end - first, salt);
  }
  return weights;
}

/** Of the intact network: least shed, then excess and cost in their order, then the tie-break. */
export function intactGoals(columns: Columns, priorities: Priorities): Goals {
  const { firstGenerator, firstSpill, firstSlack, columnRoom } = columns;
  const { prices, shedPrice } = priorities;
  const avoidsShed = shedPrice === null;
  const canSpill = firstSlack > firstSpill;
  const lost = shedAndSpill(columns);
  const excess = new Float64Array(columnRoom);
  const cost = new Float64Array(columnRoom);

  const priceScale = Math.max(...prices.map(Math.abs), (shedPrice ?? 0) / HEAVIEST_SHED) || 1;
  for (const [unit, price] of prices.entries()) cost[firstGenerator + unit] = price / priceScale;
  if (!avoidsShed) {
    lost.fill(0, 0, firstGenerator);
    cost.fill(shedPrice / priceScale, 0, firstGenerator);
  }

  // At one price and with nothing to spill, the shed already settles the generation cost.
  const hasCost = priorities.keepsCost || canSpill || prices.some((price) => price !== prices[0]);
  const costs = [
    ...(avoidsShed || canSpill ? [lost] : []),
    ...(priorities.excess === "before-cost" ? [excess] : []),
    ...(hasCost ? [cost] : []),
    ...(priorities.excess === "after-cost" ? [excess] : []),
    tieBreak(columns),
  ];
  return { costs, excess, avoidsShed, costGoal: costs.indexOf(cost), priceScale };
}

/**
 * After an outage: least shed, then the fewest MW moved, then the tie-break. The generators' columns are
 * first each one's rise, and then each one's fall, which is negative.
 */
export function redispatchGoals(columns: Columns): Goals {
  const { firstGenerator, firstSpill, columnRoom } = columns;
  const firstFall = (firstGenerator + firstSpill) / 2;
  const moved = new Float64Array(columnRoom)
    .fill(1, firstGenerator, firstFall)
    .fill(-1, firstFall, firstSpill);
  return {
    costs: [shedAndSpill(columns), moved, tieBreak(columns)],
    excess: new Float64Array(columnRoom),
    avoidsShed: true,
    costGoal: -1,
    priceScale: 1,
  };
}
