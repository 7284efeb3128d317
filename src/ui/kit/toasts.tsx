import { X } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import type { Localized } from "../../case/localized";
import { useLocalize, useMessages } from "../i18n";
import { Button, IconButton } from "./Button";
import { kitMessages } from "./messages";
import { TONE_ICONS } from "./Notice";
import { dismiss, type Toast, useToasts } from "./toast-queue";
import "./overlays.css";

const SHOWN_MS = 5000;
const SHOWN_WITH_ACTION_MS = 12_000;

function ToastView({ id, text, tone = "neutral", action, sticky }: Toast & { id: number }): ReactElement {
  const localize = useLocalize();
  const { close } = useMessages(kitMessages);
  const [held, setHeld] = useState(false);
  const stays = sticky || held || tone === "danger";
  useEffect(() => {
    if (stays) return;
    const timer = setTimeout(() => dismiss(id), action ? SHOWN_WITH_ACTION_MS : SHOWN_MS);
    return () => clearTimeout(timer);
  }, [id, stays, action]);

  const say = (words: string | Localized): string => (typeof words === "string" ? words : localize(words));
  const Icon = TONE_ICONS[tone];
  return (
    <div
      className="toast"
      data-tone={tone}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocusCapture={() => setHeld(true)}
      onBlurCapture={() => setHeld(false)}
    >
      <Icon aria-hidden />
      <p>{say(text)}</p>
      {action && (
        <Button
          size="small"
          onClick={() => {
            dismiss(id);
            action.run();
          }}
        >
          {say(action.label ?? { en: "Undo", pt: "Desfazer" })}
        </Button>
      )}
      <IconButton size="small" icon={X} label={close} onClick={() => dismiss(id)} />
    </div>
  );
}

export function Toasts(): ReactElement {
  const { toasts } = useToasts();
  const text = useMessages(kitMessages);
  return (
    <section className="toasts" aria-label={text.notifications} aria-live="polite">
      {toasts.map((toast) => (
        <ToastView key={toast.id} {...toast} />
      ))}
    </section>
  );
}
