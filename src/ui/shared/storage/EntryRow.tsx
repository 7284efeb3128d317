import { Pencil, Trash2 } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { STUDY_LIMITS } from "../../../study/spec";
import { useFormat, useMessages } from "../../i18n";
import { Badge, IconButton } from "../../kit";
import { storageMessages } from "./messages";
import type { Row } from "./row";

export interface EntryRowProps {
  entry: Row;
  onOpen(): void;
  onDelete(): void;
}

function selectAll(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}

export function EntryRow({ entry, onOpen, onDelete }: EntryRowProps): ReactElement {
  const text = useMessages(storageMessages);
  const { locale } = useFormat();
  const [renaming, setRenaming] = useState(false);
  const renameButton = useRef<HTMLButtonElement>(null);
  const date = new Date(entry.time).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });

  return (
    <li className="my-work-entry">
      {renaming ? (
        <input
          ref={selectAll}
          className="input"
          aria-label={text.newName}
          defaultValue={entry.name}
          maxLength={STUDY_LIMITS.nameLength}
          data-keeps-escape
          onKeyDown={(event) => {
            if (event.key !== "Enter" && event.key !== "Escape") return;
            event.preventDefault();
            if (event.key === "Escape") event.currentTarget.value = entry.name;
            renameButton.current?.focus();
          }}
          onBlur={({ target }) => {
            const name = target.value.trim();
            if (name && name !== entry.name) entry.rename(name);
            setRenaming(false);
          }}
        />
      ) : (
        <button type="button" className="my-work-open" title={text.open(entry.name)} onClick={onOpen}>
          <span className="row">
            <strong>{entry.name}</strong>
            {entry.isOpen && <Badge tone="accent">{text.isOpen}</Badge>}
          </span>
          <span className="muted">{[...entry.details, date].filter(Boolean).join(" · ")}</span>
        </button>
      )}
      <IconButton
        ref={renameButton}
        icon={Pencil}
        label={text.rename(entry.name)}
        onClick={() => setRenaming(true)}
      />
      <IconButton icon={Trash2} label={text.delete(entry.name)} onClick={onDelete} />
    </li>
  );
}
