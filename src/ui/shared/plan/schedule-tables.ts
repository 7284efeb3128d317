/** The tables of a schedule, for the screen, the report and CSV files. */
import type { Language } from "../../../case/localized";
import type { Case } from "../../../case/model";
import type { Plan } from "../../../case/plan";
import type { PlanResult } from "../../../operation/result";
import type { Column } from "../../kit";
import { builtCorridors, circuitList, placeIn } from "./analysis";
import type { ColumnKit } from "./columns";
import { scheduleMessages } from "./schedule-messages";
import { type Table, table } from "./tables";
import { unbroken } from "./unbroken";
import type { Waits } from "./useInspection";

/** A row for each stage. */
export function stageTable(kit: ColumnKit, { network, stages = [] }: PlanResult, language: Language): Table {
  const text = scheduleMessages[language];
  const budgets = network.stages?.map(({ budget }) => budget) ?? [];
  const built = (row: number): string | null => circuitList(kit.wording.names, stages[row].built) || null;
  const passes = (row: number): boolean =>
    stages[row].result.feasible && !(stages[row].outlay > (budgets[row] ?? Infinity));
  return table(
    text.schedule,
    [...stages.keys()],
    [
      { header: text.year, value: (row) => stages[row].year },
      { header: text.built, value: built, show: (row) => (built(row) ? unbroken(built(row) ?? "") : null) },
      kit.cost(text.outlay, (row) => stages[row].outlay),
      budgets.some((budget) => budget !== undefined) && {
        ...kit.cost(text.budget, (row) => budgets[row] ?? Infinity),
        value: (row) => budgets[row] ?? null,
      },
      kit.cost(text.presentCost, (row) => stages[row].presentCost),
      kit.result((row) => (passes(row) ? "passes" : "fails")),
    ],
  );
}

/** The corridor and the year, for rows that are places of a schedule. */
function placeColumns(kit: ColumnKit, network: Case, language: Language): Column<number>[] {
  return [
    ...kit.corridor().map((column) => ({
      ...column,
      value: (place: number) => column.value(placeIn(network, place).corridor),
    })),
    {
      header: scheduleMessages[language].year,
      value: (place) => network.stages?.[placeIn(network, place).stage].year ?? null,
    },
  ];
}

const costAt = (network: Case, place: number): number =>
  network.corridors[placeIn(network, place).corridor].cost;

/** A row for each corridor and stage in which something is built. */
export function waitTable(
  kit: ColumnKit,
  { network, plan, feasible }: PlanResult,
  waits: Waits,
  language: Language,
): Table {
  const text = scheduleMessages[language];
  const { cost, sentence } = kit.wording;
  function why(place: number): string {
    const wait = waits.get(place);
    if (!wait) return "…";
    if (!("canWait" in wait)) return wait[language];
    const { canWait, finding, saving } = wait;
    if (!canWait) return finding ? sentence(finding, plan[place]) : text.fails;
    if (saving < 0) return text.pays(cost(-saving));
    if (!feasible) return text.noWorse(cost(saving));
    const next = network.stages?.at(placeIn(network, place).stage + 1);
    return next
      ? text.canWait(plan[place] > 1, next.year, cost(saving))
      : text.spare(plan[place] > 1, cost(saving));
  }
  return table(text.circuits, builtCorridors(plan), [
    ...placeColumns(kit, network, language),
    kit.number(kit.text.added, undefined, 0, (place) => plan[place]),
    kit.cost(kit.text.cost, (place) => plan[place] * costAt(network, place)),
    { header: text.why, value: why },
  ]);
}

export function scheduleDifferenceTable(
  kit: ColumnKit,
  network: Case,
  a: Plan,
  b: Plan,
  language: Language,
): Table {
  return table(
    kit.text.titles.differences,
    [...a.keys()].filter((place) => a[place] !== b[place]),
    [
      ...placeColumns(kit, network, language),
      kit.number("A", undefined, 0, (place) => a[place]),
      kit.number("B", undefined, 0, (place) => b[place]),
      kit.cost(kit.text.difference, (place) => (a[place] - b[place]) * costAt(network, place)),
    ],
  );
}
