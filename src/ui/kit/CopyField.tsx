import { Check, Copy } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { defineMessages, useMessages } from "../i18n";
import { Button } from "./Button";
import { Notice } from "./Notice";
import "./CopyField.css";

const messages = defineMessages({
  en: { copied: "Copied", byHand: "The browser would not copy it. It is selected: press Ctrl+C." },
  pt: { copied: "Copiado", byHand: "O navegador não copiou. O texto está selecionado: pressione Ctrl+C." },
});

export interface CopyFieldProps {
  /** The accessible name; it is not drawn. */
  label: string;
  /** The button's text. */
  action: string;
  value: string;
}

/** A line of text, and a button that copies it. */
export function CopyField({ label, action, value }: CopyFieldProps): ReactElement {
  const text = useMessages(messages);
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<"copied" | "refused" | null>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setOutcome("copied");
    } catch {
      // Plain http has no clipboard API.
      field.current?.focus();
      setOutcome(document.execCommand("copy") ? "copied" : "refused");
    }
  }

  return (
    <>
      <div className="row copy-field">
        <input
          ref={field}
          className="input"
          readOnly
          aria-label={label}
          value={value}
          onFocus={({ target }) => target.select()}
        />
        <Button
          variant="primary"
          icon={outcome === "copied" ? Check : Copy}
          aria-live="polite"
          onClick={copy}
        >
          {outcome === "copied" ? text.copied : action}
        </Button>
      </div>
      {outcome === "refused" && <Notice tone="warning">{text.byHand}</Notice>}
    </>
  );
}
