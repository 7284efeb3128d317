/** Pieces that the Optimise view shares with the inspector. */

import { CircleCheck, CircleX, Download, TriangleAlert } from "lucide-react";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { describeError, type Localized } from "../../../case/localized";
import { type Case, DEFAULT_MODEL, type ModelSettings } from "../../../case/model";
import { costOf, minimisesTotal } from "../../../case/objective";
import { caseTitle } from "../../../case/titles";
import { assertValidCase } from "../../../case/validate";
import { writeCsv } from "../../../formats/csv";
import { safeFileName } from "../../../formats/file-name";
import type { PlanResult } from "../../../operation/result";
import { currentLanguage, useFormat, useLocalize, useMessages } from "../../i18n";
import { Badge, Button, type Column, fileRows, Notice } from "../../kit";
import { navigate } from "../../state/route";
import { downloadFile } from "../export/download";
import { Assumptions } from "./Assumptions";
import { useBestKnown } from "./known-plans";
import { planMessages } from "./plan-messages";
import type { InspectionState } from "./useInspection";
import { useWording } from "./useWording";
import "./plan-parts.css";

/** Given the model, "Feasible" names each way in which it differs from the paper's. */
export function FeasibilityBadge({
  feasible,
  model = DEFAULT_MODEL,
}: {
  feasible: boolean;
  model?: ModelSettings;
}): ReactElement {
  const words = useMessages(planMessages);
  const { noN1, corrective, noLosses, transport, ac } = words.judgedUnder;
  const easedBy =
    model.network === "transport"
      ? [transport]
      : [
          model.network === "ac" && ac,
          model.n1 ? model.dispatch === "corrective" && corrective : noN1,
          !model.losses && noLosses,
        ];
  return (
    <Badge tone={feasible ? "success" : "danger"} icon={feasible ? CircleCheck : CircleX}>
      {feasible ? `${words.feasible} ${easedBy.filter(Boolean).join(", ")}`.trim() : words.infeasible}
    </Badge>
  );
}

export interface PlanHeadlineProps {
  network: Case;
  model: ModelSettings;
  investment: number;
  totalCost?: number;
  presentCost?: number;
  circuits: number;
  feasible: boolean;
  /** Names the best known cost beside a plan that is not feasible, too. */
  alwaysCompares?: boolean;
  children?: ReactNode;
}

/** What a plan costs, whether it works and under which model, and how it stands against the best known. */
export function PlanHeadline(props: PlanHeadlineProps): ReactElement {
  const { network, model, investment, circuits, feasible, alwaysCompares, children } = props;
  const { words, cost, costUnder, gap } = useWording(network);
  const known = useBestKnown(network, model);
  const isPresent = props.presentCost !== undefined;
  return (
    <div className="plan-headline">
      <strong className="plan-investment">{costUnder(model, costOf(props, model))}</strong>
      {isPresent && <span>{words.present}</span>}
      <FeasibilityBadge feasible={feasible} model={model} />
      <span>{words.circuitCount(circuits)}</span>
      {(isPresent || minimisesTotal(network, model)) && <span>{words.invests(cost(investment))}</span>}
      {known && feasible && (
        <span className="muted">
          {gap(
            costOf(props, model),
            known.status === "optimal" ? "optimal" : "known",
            costOf(known, model),
            model,
          )}
        </span>
      )}
      {known && !feasible && alwaysCompares && (
        <span className="muted">{words.target(costUnder(model, costOf(known, model)))}</span>
      )}
      {children}
      <Assumptions network={network} model={model} />
    </div>
  );
}

export function FailureList({ judged, most }: { judged: PlanResult; most: number }): ReactElement {
  const { words, failures } = useWording(judged.network);
  return (
    <ul className="plain-list" aria-label={words.violations}>
      {failures(judged.findings, most).map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
    </ul>
  );
}

/** What a verdict leaves unsaid. */
export function Caveats({ judged }: { judged: PlanResult }): ReactElement[] {
  return useWording(judged.network)
    .caveats(judged.findings)
    .map((sentence) => (
      <p key={sentence} className="caveat">
        <TriangleAlert aria-hidden />
        {sentence}
      </p>
    ));
}

/** Why the engine would refuse a case, if it would. */
export function useCaseProblems(network: Case): Localized | null {
  return useMemo(() => {
    try {
      assertValidCase(network);
      return null;
    } catch (error) {
      return describeError(error);
    }
  }, [network]);
}

export function CaseProblems({ problems }: { problems: Localized }): ReactElement {
  const words = useMessages(planMessages);
  const localize = useLocalize();
  return (
    <Notice
      tone="danger"
      title={words.invalidCase}
      actions={<Button onClick={() => navigate("network")}>{words.fixCase}</Button>}
    >
      {localize(problems)}
    </Notice>
  );
}

export function InspectionError({ error, retry }: InspectionState): ReactElement | null {
  const words = useMessages(planMessages);
  const localize = useLocalize();
  if (!error) return null;
  return (
    <Notice tone="danger" title={words.failed} actions={<Button onClick={retry}>{words.retry}</Button>}>
      {localize(error)}
    </Notice>
  );
}

export interface TableContent<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  keyOf(row: Row): string | number;
}

export interface CsvButtonProps<Row> {
  network: Case;
  table: Omit<TableContent<Row>, "keyOf">;
  disabled?: boolean;
}

export function CsvButton<Row>({ network, table, disabled }: CsvButtonProps<Row>): ReactElement {
  const words = useMessages(planMessages);
  const { locale } = useFormat();
  function download(): void {
    const name = safeFileName(`${table.label} ${caseTitle(network, currentLanguage())}`, "csv");
    downloadFile(name, writeCsv(fileRows(table.columns, table.rows), { locale }), "text/csv");
  }
  return (
    <Button
      size="small"
      variant="ghost"
      icon={Download}
      aria-label={words.csv(table.label)}
      disabled={disabled}
      onClick={download}
    >
      CSV
    </Button>
  );
}
