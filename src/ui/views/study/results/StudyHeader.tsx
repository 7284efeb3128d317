import {
  Check,
  CircleAlert,
  Copy,
  FileText,
  LoaderCircle,
  type LucideIcon,
  Pause,
  Play,
  Square,
  Trash2,
} from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { describeModel, describeSolver } from "../../../../study/model-words";
import { isRunnable, runsOnce, totalRuns } from "../../../../study/spec";
import { secondsLeft } from "../../../../study/time-left";
import { useFormat, useMessages } from "../../../i18n";
import { Badge, Button, Card, IconButton, Notice, showToast, type Tone } from "../../../kit";
import { useVoice } from "../../../shared/runs/names";
import { caseLabel } from "../../../shared/runs/naming";
import { navigate } from "../../../state/route";
import {
  deleteStudy,
  openStudySpec,
  resumeStudy,
  type StudyRecord,
  type StudyStatus,
  setStudyStatus,
} from "../../../state/studies";
import { studyTitle } from "../describe";
import { studyMessages } from "../messages";
import { useLiveStudy } from "../runner";
import { ExportMenu } from "./ExportMenu";

const STATUS_LOOKS: Record<StudyStatus, { tone: Tone; icon: LucideIcon }> = {
  running: { tone: "accent", icon: LoaderCircle },
  paused: { tone: "warning", icon: Pause },
  stopped: { tone: "neutral", icon: Square },
  failed: { tone: "danger", icon: CircleAlert },
  finished: { tone: "success", icon: Check },
};

/** Taking a study over takes a moment, in which it is not yet known to be another tab's. */
const TAKEOVER_MS = 2000;

function TimeLeft({ study }: { study: StudyRecord }): string {
  const text = useMessages(studyMessages);
  const format = useFormat();
  const active = useLiveStudy(({ live }) => (live?.id === study.id ? live.active : undefined));
  const [since] = useState(Date.now);
  const [now, setNow] = useState(since);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  if (!active) return now - since < TAKEOVER_MS ? "" : ` · ${text.elsewhere}`;
  const seconds = secondsLeft(study.spec, study.runs, active, now);
  if (seconds === null) return ` · ${text.estimating}`;
  return ` · ${seconds < 1 ? text.almostDone : text.timeLeft(format.duration(Math.round(seconds)))}`;
}

function Controls({ study: { id, status } }: { study: StudyRecord }): ReactElement {
  const text = useMessages(studyMessages);
  const running = status === "running";
  return (
    <>
      <Button
        toggles
        variant={status === "paused" ? "primary" : "secondary"}
        icon={running ? Pause : Play}
        onClick={() => (running ? setStudyStatus(id, "paused") : resumeStudy(id))}
      >
        {running ? text.pause : status === "paused" ? text.resume : text.finishRest}
      </Button>
      {(running || status === "paused") && (
        <Button icon={Square} onClick={() => setStudyStatus(id, "stopped")}>
          {text.stop}
        </Button>
      )}
    </>
  );
}

export function StudyHeader({ study }: { study: StudyRecord }): ReactElement {
  const text = useMessages(studyMessages);
  const voice = useVoice();
  const { format, language } = voice;
  const { id, spec, status, error, runs } = study;
  const total = totalRuns(spec);

  function remove(): void {
    showToast({ text: text.deleted, action: { run: deleteStudy(id) } });
  }

  return (
    <Card className="study-header">
      <div className="study-heading">
        <div>
          <div className="row">
            <h2>{studyTitle(spec, language)}</h2>
            <span role="status" data-status={status}>
              <Badge {...STATUS_LOOKS[status]}>{text.status[status]}</Badge>
            </span>
          </div>
          <p className="muted">
            {[
              `${caseLabel(spec.network, voice)}, ${describeModel(spec.model, language)}`,
              ...(spec.tests.every(runsOnce) ? [] : [text.seeds(spec.seed, spec.seed + spec.runs - 1)]),
              describeSolver(spec, language),
            ].join(" · ")}
          </p>
        </div>
        <div className="row">
          {status !== "finished" && spec.tests.every(isRunnable) && <Controls study={study} />}
          <Button
            icon={FileText}
            disabled={runs.length === 0}
            onClick={() => navigate("compare", { query: { report: "1" } })}
          >
            {text.report}
          </Button>
          <ExportMenu study={study} />
          <IconButton icon={Copy} label={text.editCopy} onClick={() => openStudySpec(spec)} />
          <IconButton icon={Trash2} label={text.delete} onClick={remove} />
        </div>
      </div>
      <div className="study-progress">
        <progress aria-label={text.progress} value={runs.length} max={total} />
        <span>
          {text.runsDone(format.number(runs.length), format.number(total))}
          {status === "running" && <TimeLeft study={study} />}
        </span>
      </div>
      {error && (
        <Notice tone="danger" title={text.failed}>
          {error[language]}
        </Notice>
      )}
    </Card>
  );
}
