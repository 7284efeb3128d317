import { type ReactElement, useEffect } from "react";
import { hasStages } from "../../../case/stages";
import { useMessages } from "../../i18n";
import { LabField, Segmented } from "../../kit";
import { useRoute } from "../../state/route";
import { askWhatIf, QUESTIONS, type Question } from "../../state/what-if";
import { useWorkspace } from "../../state/workspace";
import { Foresight } from "./foresight/Foresight";
import { whatIfMessages } from "./messages";
import { TwoRuns } from "./runs/TwoRuns";
import { LoadGrowth } from "./sweep/LoadGrowth";
import "./what-if.css";

const VIEWS = { runs: TwoRuns, growth: LoadGrowth, foresight: Foresight };

/** The header's tab names no question, and leads back to this one. */
let lastQuestion: Question = "runs";

export default function WhatIfView(): ReactElement {
  const text = useMessages(whatIfMessages);
  const { query } = useRoute();
  const isStaged = useWorkspace(({ network }) => hasStages(network));
  const questions = QUESTIONS.filter((each) => each !== "foresight" || isStaged);
  const asked = QUESTIONS.find((each) => each === query.get("ask")) ?? lastQuestion;
  // The sweep is the way to stages.
  const question = questions.includes(asked) ? asked : "growth";
  const View = VIEWS[question];
  useEffect(() => {
    lastQuestion = question;
    if (!query.has("ask")) askWhatIf(question, true);
  }, [question, query]);
  const chooser = (
    <LabField caption={text.question}>
      <Segmented
        label={text.question}
        value={question}
        options={questions.map((value) => ({ value, label: text.questions[value] }))}
        onChange={(chosen) => askWhatIf(chosen)}
      />
    </LabField>
  );
  return (
    <div className="what-if" data-question={question}>
      <View chooser={chooser} />
    </div>
  );
}
