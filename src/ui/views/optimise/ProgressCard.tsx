import { CircleCheck, LoaderCircle, Minus, Pause, Plus, Square } from "lucide-react";
import { type ReactElement, type RefObject, useRef, useState } from "react";
import { isDeterministic } from "../../../search/algorithms";
import { useFormat, useLanguage, useMessages } from "../../i18n";
import { Badge, Button, Card, FullScreenButton, Help, Readouts } from "../../kit";
import { costChartMessages } from "../../shared/charts/messages";
import { chartMessages } from "../../shared/convergence/chart-messages";
import { FigureMenu } from "../../shared/export/FigureMenu";
import { useCaseTexts } from "../../shared/open-case/CasePicker";
import { useRunNames } from "../../shared/runs/names";
import { plainName } from "../../shared/runs/naming";
import { optimiseMessages } from "./messages";
import { ProgressChart, type ProgressChartProps } from "./ProgressChart";
import type { ShownRun } from "./shown-run";

export function Phase({ run: { spec, live, record } }: { run: ShownRun }): ReactElement {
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
      {/* It turns with each drawing: an animation would keep the page at sixty frames a second. */}
      <LoaderCircle className="turning" style={{ rotate: `${live.progress.seconds / 2}turn` }} aria-hidden />
      {live.stopping
        ? phases.stopping
        : phases[isDeterministic(spec.search.algorithm) ? "working" : live.progress.phase]}
    </Badge>
  );
}

function Actions({ run, figure }: { run: ShownRun; figure: RefObject<HTMLDivElement | null> }): ReactElement {
  const text = useMessages(optimiseMessages);
  const { help } = useMessages(chartMessages);
  const { fitnessHelp, scaleHelp, riseHelp } = useMessages(costChartMessages);
  const { title } = useCaseTexts(run.spec.network);
  const language = useLanguage();
  const name = useRunNames().get(run.record?.id ?? "") ?? plainName(run.spec, language);
  return (
    <>
      <span role="status">
        <Phase run={run} />
      </span>
      <Help subject={text.progress}>
        {[fitnessHelp, ...help, scaleHelp, riseHelp].map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
      </Help>
      <FigureMenu
        target={figure}
        title={`${text.progress}: ${title}`}
        subtitle={name}
        disabled={run.history.length === 0}
      />
      <FullScreenButton subject={text.progress} />
    </>
  );
}

function Counts({ run: { spec, history, evaluations, seconds } }: { run: ShownRun }): ReactElement {
  const text = useMessages(optimiseMessages);
  const format = useFormat();
  const last = history.at(-1);
  const outOf = (limit: number | null): string | undefined =>
    limit ? `/ ${format.number(limit)}` : undefined;
  const speed = seconds > 0 ? evaluations / seconds : 0;
  return (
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
          suffix: outOf(spec.search.stagnation),
        },
        {
          label: text.evaluated,
          value: format.number(evaluations),
          suffix: outOf(spec.search.maxEvaluations),
        },
        { label: text.speed, value: format.number(speed, speed < 10 ? 1 : 0) },
        { label: text.time, value: format.duration(seconds) },
      ]}
    />
  );
}

/** With no run it is unseen, and holds its chart ready. */
export function ProgressCard({ run, overlaid }: ProgressChartProps): ReactElement {
  const text = useMessages(optimiseMessages);
  const figure = useRef<HTMLDivElement>(null);
  const { unfold, unfoldHelp } = useMessages(chartMessages);
  const [isFolded, setIsFolded] = useState(true);
  return (
    <Card
      className="progress-card"
      inert={!run}
      title={run && text.progress}
      actions={run && <Actions run={run} figure={figure} />}
    >
      {run && <Counts run={run} />}
      <div className="convergence" ref={figure}>
        <ProgressChart run={run} overlaid={overlaid} isFolded={isFolded} />
      </div>
      {run && (
        <Button
          size="small"
          className="chart-unfold"
          icon={isFolded ? Plus : Minus}
          aria-expanded={!isFolded}
          title={unfoldHelp}
          onClick={() => setIsFolded(!isFolded)}
        >
          {unfold}
        </Button>
      )}
    </Card>
  );
}
