import type { Highs } from "highs";
import type { Case, NetworkModel } from "../../case/model";
import { keyOf, type Plan } from "../../case/plan";
import { planUpTo, stageCases } from "../../case/stages";
import { FEASIBILITY_TOLERANCE } from "../../operation/evaluation";
import { PlanCache } from "../../operation/plan-cache";
import { HybridLp } from "../hybrid-lp";
import { planningGrid, type ScenarioGrid, scenarioGrids } from "../planning-grid";

/** Per MW, where the dearest unbuilt MW costs 1. */
const IMBALANCE_PRICE = 1e4;
const CACHE_BYTES = 10e6;

/** The hybrid LP of one scenario's intact network, kept from plan to plan. Only the DC model has its voltage law. */
class Relaxation {
  private readonly lp: HybridLp;
  /** MW per circuit; for an unrated one, all the power there is. */
  private readonly rating: Float64Array;
  private readonly loaded: Int16Array;

  constructor(
    highs: Highs,
    private readonly grid: ScenarioGrid,
    model: NetworkModel,
  ) {
    const {
      load: demand,
      network: { generators },
    } = grid;
    const allPower = demand.reduce((total, load) => total + Math.abs(load), 1);
    this.rating = grid.rating.map((limit) => (limit < Infinity ? limit : allPower));
    this.loaded = new Int16Array(grid.corridorCount).fill(-1);
    this.lp = new HybridLp(
      highs,
      {
        grid,
        demand,
        generators,
        conducting: [...grid.from.keys()],
        swings: [],
        imbalancePrice: IMBALANCE_PRICE,
        withoutVoltageLaw: model !== "dc",
      },
      ({ forward, backward, built, angles, outputs, short, spare }) =>
        [forward, backward, built, angles, outputs, short, spare].flat(),
    );
    this.lp.model.options.set({ presolve: "off", simplex_dual_edge_weight_strategy: 1 });
  }

  /** Per corridor, the MW that the cheapest completion of the plan sends over unbuilt circuits. */
  unbuiltFlows(plan: Plan, prices: Float64Array): Float64Array {
    const { existing, maxNew } = this.grid;
    for (let corridor = 0; corridor < plan.length; corridor++) {
      const [added, rating] = [plan[corridor], this.rating[corridor]];
      if (added !== this.loaded[corridor])
        this.lp.setCorridor(
          corridor,
          existing[corridor] + added,
          rating,
          (maxNew[corridor] - added) * rating,
        );
      this.loaded[corridor] = added;
    }
    const perMegawatt = prices.map((price, corridor) => price / this.rating[corridor]);
    const dearest = Math.max(...perMegawatt) || 1;
    return this.lp.unbuiltFlows(perMegawatt.map((cost) => cost / dearest));
  }

  dispose(): void {
    this.lp.model.dispose();
  }
}

/** One relaxation per scenario. It stays with a scenario for as long as that one calls for circuits. */
export class ScenarioRelaxations {
  private readonly relaxations: Relaxation[];
  private current = 0;

  constructor(highs: Highs, network: Case, model: NetworkModel = "dc") {
    this.relaxations = scenarioGrids(planningGrid(network)).map((grid) => new Relaxation(highs, grid, model));
  }

  /** Those of the first scenario that has any. */
  unbuiltFlows(plan: Plan, prices: Float64Array): Float64Array {
    const { relaxations } = this;
    for (let left = relaxations.length - 1; ; left--) {
      const flows = relaxations[this.current].unbuiltFlows(plan, prices);
      if (left === 0 || flows.some((flow) => flow >= FEASIBILITY_TOLERANCE)) return flows;
      this.current = (this.current + 1) % relaxations.length;
    }
  }

  dispose(): void {
    for (const relaxation of this.relaxations) relaxation.dispose();
  }
}

/** The relaxations of every stage, each made when it is first needed. */
export class StageRelaxations {
  private readonly cases: Case[];
  private readonly stages: ScenarioRelaxations[] = [];
  /** The stages and plans so far that need no unbuilt circuit, which holds at any prices. */
  private readonly complete = new PlanCache<true>(CACHE_BYTES);

  constructor(
    private readonly highs: Highs,
    private readonly network: Case,
    private readonly model: NetworkModel = "dc",
  ) {
    this.cases = stageCases(network);
  }

  /** Per place of the schedule: those of the first stage that has any. */
  unbuiltFlows(schedule: Plan, prices: Float64Array): Float64Array {
    const { network, cases, stages, complete } = this;
    const { length } = network.corridors;
    const flows = new Float64Array(schedule.length);
    for (const [stage, each] of cases.entries()) {
      const soFar = planUpTo(network, schedule, stage);
      const key = `${stage} ${keyOf(soFar)}`;
      if (complete.get(key)) continue;
      stages[stage] ??= new ScenarioRelaxations(this.highs, each, this.model);
      const own = prices.subarray(stage * length, (stage + 1) * length);
      const found = stages[stage].unbuiltFlows(soFar, own);
      flows.set(found, stage * length);
      if (found.some((flow) => flow >= FEASIBILITY_TOLERANCE)) break;
      // A skipped solve changes the next one's start, and a static case's seeds must keep their plans.
      if (cases.length > 1) complete.set(key, true);
    }
    return flows;
  }

  dispose(): void {
    for (const stage of this.stages) stage.dispose();
  }
}
