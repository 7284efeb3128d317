import { sum } from "d3-array";
import type { ReactElement } from "react";
import type { State } from "../../../operation/evaluation";
import { useFormat, useMessages } from "../../i18n";
import { Readouts } from "../../kit";
import { verdictMessages } from "./verdict-messages";

/** The power balance of one scenario. */
export function Totals({ state }: { state: State }): ReactElement {
  const { totals } = useMessages(verdictMessages);
  const format = useFormat();
  const powers: [string, number][] = [
    [totals.load, sum(state.network.buses, (bus) => bus.load)],
    [totals.generation, sum(state.generation)],
    [totals.shed, sum(state.shed)],
  ];
  if (state.model.network !== "transport") powers.splice(1, 0, [totals.losses, state.losses]);
  if (state.spill.some(Boolean)) powers.push([totals.spill, sum(state.spill)]);
  return (
    <Readouts
      items={[
        ...powers.map(([label, power]) => ({ label, value: format.number(power, 1), suffix: "MW" })),
        ...(state.reactiveLack
          ? [{ label: totals.lack, value: format.number(state.reactiveLack, 1), suffix: "MVAr" }]
          : []),
      ]}
    />
  );
}
