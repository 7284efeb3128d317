import { Download, FolderOpen, Undo2 } from "lucide-react";
import { type ReactElement, useEffect, useReducer, useRef, useState } from "react";
import { useMessages } from "../../i18n";
import { Badge, Button, Dialog, EmptyState, Notice, showToast, Tabs } from "../../kit";
import { TONE_ICONS } from "../../kit/Notice";
import { useWorkspace } from "../../state/workspace";
import { useVoice } from "../runs/names";
import { EntryRow } from "./EntryRow";
import { ImportProjectButton } from "./ImportProjectButton";
import { KINDS, titleOf } from "./kinds";
import { storageMessages } from "./messages";
import { exportProject } from "./project";
import { StorageNotices } from "./StorageNotices";
import { saveState, useStorageStatus } from "./status";

const PAGE = 50;
const STATE_TONES = { saved: "success", saving: "neutral", failed: "warning" } as const;

const LISTED = Object.values(KINDS).flatMap(({ listing, ...kind }) => (listing ? { ...kind, listing } : []));

interface Deletion {
  name: string;
  undo(): void;
}

export default function MyWorkDialog({ onClose }: { onClose(): void }): ReactElement {
  const text = useMessages(storageMessages);
  const voice = useVoice();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const ends = [useWorkspace, ...LISTED.map(({ store }) => store)].map((store) => store.subscribe(redraw));
    return () => {
      for (const end of ends) end();
    };
  }, []);
  const state = useStorageStatus(saveState);
  const persistent = useStorageStatus((status) => status.persistent);
  const [{ list, store, listing }, setKind] = useState(LISTED[0]);
  const { records } = store.getState();
  const [shown, setShown] = useState(PAGE);
  const rows = records.slice(0, shown).map((record) => {
    const row = listing.row(record, voice);
    return { ...row, id: record.id, name: row.name || text.untitled };
  });
  // Undo sits in the dialog, as the keyboard cannot reach a toast from here.
  const [deletions, setDeletions] = useState<Deletion[]>([]);
  const last = deletions.at(-1);
  const undoButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (last) undoButton.current?.focus();
  }, [last]);

  function close(): void {
    if (last) showToast({ text: text.deleted(last.name), action: { run: last.undo } });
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
        <Tabs
          label={text.myWork}
          value={list}
          options={LISTED.map((kind) => ({
            value: kind.list,
            label: `${titleOf(kind, voice.language)} (${kind.store.getState().records.length})`,
          }))}
          onChange={(chosen) => setKind(LISTED.find((kind) => kind.list === chosen) ?? LISTED[0])}
        >
          {records.length === 0 ? (
            <EmptyState icon={FolderOpen}>{listing.empty[voice.language]}</EmptyState>
          ) : (
            <ul className="my-work-list">
              {rows.map((entry) => (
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
          {records.length > shown && (
            <Button variant="ghost" onClick={() => setShown(shown + PAGE)}>
              {text.showMore(records.length - shown)}
            </Button>
          )}
        </Tabs>
      </div>
    </Dialog>
  );
}
