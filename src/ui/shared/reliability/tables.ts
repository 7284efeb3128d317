/** The tables of reliability, for the screen, the report and CSV. */
import type { Language } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { moneyIn } from "../../../case/money";
import { perYear } from "../../../case/objective";
import type { Reliability } from "../../../reliability/estimate";
import { type CostlyOutage, type NetworkPart, Z_95 } from "../../../reliability/indices";
import type { Column } from "../../kit";
import type { TableContent } from "../plan/plan-parts";
import type { Ranked } from "./ranking";
import { LEAST_ENERGY, type ReliabilityWording } from "./useReliabilityWording";
import type { Worth } from "./worth";

function figureColumn<Row>(
  { rounded }: ReliabilityWording,
  header: string,
  unit: string | undefined,
  value: (row: Row) => number | null,
): Column<Row> {
  const show = (row: Row): string | null => (value(row) === null ? null : rounded(value(row) as number));
  return { header, unit, numeric: true, value, show };
}

/** One on the screen. In a file, the interval and the bound have their own. */
function eensColumns<Row>(
  { text, eensOf }: ReliabilityWording,
  header: string,
  partOf: (row: Row) => NetworkPart | undefined,
): Column<Row>[] {
  const of =
    <Value>(read: (part: NetworkPart) => Value | undefined) =>
    (row: Row): Value | null => {
      const part = partOf(row);
      return (part && read(part)) ?? null;
    };
  const { unit } = text;
  return [
    { header, unit, numeric: true, value: of(({ eens }) => eens), show: of(eensOf) },
    {
      header: `${header} ${text.margin}`,
      unit,
      only: "file",
      value: of(({ eensError }) => Z_95 * eensError),
    },
    { header: text.bound, unit, only: "file", value: of(({ bound }) => bound?.eens) },
  ];
}

function shareColumns<Row>(
  wording: ReliabilityWording,
  { plans }: Reliability,
  energyOf: (row: Row) => number,
): Column<Row>[] {
  const { text, format } = wording;
  const share = (row: Row): number => energyOf(row) / plans[0].network.eens;
  return [
    figureColumn(wording, text.networkEens, text.unit, energyOf),
    { header: text.share, numeric: true, value: share, show: (row) => format.percent(share(row), 1) },
  ];
}

export const outageKey = ({ circuits }: CostlyOutage): string => circuits.join(" ");

export function outageTable(wording: ReliabilityWording, estimate: Reliability): TableContent<CostlyOutage> {
  const { text, circuitsOut } = wording;
  return {
    label: text.outages,
    rows: estimate.outages.filter(({ eens }) => eens >= LEAST_ENERGY),
    keyOf: outageKey,
    columns: [
      { header: text.circuitsOut, value: ({ circuits }) => circuitsOut(circuits) || text.noneOut },
      ...shareColumns<CostlyOutage>(wording, estimate, ({ eens }) => eens),
    ],
  };
}

export function busTable(
  wording: ReliabilityWording,
  network: Case,
  estimate: Reliability,
): TableContent<number> {
  const { buses } = estimate;
  return {
    label: wording.text.buses,
    rows: [...buses.keys()].filter((bus) => buses[bus] >= LEAST_ENERGY).sort((a, b) => buses[b] - buses[a]),
    keyOf: (bus) => bus,
    columns: [
      { header: wording.text.bus, value: (bus) => network.buses[bus].id },
      ...shareColumns<number>(wording, estimate, (bus) => buses[bus]),
    ],
  };
}

export function yearTable(
  wording: ReliabilityWording,
  { stages = [] }: Case,
  found: readonly (Reliability | undefined)[],
): TableContent<number> {
  const { text } = wording;
  return {
    label: text.byYear,
    rows: [...stages.keys()],
    keyOf: (stage) => stage,
    columns: [
      { header: text.year, value: (stage) => stages[stage].year },
      figureColumn<number>(wording, "LOLE", text.hoursUnit, (stage) => found[stage]?.plans[0].lole ?? null),
      figureColumn<number>(wording, "EENS", text.unit, (stage) => found[stage]?.plans[0].eens ?? null),
      ...eensColumns<number>(wording, text.networkEens, (stage) => found[stage]?.plans[0].network),
    ],
  };
}

/** `typedPrice`, per MWh, stands in for a shed cost. Money is in the cost unit, where its size is known. */
export function worthTable(
  wording: ReliabilityWording,
  { economics, costUnit, corridors }: Case,
  rows: readonly Worth[],
  typedPrice: number | null,
  language: Language,
): TableContent<Worth> {
  const { text, names, withMargin, yearUnit } = wording;
  const price = economics?.shedCost ?? typedPrice;
  const size = economics?.moneyPerCostUnit ?? moneyIn(costUnit);
  const columns: Column<Worth>[] = [
    { header: text.circuit, value: ({ corridor }) => names[corridor] },
    ...eensColumns<Worth>(wording, text.without, ({ without }) => without),
    {
      ...figureColumn<Worth>(wording, text.saves, text.unit, ({ saved }) => saved),
      show: ({ saved, margin }) => (saved === null ? null : withMargin(saved, margin)),
    },
    { header: `${text.saves} ${text.margin}`, unit: text.unit, only: "file", value: ({ margin }) => margin },
  ];
  if (price !== null) {
    const unit = size ? yearUnit : perYear("", language);
    columns.push(
      figureColumn(wording, text.value, unit, ({ saved }) => saved && (saved * price) / (size ?? 1)),
    );
  }
  if (price !== null && economics)
    columns.push(
      figureColumn(
        wording,
        text.yearlyCost,
        yearUnit,
        ({ corridor }) => economics.annuity * corridors[corridor].cost,
      ),
    );
  return { label: text.worth, rows, keyOf: ({ corridor }) => corridor, columns };
}

export function rankingTable(
  wording: ReliabilityWording,
  { costUnit }: Case,
  rows: readonly Ranked[],
): TableContent<Ranked> {
  const { text, format } = wording;
  return {
    label: text.allPlans,
    rows,
    keyOf: ({ notation }) => notation,
    columns: [
      {
        header: text.investment,
        unit: costUnit,
        value: ({ investment }) => investment,
        show: ({ investment }) => format.number(investment, 3),
      },
      ...eensColumns<Ranked>(wording, text.networkEens, ({ part }) => part),
      { header: text.efficient, value: ({ isEfficient }) => (isEfficient ? text.yes : null) },
      { header: text.foundUnder, value: ({ rule }) => text.rules[rule] },
      { header: text.plan, value: ({ notation }) => notation || text.emptyPlan, only: "file" },
    ],
  };
}

/** Of `cheapestByRule`. One rule alone has nothing to be compared with. */
export function securityTable(
  wording: ReliabilityWording,
  network: Case,
  rows: readonly Ranked[],
): TableContent<Ranked> {
  const { text } = wording;
  const figures = rankingTable(wording, network, rows).columns.filter(
    ({ header }) => header !== text.efficient && header !== text.foundUnder,
  );
  return {
    label: text.security,
    rows: rows.length > 1 ? rows : [],
    keyOf: ({ rule }) => rule,
    columns: [
      { header: text.cheapestUnder, value: ({ rule }) => text.rules[rule] },
      { ...figures[0], numeric: true },
      ...figures.slice(1),
    ],
  };
}
