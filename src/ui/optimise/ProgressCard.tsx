import { CircleCheck, LoaderCircle, Pause, Square } from "lucide-react";
import { type ReactElement, Suspense, useDeferredValue, useMemo, useRef } from "react";
import { FigureMenu } from "../export/FigureMenu";
import { useFormat, useMessages } from "../i18n";
import { Badge, Card, Help, Loading, Readouts } from "../kit";
import type { RunRecord } from "../state/runs";
import { useCaseTexts } from "./CasePicker";
import { chartMessages } from "./chart-messages";
import { ConvergenceChart } from "./lazy-chart";
import { runName } from "./live-run";
import { optimiseMessages } from "./messages";
import type { ShownRun } from "./shown-run";

function Phase({ run: { live, record } }: { run: ShownRun }): ReactElement {
  const { phases } = useMessages(optimiseMessages);
  if (!live) {
    if (record?.result.stopReason === "stopped") return <Badge icon={Square}>{phases.stopped}</Badge>;
    return (
      <Badge tone="success" icon={CircleCheck}>
        {phases.finished}
      </Badge>
    );
  }
  if (live.progress.paused)
    return (
      <Badge tone="warning" icon={Pause}>
        {phases.paused}
      </Badge>
    );
  return (
    <Badge tone="accent">
      <LoaderCircle className="spinning" aria-hidden />
      {live.stopping ? phases.stopping : phases[live.progress.phase]}
    </Badge>
  );
}

export function ProgressCard({
  run,
  overlaid,
}: {
  run: ShownRun;
  overlaid: readonly RunRecord[];
}): ReactElement {
  const text = useMessages(optimiseMessages);
  const { help } = useMessages(chartMessages);
  const format = useFormat();
  const figure = useRef<HTMLDivElement>(null);
  const { spec, history, evaluations, seconds, record } = run;
  const { title } = useCaseTexts(spec.network);
  const last = history.at(-1);
  const speed = seconds > 0 ? evaluations / seconds : 0;
  const result = record?.result;
  // The chart follows in a task of its own, so that no single one grows long.
  const chart = useDeferredValue(
    useMemo(() => ({ spec, history, result, overlaid }), [spec, history, result, overlaid]),
    null,
  );

  return (
    <Card
      className="progress-card"
      title={text.progress}
      actions={
        <>
          <span role="status">
            <Phase run={run} />
          </span>
          <Help subject={text.progress}>
            {help.map((paragraph) => (
              <p key={paragraph}>{paragraph}</p>
            ))}
          </Help>
          <FigureMenu
            target={figure}
            title={`${text.progress}: ${title}`}
            subtitle={record?.name ?? runName(spec)}
            disabled={!last}
          />
        </>
      }
    >
      <Readouts
        items={[
          {
            label: text.generation,
            value: format.number(last?.generation ?? 0),
            suffix: `/ ${format.number(spec.search.maxGenerations)}`,
          },
          {
            label: text.stagnation,
            value: format.number(last?.stagnation ?? 0),
            suffix: `/ ${format.number(spec.search.stagnation)}`,
          },
          { label: text.evaluated, value: format.number(evaluations) },
          { label: text.speed, value: format.number(speed, speed < 10 ? 1 : 0) },
          { label: text.time, value: format.duration(seconds) },
        ]}
      />
      <div className="convergence" ref={figure}>
        <Suspense fallback={<Loading />}>{chart && <ConvergenceChart {...chart} />}</Suspense>
      </div>
    </Card>
  );
}
