import type { ModelData } from "highs";
import type { Budget } from "./budgets";
import { constant, type Linear, type Milp, minus, sum, times, variable } from "./milp";
import type { MilpObjective, PartialPlan } from "./objective";
import type { PlanCut } from "./plan-cut";
import type { NestedPlan, StagedProblem } from "./staged-problem";
import { corridorTag, stageTag } from "./state";

/** A smaller coefficient in a cut is raised to this, well clear of HiGHS's tolerances. */
const SMALLEST_SHARE = 1e-4;

/** A budget's row is in per cent of it. */
const PER_CENT = 100;
/** A circuit that takes a smaller share of a budget is left out of its row, which only relaxes it. */
const SMALLEST_BUDGET_SHARE = 1e-6;

/** One stage's plan so far, as its network sees it. */
export interface Decisions {
  /** 1 if the corridor has `count` new circuits or more, else 0. */
  atLeast(corridor: number, count: number): Linear;
  exactly(corridor: number, count: number): Linear;
}

/** A nested plan as binaries: one per possible new circuit and stage, ordered to break symmetry. */
export class NestedDecisions {
  /** Whether a budget's row leaves a circuit out. */
  isRelaxed = false;
  /** Per place, the columns of its first, second… new circuit. */
  private readonly columns: number[][] = [];
  private readonly width: number;
  private excluded = 0;
  private required = 0;

  constructor(
    private readonly milp: Milp,
    { stages, width }: StagedProblem,
  ) {
    this.width = width;
    for (const { grid, scenarios } of stages) {
      for (const [corridor, length] of grid.maxNew.entries()) {
        const name = (index: number): string =>
          `${corridorTag(grid, corridor)}_n${index + 1}${stageTag(scenarios[0].year)}`;
        const columns = Array.from({ length }, (_, index) => milp.binary(`build_${name(index)}`));
        for (let index = 1; index < length; index++) {
          milp.atMost(`order_${name(index)}`, variable(columns[index]), variable(columns[index - 1]));
        }
        for (const [index, earlier] of this.columns.at(-width)?.entries() ?? []) {
          milp.atMost(`stays_${name(index)}`, variable(earlier), variable(columns[index]));
        }
        this.columns.push(columns);
      }
    }
  }

  inStage(stage: number): Decisions {
    const start = stage * this.width;
    return {
      atLeast: (corridor, count) => this.atLeast(start + corridor, count),
      exactly: (corridor, count) => this.exactly(start + corridor, count),
    };
  }

  /** Σ cost × circuits, over as many places as there are costs, from the first of that stage. */
  investment(cost: ArrayLike<number>, stage = 0): Linear {
    const start = stage * this.width;
    return sum(
      this.columns
        .slice(start, start + cost.length)
        .flatMap((columns, at) => columns.map((column) => times(cost[at], variable(column)))),
    );
  }

  keepWithin({ name, first, last, shares }: Budget): void {
    const cost = shares.map((share) => (share < SMALLEST_BUDGET_SHARE ? 0 : PER_CENT * share));
    this.isRelaxed ||= shares.some((share, at) => share > 0 && cost[at] === 0 && this.columns[at].length > 0);
    const before = first > 0 ? this.investment(cost, first - 1) : constant(0);
    this.milp.atMost(name, minus(this.investment(cost, last), before), constant(PER_CENT));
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
    const agreements = sum(Array.from(counts, ([place, count]) => this.exactly(place, count)));
    this.milp.atMost(`rejected_${++this.excluded}`, agreements, constant(counts.size - 1));
  }

  /** The MILP with the objective's costs, and within its limits. */
  modelFor({ fewest, most, scaledCost, operatingScale }: MilpObjective): ModelData {
    const data = this.milp.toModelData();
    const colCost = Float64Array.from(data.colCost, (cost) => cost * operatingScale);
    const [colLower, colUpper] = [data.colLower, data.colUpper].map((values) => Float64Array.from(values));
    this.columns.forEach((columns, place) => {
      columns.forEach((column, index) => {
        colCost[column] = scaledCost[place];
        colLower[column] = index < fewest[place] ? 1 : 0;
        colUpper[column] = index < most[place] ? 1 : 0;
      });
    });
    return { ...data, colCost, colLower, colUpper };
  }

  planOf(solution: ArrayLike<number>): NestedPlan {
    return Uint8Array.from(this.columns, (columns) => columns.filter((at) => solution[at] > 0.5).length);
  }

  valuesOf(plan: NestedPlan): [column: number, value: number][] {
    return this.columns.flatMap((columns, place) =>
      columns.map((column, index): [number, number] => [column, index < plan[place] ? 1 : 0]),
    );
  }

  private atLeast(place: number, count: number): Linear {
    if (count <= 0) return constant(1);
    const column = this.columns[place].at(count - 1);
    return column === undefined ? constant(0) : variable(column);
  }

  private exactly(place: number, count: number): Linear {
    return minus(this.atLeast(place, count), this.atLeast(place, count + 1));
  }
}
