import type { ReactElement } from "react";
import { BUILT_IN_CASES } from "../../case/built-ins";
import { NetworkDiagram } from "../diagram";
import { Card, Select } from "../kit";
import { openBuiltIn, useWorkspace } from "../state/workspace";

export default function OptimiseView(): ReactElement {
  const { network, builtInId, caseId } = useWorkspace();
  return (
    <Card flush style={{ height: "var(--view-height)" }}>
      <Select
        label="Case"
        value={builtInId ?? ""}
        options={BUILT_IN_CASES.map(({ id }) => ({ value: id, label: id }))}
        onChange={(id) => openBuiltIn(BUILT_IN_CASES.find((c) => c.id === id) ?? BUILT_IN_CASES[0])}
      />
      <NetworkDiagram network={network} fitKey={caseId} />
    </Card>
  );
}
