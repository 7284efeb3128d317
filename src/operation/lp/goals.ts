import type { Generator } from "../../case/model";

export interface Goals {
  /** A cost per column for each goal, most important first. */
  costs: Float64Array[];
  /** The excess goal's costs, which are set as slacks are added. */
  excess: Float64Array;
}

interface Columns {
  firstGenerator: number;
  firstSpill: number;
  firstSlack: number;
  columnRoom: number;
}

/** Rises with the index. The irrational part keeps sums of weights from tying in a symmetric network. */
function orderWeight(index: number, count: number, salt: number): number {
  return (index + 1 + 0.05 * ((Math.sqrt(index + salt) * 1000) % 1)) / count;
}

/** Least shed, least excess, least generation cost, then a tie-break that makes the optimum unique. */
export function rankGoals(columns: Columns, generators: readonly Generator[], withExcess: boolean): Goals {
  const { firstGenerator, firstSpill, firstSlack, columnRoom } = columns;
  const shed = new Float64Array(columnRoom).fill(1, 0, firstGenerator).fill(1, firstSpill, firstSlack);
  const excess = new Float64Array(columnRoom);
  const cost = new Float64Array(columnRoom);
  const tieBreak = new Float64Array(columnRoom);

  const prices = generators.map((generator) => generator.cost ?? 0);
  const dearest = Math.max(...prices.map(Math.abs), Number.MIN_VALUE);
  prices.forEach((price, index) => {
    cost[firstGenerator + index] = price / dearest;
    tieBreak[firstGenerator + index] = orderWeight(index, prices.length, 2.1);
  });
  for (let bus = 0; bus < firstGenerator; bus++) tieBreak[bus] = orderWeight(bus, firstGenerator, 2.3);
  for (let column = firstSpill; column < firstSlack; column++) {
    tieBreak[column] = orderWeight(column - firstSpill, firstSlack - firstSpill, 2.7);
  }

  // At one price and with nothing to spill, the shed already settles the generation cost.
  const costMatters = firstSlack > firstSpill || prices.some((price) => price !== prices[0]);
  return { costs: [shed, ...(withExcess ? [excess] : []), ...(costMatters ? [cost] : []), tieBreak], excess };
}
