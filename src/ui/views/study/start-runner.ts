/** Loads the runner, and the workers with it, only once the page has a study. */
import { describeError } from "../../../case/localized";
import { setStudyStatus, useStudies } from "../../state/studies";

export function runStudiesInBackground(): void {
  let requested = false;
  async function load(): Promise<void> {
    if (requested || useStudies.getState().records.length === 0) return;
    requested = true;
    try {
      (await import("./runner")).startRunner();
    } catch (error) {
      for (const { id, status } of useStudies.getState().records) {
        if (status === "running") setStudyStatus(id, "failed", describeError(error));
      }
      requested = false;
    }
  }
  useStudies.subscribe(load);
  void load();
}
