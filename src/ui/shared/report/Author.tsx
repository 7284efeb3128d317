import type { ReactElement } from "react";
import { ASSIGNMENT_LIMITS, inLanguage } from "../../../assignment/assignment";
import { samePlan } from "../../../case/plan";
import { useLanguage, useMessages } from "../../i18n";
import { Readouts, useStoredText } from "../../kit";
import { caseIdOf, type OpenAssignment } from "../../state/assignments";
import { changeWork } from "../assignment/actions";
import { barMessages } from "../assignment/messages";
import { reportMessages } from "./messages";

/** Which assignment the report is on, and whose work. `plan` is the report's. */
export function AssignmentFacts({
  open: { record, answer },
  plan,
}: {
  open: OpenAssignment;
  plan?: string;
}): ReactElement {
  const text = useMessages(reportMessages);
  const bar = useMessages(barMessages);
  const { title, network } = record.assignment;
  const isHandedIn = answer && plan !== undefined && samePlan(network, plan, answer.plan);
  const facts = [
    { label: bar.assignment, value: inLanguage(title, useLanguage()) },
    { label: text.student, value: (answer ?? record.work).student },
  ];
  return (
    <>
      <Readouts items={facts.filter(({ value }) => value.trim() !== "")} />
      {answer && <p>{(isHandedIn ? bar.answerOf : bar.changedAnswer)(answer.name || answer.student)}.</p>}
    </>
  );
}

/** The fields are for the screen, and the paragraphs for paper, where a field would cut long text off. */
export function Author({ notesKey, open }: { notesKey: string; open?: OpenAssignment }): ReactElement {
  const text = useMessages(reportMessages);
  const [storedName, storeName] = useStoredText("report.name");
  const [notes, setNotes] = useStoredText(`report.notes.${open?.answer ? caseIdOf(open) : notesKey}`);
  // A student signs the report and the answer with one name.
  const own = open?.answer ? undefined : open?.record;
  const name = own?.work.name || storedName;
  function setName(typed: string): void {
    storeName(typed);
    if (own) changeWork(own.id, { name: typed });
  }
  return (
    <>
      <div className="report-fields">
        <label>
          {text.name}
          <input
            className="input"
            autoComplete="name"
            value={name}
            maxLength={own && ASSIGNMENT_LIMITS.name}
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <label>
          {text.notes}
          <textarea
            className="input"
            rows={Math.min(16, Math.max(3, notes.split("\n").length))}
            placeholder={text.notesHint}
            value={notes}
            onChange={({ target }) => setNotes(target.value)}
          />
        </label>
      </div>
      {name && <p className="report-printed report-author">{name}</p>}
      {notes && <p className="report-printed report-notes">{notes}</p>}
    </>
  );
}
