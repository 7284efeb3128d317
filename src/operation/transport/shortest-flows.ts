import type { Highs } from "highs";
import type { Grid } from "../../grid/grid";
import { reachesOptimum } from "../lp/highs-run";
import type { ResidualNetwork } from "./residual-network";

/**
 * Many flows carry one dispatch. For a reader, these have the least Σ |flow|, so no power goes round a loop or a
 * needless detour. The network's own are as valid, and stand in if HiGHS fails.
 */
export function shortestFlows(highs: Highs, grid: Grid, { flows, capacity }: ResidualNetwork): number[] {
  const inflow = new Float64Array(grid.busCount);
  for (const [corridor, flow] of flows.entries()) {
    inflow[grid.from[corridor]] -= flow;
    inflow[grid.to[corridor]] += flow;
  }
  // A column for each direction of a corridor.
  const corridors = [...flows.keys()].flatMap((corridor) => [corridor, corridor]);
  const size = { numCols: corridors.length, numRows: grid.busCount };
  const data = {
    ...size,
    colCost: corridors.map(() => 1),
    colLower: corridors.map(() => 0),
    colUpper: corridors.map((corridor) => capacity[corridor]),
    rowLower: inflow,
    rowUpper: inflow,
    matrix: {
      ...size,
      format: "csc" as const,
      starts: Array.from({ length: corridors.length + 1 }, (_, column) => 2 * column),
      indices: corridors.flatMap((corridor) => [grid.from[corridor], grid.to[corridor]]),
      values: corridors.flatMap((_, column) => (column & 1 ? [1, -1] : [-1, 1])),
    },
  };
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false });
    if (!reachesOptimum(highs, model)) return Array.from(flows);
    const { colValue } = model.getSolution();
    return Array.from(flows, (_, corridor) => colValue[2 * corridor] - colValue[2 * corridor + 1]);
  });
}
