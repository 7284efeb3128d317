/** The tables of a case with scenarios or economics. Costs are a year's. */
import { sum } from "d3-array";
import type { State } from "../../../operation/evaluation";
import { findingsIn } from "../../../operation/findings";
import { violationOf } from "../../../operation/objective";
import type { PlanResult } from "../../../operation/result";
import type { CircuitWorth } from "../../../operation/worth";
import { activeCorridors, builtCorridors, violationUnit } from "./analysis";
import type { ColumnKit } from "./columns";
import { congestionRents, hasTwoPrices, priceStepOf } from "./prices";
import { busColumns, type Table, table } from "./tables";
import type { Reasons } from "./useInspection";

export function scenarioTable(kit: ColumnKit, { network, model, states: scenarios }: PlanResult): Table {
  const { text } = kit;
  const sheds = scenarios.map((state) => findingsIn(state).some(({ kind }) => kind === "paidShed"));
  return table(
    text.titles.scenarios,
    [...scenarios.keys()],
    [
      {
        header: text.scenario,
        value: (row) => scenarios[row].scenario ?? "",
        show: (row) => <span className="scenario-name">{scenarios[row].scenario}</span>,
      },
      kit.result((row) => (scenarios[row].feasible ? (sheds[row] ? "sheds" : "passes") : "fails")),
      kit.number(text.hours, undefined, 0, (row) => scenarios[row].hours),
      kit.number(text.load, "MW", 0, (row) => sum(scenarios[row].network.buses, ({ load }) => load)),
      sheds.includes(true) && kit.number(text.shed, "MW", 0, (row) => sum(scenarios[row].shed)),
      scenarios.some(({ feasible }) => !feasible) &&
        kit.number(text.violation, violationUnit(model), 1, (row) => violationOf(scenarios[row])),
      kit.number(text.worstLoading, "%", 1, (row) => 100 * scenarios[row].highestLoading),
      network.economics !== undefined &&
        kit.costPerYear(text.operatingCost, (row) => scenarios[row].operatingCost ?? null),
    ],
  );
}

/** For one circuit of each corridor, with the rest of the plan in place. */
export function savingsTable(kit: ColumnKit, { network, plan }: PlanResult, reasons: Reasons): Table {
  const { text } = kit;
  const reasonOf = (corridor: number): Partial<CircuitWorth> => {
    const reason = reasons.get(corridor);
    return reason && "feasibleWithout" in reason ? reason : {};
  };
  const annualCost = (corridor: number): number =>
    (network.economics?.annuity ?? 0) * network.corridors[corridor].cost;
  return table(text.titles.savings, builtCorridors(plan), [
    ...kit.corridor(),
    kit.costPerYear(text.saves, (corridor) => reasonOf(corridor).saving ?? null),
    kit.costPerYear(text.costs, annualCost),
    {
      header: text.withoutIt,
      value(corridor) {
        const { feasibleWithout } = reasonOf(corridor);
        if (feasibleWithout === undefined) return reasons.has(corridor) ? null : "…";
        return feasibleWithout ? kit.wording.words.feasible : kit.wording.words.infeasible;
      },
    },
  ]);
}

/** Of one scenario. */
export function priceTable(kit: ColumnKit, view: State): Table {
  const { text } = kit;
  const { network, priceRanges } = view;
  const headers = hasTwoPrices(view) ? text.priceEnds : [text.price];
  return table(
    kit.title("prices"),
    [...network.buses.keys()],
    [
      ...busColumns(kit, network, (bus) => network.buses[bus].id),
      ...headers.map((header, end) =>
        kit.number(header, kit.wording.priceUnit, 2, (bus) => priceRanges?.[bus]?.[end] ?? null),
      ),
      kit.power(text.load, (bus) => network.buses[bus].load),
    ],
  );
}

/** Of one scenario, largest first. */
export function rentTable(kit: ColumnKit, view: State): Table {
  const { text } = kit;
  const rents = congestionRents(view);
  const earning = activeCorridors(view).filter((corridor) => rents[corridor] !== 0);
  return table(
    kit.title("rents"),
    earning.sort((a, b) => rents[b] - rents[a]),
    [
      ...kit.corridor(),
      kit.power(text.flow, (corridor) => view.flows[corridor]),
      kit.number(text.priceStep, kit.wording.priceUnit, 2, priceStepOf(view)),
      kit.costPerYear(text.rent, (corridor) => rents[corridor]),
    ],
  );
}
