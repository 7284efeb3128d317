/** What each scenario amounts to. A case without scenarios has one, which lasts all year. */
import { fieldSetsOf } from "./fields";
import { type Bus, type ByScenario, type Case, type Generator, type Scenario, withLoad } from "./model";

export const HOURS_PER_YEAR = 8760;

/** A scenario with every default filled in. Arrays follow the case's order. */
export interface ResolvedScenario {
  /** Empty for a case without scenarios. */
  name: string;
  /** A year. */
  hours: number;
  /** MW per bus. */
  loads: number[];
  /** MVAr per bus. */
  reactiveLoads: number[];
  /** The case's units, with this scenario's `pmax` and `pmin`. */
  generators: readonly Generator[];
}

/** Names are users' text, so "constructor" must not find what every object inherits. */
export function valueInScenario(values: ByScenario | undefined, name: string): number | undefined {
  return values && Object.hasOwn(values, name) ? values[name] : undefined;
}

export function hoursOf(scenario: Scenario, scenarioCount: number): number {
  return scenario.hours ?? HOURS_PER_YEAR / scenarioCount;
}

/** MW. The factor leaves a fixed injection as it is. */
export function loadOf({ load, loadIn }: Bus, { name, loadFactor = 1 }: Scenario): number {
  return valueInScenario(loadIn, name) ?? (load > 0 ? load * loadFactor : load);
}

function unitIn({ pmaxIn, ...unit }: Generator, { name }: Scenario): Generator {
  const pmax = valueInScenario(pmaxIn, name) ?? unit.pmax;
  return { ...unit, pmax, ...(unit.pmin !== undefined && { pmin: Math.min(unit.pmin, pmax) }) };
}

/** Never empty. */
export function scenariosOf({ scenarios, buses, generators }: Case): ResolvedScenario[] {
  const listed: Scenario[] = scenarios?.length ? scenarios : [{ name: "" }];
  return listed.map((scenario) => ({
    name: scenario.name,
    hours: hoursOf(scenario, listed.length),
    loads: buses.map((bus) => loadOf(bus, scenario)),
    reactiveLoads: buses.map(
      (bus) => withLoad(bus, loadOf(bus, scenario), scenario.loadFactor).reactiveLoad ?? 0,
    ),
    generators: generators.map((unit) => unitIn(unit, scenario)),
  }));
}

/** The case as one scenario has it, all year. */
export function caseIn(
  { scenarios: _, ...network }: Case,
  { loads, reactiveLoads, generators }: ResolvedScenario,
): Case {
  const buses = network.buses.map(({ loadIn: _, ...bus }, index) => ({
    ...bus,
    load: loads[index],
    ...(bus.reactiveLoad !== undefined && { reactiveLoad: reactiveLoads[index] }),
  }));
  return withVersion({ ...network, buses, generators: [...generators] });
}

/** Of all scenarios together. */
export function totalHours({ scenarios }: Case): number {
  if (!scenarios?.length) return HOURS_PER_YEAR;
  return scenarios.reduce((total, scenario) => total + hoursOf(scenario, scenarios.length), 0);
}

export function hasScenarios(network: Case): boolean {
  return (network.scenarios?.length ?? 0) > 0;
}

/** The lowest version that holds the case, so that the first release opens all that it can. */
export function versionOf(network: Case): Case["version"] {
  if (network.stages?.length || network.horizon || network.budget !== undefined) return 3;
  if (fieldSetsOf(network).length > 0) return 3;
  return hasScenarios(network) || network.economics ? 2 : 1;
}

export function withVersion(network: Case): Case {
  const version = versionOf(network);
  return version === network.version ? network : { ...network, version };
}

/** A leap year passes. */
export const lastsAYear = (hours: number): boolean => Math.abs(hours - HOURS_PER_YEAR) <= 24;
