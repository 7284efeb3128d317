import { apparentPower } from "../../ac/confirm";
import { type Powers, powersOf } from "../../ac/network";
import { type AcPoint, OptimalPowerFlow } from "../../ac/optimal-power-flow";
import { assertAcData } from "../../case/ac-data";
import { corridorNames } from "../../case/plan";
import { scenariosOf } from "../../case/scenarios";
import type { Grid } from "../../grid/grid";
import { Topology } from "../../grid/topology";
import { INDEX_COUNT } from "../batch";
import type { OperatingCondition } from "../condition";
import type { ViolationTerms } from "../evaluation";
import { SolverError } from "../lp/highs-run";
import { violationOf } from "../objective";
import type { OperationSubproblem, ReportedState, SubproblemSetup } from "../subproblem";
import { AcIndices } from "./indices";
import { reportOutage, reportPoint } from "./report";
import { harmBeyond, sizeOf, violationIn } from "./violations";

/** What a MW of the dearest generator weighs against a MW shed, in the dispatch at least cost. */
const DEAREST_WEIGHT = 0.01;

/** The AC optimal power flow of the intact network and, with N-1, once more for each outage. */
export class AcSubproblem implements OperationSubproblem {
  /** The voltage index comes last. */
  readonly indexCount = INDEX_COUNT + 1;
  private readonly grid: Grid;
  private readonly n1: boolean;
  private readonly flow: OptimalPowerFlow;
  private readonly indices: AcIndices;
  private readonly powers: Map<OperatingCondition, Powers>;
  /** Money per MWh. */
  private readonly costs: Float64Array;
  private readonly circuits: Uint8Array;
  // Of the last solve:
  private load!: Float64Array;
  private intact!: AcPoint;
  /** What is reported: `intact`, or as good a point that costs less. */
  private dispatched!: AcPoint;
  private outages: { corridor: number; after: AcPoint }[] = [];

  constructor({ grid, conditions, model }: SubproblemSetup) {
    assertAcData(grid.network);
    const scenarios = scenariosOf(grid.network);
    this.grid = grid;
    this.n1 = model.n1;
    this.flow = new OptimalPowerFlow(grid);
    this.indices = new AcIndices(this.flow.network, model.fictitiousNetwork);
    this.powers = new Map(conditions.map((condition, at) => [condition, powersOf(grid, scenarios[at])]));
    this.costs = Float64Array.from(grid.network.generators, (unit) => unit.cost ?? 0);
    this.circuits = new Uint8Array(grid.corridorCount);
  }

  setCircuits(inService: Uint8Array): void {
    this.circuits.set(inService);
  }

  solve(condition: OperatingCondition, inSearch: boolean): void {
    const { grid, flow, circuits, indices } = this;
    const powers = this.powers.get(condition) as Powers;
    const intact = flow.solve(circuits, grid.rating, powers) ?? this.giveUp();
    this.load = powers.load;
    this.intact = intact;
    this.dispatched = (!inSearch && this.atLeastCost(powers)) || intact;
    this.outages = [];
    indices.start(intact, violationIn(intact));
    if (!this.n1) return;
    for (const [corridor, count] of circuits.entries()) {
      if (count === 0 || !grid.contingency[corridor]) continue;
      const after =
        flow.solve(circuits.with(corridor, count - 1), grid.emergency, powers) ?? this.giveUp(corridor);
      indices.addOutage(corridor, after, harmBeyond(intact, after));
      if (!inSearch) this.outages.push({ corridor, after });
    }
  }

  violationTerms(): ViolationTerms {
    const { shed, spill, reactiveAdded } = this.intact;
    return {
      loadShed: sizeOf(shed) + sizeOf(spill),
      islandingShed: 0,
      overload: 0,
      ...(this.n1 && { outageShed: sizeOf(this.indices.others) }),
      reactiveLack: sizeOf(reactiveAdded),
    };
  }

  generationCost(): number {
    return this.dispatched.generation.reduce((sum, power, unit) => sum + this.costs[unit] * power, 0);
  }

  totalShed(): number {
    return sizeOf(this.intact.shed);
  }

  deferLoading(): () => Float64Array {
    const { intact } = this;
    return () => this.indices.loading(this.circuits, intact);
  }

  summedIndices(): readonly Float64Array[] {
    const { self, others, voltage } = this.indices;
    return [self, others, voltage];
  }

  report(): ReportedState {
    const { grid, load, circuits, dispatched } = this;
    const terms = this.violationTerms();
    const [self, others, voltage] = this.summedIndices().map((index) => Array.from(index));
    const topology = new Topology(grid);
    topology.update(circuits);
    return {
      highestLoading: grid.rating.reduce(
        (highest, rating, at) =>
          Math.max(highest, circuits[at] && apparentPower(dispatched.ends, at) / rating),
        0,
      ),
      feasible: violationOf(terms) === 0,
      ...terms,
      excess: 0,
      ...reportPoint(grid, load, circuits, dispatched),
      indices: { loading: Array.from(this.deferLoading()()), self, others, voltage },
      outages: this.outages.map(({ corridor, after }) =>
        reportOutage(grid, load, topology, dispatched, corridor, after),
      ),
    };
  }

  /** A verdict takes any operating point, but a year's costs are worth stating only for the cheapest. */
  private atLeastCost(powers: Powers): AcPoint | null {
    const dearest = Math.max(0, ...this.costs.map(Math.abs));
    if (!this.grid.network.economics || dearest === 0 || violationIn(this.intact) > 0) return null;
    const prices = this.costs.map((cost) => (DEAREST_WEIGHT * cost) / dearest);
    const point = this.flow.solve(this.circuits, this.grid.rating, { ...powers, prices });
    return point && violationIn(point) === 0 ? point : null;
  }

  /** The third verdict. */
  private giveUp(outage?: number): never {
    const name = outage === undefined ? "" : corridorNames(this.grid.network)[outage];
    throw new SolverError({
      en: `The AC solver found no answer for this plan${name && ` with a circuit of ${name} out`}, so it is not known whether the plan works. Look for a circuit that its charging or its tap alone loads beyond its rating, and for extreme impedances.`,
      pt: `O solver AC não encontrou resposta para este plano${name && ` com um circuito de ${name} fora`}, então não se sabe se o plano funciona. Procure um circuito que só a susceptância shunt ou o tap já carregue além da capacidade, e impedâncias extremas.`,
    });
  }
}
