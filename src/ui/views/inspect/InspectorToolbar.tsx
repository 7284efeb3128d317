import { ChevronDown, ChevronUp, FileText, Play, Redo2, Undo2 } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { hasStages } from "../../../case/stages";
import { useMessages } from "../../i18n";
import { Button, Help, IconButton, LabField } from "../../kit";
import { useIsStacked } from "../../kit/useMedia";
import { CasePicker, useCaseTexts } from "../../shared/open-case/CasePicker";
import { ModelSwitches } from "../../shared/open-case/ModelSwitches";
import { replayRun } from "../../shared/runs/live-run";
import { useAllowed } from "../../state/assignments";
import { useInspected } from "../../state/inspected";
import { navigate } from "../../state/route";
import { specOf, useWorkspace } from "../../state/workspace";
import { inspectorMessages } from "./messages";
import { PlanField } from "./PlanField";
import { redoPlan, setPlan, undoPlan, usePlanHistory } from "./plan-editing";
import { stageMessages } from "./stage-messages";

function onUndoKey(event: KeyboardEvent): void {
  const elsewhere = (event.target as Element).closest("input:not([type]), textarea, [role=dialog]");
  const key = event.key.toLowerCase();
  if (elsewhere || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redoPlan();
  else undoPlan();
}

/** `usable`: the case is valid and the plan fits it. */
export function InspectorToolbar({ usable }: { usable: boolean }): ReactElement {
  const text = useMessages(inspectorMessages);
  const plan = useInspected((inspected) => inspected.plan);
  const { searches } = useAllowed();
  const { past, future } = usePlanHistory();
  const { title } = useCaseTexts(useWorkspace((workspace) => workspace.network));
  const isStaged = useWorkspace(({ network }) => hasStages(network));
  const { yearNotation } = useMessages(stageMessages);
  const stacked = useIsStacked();
  const [unfolded, setUnfolded] = useState(false);
  useEffect(() => {
    addEventListener("keydown", onUndoKey);
    return () => removeEventListener("keydown", onUndoKey);
  }, []);

  const setup = (
    <>
      <CasePicker />
      <ModelSwitches />
    </>
  );
  const planField = (
    <div className="plan-field">
      <LabField
        grows
        caption={text.plan}
        help={
          <Help subject={text.plan}>
            {text.notation} {isStaged && yearNotation}
          </Help>
        }
      >
        <PlanField label={text.plan} value={plan} onChange={setPlan} />
        <IconButton icon={Undo2} label={text.undo} disabled={past.length === 0} onClick={undoPlan} />
        <IconButton icon={Redo2} label={text.redo} disabled={future.length === 0} onClick={redoPlan} />
      </LabField>
    </div>
  );
  const actions = (
    <div className="row">
      <Button
        icon={FileText}
        needsEntries
        disabled={!usable}
        onClick={() => navigate("inspect", { query: { report: "1" } })}
      >
        {text.report}
      </Button>
      {searches && (
        <Button
          variant="primary"
          icon={Play}
          needsEntries
          title={text.runFromHelp}
          disabled={!usable}
          onClick={() => replayRun({ ...specOf(useWorkspace.getState()), startPlans: [plan] })}
        >
          {text.runFrom}
        </Button>
      )}
    </div>
  );
  // On a phone the diagram needs the room, so all but the plan folds away.
  return (
    <>
      {!stacked && setup}
      {planField}
      {stacked && (
        <Button
          className="setup-toggle"
          size="small"
          variant="ghost"
          icon={unfolded ? ChevronUp : ChevronDown}
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        >
          <span className="setup-summary">{text.setup(title)}</span>
        </Button>
      )}
      {stacked && unfolded && setup}
      {(!stacked || unfolded) && actions}
    </>
  );
}
