import { ArrowLeft, ClipboardList, ScrollText, Send, X } from "lucide-react";
import { Popover } from "radix-ui";
import { type ReactElement, useEffect } from "react";
import { inLanguage } from "../../../assignment/assignment";
import { currentLanguage, useLanguage, useMessages } from "../../i18n";
import { Button, IconButton, showToast } from "../../kit";
import { caseIdOf, type OpenAssignment } from "../../state/assignments";
import { useRoute } from "../../state/route";
import { leaveAssignment, showPage } from "./actions";
import { BestKnown } from "./BestKnown";
import { bindPlan, holdProblem } from "./binding";
import { barMessages } from "./messages";
import "./bar.css";

let dismissRefusal: (() => void) | undefined;

function sayRefused(): void {
  dismissRefusal?.();
  dismissRefusal = showToast({ tone: "warning", text: barMessages[currentLanguage()].fixed });
}

function TextButton({ label, children }: { label: string; children: string }): ReactElement {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button size="small" icon={ScrollText}>
          {label}
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="floating assignment-popover authored-text"
          aria-label={label}
          align="end"
          sideOffset={6}
          collisionPadding={8}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Bar({ record, answer }: OpenAssignment): ReactElement {
  const text = useMessages(barMessages);
  const language = useLanguage();
  const { id, assignment, work } = record;
  const title = inLanguage(assignment.title, language);
  const reading = answer ? answer.notes : inLanguage(assignment.task, language);
  return (
    <section className="assignment-bar" aria-label={text.assignment}>
      <ClipboardList aria-hidden />
      <p>
        <strong>{answer ? text.answerOf(answer.name || answer.student) : title}</strong>
        {answer && <span>{title}</span>}
        {!answer && !assignment.allowsSearches && <span>{text.byHand}</span>}
        {!answer && assignment.showsBestKnown && (
          <BestKnown id={id} assignment={assignment} student={work.student} />
        )}
      </p>
      <div className="row">
        {reading.trim() && <TextButton label={answer ? text.notes : text.task}>{reading}</TextButton>}
        <Button
          size="small"
          variant="primary"
          icon={answer ? ArrowLeft : Send}
          needsEntries={!answer}
          onClick={() => showPage(answer ? "mark" : "task", id)}
        >
          {answer ? text.marks : text.handIn}
        </Button>
        <IconButton size="small" icon={X} label={text.leave} onClick={leaveAssignment} />
      </div>
    </section>
  );
}

function Held({ open }: { open: OpenAssignment }): ReactElement | null {
  const { record, answer } = open;
  const ownId = answer ? null : record.id;
  useEffect(() => holdProblem(sayRefused), []);
  useEffect(() => (ownId === null ? undefined : bindPlan(ownId)), [ownId]);
  // The page that the bar leads to says as much.
  const isThere = useRoute().query.get(answer ? "mark" : "task") === record.id;
  return isThere ? null : <Bar {...open} />;
}

/** Stands above every view while an assignment's case is open, and holds that case and its plan. */
export default function AssignmentBar({ open }: { open: OpenAssignment }): ReactElement {
  return <Held key={caseIdOf(open)} open={open} />;
}
