import { ClipboardPaste, Download, Eye, Files, FolderOpen, Pencil } from "lucide-react";
import { type ReactElement, useCallback, useEffect, useMemo, useState } from "react";
import { inLanguage } from "../../../assignment/assignment";
import { collectAnswers, type HandedFile } from "../../../assignment/collect";
import { assignmentDocument } from "../../../assignment/documents";
import { assignmentLink } from "../../../assignment/exercises";
import { answersPasted } from "../../../assignment/find-answers";
import type { AssignmentRecord } from "../../../assignment/record";
import type { Submission } from "../../../assignment/submission";
import { describeError, type Localized } from "../../../case/localized";
import { currentLanguage, useFormat, useLanguage, useLocalize, useMessages } from "../../i18n";
import { useCostUnit } from "../../i18n/cost-unit";
import { Button, Card, Dialog, Notice, showToast } from "../../kit";
import { addSubmissions, showPage } from "../../shared/assignment/actions";
import { allDroppedFiles } from "../../shared/assignment/receive";
import { bestKnownJob, useComputed } from "../../shared/assignment/useComputed";
import { claimDrops } from "../../state/drop";
import { Marks } from "./Marks";
import { formMessages, markMessages } from "./messages";
import { DocumentLink, FileButton, Page, Rules, saveDocument, TextField } from "./parts";

function add(id: string, submissions: readonly Submission[]): void {
  if (addSubmissions(id, submissions) === 0) showToast({ text: markMessages[currentLanguage()].nothingNew });
}

/** Tells the instructor early of a case that cannot be solved. */
function Solvable({ record: { id, assignment } }: { record: AssignmentRecord }): ReactElement | null {
  const text = useMessages(markMessages);
  const format = useFormat();
  const unit = useCostUnit(assignment);
  const { value: best } = useComputed(
    useMemo(() => bestKnownJob(id, { ...assignment, loadVariation: 0 }, ""), [id, assignment]),
  );
  if (best === undefined) return null;
  if (best === null) return <Notice tone="warning">{text.unsolved}</Notice>;
  return <p className="muted">{text.solved(format.cost(best.cost, unit), assignment.loadVariation > 0)}</p>;
}

const WHEN = { dateStyle: "medium", timeStyle: "short" } as const;

function HandOut({ record }: { record: AssignmentRecord }): ReactElement {
  const text = useMessages(markMessages);
  const { notEnforced } = useMessages(formMessages);
  const { locale } = useFormat();
  const { assignment } = record;
  const { revisedAt } = assignment;
  const title = inLanguage(assignment.title, useLanguage());
  const link = useCallback(() => `assignment/${assignmentLink(assignment)}`, [assignment]);
  return (
    <Card
      title={text.handOut}
      actions={
        <Button
          size="small"
          icon={Download}
          onClick={() => saveDocument(title, "assignment", assignmentDocument(assignment))}
        >
          {text.download}
        </Button>
      }
    >
      {revisedAt !== undefined && (
        <Notice>{text.revised(new Date(revisedAt).toLocaleString(locale, WHEN))}</Notice>
      )}
      <DocumentLink write={link} />
      <p className="muted">{notEnforced}</p>
      <Solvable record={record} />
    </Card>
  );
}

function PasteDialog({ record, onClose }: { record: AssignmentRecord; onClose(): void }): ReactElement {
  const text = useMessages(markMessages);
  const localize = useLocalize();
  const [pasted, setPasted] = useState("");
  const [refusal, setRefusal] = useState<Localized | null>(null);
  function submit(): void {
    try {
      add(record.id, answersPasted(text.pasted, pasted));
      onClose();
    } catch (error) {
      setRefusal(describeError(error));
    }
  }
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={text.paste}
      footer={
        <Button variant="primary" disabled={pasted.trim() === ""} onClick={submit}>
          {text.addPasted}
        </Button>
      }
    >
      <TextField label={text.links} hint={text.pasteHint} rows={8} value={pasted} onChange={setPasted} />
      {refusal && <Notice tone="danger">{localize(refusal)}</Notice>}
    </Dialog>
  );
}

function Collect({ record }: { record: AssignmentRecord }): ReactElement {
  const text = useMessages(markMessages);
  const { id } = record;
  const [isPasting, setPasting] = useState(false);
  const [isReading, setReading] = useState(false);
  const receive = useCallback(
    async (files: HandedFile[] | Promise<HandedFile[]>): Promise<void> => {
      setReading(true);
      try {
        add(id, await collectAnswers(await files));
      } finally {
        setReading(false);
      }
    },
    [id],
  );
  useEffect(() => {
    const { en, pt } = markMessages;
    return claimDrops({
      title: { en: en.drop, pt: pt.drop },
      hint: { en: en.dropHint, pt: pt.dropHint },
      receive: (data) => receive(allDroppedFiles(data)),
    });
  }, [receive]);

  return (
    <Card title={text.collect}>
      <div className="answers-drop">
        <strong role="status">{isReading ? text.reading : text.drop}</strong>
        <p className="muted">{text.dropHint}</p>
        <div className="row">
          <FileButton icon={Files} label={text.chooseFiles} onFiles={receive} />
          <FileButton folder icon={FolderOpen} label={text.chooseFolder} onFiles={receive} />
          <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
            {text.paste}
          </Button>
        </div>
      </div>
      {isPasting && <PasteDialog record={record} onClose={() => setPasting(false)} />}
    </Card>
  );
}

export function MarkPage({ record }: { record: AssignmentRecord }): ReactElement {
  const text = useMessages(markMessages);
  const { id, assignment, submissions } = record;
  return (
    <Page
      title={inLanguage(assignment.title, useLanguage())}
      summary={<Rules assignment={assignment} />}
      actions={
        <>
          <Button icon={Eye} onClick={() => showPage("task", id)}>
            {text.asStudent}
          </Button>
          <Button icon={Pencil} onClick={() => showPage("new", id)}>
            {text.change}
          </Button>
        </>
      }
    >
      <div className="mark-steps">
        <HandOut record={record} />
        <Collect record={record} />
      </div>
      {submissions.length > 0 && <Marks record={record} />}
    </Page>
  );
}
