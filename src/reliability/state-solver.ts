import type { Highs } from "highs";
import type { Case } from "../case/model";
import { FactorisedNetwork } from "../grid/factorised-network";
import { compileGrid, type Grid } from "../grid/grid";
import { conditionsOf, type OperatingCondition } from "../operation/condition";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import { EVALUATION_SHORTCUTS } from "../operation/evaluator";
import { OperatingPoint } from "../operation/operating-point";
import { STATE_MODEL, withFreeDispatch } from "./state-case";
import { TrialDispatch } from "./trial-dispatch";

/** The least shed of a state: set its circuits, then solve any number of scenarios and unit outages on them. */
export class StateSolver {
  /** The states that needed an LP. */
  lpCount = 0;
  /** Per generator, the share of its capacity that is in service. */
  readonly availability: Float64Array;
  private readonly grid: Grid;
  private readonly normalRating: Float64Array;
  private readonly factorised: FactorisedNetwork;
  private readonly point: OperatingPoint;
  private readonly trial: TrialDispatch;
  private readonly conditions: OperatingCondition[];
  /** Their `pmax` is the last state's. */
  private readonly derated: OperatingCondition[];
  private hasLp = false;

  constructor(highs: Highs, network: Case) {
    this.grid = compileGrid(withFreeDispatch(network));
    this.normalRating = this.grid.rating.slice();
    this.conditions = conditionsOf(this.grid);
    this.derated = conditionsOf(this.grid);
    this.availability = new Float64Array(this.grid.generatorBus.length).fill(1);
    this.factorised = new FactorisedNetwork(this.grid, false);
    this.point = new OperatingPoint(
      highs,
      this.factorised,
      this.conditions,
      STATE_MODEL,
      EVALUATION_SHORTCUTS,
    );
    this.trial = new TrialDispatch(this.point.flow);
  }

  /** Nothing that is solved after this depends on what was solved before. */
  setCircuits(inService: Uint8Array, hasOutage: boolean): void {
    this.grid.rating.set(hasOutage ? this.grid.emergency : this.normalRating);
    this.factorised.setCircuits(inService);
    this.hasLp = false;
  }

  /** MW shed beyond `deficit`, which is what generation alone lacks. If above 0, `shed` and `atLimit` tell more. */
  networkShed(scenario: number, deficit: number): number {
    const { point, availability } = this;
    const condition = this.derated[scenario];
    const { pmax } = this.conditions[scenario];
    for (let unit = 0; unit < pmax.length; unit++) condition.pmax[unit] = pmax[unit] * availability[unit];
    if (this.trial.needsNoMoreShed(condition)) return 0;
    if (!this.hasLp) point.begin("fast", null, 0);
    this.hasLp = true;
    this.lpCount++;
    point.solve(condition);
    const beyond = point.lp.totalShed() - deficit;
    return beyond < FEASIBILITY_TOLERANCE ? 0 : beyond;
  }

  /** MW per bus. */
  get shed(): Float64Array {
    return this.point.lp.solution.subarray(0, this.grid.busCount);
  }

  /** The corridors that carry their rating. */
  get atLimit(): number[] {
    const { active, activeCount } = this.factorised.topology;
    const { circuitFlow } = this.point.flow;
    return Array.from(active.subarray(0, activeCount)).filter(
      (corridor, slot) => Math.abs(circuitFlow[slot]) > this.grid.rating[corridor] - FEASIBILITY_TOLERANCE,
    );
  }

  dispose(): void {
    this.point.dispose();
  }
}
