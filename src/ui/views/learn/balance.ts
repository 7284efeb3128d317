/** The two laws of the DC model, read off an evaluation. */
import { sum } from "d3-array";
import type { State } from "../../../operation/evaluation";

/** MW. `generated + arriving = served + leaving` (Kirchhoff's current law). */
export interface BusBalance {
  generated: number;
  arriving: number;
  served: number;
  leaving: number;
}

export function balanceAt({ network, flows, generation, demand, shed }: State, bus: number): BusBalance {
  const { id } = network.buses[bus];
  const inflows = network.corridors.map(
    ({ from, to }, corridor) => (Number(to === id) - Number(from === id)) * flows[corridor],
  );
  return {
    generated: sum(network.generators, (unit, index) => (unit.bus === id ? generation[index] : 0)),
    arriving: sum(inflows, (flow) => Math.max(0, flow)),
    served: demand[bus] - shed[bus],
    leaving: sum(inflows, (flow) => Math.max(0, -flow)),
  };
}

/** Radians between the ends of an active corridor, from flow = circuits × baseMVA × θ / x. */
export function angleAcross({ network, plan, flows }: State, corridor: number): number {
  const { existing, reactance } = network.corridors[corridor];
  return (Math.abs(flows[corridor]) * reactance) / ((existing + plan[corridor]) * network.baseMVA);
}
