/**
 * The hybrid LP of Villasana, Garver and Salon, without losses. Built circuits obey both of Kirchhoff's
 * laws, and unbuilt ones carry any flow at a price per MW:
 *
 *   minimise    Σ price × |unbuilt flow|
 *   subject to  built flow + unbuilt flow balance each bus
 *               built flow = circuits × susceptance × (θfrom − θto), within circuits × rating
 *               |unbuilt flow| ≤ room × rating
 *
 * So it finds at once a path through several unbuilt corridors, which no single added circuit would reveal.
 */
import type { Highs, Model } from "highs";
import type { Grid } from "../grid/grid";
import { reachesOptimum } from "../operation/lp/highs-run";

export interface HybridState {
  grid: Grid;
  /** MW per bus. */
  demand: Iterable<number>;
  generators: readonly { pmin?: number; pmax: number }[];
  /** The corridors that may have a circuit in service. */
  conducting: readonly number[];
  /** Buses whose angle is held at 0. */
  swings: readonly number[];
  /** Per MW. So high that power is left unbalanced only if no path can take it. */
  imbalancePrice: number;
  /** Built circuits obey no angles either, as in the transport model. */
  withoutVoltageLaw?: boolean;
}

interface Column {
  entries: [row: number, value: number][];
  lower?: number;
  upper?: number;
  cost?: number;
}

/** `forward` and `backward` are the unbuilt flows. */
type Columns = Record<"forward" | "backward" | "built" | "angles" | "outputs" | "short" | "spare", Column[]>;

/** Rows: a balance per bus, then x/n × flow − θfrom + θto = 0 per conducting corridor. */
function columnsOf({ grid, generators, conducting, swings, imbalancePrice }: HybridState): Columns {
  const { from, to, busCount, generatorBus } = grid;
  const flow = (corridor: number, sign: number): Column => ({
    entries: [
      [from[corridor], -sign],
      [to[corridor], sign],
    ],
  });
  const angles = Array.from(
    grid.load,
    (_, bus): Column =>
      swings.includes(bus) ? { entries: [] } : { entries: [], lower: -Infinity, upper: Infinity },
  );
  for (const [at, corridor] of conducting.entries()) {
    angles[from[corridor]].entries.push([busCount + at, -1]);
    angles[to[corridor]].entries.push([busCount + at, 1]);
  }
  const imbalances = (sign: number): Column[] =>
    angles.map((_, bus) => ({ entries: [[bus, sign]], upper: Infinity, cost: imbalancePrice }));
  return {
    forward: Array.from(from.keys(), (corridor) => flow(corridor, 1)),
    backward: Array.from(from.keys(), (corridor) => flow(corridor, -1)),
    built: conducting.map((corridor) => flow(corridor, 1)),
    angles,
    outputs: generators.map(({ pmin, pmax }, unit) => ({
      entries: [[generatorBus[unit], 1]],
      lower: pmin,
      upper: pmax,
    })),
    short: imbalances(1),
    spare: imbalances(-1),
  };
}

/** One HiGHS model, which keeps its basis as circuits and prices change. Set every corridor before solving. */
export class HybridLp {
  readonly model: Model;
  private readonly forward: Int32Array;
  private readonly backward: Int32Array;
  private readonly built: Int32Array;

  /** The LP often has several optima. The order of its columns picks one, so it is part of each algorithm. */
  constructor(
    private readonly highs: Highs,
    private readonly state: HybridState,
    inOrder: (columns: Columns) => Column[],
  ) {
    const groups = columnsOf(state);
    const columns = inOrder(groups);
    const places = new Map(columns.map((column, place) => [column, place]));
    [this.forward, this.backward, this.built] = [groups.forward, groups.backward, groups.built].map((group) =>
      Int32Array.from(group, (column) => places.get(column) as number),
    );
    const starts = [0];
    for (const { entries } of columns) starts.push(starts[starts.length - 1] + entries.length);
    const [indices, values] = [0, 1].map((part) =>
      columns.flatMap(({ entries }) => entries.map((entry) => entry[part])),
    );
    const sides = [...state.demand, ...state.conducting.map(() => 0)];
    const size = { numCols: columns.length, numRows: sides.length };
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false });
    this.model.passModel({
      ...size,
      colCost: columns.map(({ cost = 0 }) => cost),
      colLower: columns.map(({ lower = 0 }) => lower),
      colUpper: columns.map(({ upper = 0 }) => upper),
      rowLower: sides,
      rowUpper: sides,
      matrix: { ...size, format: "csc", starts, indices, values },
    });
  }

  /** `circuits` of `rating` MW are in service, and unbuilt ones could carry `unbuilt` MW. */
  setCorridor(corridor: number, circuits: number, rating: number, unbuilt: number): void {
    const { model } = this;
    const { grid, conducting, withoutVoltageLaw } = this.state;
    model.changeColBounds(this.forward[corridor], 0, unbuilt);
    model.changeColBounds(this.backward[corridor], 0, unbuilt);
    const at = conducting.indexOf(corridor);
    if (at < 0) return;
    const row = grid.busCount + at;
    const slack = circuits === 0 || withoutVoltageLaw ? Infinity : 0;
    model.changeCoefficient(
      row,
      this.built[at],
      grid.network.corridors[corridor].reactance / Math.max(1, circuits),
    );
    model.changeRowBounds(row, -slack, slack);
    model.changeColBounds(this.built[at], -circuits * rating, circuits * rating);
  }

  /** Per corridor, the MW that the optimum sends over unbuilt circuits, at these prices per MW. */
  unbuiltFlows(prices: Float64Array): Float64Array {
    const { model, forward, backward } = this;
    for (const indices of [forward, backward]) model.changeColsCost({ kind: "set", indices }, prices);
    // The LP only guides a search, which has other ways to choose a circuit.
    if (!reachesOptimum(this.highs, model)) return prices.map(() => 0);
    const { colValue } = model.getSolution();
    return prices.map((_, corridor) => colValue[forward[corridor]] + colValue[backward[corridor]]);
  }
}
