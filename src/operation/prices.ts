/**
 * Nodal prices: the duals of the cost of operation, with the goals above it held at their optimum.
 *
 * They come from an LP of small steps away from the dispatch, which has only the bounds and rows that are tight
 * there. Each higher goal may give way a little. That changes no dual, as nothing else sets this LP's scale,
 * but where many are right it picks one that values the goal least, and so keeps the prices finite.
 * Where many are right, the same LP, with a step of the demand, gives the ends of their range.
 */
import type { Highs, Model, ModelData } from "highs";
import type { Case } from "../case/model";
import { FEASIBILITY_TOLERANCE, type Operation, type PriceRange } from "./evaluation";
import { total } from "./findings";
import type { DispatchLp } from "./lp/dispatch-lp";
import { runToOptimum } from "./lp/highs-run";
import { SMALLEST_COEFFICIENT } from "./lp/rows";
import type { OperatingPoint } from "./operating-point";
import { clean } from "./report";

/** MW within which a bound or a row counts as tight. */
const TIGHT = 1e-5;
/** Keeps the LP bounded where rounding makes a tie look like a gain. */
const LONGEST_STEP = 1e3;
const GIVE = 1e-3;
/** Lifts the costs, so that HiGHS's dual tolerance is far below a cent. */
const COST_WEIGHT = 1e3;
/** Of the dearest generator's cost. Ends that are closer are one price. */
const SMALLEST_RANGE = 1e-6;

