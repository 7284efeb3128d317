import type { ReactElement } from "react";
import { caseTitle } from "../../../case/titles";
import { useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { adoptSpec, changedSince, type Made, specOf, specWith, useWorkspace } from "../../state/workspace";
import { areVariants, caseDifferences, modelDifferences, searchDifferences, summarise } from "./differences";
import { problemMessages } from "./messages";
import { useVoice } from "./names";

export interface ProblemNoticeProps {
  of: keyof typeof problemMessages.en.subjects;
  made: Made;
}

/** Stands beside every result, and says what has changed since it was made. */
export function ProblemNotice({ of, made }: ProblemNoticeProps): ReactElement | null {
  const text = useMessages(problemMessages);
  const voice = useVoice();
  const open = useWorkspace();
  const changed = changedSince(made, open);
  if (!changed) return null;
  const own = specWith(made, open);
  // Two unrelated cases differ in too much to tell.
  const ofCase = areVariants(own.network, open.network)
    ? caseDifferences(own.network, open.network, voice)
    : [];
  const ofSearch = changed === "search" ? searchDifferences(own, specOf(open), voice) : [];
  return (
    <Notice
      tone={changed === "search" ? "neutral" : "warning"}
      title={text.outOfDate}
      actions={
        <Button size="small" onClick={() => adoptSpec(made)}>
          {text.restore(text.subjects[of])}
        </Button>
      }
    >
      {text[changed](text.subjects[of], caseTitle(made.network, voice.language))}{" "}
      {summarise([...ofCase, ...modelDifferences(own, open, voice), ...ofSearch], 2, voice.language)}
    </Notice>
  );
}
