/** Edits of a case. Each returns a new case, which may be invalid: `checkCase` says where. */

import { type AnyTable, SECTION_TITLES, type Table } from "./fields";
import { InputError } from "./localized";
import {
  type Bus,
  type Case,
  type Corridor,
  type Generator,
  LIMITS,
  type Position,
  type Scenario,
  type Stage,
} from "./model";

export type Row = Bus | Generator | Corridor | Scenario | Stage;

export function rowsOf(network: Case, table: AnyTable): readonly Row[] {
  return network[table] ?? [];
}

export function blankCase(name: string): Case {
  return {
    format: "aga-pet-case",
    version: 1,
    name,
    baseMVA: 100,
    costUnit: "M$",
    swingBus: 1,
    buses: [],
    generators: [],
    corridors: [],
  };
}

function assertRoom(network: Case, table: Table, added: number): void {
  if (network[table].length + added <= LIMITS[table]) return;
  throw new InputError({
    en: `A case holds at most ${LIMITS[table]} ${SECTION_TITLES[table].en.toLowerCase()}.`,
    pt: `Um caso comporta no máximo ${LIMITS[table]} ${SECTION_TITLES[table].pt.toLowerCase()}.`,
  });
}

/** The new bus takes the number after the highest. The first bus of a case is its swing. */
export function addBus(network: Case, position?: Position): Case {
  assertRoom(network, "buses", 1);
  const id = Math.floor(Math.max(0, ...network.buses.map((bus) => bus.id))) + 1;
  return {
    ...network,
    swingBus: network.buses.length === 0 ? id : network.swingBus,
    buses: [...network.buses, { id, load: 0, ...(position && { position }) }],
  };
}

export function addGenerator(network: Case, bus: number = network.swingBus): Case {
  assertRoom(network, "generators", 1);
  return { ...network, generators: [...network.generators, { bus, pmax: 100 }] };
}

const FIRST_CORRIDOR = { resistance: 0.01, reactance: 0.1, capacity: 100, maxNew: 3, cost: 10 };

/** A candidate with no circuit yet. Its line data are the last corridor's, as neighbours are often alike. */
export function addCorridor(network: Case, from: number, to: number): Case {
  assertRoom(network, "corridors", 1);
  const { resistance, reactance, capacity, maxNew, cost } = network.corridors.at(-1) ?? FIRST_CORRIDOR;
  const { failureRate, repairHours } = network.corridors.at(-1) ?? {};
  const corridor: Corridor = {
    from,
    to,
    resistance,
    reactance,
    capacity,
    existing: 0,
    maxNew: maxNew || FIRST_CORRIDOR.maxNew,
    cost,
    ...(failureRate !== undefined && { failureRate }),
    ...(repairHours !== undefined && { repairHours }),
  };
  return { ...network, corridors: [...network.corridors, corridor] };
}

/** Two buses that follow each other in the table and have no corridor yet, or else the first two. */
function unjoinedPair({ buses, corridors }: Case): [number, number] {
  const joined = new Set(corridors.flatMap(({ from, to }) => [`${from} ${to}`, `${to} ${from}`]));
  const pairs = buses.slice(1).map((bus, index): [number, number] => [buses[index].id, bus.id]);
  return pairs.find((pair) => !joined.has(pair.join(" "))) ?? pairs[0] ?? [1, 2];
}

/** Appends rows with values to start from. */
export function addRows(network: Case, table: Table, count: number): Case {
  assertRoom(network, table, count);
  const [from, to] = unjoinedPair(network);
  const add = {
    buses: addBus,
    generators: addGenerator,
    corridors: (grown: Case) => addCorridor(grown, from, to),
  }[table];
  let grown = network;
  for (let row = 0; row < count; row++) grown = add(grown);
  return grown;
}

/** A bus takes its generators and corridors with it, unless another bus has the same number. */
export function removeRows(network: Case, table: Table, rows: readonly number[]): Case {
  const removed = new Set(rows);
  const kept = network[table].filter((_, row) => !removed.has(row));
  if (table !== "buses") return { ...network, [table]: kept };

  const buses = kept as Bus[];
  const gone = new Set(rows.map((row) => network.buses[row].id));
  for (const bus of buses) gone.delete(bus.id);
  const generators = network.generators.filter((unit) => !gone.has(unit.bus));
  return {
    ...network,
    swingBus: gone.has(network.swingBus) ? (generators[0]?.bus ?? buses[0]?.id ?? 1) : network.swingBus,
    buses,
    generators,
    corridors: network.corridors.filter(({ from, to }) => !gone.has(from) && !gone.has(to)),
  };
}

/** What is attached to the bus follows it, unless the old or the new number also names another bus. */
export function renumberBus(network: Case, row: number, id: number): Case {
  const old = network.buses[row].id;
  const buses = network.buses.with(row, { ...network.buses[row], id });
  const ambiguous = buses.some((bus, index) => index !== row && (bus.id === old || bus.id === id));
  if (ambiguous) return { ...network, buses };
  const follow = (bus: number): number => (bus === old ? id : bus);
  return {
    ...network,
    swingBus: follow(network.swingBus),
    buses,
    generators: network.generators.map((unit) => ({ ...unit, bus: follow(unit.bus) })),
    corridors: network.corridors.map((line) => ({ ...line, from: follow(line.from), to: follow(line.to) })),
  };
}

/** `undefined` removes the field, which gives it its default. */
export function withField<Fields extends object>(fields: Fields, field: string, value: unknown): Fields {
  const changed: Record<string, unknown> = { ...fields, [field]: value };
  if (value === undefined) delete changed[field];
  return changed as Fields;
}

export function withoutPositions(network: Case): Case {
  return { ...network, buses: network.buses.map((bus) => withField(bus, "position", undefined)) };
}
