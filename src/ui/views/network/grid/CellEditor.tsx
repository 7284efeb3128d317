import { type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useRef, useState } from "react";
import { useLocalize, useMessages } from "../../../i18n";
import { useNumberReader, useRefusal } from "../../../kit";
import { useWorkspace } from "../../../state/workspace";
import { numberKindOf, quantityOf, readCell, type Value } from "../cells";
import type { Column } from "../columns";
import { networkMessages } from "../messages";

export interface CellEditorProps {
  column: Column;
  row: number;
  initial: string;
  /** Begun by typing over the cell. The side arrows then leave it, as in a spreadsheet. */
  typedOver: boolean;
  onCommit(value: Value): void;
  /** `event` is the key that ended the edit, if one did. */
  onClose(event?: KeyboardEvent): void;
}

export function CellEditor({
  column,
  row,
  initial,
  typedOver,
  onCommit,
  onClose,
}: CellEditorProps): ReactElement {
  const text = useMessages(networkMessages);
  const localize = useLocalize();
  const readNumber = useNumberReader();
  const errorId = useId();
  const [draft, setDraft] = useState(initial);
  const [error, setError] = useState<string>();
  const closed = useRef(false);
  const label = localize(column.label);
  const costUnit = useWorkspace(({ network }) => network.costUnit);
  const input = useRef<HTMLInputElement>(null);
  const refusal = useRefusal(error);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.setSelectionRange(input.current.value.length, input.current.value.length);
  }, []);

  /** Returns what is wrong with the text, if it could not be taken. */
  function commit(): string | undefined {
    const { value, question } = readNumber(draft, numberKindOf(column), quantityOf(column, costUnit));
    if (question && column.kind !== "text") return `${label} ${question}.`;
    const reading = readCell(column, { text: draft.trim(), values: [value] });
    if ("wrong" in reading) return `${label} ${localize(reading.wrong)}.`;
    onCommit(reading.value);
    return undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation();
    const ending = [
      "Enter",
      "Tab",
      "Escape",
      "ArrowUp",
      "ArrowDown",
      ...(typedOver ? ["ArrowLeft", "ArrowRight"] : []),
    ];
    if (!ending.includes(event.key) || event.nativeEvent.isComposing) return;
    event.preventDefault();
    const wrong = event.key === "Escape" ? undefined : commit();
    setError(wrong);
    if (wrong) return;
    closed.current = true;
    input.current?.setCustomValidity("");
    onClose(event);
  }

  return (
    <>
      <input
        ref={(element) => {
          input.current = element;
          refusal(element);
        }}
        className="grid-input"
        aria-label={text.cell(label, row + 1)}
        aria-invalid={error !== undefined}
        aria-describedby={error && errorId}
        autoComplete="off"
        spellCheck={false}
        value={draft}
        onChange={({ target }) => {
          setDraft(target.value);
          setError(undefined);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => {
          if (closed.current) return;
          const wrong = commit();
          // At once: a click on another cell closes the editor before it is drawn again.
          input.current?.setCustomValidity(wrong ?? "");
          setError(wrong);
          if (!wrong) onClose();
        }}
      />
      {error && (
        <span className="grid-error" id={errorId} role="alert">
          {error}
        </span>
      )}
    </>
  );
}
