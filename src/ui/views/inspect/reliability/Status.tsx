import { LoaderCircle, RotateCcw, Square } from "lucide-react";
import type { ReactElement } from "react";
import { Z_95 } from "../../../../reliability/indices";
import { RELIABILITY_PARAMETERS } from "../../../../reliability/parameters";
import { useFormat, useLocalize, useMessages } from "../../../i18n";
import { Button, Notice, Select } from "../../../kit";
import { type Estimates, type Question, stopEstimating } from "../../../shared/reliability/estimates";
import { reliabilityMessages } from "../../../shared/reliability/messages";
import { Progress } from "../../../shared/reliability/parts";
import { useCheckSettings } from "../../../shared/reliability/subject";

/** Standard errors, in %. */
const PRECISIONS = [5, 2, 1, 0.5];

export function Working({ children }: { children: string }): ReactElement {
  return (
    <p className="reliability-progress">
      <LoaderCircle className="spinning" aria-hidden />
      {children}
    </p>
  );
}

/** How far the answer to question `shown` has come, and the way to stop or to refine it. */
export function Status(props: {
  questions: readonly Question[];
  estimates: Estimates;
  shown?: number;
}): ReactElement {
  const {
    questions,
    estimates: { found, state, error, again },
    shown = 0,
  } = props;
  const text = useMessages(reliabilityMessages);
  const localize = useLocalize();
  const format = useFormat();
  const { seed, precision } = questions[shown];
  const estimate = found[shown];
  const { label } = RELIABILITY_PARAMETERS.precision;
  const isWorking = state === "working";
  if (error) {
    return (
      <Notice tone="danger" title={text.failed} actions={<Button onClick={again}>{text.again}</Button>}>
        {localize(error)}
      </Notice>
    );
  }
  return (
    <div className="reliability-status" data-state={state}>
      {estimate && <Progress estimate={estimate} seed={seed} />}
      {!estimate &&
        (isWorking ? (
          <Working>{text.working}</Working>
        ) : (
          <p className="reliability-progress">{text.notBegun}</p>
        ))}
      {state !== "done" && (
        <Button
          toggles
          size="small"
          icon={isWorking ? Square : RotateCcw}
          onClick={isWorking ? () => stopEstimating(questions) : again}
        >
          {isWorking ? text.stop : text.again}
        </Button>
      )}
      {estimate?.status !== "exact" && (
        <Select
          className="scenario-select"
          label={localize(label)}
          title={text.aimHelp}
          value={String(precision)}
          options={PRECISIONS.map((value) => ({
            value: String(value),
            label: text.aim(format.percent((Z_95 * value) / 100)),
          }))}
          onChange={(chosen) => useCheckSettings.setState({ precision: Number(chosen) })}
        />
      )}
    </div>
  );
}
