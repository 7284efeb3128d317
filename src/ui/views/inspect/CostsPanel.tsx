import type { ReactElement } from "react";
import { minimisesTotal } from "../../../case/objective";
import { useMessages } from "../../i18n";
import { Segmented } from "../../kit";
import { useColumnKit } from "../../shared/plan/columns";
import { type JudgedPlan, useReasons } from "../../shared/plan/useInspection";
import { useWording } from "../../shared/plan/useWording";
import { priceTable, rentTable, savingsTable } from "../../shared/plan/year-tables";
import { COST_TABLES, type CostTable, setFocus, useFocus } from "./focus";
import { Bar, LinkedTable } from "./panels";
import { yearMessages } from "./year-messages";

const PARTS = [
  { key: "annualInvestment", colour: "var(--accent)" },
  { key: "generationCost", colour: "var(--loading-high)" },
  { key: "sheddingCost", colour: "var(--danger)" },
] as const;

function Choice({ shown }: { shown: CostTable }): ReactElement {
  const text = useMessages(yearMessages);
  return (
    <Segmented
      size="small"
      label={text.costTables.label}
      value={shown}
      options={COST_TABLES.map((value) => ({ value, label: text.costTables[value] }))}
      onChange={(costTable) => setFocus({ costTable, selection: null })}
    />
  );
}

/** A year's total cost in its parts. */
export function CostSplit({ judged: { network, model, inspection } }: { judged: JudgedPlan }): ReactElement {
  const text = useMessages(yearMessages);
  const { format, costPerYear } = useWording(network);
  const { totalCost = 0, congestionRent = 0, feasible } = inspection;
  const shedHasPrice = network.economics?.shedCost !== undefined;
  const parts = PARTS.filter(({ key }) => key !== "sheddingCost" || shedHasPrice).map((part) => ({
    ...part,
    value: inspection[part.key] ?? 0,
  }));
  // Generation can have a negative cost, and then there are no shares.
  const hasShares = totalCost > 0 && parts.every(({ value }) => value >= 0);
  return (
    <div className="panel-text cost-split">
      {hasShares && (
        <div className="cost-bar" aria-hidden>
          {parts.map(({ key, colour, value }) => (
            <span
              key={key}
              hidden={value === 0}
              style={{ flexGrow: value / totalCost, background: colour }}
            />
          ))}
        </div>
      )}
      <table className="fitness-terms" aria-label={text.split}>
        <tbody>
          {parts.map(({ key, colour, value }) => (
            <tr key={key}>
              <th scope="row">
                <span className="cost-key" style={{ background: colour }} />
                {text[key]}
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
        {text.yearRent(costPerYear(congestionRent))} {!minimisesTotal(network, model) && text.notMinimised}{" "}
        {!feasible && text.noPenalty}
      </p>
    </div>
  );
}

/** `judged` is the whole year, and `view` the scenario whose prices are shown. */
export function CostsPanel({ judged, view }: { judged: JudgedPlan; view: JudgedPlan }): ReactElement {
  const text = useMessages(yearMessages);
  const shown = useFocus((focus) => focus.costTable);
  const kit = useColumnKit(judged.network, view.scenario);
  const reasons = useReasons(judged, shown === "savings");
  const rent = kit.wording.costPerYear(view.inspection.congestionRent ?? 0);
  const choice = <Choice shown={shown} />;
  if (shown === "split") {
    return (
      <>
        <Bar network={judged.network}>{choice}</Bar>
        <CostSplit judged={judged} />
      </>
    );
  }
  const table =
    shown === "savings"
      ? savingsTable(kit, judged, reasons)
      : { prices: priceTable, rents: rentTable }[shown](kit, view);
  const notes = {
    savings: table.rows.length > 0 ? text.savingsHelp : text.noCircuits,
    prices: text.pricesHelp(view.scenario),
    rents: text.rentHelp(view.scenario, rent),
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
