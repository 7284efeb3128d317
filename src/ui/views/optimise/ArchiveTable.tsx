import { sum } from "d3-array";
import type { ReactElement } from "react";
import { listedCost, minimisesTotal } from "../../../case/objective";
import { hasStages } from "../../../case/stages";
import type { PricedPlan, RunSpec } from "../../../search/run";
import { useFormat, useMessages } from "../../i18n";
import { useCostUnit } from "../../i18n/cost-unit";
import { type Column, ColumnTable } from "../../kit";
import { gapTo } from "../../shared/plan/known-plans";
import { CsvButton } from "../../shared/plan/plan-parts";
import type { RunRecord } from "../../state/runs";
import { optimiseMessages } from "./messages";

interface ArchiveRow extends PricedPlan {
  rank: number;
}

export interface ArchiveTableProps {
  record: RunRecord;
  /** From 0. */
  chosen: number;
  onChoose(index: number): void;
}

/** Counts from the notation: reading a thousand plans against a large case would take too long. */
function circuitsIn(plan: string): number {
  return sum(plan.match(/\S+/g) ?? [], (term) => Number(/x(\d+)/.exec(term)?.[1] ?? 1));
}

/** The investment, and under total cost that and the operating cost too. A schedule has its present cost. */
export function useCostColumns(spec: RunSpec, plans: readonly PricedPlan[]): Column<PricedPlan>[] {
  const text = useMessages(optimiseMessages);
  const format = useFormat();
  const costUnit = useCostUnit(spec);
  function column(
    key: "presentCost" | "totalCost" | "investment" | "operatingCost",
    unit: string,
  ): Column<PricedPlan> {
    const show = format.aligned(plans.map((plan) => plan[key] ?? 0));
    return {
      header: text[key],
      unit,
      numeric: true,
      value: (plan) => plan[key] ?? 0,
      show: (plan) => show(plan[key] ?? 0),
    };
  }
  const investment = column("investment", spec.network.costUnit);
  if (hasStages(spec.network)) return [column("presentCost", costUnit), investment];
  if (!minimisesTotal(spec.network, spec.model)) return [investment];
  return [column("totalCost", costUnit), investment, column("operatingCost", costUnit)];
}

export function ArchiveTable({
  record: { spec, result },
  chosen,
  onChoose,
}: ArchiveTableProps): ReactElement {
  const text = useMessages(optimiseMessages);
  const format = useFormat();
  const rows = result.plans.map((plan, index) => ({ ...plan, rank: index + 1 }));
  const columns: Column<ArchiveRow>[] = [
    { header: text.rank, value: ({ rank }) => rank, show: ({ rank }) => text.nthPlan(rank) },
    ...useCostColumns(spec, rows),
    {
      header: text.gap,
      numeric: true,
      only: "screen",
      value: (row) => {
        const gap = gapTo(listedCost(rows[0]), listedCost(row));
        return gap ? `+${format.fixed(100 * gap, 1)}%` : null;
      },
    },
    // Beside three costs there is no room for it.
    {
      header: text.circuits,
      numeric: true,
      only: minimisesTotal(spec.network, spec.model) && !hasStages(spec.network) ? "file" : undefined,
      value: ({ plan }) => circuitsIn(plan),
    },
    { header: text.notation, only: "file", value: ({ plan }) => plan },
  ];
  return (
    <>
      <div className="panel-bar">
        <p className="muted">
          {rows[0].plan === ""
            ? text.needsNothing
            : text.endings[result.stopReason](spec.search.stagnation, result.generations)}
        </p>
        <CsvButton network={spec.network} table={{ label: text.archive, columns, rows }} />
      </div>
      <ColumnTable
        label={text.archive}
        columns={columns}
        rows={rows}
        keyOf={({ rank }) => rank}
        selectedKey={chosen + 1}
        onSelect={({ rank }) => onChoose(rank - 1)}
      />
    </>
  );
}
