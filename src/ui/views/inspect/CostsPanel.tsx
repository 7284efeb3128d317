import type { ReactElement } from "react";
import { minimisesTotal } from "../../../case/objective";
import type { State } from "../../../operation/evaluation";
import type { PlanResult } from "../../../operation/result";
import { useMessages } from "../../i18n";
import { Segmented } from "../../kit";
import { nameOf } from "../../shared/plan/analysis";
import { useColumnKit } from "../../shared/plan/columns";
import { hasTwoPrices, priceRange } from "../../shared/plan/prices";
import { useReasons } from "../../shared/plan/useInspection";
import { useWording } from "../../shared/plan/useWording";
import { verdictMessages } from "../../shared/plan/verdict-messages";
import { priceTable, rentTable, savingsTable } from "../../shared/plan/year-tables";
import { COST_TABLES, setFocus, useFocus } from "./focus";
import { Bar, LinkedTable } from "./panels";
import { yearMessages } from "./year-messages";

const PARTS = [
  { key: "annualInvestment", colour: "var(--accent)" },
  { key: "generationCost", colour: "var(--loading-high)" },
  { key: "sheddingCost", colour: "var(--danger)" },
] as const;

/** A year's total cost in its parts. */
function CostSplit({ judged }: { judged: PlanResult }): ReactElement {
  const { network, model, costs, feasible } = judged;
  const text = useMessages(yearMessages);
  const labels = useMessages(verdictMessages);
  const { format, costPerYear } = useWording(network);
  const { totalCost = 0, congestionRent } = costs;
  const parts = PARTS.map((part) => ({ ...part, value: costs[part.key] ?? 0 })).filter(
    ({ value }) => value !== 0,
  );
  // Generation can have a negative cost, and then there are no shares.
  const hasShares = totalCost > 0 && parts.every(({ value }) => value >= 0);
  return (
    <div className="panel-text cost-split">
      {hasShares && (
        <div className="cost-bar" aria-hidden>
          {parts.map(({ key, colour, value }) => (
            <span key={key} style={{ flexGrow: value / totalCost, background: colour }} />
          ))}
        </div>
      )}
      <table className="fitness-terms" aria-label={text.split}>
        <tbody>
          {parts.map(({ key, colour, value }) => (
            <tr key={key}>
              <th scope="row">
                <span className="cost-key" style={{ background: colour }} />
                {key === "sheddingCost" ? labels.shed : labels[key]}
              </th>
              <td className="muted">{hasShares && format.percent(value / totalCost, 1)}</td>
              <td>{costPerYear(value)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              {text.totalCost}
            </th>
            <td>{costPerYear(totalCost)}</td>
          </tr>
        </tfoot>
      </table>
      <p className="muted">
        {congestionRent == null ? text.noPrices : text.yearRent(costPerYear(congestionRent))}{" "}
        {!minimisesTotal(network, model) && text.notMinimised} {!feasible && text.noPenalty}
      </p>
    </div>
  );
}

/** `judged` is the whole year, and `view` the scenario whose prices are shown. */
export function CostsPanel({ judged, view }: { judged: PlanResult; view: State }): ReactElement {
  const text = useMessages(yearMessages);
  const { economics } = judged.network;
  const shown = useFocus((focus) => (economics ? focus.costTable : "prices"));
  const kit = useColumnKit(judged.network, nameOf(view));
  const reasons = useReasons(judged, shown === "savings");
  const rent = kit.wording.costPerYear(view.congestionRent ?? 0);
  const choice = economics ? (
    <Segmented
      size="small"
      label={text.costTables.label}
      value={shown}
      options={COST_TABLES.map((value) => ({ value, label: text.costTables[value] }))}
      onChange={(costTable) => setFocus({ costTable, selection: null })}
    />
  ) : (
    <p>{text.costTables.prices}</p>
  );
  if (shown === "split" || (shown !== "savings" && !priceRange(view))) {
    return (
      <>
        <Bar network={judged.network}>{choice}</Bar>
        {shown === "split" ? <CostSplit judged={judged} /> : <p className="panel-note">{text.noPrices}</p>}
      </>
    );
  }
  const table =
    shown === "savings"
      ? savingsTable(kit, judged, reasons)
      : { prices: priceTable, rents: rentTable }[shown](kit, view);
  const notes = {
    savings: table.rows.length > 0 ? text.savingsHelp : text.noCircuits,
    prices: `${text.pricesHelp(view.scenario)} ${hasTwoPrices(view) ? text.twoPrices : ""}`,
    rents: `${text.rentHelp(view.scenario, rent)} ${hasTwoPrices(view) ? text.rentBetween : ""}`,
  };
  return (
    <>
      <Bar
        network={judged.network}
        table={table}
        busy={shown === "savings" && reasons.size < table.rows.length}
      >
        {choice}
      </Bar>
      <p className="panel-note">{notes[shown]}</p>
      {table.rows.length > 0 && (
        <LinkedTable key={shown} table={table} kind={shown === "prices" ? "bus" : "corridor"} />
      )}
    </>
  );
}
