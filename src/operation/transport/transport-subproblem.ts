import { minimisesTotal } from "../../case/objective";
import { INDEX_COUNT } from "../batch";
import type { OperatingCondition } from "../condition";
import { FEASIBILITY_TOLERANCE, type Operation, type ViolationTerms } from "../evaluation";
import { type Priorities, prioritiesOf } from "../lp/goals";
import { violationOf } from "../objective";
import { noPrices, withRent } from "../prices";
import { clean, cleanTerms } from "../report";
import type { OperationSubproblem, ReportedState, SubproblemSetup } from "../subproblem";
import { middleDuals, nodalPrices, savings } from "./duals";
import { shortestFlows } from "./shortest-flows";
import { TransportLp } from "./transport-lp";

/** Only the balance at each bus and each corridor's rating: no angles, losses or outages. */
export class TransportSubproblem implements OperationSubproblem {
  readonly indexCount = INDEX_COUNT;
  private readonly priorities: Priorities;
  private readonly lp: TransportLp;
  private condition: OperatingCondition;

  constructor(private readonly setup: SubproblemSetup) {
    const { grid, conditions, model } = setup;
    this.priorities = prioritiesOf(grid.network, model);
    this.lp = new TransportLp(grid, conditions, this.priorities);
    this.condition = conditions[0];
  }

  setCircuits(inService: Uint8Array): void {
    this.lp.network.setCircuits(inService);
  }

  solve(condition: OperatingCondition): void {
    this.condition = condition;
    this.lp.solve(condition);
  }

  violationTerms(): ViolationTerms {
    const shed = this.totalShed();
    return {
      loadShed: shed + this.lp.total(this.lp.firstSpill, this.lp.firstSlack),
      islandingShed: 0,
      overload: 0,
      ...(this.priorities.shedPrice !== null && { pricedShed: shed }),
    };
  }

  generationCost(): number {
    const { solution, firstGenerator } = this.lp;
    return this.priorities.prices.reduce(
      (sum, price, unit) => sum + price * solution[firstGenerator + unit],
      0,
    );
  }

  totalShed(): number {
    return this.lp.total(0, this.lp.firstGenerator);
  }

  /**
   * The MW of shed and spill that a new circuit would save. With none, under total cost, it is the cost that it would
   * save, in MW of the dearest generator.
   */
  deferLoading(): () => Float64Array {
    const { lp } = this;
    const { grid, model } = this.setup;
    const violation = violationOf(this.violationTerms());
    if (violation === 0 && !minimisesTotal(grid.network, model))
      return () => new Float64Array(grid.corridorCount);
    const duals = middleDuals(lp, violation > 0 ? 0 : lp.goals.costGoal);
    const most = violation || this.condition.load.reduce((sum, load) => sum + Math.abs(load), 0);
    return () => savings(grid, duals, most);
  }

  summedIndices(): readonly Float64Array[] {
    return [];
  }

  report(withPrices: boolean): ReportedState {
    const { lp, condition } = this;
    const { highs, grid } = this.setup;
    const terms = this.violationTerms();
    const flows = shortestFlows(highs, grid, lp.network).map(clean);
    const spill = Array.from(condition.load, () => 0);
    for (let column = lp.firstSpill; column < lp.firstSlack; column++)
      spill[lp.busOf[column]] = clean(lp.solution[column]);
    return {
      highestLoading: Math.max(
        0,
        ...flows.map((flow, at) => flow && Math.abs(flow) / lp.network.capacity[at]),
      ),
      feasible: violationOf(terms) === 0,
      ...cleanTerms(terms),
      excess: 0,
      losses: 0,
      generation: Array.from(lp.solution.subarray(lp.firstGenerator, lp.firstSpill), clean),
      shed: Array.from(lp.solution.subarray(0, lp.firstGenerator), clean),
      spill,
      demand: Array.from(condition.load),
      flows,
      indices: {
        loading: Array.from(this.deferLoading()(), clean),
        self: flows.map(() => 0),
        others: flows.map(() => 0),
      },
      angles: [],
      ...(withPrices && this.prices()),
      outages: [],
    };
  }

  private prices(): Partial<Operation> {
    const { lp, condition } = this;
    const { network } = this.setup.grid;
    if (lp.goals.avoidsShed && this.totalShed() >= FEASIBILITY_TOLERANCE) return noPrices(network);
    const withdrawn = Array.from(condition.load);
    for (const [column, bus] of lp.busOf.entries())
      withdrawn[bus] -= (column < lp.firstSpill ? 1 : -1) * lp.solution[column];
    const found = nodalPrices(lp, condition.load, network.economics?.shedCost ?? null);
    return withRent(found, withdrawn, condition.hours, network);
  }
}
