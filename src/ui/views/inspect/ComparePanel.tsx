import { ArrowLeftRight, Copy } from "lucide-react";
import type { ReactElement } from "react";
import { costOf, minimisesTotal } from "../../../case/objective";
import { circuitCount } from "../../../case/plan";
import type { PlanResult } from "../../../operation/result";
import { useLanguage, useLocalize, useMessages } from "../../i18n";
import { Button, ColumnTable, LabField, Notice } from "../../kit";
import { useColumnKit } from "../../shared/plan/columns";
import { CsvButton, FeasibilityBadge, InspectionError } from "../../shared/plan/plan-parts";
import { scheduleDifferenceTable } from "../../shared/plan/schedule-tables";
import { tableMessages } from "../../shared/plan/table-messages";
import { differenceTable } from "../../shared/plan/tables";
import { useInspection } from "../../shared/plan/useInspection";
import { useWording } from "../../shared/plan/useWording";
import { verdictMessages } from "../../shared/plan/verdict-messages";
import { useInspected } from "../../state/inspected";
import { inspectorMessages } from "./messages";
import { PlanField } from "./PlanField";
import { LinkedTable } from "./panels";
import type { ReadPlan } from "./plan-editing";

function Summary({ name, judged }: { name: string; judged: PlanResult }): ReactElement {
  const { network, model, plan, costs, states } = judged;
  const text = useMessages(verdictMessages);
  const operation = useMessages(tableMessages).operatingCost;
  const { words, cost, costPerYear, costUnder, format } = useWording(network);
  const { investment, operatingCost } = costs;
  return (
    <section className="plan-summary" aria-label={name}>
      <h3>
        {name}: {costUnder(model, costOf(costs, model))}
      </h3>
      <FeasibilityBadge feasible={judged.feasible} model={model} />
      <p className="muted">{words.circuitCount(circuitCount(plan))}</p>
      {(judged.stages || minimisesTotal(network, model)) && (
        <p className="muted">{words.invests(cost(investment))}</p>
      )}
      {operatingCost !== undefined && (
        <p className="muted">{`${operation}: ${costPerYear(operatingCost)}`}</p>
      )}
      <p className="muted">{`${text.fitness}: ${costUnder(model, judged.fitness)}`}</p>
      {states.length === 1 && model.network !== "transport" && (
        <p className="muted">{`${text.totals.losses}: ${format.power(states[0].losses)}`}</p>
      )}
    </section>
  );
}

export function ComparePanel({
  judged,
  other,
}: {
  judged: PlanResult;
  other: ReadPlan | null;
}): ReactElement {
  const text = useMessages(inspectorMessages);
  const localize = useLocalize();
  const language = useLanguage();
  const { network, model } = judged;
  const kit = useColumnKit(network);
  const { plan, comparedPlan } = useInspected();
  const second = useInspection(network, model, other?.plan ?? null);
  const table =
    other?.plan &&
    (judged.stages ? scheduleDifferenceTable : differenceTable)(
      kit,
      network,
      judged.plan,
      other.plan,
      language,
    );
  return (
    <>
      <div className="panel-text compare-controls">
        <LabField grows caption={text.planB}>
          <PlanField
            label={text.planB}
            value={comparedPlan ?? ""}
            onChange={(typed) => useInspected.setState({ comparedPlan: typed })}
          />
        </LabField>
        <div className="row">
          <Button size="small" icon={Copy} onClick={() => useInspected.setState({ comparedPlan: plan })}>
            {text.keepAsB}
          </Button>
          <Button
            size="small"
            icon={ArrowLeftRight}
            disabled={!other?.plan}
            onClick={() => useInspected.setState({ plan: comparedPlan ?? "", comparedPlan: plan })}
          >
            {text.swap}
          </Button>
          {table && <CsvButton network={network} table={table} />}
        </div>
        {!other && <p className="muted">{text.compareHint}</p>}
        {other?.error && (
          <Notice tone="warning" title={text.unfit}>
            {localize(other.error)}
          </Notice>
        )}
        <InspectionError {...second} />
        {second.judged && (
          <div className="plan-summaries">
            <Summary name={text.planA} judged={judged} />
            <Summary name={text.planB} judged={second.judged} />
          </div>
        )}
        {table?.rows.length === 0 && <p>{text.samePlans}</p>}
      </div>
      {table &&
        table.rows.length > 0 &&
        (judged.stages ? <ColumnTable {...table} sortable /> : <LinkedTable table={table} kind="corridor" />)}
    </>
  );
}
