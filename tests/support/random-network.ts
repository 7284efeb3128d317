import { type Case, type Corridor, DEFAULT_MODEL, type ModelSettings } from "../../src/case/model";
import { pick, type Random } from "../../src/search/random";

/**
 * A small network with every oddity: islands, bridges, parallel and unlike circuits, unrated lines,
 * negative reactance, pmin and fixed injections. `round` gives it the equal figures that make LPs degenerate.
 */
export function randomNetwork(random: Random, round = false): Case {
  const between = (low: number, high: number) => {
    const share = round ? Math.round(2 * random()) / 2 : random();
    return low + (high - low) * share;
  };
  const chance = (probability: number) => random() < probability;
  const ids = Array.from({ length: pick([2, 3, 4, 5, 6, 7, 8], random) }, (_, at) => 1 + ((at * 7 + 3) % 19));
  const corridors = Array.from({ length: Math.ceil(ids.length * between(0.8, 2.2)) }, (): Corridor => {
    const from = pick(ids, random);
    const others = ids.filter((id) => id !== from);
    return {
      from,
      to: pick(others, random),
      resistance: chance(0.2) ? 0 : between(0.002, 0.02),
      reactance: chance(0.06) ? -0.02 - 0.05 * random() : between(0.1, 0.4),
      capacity: chance(0.15) ? null : between(40, 160),
      existing: pick([0, 0, 1, 1, 1, 2], random),
      maxNew: pick([0, 1, 2, 2], random),
      cost: Math.round(between(10, 60)),
      ...(chance(0.25) && { emergencyCapacity: chance(0.2) ? null : between(60, 220) }),
      ...(chance(0.1) && { contingency: false }),
    };
  });
  return {
    format: "aga-pet-case",
    version: 1,
    name: "Random",
    baseMVA: 100,
    costUnit: "M$",
    swingBus: pick(ids, random),
    buses: ids.map((id) => ({
      id,
      load: chance(0.3) ? 0 : chance(0.08) ? between(-30, -10) : between(10, 70),
    })),
    generators: Array.from({ length: pick([1, 2, 3, 4], random) }, () => ({
      bus: pick(ids, random),
      pmax: between(60, 300),
      pmin: chance(0.2) ? between(-10, 50) : 0,
      cost: round ? 0 : between(5, 50),
    })),
    corridors,
  };
}

export const anyPlan = (network: Case, random: Random) =>
  Uint8Array.from(network.corridors, ({ maxNew }) => Math.floor(random() * (maxNew + 1)));

export const anyModel = (random: Random): ModelSettings => ({
  ...DEFAULT_MODEL,
  losses: random() < 0.6,
  n1: random() < 0.8,
  dispatch: random() < 0.65 ? "secure" : "least-cost",
});

/** The network with up to four scenarios, or none, and economics with or without a price on shed. */
export function withRandomYear(network: Case, random: Random): Case {
  const names = ["Peak", "Night", "constructor", "Dry"].slice(0, pick([0, 2, 3, 4], random));
  const someOf = (value: () => number) =>
    Object.fromEntries(names.filter(() => random() < 0.15).map((name) => [name, value()]));
  const economics = {
    annuity: 0.05 + 0.1 * random(),
    moneyPerCostUnit: 1e6,
    ...(random() < 0.6 && { shedCost: pick([31, 200, 5000], random) }),
  };
  if (names.length === 0) return { ...network, version: 2, economics };
  return {
    ...network,
    version: 2,
    buses: network.buses.map((bus) => ({ ...bus, loadIn: someOf(() => 100 * random() - 20) })),
    generators: network.generators.map((unit) => ({
      ...unit,
      pmaxIn: someOf(() => pick([0, 200], random) * random()),
    })),
    scenarios: names.map((name) => ({
      name,
      ...(random() < 0.8 && { hours: pick([0, 500, 3000], random) }),
      ...(random() < 0.8 && { loadFactor: 0.4 + 0.8 * random() }),
    })),
    economics,
  };
}

export const anyYearModel = (random: Random): ModelSettings => ({
  ...anyModel(random),
  dispatch: pick(["secure", "least-cost", "corrective", "corrective"], random),
  objective: pick(["investment", "total"], random),
});

/** With reactive loads and limits, shunts, charging, taps and uneven voltage limits, some of them equal. */
export function withRandomAcData(network: Case, random: Random): Case {
  const sometimes = (probability: number, low: number, high: number) =>
    random() < probability ? low + (high - low) * random() : 0;
  return {
    ...network,
    version: 3,
    buses: network.buses.map((bus) => ({
      ...bus,
      reactiveLoad: sometimes(0.7, -5, 30),
      shunt: sometimes(0.2, -20, 20),
      ...pick([{}, {}, {}, {}, { vmin: 0.9, vmax: 1.1 }, { vmin: 1, vmax: 1.06 }], random),
      ...(bus.id === network.swingBus && random() < 0.2 && { vmin: 1, vmax: 1 }),
    })),
    generators: network.generators.map((unit) => ({
      ...unit,
      qmin: -sometimes(0.8, 0, 80),
      qmax: sometimes(0.9, 0, 150),
    })),
    corridors: network.corridors.map((corridor) => ({
      ...corridor,
      charging: sometimes(0.5, 0, 0.2),
      // Across a series capacitor, a tap alone would drive more than the rating.
      tap: 1 + sometimes(corridor.reactance > 0 ? 0.2 : 0, -0.02, 0.02),
    })),
  };
}
