import { busIndices, type Case, emergencyRating, normalRating } from "../case/model";

/** A case's physics as typed arrays, with bus numbers turned into indices. Corridor figures are per circuit. */
export interface Grid {
  network: Case;
  busCount: number;
  corridorCount: number;
  load: Float64Array;
  generatorBus: Int32Array;
  from: Int32Array;
  to: Int32Array;
  /** MW per radian: baseMVA / x. */
  susceptance: Float64Array;
  /** MW lost per radian²: baseMVA × r / (r² + x²). */
  conductance: Float64Array;
  rating: Float64Array;
  emergency: Float64Array;
  /** 1 if the corridor can ever have a circuit in service. The factors have room for no other. */
  isUsable: Uint8Array;
  /** 1 if it can be reinforced. Only such a corridor joins the fictitious network and has indices. */
  isCandidate: Uint8Array;
  contingency: Uint8Array;
  /** Buses by their claim to be an island's swing: the case's own, then by generating capacity. */
  swingOrder: Int32Array;
}

export function compileGrid(network: Case): Grid {
  const { buses, generators, corridors, baseMVA } = network;
  const indices = busIndices(network);
  const indexOf = (id: number): number => indices.get(id) as number;

  const claim = new Float64Array(buses.length);
  for (const generator of generators) claim[indexOf(generator.bus)] += generator.pmax;
  claim[indexOf(network.swingBus)] = Number.MAX_VALUE;

  return {
    network,
    busCount: buses.length,
    corridorCount: corridors.length,
    load: Float64Array.from(buses, (bus) => bus.load),
    generatorBus: Int32Array.from(generators, (generator) => indexOf(generator.bus)),
    from: Int32Array.from(corridors, (corridor) => indexOf(corridor.from)),
    to: Int32Array.from(corridors, (corridor) => indexOf(corridor.to)),
    susceptance: Float64Array.from(corridors, (corridor) => baseMVA / corridor.reactance),
    conductance: Float64Array.from(
      corridors,
      ({ resistance: r, reactance: x }) => (baseMVA * r) / (r * r + x * x),
    ),
    rating: Float64Array.from(corridors, normalRating),
    emergency: Float64Array.from(corridors, emergencyRating),
    isUsable: Uint8Array.from(corridors, ({ existing, maxNew }) => Number(existing + maxNew > 0)),
    isCandidate: Uint8Array.from(corridors, ({ maxNew }) => Number(maxNew > 0)),
    contingency: Uint8Array.from(corridors, (corridor) => (corridor.contingency === false ? 0 : 1)),
    swingOrder: Int32Array.from(buses.keys()).sort((a, b) => claim[b] - claim[a] || a - b),
  };
}
