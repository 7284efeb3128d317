import type { Case } from "../../../case/model";
import { showToast } from "../../kit";
import type { Toast } from "../../kit/toast-queue";
import { changeModel, editNetwork, openCase, useWorkspace } from "../../state/workspace";
import { closeImport } from "./session";

/** Makes an imported case the open one. Undo is on offer only until the case changes again, so it discards no edit. */
export function openImported(
  network: Case,
  asEdit: boolean,
  toast: Omit<Toast, "action">,
  undo: string,
): void {
  const { network: before, caseId, model } = useWorkspace.getState();
  if (asEdit) editNetwork(network);
  else openCase(network);
  if (network.economics && !(asEdit && before.economics)) changeModel({ objective: "total" });
  closeImport();
  const run = (): void => {
    // Settings that were changed since stay.
    const now = useWorkspace.getState().model;
    openCase(before, { caseId, model: { ...now, objective: model.objective } });
  };
  const withdraw = showToast({ ...toast, action: { label: undo, run } });
  const stop = useWorkspace.subscribe((workspace, earlier) => {
    if (workspace.network === earlier.network) return;
    withdraw();
    stop();
  });
}
