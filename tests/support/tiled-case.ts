import type { Case } from "../../src/case/model";

/** `copies` of a case, each tied to the one before it at its swing and at its first bus. */
export function tiledCase(network: Case, copies: number): Case {
  const step = Math.max(...network.buses.map((bus) => bus.id));
  const offsets = Array.from({ length: copies }, (_, copy) => copy * step);
  const tie = { resistance: 0.002, reactance: 0.03, capacity: 600, existing: 2, maxNew: 0, cost: 0 };
  return {
    ...network,
    name: `${network.name} × ${copies}`,
    buses: offsets.flatMap((offset) => network.buses.map(({ id, load }) => ({ id: id + offset, load }))),
    generators: offsets.flatMap((offset) =>
      network.generators.map((unit) => ({ ...unit, bus: unit.bus + offset })),
    ),
    corridors: offsets.flatMap((offset) => [
      ...network.corridors.map((one) => ({ ...one, from: one.from + offset, to: one.to + offset })),
      ...(offset === 0 ? [] : [network.swingBus, network.buses[0].id]).map((id) => ({
        ...tie,
        from: id + offset - step,
        to: id + offset,
      })),
    ]),
  };
}
