import { type ReactElement, useLayoutEffect } from "react";
import { useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { useRunNames } from "../../shared/runs/names";
import { useAllowed } from "../../state/assignments";
import { bestPlanOf, isOwnPlan, useInspected, useSeenRun } from "../../state/inspected";
import { useRuns } from "../../state/runs";
import { useWorkspace } from "../../state/workspace";
import { inspectorMessages } from "./messages";
import { readPlan, setPlan } from "./plan-editing";

/** Opens the plan of the run that Optimise shows, once. It asks first if that would replace one built by hand. */
export function FoundPlan(): ReactElement | null {
  const text = useMessages(inspectorMessages).found;
  const names = useRunNames();
  const { records, selectedId } = useRuns();
  const seen = useSeenRun(({ id }) => id);
  const plan = useInspected((inspected) => inspected.plan);
  const network = useWorkspace((workspace) => workspace.network);
  const { searches } = useAllowed();
  const run = records.find(({ id }) => searches && id === selectedId && id !== seen);
  const best = run && bestPlanOf(run);
  const found = best !== undefined && readPlan(network, best).plan ? best : undefined;
  const asks = isOwnPlan(plan);

  useLayoutEffect(() => {
    if (found !== undefined && !asks) setPlan(found);
  }, [found, asks]);

  if (!run || found === undefined || found === plan || !asks) return null;
  return (
    <Notice
      tone="accent"
      title={text.title}
      actions={
        <>
          <Button size="small" onClick={() => setPlan(found)}>
            {text.show}
          </Button>
          <Button size="small" variant="ghost" onClick={() => setPlan(plan)}>
            {text.keep}
          </Button>
        </>
      }
    >
      {text.run(names.get(run.id) ?? run.name)}
    </Notice>
  );
}
