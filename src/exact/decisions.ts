import type { ModelData } from "highs";
import type { Plan } from "../case/plan";
import type { PlanningGrid } from "../search/planning-grid";
import { constant, type Linear, type Milp, minus, sum, times, variable } from "./milp";
import type { MilpObjective, PartialPlan } from "./objective";
import type { PlanCut } from "./plan-cut";
import { corridorTag } from "./state";

/** A smaller coefficient in a cut is raised to this, well clear of HiGHS's tolerances. */
const SMALLEST_SHARE = 1e-4;

/** The plan as binaries: one per possible new circuit, ordered to break symmetry. */
export class Decisions {
  /** Per corridor, the columns of its first, second… new circuit. */
  private readonly columns: number[][];
  private excluded = 0;
  private required = 0;

  constructor(
    private readonly milp: Milp,
    grid: PlanningGrid,
  ) {
    this.columns = Array.from(grid.maxNew, (length, corridor) => {
      const name = (index: number): string => `${corridorTag(grid, corridor)}_n${index + 1}`;
      const columns = Array.from({ length }, (_, index) => milp.binary(`build_${name(index)}`));
      for (let index = 1; index < length; index++) {
        milp.atMost(`order_${name(index)}`, variable(columns[index]), variable(columns[index - 1]));
      }
      return columns;
    });
  }

  investment(cost: Float64Array): Linear {
    return sum(
      this.columns.flatMap((columns, corridor) =>
        columns.map((column) => times(cost[corridor], variable(column))),
      ),
    );
  }

  /** 1 if the corridor gets `count` new circuits or more, else 0. */
  atLeast(corridor: number, count: number): Linear {
    if (count <= 0) return constant(1);
    const column = this.columns[corridor].at(count - 1);
    return column === undefined ? constant(0) : variable(column);
  }

  exactly(corridor: number, count: number): Linear {
    return minus(this.atLeast(corridor, count), this.atLeast(corridor, count + 1));
  }

  /** Adds a monotone cut, such as a cut-set, as a row. */
  require({ corridors, shares, stride }: PlanCut): void {
    const built = [...corridors].flatMap((corridor, at) =>
      this.columns[corridor].map((column, index) => {
        const gain = shares[stride * at + index + 1] - shares[stride * at + index];
        return times(gain && Math.max(SMALLEST_SHARE, gain), variable(column));
      }),
    );
    this.milp.atMost(`cutset_${++this.required}`, constant(1), sum(built));
  }

  /** A no-good cut on exactly these counts. Feasibility is not monotone (Braess's paradox), so no others go. */
  exclude(counts: PartialPlan): void {
    const agreements = sum(Array.from(counts, ([corridor, count]) => this.exactly(corridor, count)));
    this.milp.atMost(`rejected_${++this.excluded}`, agreements, constant(counts.size - 1));
  }

  /** The MILP with the objective's costs, and within its limits. */
  modelFor({ fewest, most, scaledCost, operatingScale }: MilpObjective): ModelData {
    const data = this.milp.toModelData();
    const colCost = Float64Array.from(data.colCost, (cost) => cost * operatingScale);
    const [colLower, colUpper] = [data.colLower, data.colUpper].map((values) => Float64Array.from(values));
    this.columns.forEach((columns, corridor) => {
      columns.forEach((column, index) => {
        colCost[column] = scaledCost[corridor];
        colLower[column] = index < fewest[corridor] ? 1 : 0;
        colUpper[column] = index < most[corridor] ? 1 : 0;
      });
    });
    return { ...data, colCost, colLower, colUpper };
  }

  planOf(solution: ArrayLike<number>): Plan {
    return Uint8Array.from(this.columns, (columns) => columns.filter((at) => solution[at] > 0.5).length);
  }

  valuesOf(plan: Plan): [column: number, value: number][] {
    return this.columns.flatMap((columns, corridor) =>
      columns.map((column, index): [number, number] => [column, index < plan[corridor] ? 1 : 0]),
    );
  }
}
