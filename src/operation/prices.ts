/**
 * Nodal prices: the duals of the cost of operation, with the goals above it held at their optimum.
 *
 * They come from an LP of small steps away from the dispatch, which has only the bounds and rows that are tight
 * there. Each higher goal may give way a little. That changes no dual, as nothing else sets this LP's scale,
 * but where many are right it picks one that values the goal least, and so keeps the prices finite.
 */
import type { Highs, ModelData } from "highs";
import type { DispatchLp } from "./lp/dispatch-lp";
import { runToOptimum } from "./lp/highs-solver";
import { SMALLEST_COEFFICIENT } from "./lp/rows";

/** MW within which a bound or a row counts as tight. */
const TIGHT = 1e-5;
/** Keeps the LP bounded where rounding makes a tie look like a gain. */
const LONGEST_STEP = 1e3;
const GIVE = 1e-3;
/** Lifts the costs, so that HiGHS's dual tolerance is far below a cent. */
const COST_WEIGHT = 1e3;

function stepsLp(lp: DispatchLp, tightRows: readonly number[], costs: number[]): ModelData {
  const { solution, lower, upper, goals, rows } = lp;
  const held = goals.costs.slice(0, goals.costGoal);
  const matrix = [
    ...tightRows.map((row) => costs.map((_, column) => lp.coefficient(row, column))),
    ...held.map((goal) => costs.map((_, column) => goal[column])),
  ];
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const line of matrix) {
    for (const [column, value] of line.entries()) {
      if (value === 0) continue;
      indices.push(column);
      values.push(value);
    }
    starts.push(indices.length);
  }
  const size = { numCols: costs.length, numRows: matrix.length };
  return {
    ...size,
    colCost: costs.map((cost) => cost * COST_WEIGHT),
    colLower: costs.map((_, column) => (solution[column] - lower[column] < TIGHT ? 0 : -LONGEST_STEP)),
    colUpper: costs.map((_, column) => (upper[column] - solution[column] < TIGHT ? 0 : LONGEST_STEP)),
    rowLower: matrix.map((_, row) => (row < rows.balanceCount ? 0 : -Infinity)),
    rowUpper: matrix.map((_, row) => (row < tightRows.length ? 0 : GIVE)),
    matrix: { ...size, format: "csr", starts, indices, values },
  };
}

function dualsOf(highs: Highs, data: ModelData): number[] {
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, presolve: "off", small_matrix_value: SMALLEST_COEFFICIENT });
    model.passModel(data);
    runToOptimum(highs, model);
    return Array.from(model.getSolution().rowDual, (dual) => dual / COST_WEIGHT);
  } finally {
    model.dispose();
  }
}

/** Per bus, money per MWh at the LP's solution. `null` in an island with no generator, unless shed has a cost. */
export function nodalPrices(highs: Highs, lp: DispatchLp, shedCost: number | undefined): (number | null)[] {
  const { goals, rows, demand, firstGenerator, firstSpill, columnCount } = lp;
  const { grid, topology } = lp.factorised;
  const { priceScale, costGoal, avoidsShed } = goals;
  const isShedding = lp.totalShed() > TIGHT;
  const isSpilling = lp.totalShedAndSpill() - lp.totalShed() > TIGHT;

  // Shed that is held still costs what the case says, and so does the next MW of it.
  const heldPrice = avoidsShed && isShedding ? (shedCost ?? 0) / priceScale : 0;
  const costs = Array.from(
    { length: columnCount },
    (_, column) => goals.costs[costGoal][column] + heldPrice * goals.costs[0][column],
  );
  const tightRows = Array.from({ length: rows.count }, (_, row) => row).filter(
    (row) => row < rows.balanceCount || lp.margin(row) < TIGHT,
  );
  const duals = dualsOf(highs, stepsLp(lp, tightRows, costs));
  const withGoals = (column: number): number =>
    duals
      .slice(tightRows.length)
      .reduce((cost, dual, goal) => cost - dual * goals.costs[goal][column], costs[column]);

  const inMoney = (price: number): number => Number((price * priceScale).toPrecision(12));

  const fed = new Set(Array.from(grid.generatorBus, (bus) => topology.swing[bus]));
  return Array.from({ length: firstGenerator }, (_, bus) => {
    const isFed = fed.has(topology.swing[bus]);
    const hasBalance = tightRows.some((row) => row < rows.balanceCount && rows.sensitivity(row, bus) > 0);
    if (!hasBalance) return shedCost ?? null;
    if (avoidsShed && !isFed)
      return shedCost === undefined ? null : Math.max(shedCost, inMoney(withGoals(bus)));
    let price = tightRows.reduce((sum, row, at) => sum + duals[at] * rows.sensitivity(row, bus), 0);
    // The demand is a bound too: one more MW may itself be shed, or leave one less to spill.
    if (demand[bus] >= 0 && (isShedding || !avoidsShed)) price = Math.min(price, withGoals(bus));
    if (demand[bus] < 0 && isSpilling) price = Math.max(price, -withGoals(firstSpill));
    return inMoney(price);
  });
}
