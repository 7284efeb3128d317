import type { ReactElement } from "react";
import { caseTitle } from "../../../case/titles";
import { useLanguage, useLocalize, useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { InterruptedNotice } from "../../shared/runs/InterruptedNotice";
import { plainName } from "../../shared/runs/naming";
import { useInterrupted } from "../../state/interrupted";
import { replayRun } from "../../state/runs";
import { beginRun, useLiveRun } from "./live-run";
import { optimiseMessages } from "./messages";

export function FailureNotice(): ReactElement | null {
  const text = useMessages(optimiseMessages);
  const localize = useLocalize();
  const error = useLiveRun((state) => state.error);
  const spec = useLiveRun(({ last }) => last?.spec);
  if (!error || !spec) return null;
  return (
    <Notice
      tone="danger"
      title={text.failed}
      actions={
        <>
          <Button size="small" onClick={() => beginRun(spec)}>
            {text.retry}
          </Button>
          <Button size="small" onClick={() => useLiveRun.setState({ error: null })}>
            {text.dismiss}
          </Button>
        </>
      }
    >
      {localize(error)}
    </Notice>
  );
}

export function InterruptedRun(): ReactElement | null {
  const language = useLanguage();
  const spec = useInterrupted(({ run }) => run);
  if (!spec) return null;
  const what = `${plainName(spec, language)}, ${caseTitle(spec.network, language)}`;
  return <InterruptedNotice kind="run" what={what} onAgain={() => replayRun(spec)} />;
}
