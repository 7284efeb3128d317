import type { Case } from "../case/model";
import type { ViolationTerms } from "./evaluation";
import { costSteps } from "./operating-cost";
import type { OperationSubproblem } from "./subproblem";

const NO_VIOLATION: Readonly<ViolationTerms> = { loadShed: 0, islandingShed: 0, overload: 0 };

/** A plan's violations and operating cost, summed over the scenarios as they are solved. */
export class YearTotals {
  terms = NO_VIOLATION;
  /** Money a year. */
  private spent = 0;
  private readonly steps: number;

  constructor(private readonly network: Case) {
    this.steps = network.economics ? costSteps(network, network.economics) : 1;
  }

  /** Cost units a year; 0 without economics. */
  get operatingCost(): number {
    const { economics } = this.network;
    // Adding 0 turns -0 into 0.
    return economics
      ? Math.round((this.spent / economics.moneyPerCostUnit) * this.steps) / this.steps + 0
      : 0;
  }

  clear(): void {
    this.terms = NO_VIOLATION;
    this.spent = 0;
  }

  add(subproblem: OperationSubproblem, hours: number): void {
    const { economics } = this.network;
    if (economics) {
      const shedding = (economics.shedCost ?? 0) * subproblem.totalShed();
      this.spent += hours * (subproblem.generationCost() + shedding);
    }
    const sum = subproblem.violationTerms();
    const { terms } = this;
    sum.loadShed += terms.loadShed;
    sum.islandingShed += terms.islandingShed;
    sum.overload += terms.overload;
    if (sum.outageShed !== undefined) sum.outageShed += terms.outageShed ?? 0;
    if (sum.reactiveLack !== undefined) sum.reactiveLack += terms.reactiveLack ?? 0;
    if (sum.pricedShed !== undefined) sum.pricedShed += terms.pricedShed ?? 0;
    this.terms = sum;
  }
}
