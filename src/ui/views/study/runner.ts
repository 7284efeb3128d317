/** Works on every study whose status is `running`, whichever view is open. */
import { create } from "zustand";
import { describeError } from "../../../case/localized";
import type { ActiveRun } from "../../../study/time-left";
import { browserPlatform } from "../../../workers/browser";
import { WorkerPool } from "../../../workers/pool";
import { runStudy } from "../../../workers/study-session";
import { appendRun, type Studies, setStudyStatus, useStudies } from "../../state/studies";
import { useWorkspace } from "../../state/workspace";
import { keepTabsInStep, whenAlone } from "./tabs";

/** By study, the runs that this tab has in hand. A running study with none is in another tab's hands. */
export const useActiveRuns = create<Record<string, ActiveRun[] | undefined>>(() => ({}));

const sessions = new Map<string, AbortController>();

async function work(id: string, signal: AbortSignal): Promise<void> {
  const study = useStudies.getState().studies.find((candidate) => candidate.id === id);
  if (!study) return;
  // A pool of its own, so that a run in Optimise never queues behind a study.
  const pool = new WorkerPool(browserPlatform, useWorkspace.getState().workers);
  const stopFollowing = useWorkspace.subscribe(({ workers }, previous) => {
    if (workers !== previous.workers) pool.resize(workers);
  });
  try {
    await runStudy(pool, study.spec, {
      finished: study.runs,
      signal,
      onRun: (run) => appendRun(id, run),
      onActive: (active) => useActiveRuns.setState({ [id]: active }),
    });
  } finally {
    stopFollowing();
    pool.dispose();
    useActiveRuns.setState({ [id]: undefined });
  }
}

function follow({ studies }: Studies): void {
  const running = studies.filter((study) => study.status === "running").map((study) => study.id);
  for (const [id, session] of sessions) {
    if (running.includes(id)) continue;
    session.abort();
    sessions.delete(id);
  }
  for (const id of running.filter((candidate) => !sessions.has(candidate))) {
    const session = new AbortController();
    sessions.set(id, session);
    whenAlone(id, session.signal, (signal) => work(id, signal)).catch((error) => {
      if (!session.signal.aborted) setStudyStatus(id, "failed", describeError(error));
    });
  }
}

/** Called once, when the page first has a study. */
export function startRunner(): void {
  keepTabsInStep();
  useStudies.subscribe(follow);
  follow(useStudies.getState());
}
