import { VOLTAGE_LIMITS } from "../../../case/model";
import type { Outage, State } from "../../../operation/evaluation";
import { loadShedOf } from "../../../operation/findings";
import { activeCorridors, intactLoading } from "../plan/analysis";
import type { ColumnKit } from "../plan/columns";
import { busColumns, type Table, table } from "../plan/tables";
import type { acMessages } from "./messages";
import { voltagesOf } from "./voltages";

type Text = typeof acMessages.en;

export function voltageTable(kit: ColumnKit, text: Text, state: State, outage?: Outage): Table {
  const { buses } = state.network;
  const point = { ...state, ...outage?.redispatch?.operation };
  const voltages = new Map(voltagesOf(state, outage).map(({ bus, voltage }) => [bus, voltage]));
  const [shed, added = []] = [loadShedOf(point), point.reactiveAdded];
  return table(
    text.views.voltages,
    [...buses.keys()],
    [
      ...busColumns(kit, state.network, (bus) => buses[bus].id),
      kit.number(kit.text.voltage, "p.u.", 3, (bus) => voltages.get(bus) ?? null),
      kit.number(kit.text.least, "p.u.", 3, (bus) => buses[bus].vmin ?? VOLTAGE_LIMITS.vmin),
      kit.number(kit.text.most, "p.u.", 3, (bus) => buses[bus].vmax ?? VOLTAGE_LIMITS.vmax),
      added.some(Boolean) && kit.reactive(kit.text.lack, (bus) => added[bus] || null),
      shed.some(Boolean) && kit.power(kit.text.shed, (bus) => shed[bus] || null),
    ],
  );
}

/** `dc` is the same plan and scenario in the DC model, once it is known. */
export function flowTable(kit: ColumnKit, text: Text, ac: State, dc?: State): Table {
  return table(text.flows, activeCorridors(ac), [
    ...kit.corridor(),
    kit.power(text.dcFlow, (corridor) => dc?.flows[corridor] ?? null),
    kit.power(text.acFlow, (corridor) => ac.flows[corridor]),
    kit.number(kit.text.apparent, "MVA", 1, (corridor) => ac.apparentFlows?.[corridor] ?? null),
    kit.loading(kit.text.loading, (corridor) => intactLoading(ac, corridor)),
    kit.power(kit.text.losses, (corridor) => ac.corridorLosses?.[corridor] ?? null),
  ]);
}
