/** What `#/assignment/…` and `#/answer/…` open. Each leaves the address, so that a reload does not repeat it. */
import { type ReactElement, useEffect, useState } from "react";
import type { Answer, Assignment } from "../../../assignment/assignment";
import { readAssignmentLink } from "../../../assignment/exercises";
import { readAnswerToken } from "../../../assignment/links";
import { describeError, type Localized } from "../../../case/localized";
import { useLocalize, useMessages } from "../../i18n";
import { Button, Card, Loading, Notice, Readouts, showToast } from "../../kit";
import {
  addSubmissions,
  assignmentNamed,
  changeWork,
  keepAssignment,
  leaveAssignment,
  receiveAssignment,
  showPage,
} from "../../shared/assignment/actions";
import { useAssignments } from "../../state/assignments";
import { linkMessages, listMessages, taskMessages } from "./messages";
import { Page, showFailure } from "./parts";

function useLink<Content>(read: (token: string) => Content): { content?: Content; fault?: Localized } {
  const [outcome] = useState(() => {
    try {
      return { content: read(location.hash.replace(/^#\/?\w+\/?/, "")) };
    } catch (error) {
      return { fault: describeError(error) };
    }
  });
  return outcome;
}

function Unreadable({ fault }: { fault: Localized }): ReactElement {
  const text = useMessages(linkMessages);
  return (
    <Page narrow title={text.failed}>
      <Notice tone="danger">{useLocalize()(fault)}</Notice>
      <p>{text.advice}</p>
    </Page>
  );
}

export function AssignmentLink(): ReactElement {
  const { content: assignment, fault } = useLink(readAssignmentLink);
  useEffect(() => {
    if (assignment) showPage("task", receiveAssignment(assignment).id, true);
  }, [assignment]);
  return fault ? <Unreadable fault={fault} /> : <Loading />;
}

function AnswerChoice({ answer, assignment }: { answer: Answer; assignment: Assignment }): ReactElement {
  const text = useMessages(linkMessages);
  const { undo } = useMessages(listMessages);
  function mark(): void {
    const { id } = keepAssignment(assignment);
    try {
      addSubmissions(id, [{ source: text.source(answer.name), answer }]);
      showPage("mark", id, true);
    } catch (error) {
      showFailure(error);
    }
  }
  function resume(): void {
    const { id, work: before } = keepAssignment(assignment);
    const { name, student, plan, notes } = answer;
    leaveAssignment();
    changeWork(id, { name, student, plan, notes });
    showPage("task", id, true);
    if (before.plan || before.notes)
      showToast({
        sticky: true,
        text: text.replaced,
        action: { label: undo, run: () => changeWork(id, before) },
      });
  }
  return (
    <div className="row">
      <Button variant="primary" onClick={mark}>
        {text.mark}
      </Button>
      <Button onClick={resume}>{text.resume}</Button>
    </div>
  );
}

export function AnswerLink(): ReactElement {
  const text = useMessages(linkMessages);
  const labels = useMessages(taskMessages);
  const { content: answer, fault } = useLink(readAnswerToken);
  // It may be opened in another tab while this one waits.
  const assignment = useAssignments(() => answer && assignmentNamed(answer.assignment));
  if (!answer) return <Unreadable fault={fault as Localized} />;
  const facts = [
    { label: labels.name, value: answer.name },
    { label: labels.number, value: answer.student },
    { label: text.plan, value: answer.plan },
  ];
  return (
    <Page narrow title={text.answerTo(answer.title)}>
      <Card className="answer-facts">
        <Readouts items={facts.filter(({ value }) => value !== "")} />
        {answer.notes && <p className="authored-text">{answer.notes}</p>}
        {assignment ? (
          <AnswerChoice answer={answer} assignment={assignment} />
        ) : (
          <Notice tone="warning">{text.unknown}</Notice>
        )}
      </Card>
    </Page>
  );
}
