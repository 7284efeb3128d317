/** A state as an ordinary case and model. The page imports this, so it needs nothing of the engine. */
import { type Case, DEFAULT_MODEL } from "../case/model";
import type { Plan } from "../case/plan";
import { caseIn, scenariosOf } from "../case/scenarios";

export type CircuitsOut = [corridor: number, count: number][];

/** A state of one plan, by the case's own rows. */
export interface ExampleState {
  circuits: CircuitsOut;
  /** `shed` is the MW that the network adds there. */
  example: { scenario: number; units: [generator: number, count: number][]; shed: number };
}

/** A state is judged on this model, whichever found the plan. */
export const STATE_MODEL = { ...DEFAULT_MODEL, losses: false, n1: false };

/** Units free from 0 at no cost, and a unit of its own for each fixed injection, which may be curtailed. */
export function withFreeDispatch(network: Case): Case {
  const { buses, generators, economics: _, ...rest } = network;
  const scenarios = scenariosOf(network);
  const inScenarios = (powers: number[]): Record<string, number> | undefined =>
    network.scenarios?.length
      ? Object.fromEntries(scenarios.map(({ name }, at) => [name, powers[at]]))
      : undefined;
  const powersAt = (bus: number, sign: number): number[] =>
    scenarios.map(({ loads }) => Math.max(0, sign * loads[bus]));
  const injections = buses.flatMap(({ id }, bus) => {
    const powers = powersAt(bus, -1);
    return Math.max(...powers) > 0 ? { bus: id, pmax: powers[0], pmaxIn: inScenarios(powers) } : [];
  });
  return {
    ...rest,
    buses: buses.map((each, bus) => ({
      ...each,
      load: powersAt(bus, 1)[0],
      loadIn: inScenarios(powersAt(bus, 1)),
    })),
    generators: [...generators.map(({ bus, pmax, pmaxIn }) => ({ bus, pmax, pmaxIn })), ...injections],
  };
}

/** The outage's example: what is left in service, at the ratings that then hold. Judge it on `STATE_MODEL`. */
export function exampleState(
  network: Case,
  plan: Plan,
  { circuits, example }: ExampleState,
): { network: Case; plan: Plan } {
  const [unitsOut, circuitsOut] = [new Map(example.units), new Map(circuits)];
  const inScenario = caseIn(network, scenariosOf(network)[example.scenario]);
  const generators = inScenario.generators.map((unit, at) => ({
    ...unit,
    pmax: unit.pmax * (1 - (unitsOut.get(at) ?? 0) / (unit.units ?? 1)),
  }));
  const left = plan.map((added, at) => Math.max(0, added - (circuitsOut.get(at) ?? 0)));
  const corridors = network.corridors.map((corridor, at) => {
    const { existing, capacity, emergencyCapacity = capacity } = corridor;
    return {
      ...corridor,
      existing: existing + plan[at] - (circuitsOut.get(at) ?? 0) - left[at],
      capacity: circuits.length > 0 ? emergencyCapacity : capacity,
    };
  });
  return { network: withFreeDispatch({ ...inScenario, generators, corridors }), plan: left };
}
