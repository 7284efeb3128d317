import { Download, FolderOpen, Undo2 } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { useMessages } from "../../i18n";
import { Badge, Button, Dialog, EmptyState, Notice, showToast, Tabs } from "../../kit";
import { TONE_ICONS } from "../../kit/Notice";
import { EntryRow } from "./EntryRow";
import { LISTS, type List, useEntries } from "./entries";
import { ImportProjectButton } from "./ImportProjectButton";
import { storageMessages } from "./messages";
import { exportProject } from "./project";
import { StorageNotices } from "./StorageNotices";
import { saveState, useStorageStatus } from "./status";

const PAGE = 50;
const STATE_TONES = { saved: "success", saving: "neutral", failed: "warning" } as const;

interface Deletion {
  name: string;
  undo(): void;
}

export default function MyWorkDialog({ onClose }: { onClose(): void }): ReactElement {
  const text = useMessages(storageMessages);
  const entries = useEntries();
  const state = useStorageStatus(saveState);
  const persistent = useStorageStatus((status) => status.persistent);
  const [list, setList] = useState<List>("cases");
  const [shown, setShown] = useState(PAGE);
  // Undo sits in the dialog, as the keyboard cannot reach a toast from here.
  const [deletions, setDeletions] = useState<Deletion[]>([]);
  const last = deletions.at(-1);
  const undoButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (last) undoButton.current?.focus();
  }, [last]);

  function close(): void {
    if (last) showToast({ text: text.deleted(last.name), action: { label: text.undo, run: last.undo } });
    onClose();
  }

  return (
    <Dialog
      open
      // While an item is being renamed, Escape cancels only that.
      onOpenChange={() => document.activeElement?.hasAttribute("data-keeps-escape") || close()}
      title={text.myWork}
      description={text.about(text.keeping[persistent ? "promised" : "notPromised"])}
      footer={
        <>
          <span className="my-work-state">
            <Badge tone={STATE_TONES[state]} icon={TONE_ICONS[STATE_TONES[state]]}>
              {text.states[state]}
            </Badge>
          </span>
          <ImportProjectButton />
          <Button icon={Download} onClick={exportProject}>
            {text.exportProject}
          </Button>
        </>
      }
    >
      <StorageNotices hideable={false} />
      {last && (
        <Notice
          actions={
            <Button
              ref={undoButton}
              size="small"
              icon={Undo2}
              onClick={() => {
                last.undo();
                setDeletions(deletions.slice(0, -1));
              }}
            >
              {text.undo}
            </Button>
          }
        >
          {text.deleted(last.name)}
        </Notice>
      )}
      <div className="my-work">
        <Tabs<List>
          label={text.myWork}
          value={list}
          options={LISTS.map((value) => ({
            value,
            label: `${text.lists[value]} (${entries[value].length})`,
          }))}
          onChange={setList}
        >
          {entries[list].length === 0 ? (
            <EmptyState icon={FolderOpen}>{text.empty[list]}</EmptyState>
          ) : (
            <ul className="my-work-list">
              {entries[list].slice(0, shown).map((entry) => (
                <EntryRow
                  key={entry.id}
                  entry={entry}
                  onOpen={() => {
                    entry.open();
                    close();
                  }}
                  onDelete={() => setDeletions([...deletions, { name: entry.name, undo: entry.remove() }])}
                />
              ))}
            </ul>
          )}
          {entries[list].length > shown && (
            <Button variant="ghost" onClick={() => setShown(shown + PAGE)}>
              {text.showMore(entries[list].length - shown)}
            </Button>
          )}
        </Tabs>
      </div>
    </Dialog>
  );
}
