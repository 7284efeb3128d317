/**
 * The disjunctive model of the lossless problem: least investment, such that one dispatch serves the
 * load in the intact network and after each outage added so far.
 *
 * In each state a corridor has one flow variable p(n) for each count n of new circuits:
 *
 *   Σn p(n) = susceptance × angle difference
 *   |p(n)| ≤ limit(n) × [the plan adds exactly n]
 *   flow of the corridor = Σn circuits(n) × p(n)
 *
 * With no circuit, the limit is the big-M. This is the convex hull of the corridor's choices.
 */
import type { SparseSolutionInput } from "highs";
import { InputError } from "../case/localized";
import type { Plan } from "../case/plan";
import type { Grid } from "../grid/grid";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import { StateBounds, totalPower } from "./bounds";
import { Decisions } from "./decisions";
import { Islanding, type Split } from "./islanding";
import { constant, type Linear, Milp, minus, not, sum, times } from "./milp";
import { busTag, corridorTag, NetworkState } from "./state";

/** MW. HiGHS cannot be trusted with a larger big-M, and leaving its row out is always valid. */
const LARGEST_BIG_M = 1e8;
/** Beyond this ratio of reactances HiGHS would round coefficients to zero. */
const WIDEST_REACTANCE_RATIO = 1e8;

/** Per bus, the powers that enter it. */
type Inflows = Linear[][];

export class Formulation {
  readonly milp = new Milp();
  readonly decisions: Decisions;
  readonly outages = new Set<number>();
  /** Whether a row is left out or loosened, so that plans with more than a trace of violation may pass. */
  isRelaxed = false;
  private readonly intact: NetworkState;
  private readonly injections: Linear[];
  /** MW per unit of an angle column: the median susceptance, which keeps coefficients near 1. */
  private readonly angleUnit: number;
  private islanding: Islanding | undefined;

  constructor(private readonly grid: Grid) {
    this.intact = new NetworkState(grid);
    this.angleUnit = medianSusceptance(this.intact);
    this.decisions = new Decisions(this.milp, grid);
    this.injections = this.addDispatch();
    this.addPowerFlow(this.intact, grid.rating, []);
    if (this.isRelaxed) this.addTransport();
  }

  /** Requires the dispatch to survive the loss of one circuit of this corridor, if it has any. */
  addOutage(outage: number): void {
    const { grid, milp, decisions } = this;
    const state = new NetworkState(grid, outage);
    let split: Split | undefined;
    if (state.isBetweenZones(outage)) {
      this.islanding ??= new Islanding(milp, decisions, this.intact);
      split = this.islanding.addSplit(state);
    }
    // Emergency ratings do not hold in a part that is cut off, nor if there is no circuit to lose. Those
    // circuits keep their intact flows, which matters where the emergency rating is the lower one.
    const isIdle = not(decisions.atLeast(outage, this.intact.fewestToConnect(outage)));
    const mayWaive = split !== undefined || grid.existing[outage] === 0;
    const emergency = grid.emergency.map((rating) => rating + FEASIBILITY_TOLERANCE);
    const loosest = emergency.map((rating, at) => (mayWaive ? Math.max(rating, grid.rating[at]) : rating));
    const flows = this.addPowerFlow(state, loosest, split?.injections ?? []);

    for (const [corridor, { perCircuit, largest }] of flows) {
      const room = largest - emergency[corridor];
      if (!(room > 0)) continue;
      if (room > LARGEST_BIG_M || (split && this.islanding?.hasUncertainSwing)) this.isRelaxed = true;
      if (room > LARGEST_BIG_M) continue;
      const isWaived = sum([isIdle, split?.isCutOff(grid.from[corridor]) ?? constant(0)]);
      const limit = sum([constant(emergency[corridor]), times(room, isWaived)]);
      milp.within(`rating_${corridorTag(grid, corridor)}${state.suffix}`, perCircuit, limit);
    }
    this.outages.add(outage);
  }

  /** A plan's value for every binary. With one left free, HiGHS would report bounds from completing it. */
  startFrom(plan: Plan): SparseSolutionInput {
    const entries = [...this.decisions.valuesOf(plan), ...(this.islanding?.valuesOf(plan) ?? [])];
    return { indices: entries.map(([column]) => column), values: entries.map(([, value]) => value) };
  }

  /** Each bus's net injection. It may shed or spill the trace that the evaluation lets pass. */
  private addDispatch(): Linear[] {
    const { grid, milp } = this;
    const inflows: Inflows = Array.from(grid.load, (load) => [constant(-load)]);
    const maySpill = Array.from(grid.load, (load) => load < 0);
    grid.network.generators.forEach(({ pmin = 0, pmax }, index) => {
      const bus = grid.generatorBus[index];
      inflows[bus].push(milp.continuous(`gen${index + 1}_${busTag(grid, bus)}`, pmin, pmax));
      maySpill[bus] ||= pmin > 0;
    });
    return inflows.map((parts, bus) => {
      const spill = maySpill[bus] ? -FEASIBILITY_TOLERANCE : 0;
      const shed = grid.load[bus] > 0 ? FEASIBILITY_TOLERANCE : 0;
      if (spill < shed) parts.push(milp.continuous(`trace_${busTag(grid, bus)}`, spill, shed));
      return sum(parts);
    });
  }

