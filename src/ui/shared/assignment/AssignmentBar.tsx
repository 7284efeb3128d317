import { ArrowLeft, ClipboardList, ScrollText, Send, Undo2, X } from "lucide-react";
import { Popover } from "radix-ui";
import { type ReactElement, useEffect } from "react";
import { inLanguage } from "../../../assignment/assignment";
import { samePlan } from "../../../case/plan";
import { currentLanguage, useLanguage, useMessages } from "../../i18n";
import { Button, IconButton, showToast } from "../../kit";
import { caseIdOf, type OpenAssignment } from "../../state/assignments";
import { useInspected } from "../../state/inspected";
import { useRoute } from "../../state/route";
import { announceLeaving, enterAssignment, leaveAssignment, showPage } from "./actions";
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
  const plan = useInspected((inspected) => inspected.plan);
  const isChanged = answer !== undefined && !samePlan(assignment.network, plan, answer.plan);
  const heading = isChanged ? text.changedAnswer : text.answerOf;
  return (
    <section className="assignment-bar" data-changed={isChanged} aria-label={text.assignment}>
      <ClipboardList aria-hidden />
      <p>
        <strong>{answer ? heading(answer.name || answer.student) : title}</strong>
        {answer && <span>{title}</span>}
        {!answer && !assignment.allowsSearches && <span>{text.byHand}</span>}
        {!answer && assignment.showsBestKnown && (
          <BestKnown id={id} assignment={assignment} student={work.student} />
        )}
      </p>
      <div className="row">
        {isChanged && (
          <Button size="small" icon={Undo2} onClick={() => enterAssignment({ record, answer })}>
            {text.restore}
          </Button>
        )}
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
  useEffect(announceLeaving, []);
  useEffect(() => (ownId === null ? undefined : bindPlan(ownId)), [ownId]);
  // The page that the bar leads to says as much.
  const isThere = useRoute().query.get(answer ? "mark" : "task") === record.id;
  return isThere ? null : <Bar {...open} />;
}

/** Stands above every view while an assignment's case is open, and holds that case and its plan. */
export default function AssignmentBar({ open }: { open: OpenAssignment }): ReactElement {
  return <Held key={caseIdOf(open)} open={open} />;
}
