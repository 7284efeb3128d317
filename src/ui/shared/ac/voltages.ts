import { busIndices, VOLTAGE_LIMITS } from "../../../case/model";
import type { Outage, State } from "../../../operation/evaluation";
import { circuitsOf } from "../plan/analysis";

/** p.u. Nearer than this, a voltage is at its limit. */
const AT_LIMIT = 5e-4;

export interface BusVoltage {
  /** Its index. */
  bus: number;
  voltage: number;
  vmin: number;
  vmax: number;
  limit?: "lower" | "upper";
}

/** Of the buses that have a circuit or a generator: no other has a voltage. */
export function voltagesOf(state: State, outage?: Outage): BusVoltage[] {
  const { network } = state;
  const voltages = (outage?.redispatch?.operation ?? state).voltages ?? [];
  const indices = busIndices(network);
  const live = new Set(
    [
      ...network.generators.map(({ bus }) => bus),
      ...network.corridors.flatMap(({ from, to }, corridor) =>
        circuitsOf(state, corridor) > Number(corridor === outage?.corridor) ? [from, to] : [],
      ),
    ].map((id) => indices.get(id)),
  );
  return voltages.flatMap((voltage, bus): BusVoltage[] => {
    const { vmin = VOLTAGE_LIMITS.vmin, vmax = VOLTAGE_LIMITS.vmax } = network.buses[bus];
    const limit = voltage < vmin + AT_LIMIT ? "lower" : voltage > vmax - AT_LIMIT ? "upper" : undefined;
    return live.has(bus) ? [{ bus, voltage, vmin, vmax, limit }] : [];
  });
}
