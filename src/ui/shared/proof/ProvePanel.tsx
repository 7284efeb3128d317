import { BadgeCheck, LoaderCircle, Square, Trash2 } from "lucide-react";
import { type FormEvent, type ReactElement, useId } from "react";
import { caseTitle } from "../../../case/titles";
import { describeMismatch, describeSolvedModel } from "../../../exact/claims";
import { TIME_LIMIT_PARAMETER } from "../../../exact/proof";
import { reasonAgainst } from "../../../search/combinations";
import { useLanguage, useLocalize, useMessages } from "../../i18n";
import { Badge, Button, Help, IconButton, Notice, ParameterNumber, showToast } from "../../kit";
import { openAssignment } from "../../state/assignments";
import { useProofs } from "../../state/proofs";
import type { RunRecord } from "../../state/runs";
import { useWorkspace } from "../../state/workspace";
import { ExportMenu } from "./ExportMenu";
import { exactMessages } from "./messages";
import { ProofReport } from "./ProofReport";
import {
  isSettled,
  type Proof,
  startPlanOf,
  startProof,
  switchAndProve,
  useProof,
  useProving,
  useTimeLimit,
} from "./store";
import "./exact.css";

function StatusBadge({ status, isOwnModel }: { status: Proof["status"]; isOwnModel: boolean }): ReactElement {
  const text = useMessages(exactMessages);
  if (status === "optimal" && isOwnModel) {
    return (
      <Badge tone="success" icon={BadgeCheck}>
        {text.statuses.optimal}
      </Badge>
    );
  }
  return (
    <Badge tone={status === "running" ? "accent" : "neutral"}>
      {status === "running" && <LoaderCircle className="spinning" aria-hidden />}
      {isSettled({ status }) && !isOwnModel ? text.otherModel : text.statuses[status]}
    </Badge>
  );
}

/** Acts on the open problem, whichever run is shown beside it. */
export function ProvePanel({ run }: { run: RunRecord | null }): ReactElement {
  const text = useMessages(exactMessages);
  const localize = useLocalize();
  const fieldId = useId();
  const language = useLanguage();
  const { network, model } = useWorkspace();
  const live = useProving((state) => state.live);
  const proof = useProof(network, model);
  const timeLimit = useTimeLimit(({ seconds }) => seconds);
  const mismatch = describeMismatch(network, model);
  const isOffered = !reasonAgainst(model, { proof: true });
  const isRunning = proof?.status === "running";

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isRunning) useProving.stop();
    else void startProof(run);
  }

  return (
    <section className="stack proof" aria-label={text.title}>
      <div className="row">
        <h2>{text.title}</h2>
        <Help subject={text.title}>
          <p>{text.about}</p>
        </Help>
        {proof && <StatusBadge status={proof.status} isOwnModel={mismatch === null} />}
        {isOffered && <ExportMenu network={network} model={model} />}
        {proof && !isRunning && proof.status !== "failed" && (
          <IconButton
            size="small"
            icon={Trash2}
            label={text.remove}
            onClick={() => showToast({ text: text.removed, action: { run: useProofs.remove(proof.id) } })}
          />
        )}
      </div>
      <p className="muted">{text.actsOn(caseTitle(network, language))}</p>
      {live && !isRunning && (
        <Notice
          actions={
            <Button size="small" onClick={useProving.stop}>
              {text.stop}
            </Button>
          }
        >
          {text.other(caseTitle(live.network, language))}
        </Notice>
      )}
      {mismatch ? (
        <Notice
          tone="warning"
          actions={
            // An assignment fixes the model.
            !openAssignment() && (
              <Button needsEntries size="small" variant="primary" icon={BadgeCheck} onClick={switchAndProve}>
                {text.switchModel}
              </Button>
            )
          }
        >
          {!isOffered && `${localize(mismatch)} `}
          {localize(describeSolvedModel(network, model))} {isOffered && localize(mismatch)}
        </Notice>
      ) : (
        !proof && <p className="muted">{localize(describeSolvedModel(network, model))}</p>
      )}
      {isOffered && !(proof && isSettled(proof)) && (
        <form className="row proof-controls" noValidate onSubmit={submit}>
          <Button
            type="submit"
            toggles
            needsEntries={!isRunning}
            variant={proof || mismatch ? "secondary" : "primary"}
            icon={isRunning ? Square : BadgeCheck}
          >
            {isRunning ? text.stop : text.prove}
          </Button>
          <div className="row proof-limit">
            <label htmlFor={fieldId}>{localize(TIME_LIMIT_PARAMETER.label)}</label>
            <ParameterNumber
              parameter={TIME_LIMIT_PARAMETER}
              id={fieldId}
              unit="s"
              value={timeLimit}
              disabled={isRunning}
              onChange={(value) => useTimeLimit.setState({ seconds: value ?? timeLimit })}
            />
          </div>
        </form>
      )}
      {proof && <ProofReport proof={proof} startPlan={startPlanOf(run)} />}
    </section>
  );
}