  /** Both of Kirchhoff's laws. Returns each corridor's flow per circuit, and the most that it can be. */
  private addPowerFlow(
    state: NetworkState,
    rating: Float64Array,
    extra: Split["injections"],
  ): Map<number, { perCircuit: Linear; largest: number }> {
    const { grid, milp } = this;
    const bounds = new StateBounds(state, rating);
    const inflows: Inflows = this.injections.map((injection) => [injection]);
    for (const [bus, power] of extra) inflows[bus].push(power);
    const angles = inflows.map((_, bus) => {
      const range = bus === grid.swingOrder[0] ? 0 : Infinity;
      return milp.continuous(`angle_${busTag(grid, bus)}${state.suffix}`, 0 - range, range);
    });

    const flows = new Map<number, { perCircuit: Linear; largest: number }>();
    for (const corridor of state.corridors) {
      const choices = this.addChoices(state, bounds, corridor);
      const across = minus(angles[grid.from[corridor]], angles[grid.to[corridor]]);
      milp.equal(
        `kirchhoff_${corridorTag(grid, corridor)}${state.suffix}`,
        sum(choices.map(({ flow }) => flow)),
        times(grid.susceptance[corridor] / this.angleUnit, across),
      );
      const inService = choices.filter(({ circuits }) => circuits > 0);
      this.carry(inflows, corridor, sum(inService.map(({ flow, circuits }) => times(circuits, flow))));
      flows.set(corridor, {
        perCircuit: sum(inService.map(({ flow }) => flow)),
        largest: inService[0].limit,
      });
    }
    this.addBalances(inflows, state.suffix);
    return flows;
  }

  private addChoices(
    state: NetworkState,
    bounds: StateBounds,
    corridor: number,
  ): { flow: Linear; circuits: number; limit: number }[] {
    const { grid, milp } = this;
    return Array.from({ length: grid.maxNew[corridor] + 1 }, (_, added) => {
      const name = `${corridorTag(grid, corridor)}_n${added}${state.suffix}`;
      const circuits = state.circuits(corridor, added);
      const limit = bounds.limit(corridor, circuits);
      const flow = milp.continuous(`flow_${name}`, -limit, limit);
      if (grid.maxNew[corridor] > 0) {
        if (limit > LARGEST_BIG_M) this.isRelaxed = true;
        else milp.within(`choice_${name}`, flow, times(limit, this.decisions.exactly(corridor, added)));
      }
      return { flow, circuits, limit };
    });
  }

  /**
   * Without their bounds, unbuilt circuits could carry power. Any power flow with its loops cancelled is a
   * transport flow within the total power, so these rows are valid and still make a plan connect the load.
   */
  private addTransport(): void {
    const { grid, milp, decisions } = this;
    const power = totalPower(grid);
    const inflows: Inflows = this.injections.map((injection) => [injection]);
    for (const corridor of this.intact.corridors) {
      const name = `transport_${corridorTag(grid, corridor)}`;
      const flow = milp.continuous(name, -power, power);
      const added = Array.from({ length: grid.maxNew[corridor] }, (_, at) =>
        decisions.atLeast(corridor, at + 1),
      );
      const circuits = sum([constant(grid.existing[corridor]), ...added]);
      milp.within(name, flow, times(Math.min(grid.rating[corridor], power), circuits));
      this.carry(inflows, corridor, flow);
    }
    this.addBalances(inflows, "_transport");
  }

  private carry(inflows: Inflows, corridor: number, flow: Linear): void {
    inflows[this.grid.from[corridor]].push(times(-1, flow));
    inflows[this.grid.to[corridor]].push(flow);
  }

  private addBalances(inflows: Inflows, suffix: string): void {
    inflows.forEach((parts, bus) => {
      const total = sum(parts);
      // A bus with neither load nor anything attached.
      if (total.terms.length === 0) return;
      this.milp.equal(`balance_${busTag(this.grid, bus)}${suffix}`, total, constant(0));
    });
  }
}

function medianSusceptance({ grid, corridors }: NetworkState): number {
  const sizes = corridors.map((corridor) => Math.abs(grid.susceptance[corridor])).sort((a, b) => a - b);
  if (sizes.length === 0) return 1;
  if (sizes[sizes.length - 1] > WIDEST_REACTANCE_RATIO * sizes[0]) {
    throw new InputError({
      en: "The largest reactance is over 100 million times the smallest, too wide a range for a proof to be trusted. Raise the smallest reactances.",
      pt: "A maior reatância passa de 100 milhões de vezes a menor, uma faixa ampla demais para se confiar em uma prova. Aumente as menores reatâncias.",
    });
  }
  return sizes[sizes.length >> 1];
}
