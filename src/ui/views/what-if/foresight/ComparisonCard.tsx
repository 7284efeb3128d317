import type { ReactElement } from "react";
import { listedCost } from "../../../../case/objective";
import { parsePlan } from "../../../../case/plan";
import { builtAt } from "../../../../case/stages";
import type { PricedPlan } from "../../../../search/run";
import { APPROACHES, type ApproachName } from "../../../../study/approaches";
import { useMessages } from "../../../i18n";
import { Card, type Column, ColumnTable } from "../../../kit";
import { circuitList } from "../../../shared/plan/analysis";
import { CsvButton } from "../../../shared/plan/plan-parts";
import { scheduleMessages } from "../../../shared/plan/schedule-messages";
import { unbroken } from "../../../shared/plan/unbroken";
import { useWording } from "../../../shared/plan/useWording";
import { type LiveComparison, progressOf } from "./live-comparison";
import { foresightMessages } from "./messages";

interface Line {
  label: string;
  cell(plan: PricedPlan): string | number | null;
}

/** What foresight saves, and the three schedules side by side. */
export function ComparisonCard({
  comparison,
  isLive,
}: {
  comparison: LiveComparison;
  isLive: boolean;
}): ReactElement {
  const text = useMessages(foresightMessages);
  const { presentCost, schedule } = useMessages(scheduleMessages);
  const { spec, forward, joint, saving } = comparison;
  const { network } = spec;
  const { names, cost, format } = useWording(network);

  function answer(): [headline: string, detail?: string] {
    const { done, all } = progressOf(comparison);
    if (saving === undefined) return [isLive ? text.working : text.unfinished, text.searches(done, all)];
    if (!joint?.plan) return [text.none];
    if (!forward?.plan || saving === null) return [text.onlyWithForesight, text.othersDo];
    if (saving <= 0) return [text.savesNothing, text.sameCost];
    return [
      text.saves(cost(saving)),
      text.savesShare(format.percent(saving / Math.abs(listedCost(forward.plan)), 1)),
    ];
  }

  const rows: Line[] = [
    { label: `${presentCost} (${network.costUnit})`, cell: listedCost },
    { label: `${text.investment} (${network.costUnit})`, cell: ({ investment }) => investment },
    ...(network.stages ?? []).map(
      ({ year }, stage): Line => ({
        label: String(year),
        cell: ({ plan }) => circuitList(names, builtAt(network, parsePlan(network, plan), stage)) || null,
      }),
    ),
  ];
  function column(name: ApproachName): Column<Line> {
    const { plan, failedIn } = comparison[name] ?? {};
    const failure =
      plan === null ? (failedIn === undefined ? text.none : text.failedIn(failedIn)) : isLive ? "…" : null;
    const value = (line: Line): string | number | null =>
      plan ? line.cell(plan) : line === rows[0] ? failure : null;
    function show(line: Line): ReactElement | string | null {
      const cell = value(line);
      const shown = typeof cell === "number" ? format.number(cell, 3) : cell;
      return shown && (line === rows[0] ? <b>{shown}</b> : unbroken(shown));
    }
    return { header: text.approaches[name], value, show };
  }
  const table = {
    label: text.table,
    rows,
    columns: [{ header: schedule, value: ({ label }: Line) => label }, ...APPROACHES.map(column)],
  };
  const [headline, detail] = answer();
  return (
    <Card flush className="comparison-card" aria-label={text.table}>
      <div className="panel-bar">
        <div role="status">
          <h2 className="plan-investment">{headline}</h2>
          {detail && <p className="muted">{detail}</p>}
        </div>
        <CsvButton network={network} table={table} disabled={isLive} />
      </div>
      <ColumnTable {...table} keyOf={({ label }) => label} />
    </Card>
  );
}
