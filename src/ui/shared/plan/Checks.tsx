import { sum } from "d3-array";
import type { ReactElement } from "react";
import { FEASIBILITY_TOLERANCE } from "../../../operation/evaluation";
import { useFormat, useMessages } from "../../i18n";
import { Readouts } from "../../kit";
import { activeCorridors, isCorrective, type JudgedNetwork } from "./analysis";
import { shedOf } from "./failures";
import { FailureList } from "./plan-parts";
import { scenarioViews } from "./scenario-views";
import type { JudgedPlan } from "./useInspection";
import { useWording } from "./useWording";
import { verdictMessages } from "./verdict-messages";

/** In words: that a plan passes, or what it violates; and any shed that it pays for. */
export function Checks({ judged, most }: { judged: JudgedPlan; most: number }): ReactElement {
  const text = useMessages(verdictMessages);
  const { network, model, inspection } = judged;
  const { failure } = useWording(network);
  const paidFor = (inspection.pricedShed ? scenarioViews(judged).map(shedOf) : [])
    .filter(({ power }) => power >= FEASIBILITY_TOLERANCE)
    .sort((a, b) => b.power - a.power);
  const shedsAlready = paidFor.length > 0;
  const onlyTested = activeCorridors(judged).length > inspection.outages.length;
  const serves = inspection.scenarios ? text.passesAll : text.passes;
  return (
    <div className="checks-text">
      {inspection.feasible ? (
        <p>
          {shedsAlready ? text.passesShedding : serves}{" "}
          {model.n1
            ? text.outagesPass({ onlyTested, shedsAlready, corrective: isCorrective(judged) })
            : text.n1Off}
        </p>
      ) : (
        <FailureList judged={judged} most={most} />
      )}
      {shedsAlready && (
        <p>
          {failure(paidFor[0])} {text.shedIsPriced}{" "}
          {paidFor.length > 1 && text.moreShedding(paidFor.length - 1)}
        </p>
      )}
    </div>
  );
}

/** The power balance of one scenario. */
export function Totals({ judged: { network, inspection } }: { judged: JudgedNetwork }): ReactElement {
  const { totals } = useMessages(verdictMessages);
  const format = useFormat();
  const powers: [string, number][] = [
    [totals.load, sum(network.buses, (bus) => bus.load)],
    [totals.losses, inspection.losses],
    [totals.generation, sum(inspection.generation)],
    [totals.shed, sum(inspection.shed)],
  ];
  if (inspection.spill.some(Boolean)) powers.push([totals.spill, sum(inspection.spill)]);
  return (
    <Readouts
      items={powers.map(([label, power]) => ({ label, value: format.number(power, 1), suffix: "MW" }))}
    />
  );
}
