import type { ReactElement } from "react";
import type { RunSpec } from "../../../search/run";
import { useMessages } from "../../i18n";
import { ProofReport } from "../proof/ProofReport";
import { useProof } from "../proof/store";
import { reportMessages } from "./messages";
import "../proof/exact.css";

/** Nothing, unless an attempt to prove this case and model has ended. */
export function ProofSection({ spec }: { spec: RunSpec }): ReactElement | null {
  const text = useMessages(reportMessages);
  const proof = useProof(spec.network, spec.model);
  if (!proof || proof.status === "running" || proof.status === "failed") return null;
  return (
    <>
      <h3>{text.proof}</h3>
      <ProofReport proof={proof} startPlan={null} />
    </>
  );
}
