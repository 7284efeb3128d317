import { assertValidCase } from "../../../case/validate";
import type { RunResult, RunSpec } from "../../../search/run";
import { type RunControls, type RunProgress, startRun } from "../../../workers/run-session";
import { currentLanguage } from "../../i18n";
import { showToast } from "../../kit";
import { askToRun } from "../../state/algorithms";
import { searchPool } from "../../state/engine";
import { newId } from "../../state/ids";
import { followRun } from "../../state/inspected";
import { noteUnsaved } from "../../state/interrupted";
import { createJob } from "../../state/job";
import { currentView, navigate } from "../../state/route";
import { type RunRecord, useRuns } from "../../state/runs";
import { adoptSpec } from "../../state/workspace";
import { jobMessages } from "./messages";
import { plainName } from "./naming";

export interface LiveRun {
  spec: RunSpec;
  progress: RunProgress;
  controls?: RunControls;
  stopping?: boolean;
}

export const useLiveRun = createJob<LiveRun>();

/** Drawing more often than this would take time from the workers, and no eye could follow it. */
const DRAW_EVERY_MS = 200;
const AT_START: RunProgress = {
  phase: "starting",
  paused: false,
  history: [],
  best: null,
  evaluations: 0,
  seconds: 0,
};

useLiveRun.subscribe(({ live, error }, before) => {
  if (live || !before.live || currentView() === "optimise") return;
  const text = jobMessages[currentLanguage()];
  showToast({
    text: error ? text.failed.run : text.finished,
    tone: error ? "danger" : "success",
    action: { label: text.show, run: () => navigate("optimise") },
  });
});

export function recordOf(spec: RunSpec, result: RunResult): RunRecord {
  return { id: newId(), name: plainName(spec, currentLanguage()), createdAt: Date.now(), spec, result };
}

/** Starts a run. One that is in progress is stopped, and keeps its best so far. */
export async function beginRun(spec: RunSpec, paused = false): Promise<void> {
  if (spec.own && !(await askToRun([spec.own]))) return;
  return useLiveRun.start({ spec, progress: AT_START }, async ({ signal, report, isLatest }) => {
    assertValidCase(spec.network);
    let latest = AT_START;
    let timer: ReturnType<typeof setTimeout> | undefined;
    function draw(): void {
      clearTimeout(timer);
      timer = undefined;
      report({ progress: latest });
    }
    function onProgress(progress: RunProgress): void {
      const urgent = progress.paused || latest.paused;
      latest = progress;
      if (urgent) draw();
      else timer ??= setTimeout(draw, DRAW_EVERY_MS);
    }

    // Or a reload would show the earlier run as if it were this one.
    const earlier = useRuns.getState().selectedId;
    useRuns.select(null);
    noteUnsaved({ run: spec });
    try {
      const controls = startRun(searchPool, spec, { paused, onProgress });
      signal.addEventListener("abort", controls.stop);
      report({ controls });
      const result = await controls.result;
      // A run that was stopped before it judged anything has nothing to keep.
      if (result.plans.length === 0 && !result.nearest) return;
      const record = recordOf(spec, result);
      useRuns.put([record]);
      if (!isLatest()) return;
      useRuns.select(record.id);
      followRun(record);
    } finally {
      clearTimeout(timer);
      if (isLatest()) noteUnsaved({ run: null });
      if (isLatest() && useRuns.getState().selectedId === null) useRuns.select(earlier);
    }
  });
}

/** Makes `spec` the open case and settings, and runs it in the Optimise view. */
export function replayRun(spec: RunSpec): void {
  adoptSpec(spec);
  navigate("optimise");
  void beginRun(spec);
}

export const pauseRun = (): void => useLiveRun.getState().live?.controls?.pause();
export const resumeRun = (): void => useLiveRun.getState().live?.controls?.resume();
export const stepRun = (): void => useLiveRun.getState().live?.controls?.step();

export function stopRun(): void {
  useLiveRun.change({ stopping: true });
  useLiveRun.stop();
}
