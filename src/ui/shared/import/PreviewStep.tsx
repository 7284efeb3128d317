import { Check, Columns3, Plus } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { assumptionsOf } from "../../../case/assumptions";
import { describeError, type Localized } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { type Preparation, prepareCase, suggestedDuplicates } from "../../../case/prepare";
import type { ImportOptions, ImportResult } from "../../../formats/import-types";
import { useLanguage, useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { CaseContents, CaseTotals } from "./CaseContents";
import { ImportNotices } from "./ImportNotices";
import { matchingMessages } from "./matching/messages";
import { importMessages } from "./messages";
import { Offers } from "./Offers";
import { openImported } from "./open-imported";
import { Step } from "./Step";

export function MatchButton({ onClick }: { onClick(): void }): ReactElement {
  const text = useMessages(matchingMessages);
  return (
    <Button icon={Columns3} onClick={onClick}>
      {text.open}
    </Button>
  );
}

export interface PreviewProps extends ImportResult {
  options: ImportOptions;
  onOptionsChange(change: ImportOptions): void;
  busy: boolean;
  /** Answers from an earlier import were applied. */
  remembered: boolean;
  /** Given for a case in tables. */
  onMatch?(): void;
  onAccept(): void;
}

export function PreviewStep(props: PreviewProps): ReactElement {
  const { network, report, options, onOptionsChange, busy, remembered, onMatch, onAccept } = props;
  const matchingText = useMessages(matchingMessages);
  const text = useMessages(importMessages);
  const language = useLanguage();
  const [preparation, setPreparation] = useState<Preparation>({});
  const { prepared, problem } = useMemo((): { prepared: Case; problem?: Localized } => {
    try {
      return { prepared: prepareCase(network, preparation, language) };
    } catch (error) {
      return { prepared: network, problem: describeError(error) };
    }
  }, [network, preparation, language]);

  function accept(): void {
    const done = (report.updatesCurrent ? text.updated : text.opened)(prepared.name);
    onAccept();
    openImported(prepared, report.updatesCurrent, { tone: "success", text: done }, text.undo);
  }

  // The preparation adds assumptions, and settles some.
  const notices = [
    ...assumptionsOf(prepared).map((words) => ({ severity: "assumption" as const, text: words })),
    ...report.notices.filter(({ severity }) => severity !== "assumption"),
  ];
  const mustPrepare = report.offers.duplicates && !preparation.duplicates;

  return (
    <Step
      status={onMatch && <MatchButton onClick={onMatch} />}
      action={
        <Button
          variant={mustPrepare ? undefined : "primary"}
          icon={Check}
          needsEntries
          disabled={busy || problem !== undefined}
          onClick={accept}
        >
          {report.updatesCurrent ? text.update : text.open}
        </Button>
      }
    >
      <CaseTotals network={prepared} />
      {mustPrepare && (
        <Notice
          tone="accent"
          title={text.nextStep}
          actions={
            <Button
              variant="primary"
              icon={Plus}
              onClick={() => setPreparation({ ...preparation, duplicates: suggestedDuplicates(network) })}
            >
              {text.allowNew}
            </Button>
          }
        >
          {text.nothingToBuild}
        </Notice>
      )}
      {remembered && <Notice>{matchingText.remembered}</Notice>}
      <ImportNotices notices={notices} />
      <div className="import-columns">
        <CaseContents network={prepared} />
        <Offers
          network={network}
          offers={report.offers}
          preparation={preparation}
          onPreparationChange={setPreparation}
          options={options}
          onOptionsChange={onOptionsChange}
          problem={problem}
        />
      </div>
    </Step>
  );
}
