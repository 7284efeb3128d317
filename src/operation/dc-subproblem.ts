import type { Highs } from "highs";
import { FactorisedNetwork } from "../grid/factorised-network";
import { INDEX_COUNT } from "./batch";
import type { OperatingCondition } from "./condition";
import type { SolverName, ViolationTerms } from "./evaluation";
import { OperatingPoint } from "./operating-point";
import { reportPrices } from "./prices";
import { highestLoading, reportOperation, reportOutages } from "./report";
import type { OperationSubproblem, ReportedState, SubproblemSetup } from "./subproblem";

/** The paper's model: a dispatch LP on the DC power flow, with losses and N-1. */
export class DcSubproblem implements OperationSubproblem {
  readonly indexCount = INDEX_COUNT;
  readonly point: OperatingPoint;
  private readonly highs: Highs;
  private readonly factorised: FactorisedNetwork;
  private readonly provenOutages: boolean;
  private solver: SolverName = "highs";

  constructor({ highs, grid, conditions, model, shortcuts, memory }: SubproblemSetup) {
    this.highs = highs;
    this.provenOutages = shortcuts.provenOutages;
    this.factorised = new FactorisedNetwork(grid, model.n1, memory());
    this.point = new OperatingPoint(highs, this.factorised, conditions, model, shortcuts);
  }

  /** Throws a `SingularNetworkError` if they have no power flow. */
  setCircuits(inService: Uint8Array, solver: SolverName, activeSets: Int32Array | null, start: number): void {
    this.solver = solver;
    this.factorised.setCircuits(inService);
    this.point.begin(solver, activeSets, start);
  }

  solve(condition: OperatingCondition, inSearch: boolean): void {
    this.point.solve(condition, inSearch && this.provenOutages);
  }

  violationTerms(): ViolationTerms {
    return this.point.violationTerms();
  }

  generationCost(): number {
    return this.point.generationCost();
  }

  totalShed(): number {
    return this.point.lp.totalShed();
  }

  deferLoading(): () => Float64Array {
    const { flow } = this.point;
    const angles = flow.angles.slice();
    return () => flow.loadings(angles);
  }

  summedIndices(): readonly Float64Array[] {
    const { outageIndices } = this.point;
    return outageIndices ? [outageIndices.self, outageIndices.others] : [];
  }

  writeActiveSet(target: Int32Array, start: number, extend: boolean): void {
    if (extend) this.point.limits.extendActiveSet(target, start);
    else this.point.limits.writeActiveSet(target, start);
  }

  report(withPrices: boolean): ReportedState {
    const { point } = this;
    return {
      highestLoading: highestLoading(point),
      ...reportOperation(point),
      ...(withPrices && reportPrices(this.highs, point)),
      outages: reportOutages(point, this.solver),
    };
  }

  dispose(): void {
    this.point.dispose();
  }
}
