import type { ReactElement, ReactNode } from "react";
import { useLocalize, useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { Assumptions } from "../plan/Assumptions";
import { useWording } from "../plan/useWording";
import type { AcCheck } from "./check";
import { acMessages } from "./messages";
import "./ac.css";

export interface AcVerdictProps {
  check: AcCheck;
  /** So many failures are spelled out. */
  most: number;
  /** Whether the caveat that a failure is not proved stands above already. */
  isCaveatShown?: boolean;
  actions?: ReactNode;
}

/** The plan works, fails, or the solver has no answer. */
export function AcVerdict({ check, most, isCaveatShown, actions }: AcVerdictProps): ReactElement | null {
  const text = useMessages(acMessages);
  const localize = useLocalize();
  const { network, model, judged, error, retry } = check;
  const { failures, caveats } = useWording(network);
  if (error) {
    const again = (
      <>
        <Button size="small" onClick={retry}>
          {text.retry}
        </Button>
        {actions}
      </>
    );
    return (
      <div className="ac-verdict">
        <Notice title={text.unknown} actions={again}>
          {localize(error)}
        </Notice>
      </div>
    );
  }
  if (!judged) return null;
  const { feasible, findings, states } = judged;
  const sentences = feasible
    ? [text.holds, states.length > 1 && text.holdsInAll, judged.model.n1 ? text.outagesHold : text.noOutages]
    : [...failures(findings, most), ...(isCaveatShown ? [] : caveats(findings))];
  return (
    <div className="ac-verdict" data-works={feasible}>
      <Notice
        tone={feasible ? "success" : "warning"}
        title={feasible ? text.works : text.fails}
        actions={actions}
      >
        {sentences.filter(Boolean).join(" ")}
      </Notice>
      {check.assumesMore && <Assumptions network={network} model={model} />}
    </div>
  );
}
