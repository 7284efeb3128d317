/** The output to save for each generator. A power flow starts from it, and puts what is missing on the swing. */
import type { Case, Generator } from "../../case/model";
import { tidy } from "../../case/model";

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Bus numbers, in the groups that existing circuits join. */
function islandsOf({ buses, corridors }: Case): Set<number>[] {
  const islands = new Map(buses.map(({ id }) => [id, new Set([id])]));
  for (const { from, to, existing } of corridors) {
    const [kept, joining] = [islands.get(from), islands.get(to)];
    if (existing === 0 || !kept || !joining || kept === joining) continue;
    for (const bus of joining) islands.set(bus, kept.add(bus));
  }
  return [...new Set(islands.values())];
}

/** Each unit goes the same share of its way from idle to a limit, and absorbs power only if there is too much. */
function share(
  network: Case,
  area: ReadonlySet<number>,
): { outputs: [Generator, number][]; balanced: boolean } {
  const units = network.generators.filter(({ bus }) => area.has(bus));
  const idle = units.map(({ pmin = 0 }) => Math.max(pmin, 0));
  const missing = sum(network.buses.filter(({ id }) => area.has(id)).map(({ load }) => load)) - sum(idle);
  const room = units.map(({ pmin = 0, pmax }, index) => (missing > 0 ? pmax : pmin) - idle[index]);
  const fraction = missing === 0 ? 0 : Math.abs(missing / sum(room));
  return {
    outputs: units.map((unit, index) => [unit, tidy(idle[index] + Math.min(fraction, 1) * room[index])]),
    balanced: fraction <= 1 + 1e-9,
  };
}

/**
 * MW by generator, equal to the load if their limits allow. Each island is balanced where all can be; otherwise
 * the network as a whole, as it will be once candidates join them. Ratings are not looked at.
 */
export function balancedDispatch(network: Case): number[] {
  const byIsland = islandsOf(network).map((island) => share(network, island));
  const chosen = byIsland.every(({ balanced }) => balanced)
    ? byIsland
    : [share(network, new Set(network.buses.map(({ id }) => id)))];
  const outputs = new Map(chosen.flatMap((area) => area.outputs));
  return network.generators.map((unit) => outputs.get(unit) ?? 0);
}
