import { type ReactElement, useEffect, useState } from "react";
import type { Localized } from "../../../case/localized";
import type { Case } from "../../../case/model";
import type { DecimalMark, ImportOptions } from "../../../formats/import-types";
import { withAnswers } from "../../../formats/matching/remembered";
import { type BlockView, mergeAnswers } from "../../../formats/matching-types";
import { useLocalize, useMessages } from "../../i18n";
import { Button, Loading, Notice } from "../../kit";
import { navigate } from "../../state/route";
import { useWorkspace } from "../../state/workspace";
import { MatchStep } from "./matching/MatchStep";
import { changeAnswers, recallAnswers } from "./matching/memory";
import { importMessages } from "./messages";
import { openImported } from "./open-imported";
import { MatchButton, PreviewStep } from "./PreviewStep";
import { Step } from "./Step";
import { showMatching, useImportSession } from "./session";
import { useImport } from "./useImport";

interface FailureProps {
  error: Localized;
  /** Given where a decimal mark would settle it. */
  onDecimal?(mark: DecimalMark): void;
  /** Given where the editor can mend it. */
  onOpen?(): void;
}

function Failure({ error, onDecimal, onOpen }: FailureProps): ReactElement {
  const text = useMessages(importMessages);
  const localize = useLocalize();
  const choices = onDecimal && (
    <>
      <Button size="small" onClick={() => onDecimal("comma")}>
        {text.readAsComma}
      </Button>
      <Button size="small" onClick={() => onDecimal("point")}>
        {text.readAsPoint}
      </Button>
    </>
  );
  const open = onOpen && (
    <Button size="small" onClick={onOpen}>
      {text.openFaulty}
    </Button>
  );
  return (
    <Notice tone="danger" title={text.failed} actions={choices ?? open}>
      {localize(error)}
    </Notice>
  );
}

/** From chosen files to the preview, by way of the matching step where there is something to ask. */
export function ReadFiles({ files }: { files: readonly File[] }): ReactElement {
  const text = useMessages(importMessages);
  const [options, setOptions] = useState<ImportOptions>(() => ({
    current: useWorkspace.getState().network,
    name: files.length > 1 ? text.unnamed : undefined,
    remembered: recallAnswers(),
  }));
  const change = (more: ImportOptions): void => setOptions({ ...options, ...more });
  const { outcome, busy } = useImport(files, options);
  const { result, matching, error, faulty, ambiguous } = outcome ?? {};
  const answers = options.answers ?? {};
  const asks = matching !== undefined && matching.questions.length > 0;
  const isMatching = useImportSession((session) => session.matching);
  useEffect(() => {
    if (asks) showMatching(true);
  }, [asks]);

  function forget({ signature }: BlockView): void {
    const without: Parameters<typeof changeAnswers>[0] = ({ [signature]: _, ...others }) => others;
    changeAnswers(without);
    change({ remembered: without(options.remembered ?? {}) });
  }

  const remember = (): void =>
    matching && changeAnswers((earlier) => withAnswers(earlier, matching.blocks, answers));

  function openFaulty(network: Case): void {
    remember();
    openImported(network, false, { tone: "warning", text: text.openedFaulty(network.name) }, text.undo);
    navigate("network");
  }

  const failure = error && (
    <Failure
      error={error}
      onDecimal={ambiguous ? (decimal) => change({ decimal }) : undefined}
      onOpen={faulty && !busy ? () => openFaulty(faulty) : undefined}
    />
  );
  if (matching && (isMatching || asks)) {
    return (
      <MatchStep
        matching={matching}
        network={result?.network}
        // A fault that only follows from a guess is no news.
        failure={(!asks || ambiguous) && failure}
        busy={busy}
        onAnswer={({ name }, answer) => {
          const earlier = Object.hasOwn(answers, name) ? answers[name] : undefined;
          change({ answers: { ...answers, [name]: mergeAnswers(earlier, answer) } });
        }}
        onPeriod={(period) => change({ period })}
        onForget={forget}
        onDone={() => showMatching(false)}
      />
    );
  }
  const onMatch = matching && (() => showMatching(true));
  if (result) {
    return (
      <PreviewStep
        {...result}
        options={options}
        onOptionsChange={change}
        busy={busy}
        remembered={matching?.blocks.some((block) => block.remembered) ?? false}
        onMatch={onMatch}
        onAccept={remember}
      />
    );
  }
  return (
    <Step action={onMatch && !busy && <MatchButton onClick={onMatch} />}>
      {busy ? (
        <Loading />
      ) : (
        <>
          {failure}
          <p className="muted">{text.untouched}</p>
        </>
      )}
    </Step>
  );
}