function stepsLp(lp: DispatchLp, tightRows: readonly number[]): ModelData {
  const { solution, lower, upper, goals, rows } = lp;
  const costs = Array.from(goals.costs[goals.costGoal].subarray(0, lp.columnCount));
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

/** What a step of the demand, in MW per bus, adds to the cost goal; `Infinity` if the higher goals forbid it. */
function costOfStep(highs: Highs, model: Model, lp: DispatchLp, tightRows: number[], step: number[]): number {
  const { rows, demand, solution, lower, upper, busOf, signOf } = lp;
  const moved = [...step.keys()].filter((bus) => step[bus] !== 0);
  for (const [at, row] of tightRows.entries()) {
    const shift = moved.reduce((sum, bus) => sum + step[bus] * rows.sensitivity(row, bus), 0);
    model.raw.changeRowBounds(at, row < rows.balanceCount ? shift : -Infinity, shift);
  }
  // The demand bounds the shed, and a negative one the spill.
  for (let column = 0; column < lp.firstSlack; column++) {
    const isGenerator = column >= lp.firstGenerator && column < lp.firstSpill;
    if (isGenerator || upper[column] - solution[column] >= TIGHT) continue;
    const [room, change] = [demand, step].map((powers) => signOf[column] * powers[busOf[column]]);
    const most = room > TIGHT ? change : room > -TIGHT ? Math.max(0, change) : 0;
    model.raw.changeColBounds(column, solution[column] - lower[column] < TIGHT ? 0 : -LONGEST_STEP, most);
  }
  model.raw.run();
  const isSolved = model.getModelStatus() === highs.constants.modelStatus.optimal;
  return isSolved ? model.getObjectiveValue() / COST_WEIGHT : Infinity;
}

export type Prices = Required<Pick<Operation, "prices" | "priceRanges">>;

/** Per MWh, from the cost goal's units. */
export function inMoney(price: number, priceScale: number): number {
  return clean(Number((price * priceScale).toPrecision(12)));
}

/** Per bus, money per MWh at the LP's solution. `null` in an island with no generator, unless shed has a cost. */
function nodalPrices(highs: Highs, model: Model, lp: DispatchLp, shedCost: number | null): Prices {
  const { goals, rows, demand, firstSpill } = lp;
  const { grid, topology } = lp.factorised;
  const { priceScale, costGoal, avoidsShed } = goals;
  const isSpilling = lp.totalShedAndSpill() - lp.totalShed() > TIGHT;
  const tightRows = Array.from({ length: rows.count }, (_, row) => row).filter(
    (row) => row < rows.balanceCount || lp.margin(row) < TIGHT,
  );
  model.options.set({ output_flag: false, presolve: "off", small_matrix_value: SMALLEST_COEFFICIENT });
  model.passModel(stepsLp(lp, tightRows));
  runToOptimum(highs, model);
  const duals = Array.from(model.getSolution().rowDual, (dual) => dual / COST_WEIGHT);
  const withGoals = (column: number): number =>
    duals
      .slice(tightRows.length)
      .reduce((cost, dual, goal) => cost - dual * goals.costs[goal][column], goals.costs[costGoal][column]);

  const fed = new Set(Array.from(grid.generatorBus, (bus) => topology.swing[bus]));
  const isServed = (bus: number): boolean =>
    (!avoidsShed || fed.has(topology.swing[bus])) &&
    tightRows.some((row) => row < rows.balanceCount && rows.sensitivity(row, bus) > 0);
  const prices = Array.from(demand, (power, bus) => {
    if (!isServed(bus)) return shedCost;
    let price = tightRows.reduce((sum, row, at) => sum + duals[at] * rows.sensitivity(row, bus), 0);
    // The demand is a bound too: one more MW may itself be shed, or leave one less to spill.
    if (power >= 0 && !avoidsShed) price = Math.min(price, withGoals(bus));
    if (power < 0 && isSpilling) price = Math.max(price, -withGoals(firstSpill));
    return inMoney(price, priceScale);
  });

  for (let goal = 0; goal < costGoal; goal++)
    model.raw.changeRowBounds(tightRows.length + goal, -Infinity, 0);
  const priceRanges = prices.map((price): PriceRange | null => (price === null ? null : [price, price]));
  /** Group testing: if an irregular step at all these buses costs what its reverse saves, each has one price. */
  function findRanges(buses: number[]): void {
    const step = prices.map(() => 0);
    for (const bus of buses) step[bus] = buses.length === 1 ? 1 : 1 + ((Math.sqrt(bus + 2.3) * 1000) % 1);
    const reverse = step.map((power) => -power);
    const less = -costOfStep(highs, model, lp, tightRows, reverse);
    const more = costOfStep(highs, model, lp, tightRows, step);
    if (more - less < SMALLEST_RANGE || buses.length === 0) return;
    const end = (cost: number): number | null => (Number.isFinite(cost) ? inMoney(cost, priceScale) : null);
    if (buses.length === 1) priceRanges[buses[0]] = [end(less), end(more)];
    else for (const half of [buses.splice(buses.length >> 1), buses]) findRanges(half);
  }
  findRanges([...prices.keys()].filter(isServed));
  return { prices, priceRanges };
}

/** For a scenario that sheds load which has no price. */
export function noPrices({ buses, economics }: Case): Partial<Operation> {
  const none = buses.map(() => null);
  return { ...(economics && { congestionRent: null }), prices: none, priceRanges: none };
}

/** Adds the congestion rent of so many hours, with economics. `withdrawn` is each bus's net MW. */
export function withRent(
  found: Prices,
  withdrawn: readonly number[],
  hours: number,
  { economics }: Case,
): Partial<Operation> {
  if (!economics) return found;
  const paid = withdrawn.map((power, bus) => (found.prices[bus] ?? 0) * power);
  // With one price all round, the payments cancel but for their rounding.
  const rent = Math.abs(total(paid)) < 1e-9 * total(paid.map(Math.abs)) ? 0 : clean(total(paid));
  return { congestionRent: (hours * rent) / economics.moneyPerCostUnit, ...found };
}

/** Of the scenario that was solved last. */
export function reportPrices(highs: Highs, { lp, limits, condition }: OperatingPoint): Partial<Operation> {
  const { network } = lp.factorised.grid;
  if (lp.goals.avoidsShed && lp.totalShed() >= FEASIBILITY_TOLERANCE) return noPrices(network);
  limits.addTight(TIGHT);
  const model = highs.createModel();
  try {
    const found = nodalPrices(highs, model, lp, network.economics?.shedCost ?? null);
    const withdrawn = Array.from(lp.demand);
    for (let column = 0; column < lp.firstSlack; column++)
      withdrawn[lp.busOf[column]] -= lp.signOf[column] * lp.solution[column];
    return withRent(found, withdrawn, condition.hours, network);
  } finally {
    model.dispose();
  }
}
