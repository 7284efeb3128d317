import { Check, Play, Waypoints } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useMessages } from "../../../i18n";
import { Badge, Button, Card, Lab } from "../../../kit";
import { CasePicker } from "../../../shared/open-case/CasePicker";
import { areVariants } from "../../../shared/runs/differences";
import { replayRun } from "../../../shared/runs/live-run";
import { navigate } from "../../../state/route";
import { useRuns } from "../../../state/runs";
import { changedSince, specOf, useWorkspace } from "../../../state/workspace";
import { OpenCasePicture } from "../OpenCasePicture";
import { twoRunsMessages } from "./messages";

/** Until there are two runs: the three steps that lead to them. */
export function Invitation({ chooser }: { chooser: ReactNode }): ReactElement {
  const text = useMessages(twoRunsMessages);
  const workspace = useWorkspace();
  const first = useRuns(({ records }) =>
    records.find(({ spec }) => areVariants(spec.network, workspace.network)),
  );
  const stepsDone = first ? (changedSince(first.spec, workspace) ? 2 : 1) : 0;
  const action =
    stepsDone === 1 ? (
      <Button variant="primary" icon={Waypoints} onClick={() => navigate("network")}>
        {text.edit}
      </Button>
    ) : (
      <Button variant="primary" icon={Play} onClick={() => replayRun(specOf(workspace))}>
        {text.start}
      </Button>
    );
  return (
    <Lab
      toolbar={
        <>
          {chooser}
          <CasePicker />
        </>
      }
      picture={<OpenCasePicture />}
    >
      <Card className="what-if-invitation">
        <h2>{text.invitation}</h2>
        <p>{text.about}</p>
        <ol>
          {text.steps.map((step, index) => (
            <li key={step}>
              <strong>{step}</strong>
              {index === stepsDone && action}
              {index < stepsDone && (
                <Badge tone="success" icon={Check}>
                  {text.done}
                </Badge>
              )}
            </li>
          ))}
        </ol>
      </Card>
    </Lab>
  );
}
