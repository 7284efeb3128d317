/** AC operating points as a state's fields, in the case's order. */
import { apparentPower } from "../../ac/confirm";
import type { AcPoint } from "../../ac/optimal-power-flow";
import type { Grid } from "../../grid/grid";
import { NONE, type Topology } from "../../grid/topology";
import type { AcState, Outage } from "../evaluation";
import { clean } from "../report";
import { harmBeyond, limitingCorridors, sizeOf, violationsBeyond } from "./violations";

const listed = (values: Float64Array): number[] => Array.from(values, clean);

/** As in DC, half of a corridor's losses is demand at each end, and its flow is the one at its middle. */
export function reportPoint(grid: Grid, load: Float64Array, circuits: Uint8Array, point: AcPoint): AcState {
  const { p, q } = point.ends;
  const perCorridor = (perCircuit: (corridor: number) => number): number[] =>
    Array.from(circuits, (count, corridor) => clean(count * perCircuit(corridor)));
  const atEnd = (side: number): AcState["fromEnds"] => ({
    active: perCorridor((corridor) => p[2 * corridor + side]),
    reactive: perCorridor((corridor) => q[2 * corridor + side]),
  });
  const corridorLosses = perCorridor((corridor) => p[2 * corridor] + p[2 * corridor + 1]);
  const demand = Array.from(load);
  for (const [corridor, loss] of corridorLosses.entries()) {
    demand[grid.from[corridor]] += loss / 2;
    demand[grid.to[corridor]] += loss / 2;
  }
  return {
    losses: corridorLosses.reduce((sum, loss) => sum + loss, 0),
    generation: listed(point.generation),
    shed: listed(point.shed),
    spill: listed(point.spill),
    demand,
    flows: perCorridor((corridor) => (p[2 * corridor] - p[2 * corridor + 1]) / 2),
    angles: listed(point.angles),
    voltages: Array.from(point.voltages),
    reactiveGeneration: listed(point.reactiveGeneration),
    reactiveAdded: listed(point.reactiveAdded),
    apparentFlows: perCorridor((corridor) => apparentPower(point.ends, corridor)),
    fromEnds: atEnd(0),
    toEnds: atEnd(1),
    corridorLosses,
    limiting: limitingCorridors(point),
  };
}

/** `topology` is the intact network's. No flows on the intact dispatch are known, so those are after redispatch too. */
export function reportOutage(
  grid: Grid,
  load: Float64Array,
  topology: Topology,
  intact: AcPoint,
  corridor: number,
  after: AcPoint,
): Outage {
  const circuits = topology.circuits.with(corridor, topology.circuits[corridor] - 1);
  const operation = reportPoint(grid, load, circuits, after);
  const beyond = violationsBeyond(intact, after);
  const flows = Float64Array.from(operation.flows);
  const isBridge = topology.cutOffEnd[corridor] !== NONE;
  return {
    corridor,
    flows,
    overloads: new Float64Array(grid.corridorCount),
    overload: 0,
    islandingShed: 0,
    cutOffBuses: isBridge ? [...load.keys()].filter((bus) => topology.cutsOff(corridor, bus)) : [],
    swing: topology.swing[grid.from[corridor]],
    swingRise: 0,
    redispatch: {
      outageShed: harmBeyond(intact, after),
      generation: operation.generation,
      shed: listed(beyond.shed),
      spill: listed(beyond.spill),
      flows,
      reactiveLack: sizeOf(beyond.reactiveAdded),
      reactiveAdded: listed(beyond.reactiveAdded),
      operation,
    },
  };
}
