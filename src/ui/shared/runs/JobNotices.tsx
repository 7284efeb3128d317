import { Play } from "lucide-react";
import type { ReactElement } from "react";
import { caseTitle } from "../../../case/titles";
import type { RunSpec } from "../../../search/run";
import { useLanguage, useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { noteUnsaved, type Unsaved, useInterrupted } from "../../state/interrupted";
import type { Job } from "../../state/job";
import { jobMessages } from "./messages";
import { plainName } from "./naming";

export function FailureNotice<State>(props: {
  of: keyof typeof jobMessages.en.failed;
  job: Job<State>;
  onRetry?(last: State): void;
}): ReactElement | null {
  const { of, job: useJob, onRetry } = props;
  const text = useMessages(jobMessages);
  const language = useLanguage();
  const error = useJob((job) => job.error);
  if (!error) return null;
  const actions = (
    <>
      {onRetry && (
        <Button size="small" onClick={() => onRetry(useJob.getState().last as State)}>
          {text.retry}
        </Button>
      )}
      <Button size="small" onClick={() => useJob.setState({ error: null })}>
        {text.dismiss}
      </Button>
    </>
  );
  return (
    <Notice tone="danger" title={text.failed[of]} actions={actions}>
      {error[language]}
    </Notice>
  );
}

/** Offers to repeat what a reload has ended. */
export function InterruptedNotice(props: {
  of: keyof Unsaved;
  onAgain(spec: RunSpec): void;
}): ReactElement | null {
  const { of, onAgain } = props;
  const text = useMessages(jobMessages);
  const language = useLanguage();
  const spec = useInterrupted(({ run, race }) => (of === "run" ? run : race?.spec));
  if (!spec) return null;
  const actions = (
    <>
      <Button size="small" icon={Play} onClick={() => onAgain(spec)}>
        {text.again[of]}
      </Button>
      <Button size="small" onClick={() => noteUnsaved({ [of]: null })}>
        {text.dismiss}
      </Button>
    </>
  );
  return (
    <Notice tone="warning" title={text.interrupted[of]} actions={actions}>
      {text.why(
        of === "run" ? plainName(spec, language) : text.seed(spec.seed),
        caseTitle(spec.network, language),
      )}
    </Notice>
  );
}
