import type { ReactElement } from "react";
import type { OwnAlgorithm } from "../../../search/parameters";
import { useMessages } from "../../i18n";
import { Button, Dialog, Notice } from "../../kit";
import { allowCode, refuseCode, useCodeDialogs } from "../../state/algorithms";
import { useAllowed } from "../../state/assignments";
import { CodeEditor } from "./CodeEditor";
import { EditorDialog } from "./EditorDialog";
import { codeMessages } from "./messages";
import "./own-code.css";

function closeEditor(): void {
  useCodeDialogs.setState({ editing: null });
}

function ReviewDialog({ own }: { own: OwnAlgorithm }): ReactElement {
  const text = useMessages(codeMessages);
  return (
    <Dialog
      open
      size="wide"
      onOpenChange={refuseCode}
      title={text.review(own.name)}
      description={text.whyReview}
      footer={
        <>
          <Button onClick={refuseCode}>{text.notNow}</Button>
          <Button variant="primary" onClick={() => allowCode(own)}>
            {text.allow}
          </Button>
        </>
      }
    >
      <CodeEditor label={text.code} value={own.source ?? ""} />
    </Dialog>
  );
}

export default function CodeDialogs(): ReactElement | null {
  const text = useMessages(codeMessages);
  const { editing, reviewing } = useCodeDialogs();
  if (!useAllowed().searches) {
    return (
      <Dialog
        open
        onOpenChange={() => useCodeDialogs.setState({ editing: null, reviewing: [] })}
        title={text.title}
      >
        <Notice>{text.barred}</Notice>
      </Dialog>
    );
  }
  if (reviewing.length > 0) return <ReviewDialog key={reviewing[0].source} own={reviewing[0]} />;
  return editing && <EditorDialog {...editing} onClose={closeEditor} />;
}
