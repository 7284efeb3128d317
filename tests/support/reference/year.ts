/** Scenarios, corrective N-1 and total cost: a case of its own per scenario, and an angle-based LP per outage. */
import type { Highs } from "highs";
import type { Case, ModelSettings } from "../../../src/case/model";
import { type DispatchOptions, dispatch } from "./dispatch";
import { evaluatePlainly, ruleOf } from "./evaluate";
import { circuitsOf, outagesOf } from "./power-flow";

export const sum = (values: ArrayLike<number>) =>
  Array.from(values).reduce((total, value) => total + value, 0);

export function plainScenarios(network: Case) {
  const scenarios = network.scenarios ?? [{ name: "" }];
  return scenarios.map(({ name, hours = 8760 / scenarios.length, loadFactor = 1 }) => {
    const own = (values = {}) => new Map<string, number>(Object.entries(values)).get(name);
    const buses = network.buses.map(({ id, load, loadIn }) => ({
      id,
      load: own(loadIn) ?? Math.min(load, 0) + loadFactor * Math.max(load, 0),
    }));
    const generators = network.generators.map((unit) => {
      const pmax = own(unit.pmaxIn) ?? unit.pmax;
      return {
        bus: unit.bus,
        cost: unit.cost,
        pmax,
        pmin: Math.min(unit.pmin ?? 0, pmax),
        usualPmax: unit.pmax,
      };
    });
    return { hours, network: { ...network, buses, generators } };
  });
}

export const optionsOf = ({ economics }: Case, model: ModelSettings): DispatchOptions => ({
  ...(model.objective === "total" && { shedPrice: economics?.shedCost }),
  transport: model.network === "transport",
});

interface Dispatched {
  demand: number[];
  shed: number[];
  spill: number[];
  generation: number[];
}

/** The network as it stands with one circuit of `out` out, at emergency ratings. It takes the empty plan. */
export function withOutage(network: Case, plan: ArrayLike<number>, out: number): Case {
  const corridors = network.corridors.map((corridor, at) => ({
    ...corridor,
    existing: corridor.existing + plan[at] - (at === out ? 1 : 0),
    capacity: corridor.emergencyCapacity === undefined ? corridor.capacity : corridor.emergencyCapacity,
  }));
  return { ...network, corridors };
}

/** The least shed and spill after an outage, and then the fewest MW moved. */
export function redispatchPlainly(
  highs: Highs,
  network: Case,
  plan: ArrayLike<number>,
  out: number,
  intact: Dispatched,
) {
  // Each unit is paid up to its intact output, and pays beyond it.
  const generators = network.generators.flatMap((unit, at) => [
    { bus: unit.bus, pmin: unit.pmin, pmax: Math.max(unit.pmin ?? 0, intact.generation[at]), cost: -1 },
    { bus: unit.bus, pmax: Math.max(0, unit.pmax - intact.generation[at]), cost: 1 },
  ]);
  const served = intact.demand.map((demand, bus) => demand - intact.shed[bus] + intact.spill[bus]);
  const after = { ...withOutage(network, plan, out), generators };
  const { lost, cost } = dispatch(highs, after, new Uint8Array(plan.length), served, "least-cost");
  return { outageShed: lost, moved: cost + sum(intact.generation) };
}

/** Money per MWh: what one MW less saves and one more costs, by finite differences with the higher goals held. */
export function priceRange(
  highs: Highs,
  network: Case,
  model: ModelSettings,
  plan: ArrayLike<number>,
  demand: number[],
) {
  const STEP = 0.01;
  const options = optionsOf(network, model);
  const base = dispatch(highs, network, plan, demand, ruleOf(model), options);
  const costWith = (bus: number, change: number) => {
    const moved = demand.with(bus, demand[bus] + change);
    try {
      return dispatch(highs, network, plan, moved, ruleOf(model), { ...options, held: base }).cost;
    } catch {
      return Infinity;
    }
  };
  return demand.map((_, bus) => [
    (base.cost - costWith(bus, -STEP)) / STEP,
    (costWith(bus, STEP) - base.cost) / STEP,
  ]);
}

export function yearPlainly(highs: Highs, network: Case, model: ModelSettings, plan: ArrayLike<number>) {
  const { annuity = 0, moneyPerCostUnit = 1, shedCost = 0 } = network.economics ?? {};
  const options = optionsOf(network, model);
  const scenarios = plainScenarios(network).map(({ hours, network: one }) => {
    const solved = evaluatePlainly(highs, one, model, plan, ruleOf(model), options);
    const afterOutages =
      ruleOf(model) === "corrective"
        ? outagesOf(one, circuitsOf(one, plan)).map(
            (out) => redispatchPlainly(highs, one, plan, out, solved).outageShed,
          )
        : [solved.islandingShed, solved.overload];
    const generation = sum(one.generators.map((unit, at) => (unit.cost ?? 0) * solved.generation[at]));
    return {
      ...solved,
      violation: solved.lost + sum(afterOutages),
      operatingCost: (hours * (generation + shedCost * sum(solved.shed))) / moneyPerCostUnit,
    };
  });
  const investment = sum(network.corridors.map(({ cost }, at) => cost * plan[at]));
  const operatingCost = sum(scenarios.map((scenario) => scenario.operatingCost));
  const violation = sum(scenarios.map((scenario) => scenario.violation));
  return { scenarios, violation, investment, operatingCost, totalCost: annuity * investment + operatingCost };
}
