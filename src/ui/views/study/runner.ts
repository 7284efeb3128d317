/** Works on the study whose status is `running`, in one tab. The others follow it through its stored records. */
import type { ActiveRun } from "../../../study/time-left";
import { runStudy } from "../../../workers/study-session";
import { askToRun } from "../../state/algorithms";
import { poolUntil } from "../../state/engine";
import { createJob } from "../../state/job";
import { appendRun, setStudyStatus, useStudies } from "../../state/studies";
import { whenAlone } from "../../state/tabs";

/** `active` are the runs that this tab has in hand. Without them, the study is in another tab's hands. */
export const useLiveStudy = createJob<{ id: string; active?: ActiveRun[] }>();

let runningId: string | undefined;

function follow(): void {
  const id = useStudies.getState().records.find(({ status }) => status === "running")?.id;
  if (id === runningId) return;
  runningId = id;
  useLiveStudy.stop();
  if (!id) return;
  void useLiveStudy.start({ id }, ({ signal, report }) =>
    whenAlone(`aga-pet.study.${id}`, signal, async (turn) => {
      const study = useStudies.find(id);
      if (!study) return;
      const owns = study.spec.tests.flatMap(({ own }) => own ?? []);
      if (owns.length > 0 && !(await askToRun(owns))) return setStudyStatus(id, "paused");
      if (turn.aborted) return;
      await runStudy(poolUntil(turn), study.spec, {
        finished: study.runs,
        signal: turn,
        onRun: (run) => appendRun(id, run),
        onActive: (active) => report({ active }),
      });
      report({ active: undefined });
    }),
  );
}

/** Called once, when the page first has a study. */
export function startRunner(): void {
  useLiveStudy.subscribe(({ last, error }) => last && error && setStudyStatus(last.id, "failed", error));
  useStudies.subscribe(follow);
  follow();
}
