import { BadgeCheck, LoaderCircle, Square, Trash2 } from "lucide-react";
import { type FormEvent, type ReactElement, useId } from "react";
import { describeMismatch, describeSolvedModel } from "../../../exact/claims";
import { solvedModel, TIME_LIMIT_PARAMETER } from "../../../exact/proof";
import { checkParameter } from "../../../search/parameters";
import type { PricedPlan, RunSpec } from "../../../search/run";
import { useLocalize, useMessages } from "../../i18n";
import { Badge, Button, Help, IconButton, Notice, NumberField, showToast } from "../../kit";
import { openAssignment } from "../../state/assignments";
import { addProofs, removeProof, useProofs } from "../../state/proofs";
import { useRuns } from "../../state/runs";
import { adoptSpec } from "../../state/workspace";
import { ExportMenu } from "./ExportMenu";
import { exactMessages } from "./messages";
import { ProofReport } from "./ProofReport";
import { isSettled, type Proof, setTimeLimit, startProof, stopProof, useProof, useProving } from "./store";
import "./exact.css";

export interface ProvePanelProps {
  spec: RunSpec;
  /** The run's best feasible plan. */
  startPlan: PricedPlan | null;
}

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

/** Makes the nearest model that can be proved the user's own: the run is repeated in it, beside the proof. */
function switchAndProve(spec: RunSpec): void {
  const nearest = { ...spec, model: solvedModel(spec.model) };
  adoptSpec(nearest);
  useRuns.setState({ requested: nearest });
  startProof(nearest.network, nearest.model, null);
}

function DeleteButton({ id }: { id: string }): ReactElement {
  const text = useMessages(exactMessages);
  function remove(): void {
    const removed = useProofs.getState().proofs.filter((proof) => proof.id === id);
    removeProof(id);
    showToast({ text: text.removed, action: { label: text.undo, run: () => addProofs(removed) } });
  }
  return <IconButton size="small" icon={Trash2} label={text.remove} onClick={remove} />;
}

export function ProvePanel({ spec, startPlan }: ProvePanelProps): ReactElement {
  const text = useMessages(exactMessages);
  const localize = useLocalize();
  const fieldId = useId();
  const { network, model } = spec;
  const proof = useProof(network, model);
  const timeLimit = useProving((state) => state.timeLimit);
  const mismatch = describeMismatch(network, model);
  const isRunning = proof?.status === "running";
  const limitLabel = localize(TIME_LIMIT_PARAMETER.label);

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (isRunning) stopProof();
    else startProof(network, model, startPlan?.plan ?? null);
  }

  return (
    <section className="stack proof" aria-label={text.title}>
      <div className="row">
        <h2>{text.title}</h2>
        <Help subject={text.title}>
          <p>{text.about}</p>
        </Help>
        {proof && <StatusBadge status={proof.status} isOwnModel={mismatch === null} />}
        <ExportMenu spec={spec} />
        {proof && !isRunning && proof.status !== "failed" && <DeleteButton id={proof.id} />}
      </div>
      {mismatch ? (
        <Notice
          tone="warning"
          actions={
            // An assignment fixes the model.
            !openAssignment() && (
              <Button
                needsEntries
                size="small"
                variant="primary"
                icon={BadgeCheck}
                onClick={() => switchAndProve(spec)}
              >
                {text.switchModel}
              </Button>
            )
          }
        >
          {localize(describeSolvedModel(network, model))} {localize(mismatch)}
        </Notice>
      ) : (
        !proof && <p className="muted">{localize(describeSolvedModel(network, model))}</p>
      )}
      {!(proof && isSettled(proof)) && (
        <form className="row proof-controls" noValidate onSubmit={submit}>
          <Button
            type="submit"
            needsEntries={!isRunning}
            variant={proof || mismatch ? "secondary" : "primary"}
            icon={isRunning ? Square : BadgeCheck}
          >
            {isRunning ? text.stop : text.prove}
          </Button>
          <div className="row proof-limit">
            <label htmlFor={fieldId}>{limitLabel}</label>
            <NumberField
              id={fieldId}
              label={limitLabel}
              unit="s"
              value={timeLimit}
              disabled={isRunning}
              validate={(value) => {
                const wrong = checkParameter(TIME_LIMIT_PARAMETER, value);
                return wrong && localize(wrong);
              }}
              onChange={(value) => setTimeLimit(value ?? timeLimit)}
            />
          </div>
        </form>
      )}
      {proof && <ProofReport proof={proof} spec={spec} startPlan={startPlan} />}
    </section>
  );
}
