import { X } from "lucide-react";
import { type ReactElement, type ReactNode, useRef } from "react";
import { useMessages } from "../i18n";
import { IconButton } from "./Button";
import { kitMessages } from "./messages";
import { useRadixIfLoaded } from "./useRadix";
import "./overlays.css";

export interface DialogProps {
  open: boolean;
  onOpenChange(open: boolean): void;
  title: string;
  description?: string;
  size?: "medium" | "wide" | "full";
  footer?: ReactNode;
  children?: ReactNode;
}

export function Dialog({
  open,
  onOpenChange,
  title,
  description,
  size = "medium",
  footer,
  children,
}: DialogProps): ReactElement | null {
  const text = useMessages(kitMessages);
  // Radix gives the focus back only to a trigger of its own.
  const opener = useRef<Element | null>(null);
  const Radix = useRadixIfLoaded(open)?.Dialog;
  if (!Radix) return null;
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Portal>
        {/* Not Radix.Overlay: it injects a style element, which a content security policy refuses. */}
        <div className="dialog-backdrop" />
        <Radix.Content
          className="dialog"
          data-size={size}
          {...(description ? {} : { "aria-describedby": undefined })}
          onOpenAutoFocus={() => {
            opener.current = document.activeElement;
          }}
          onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
          onInteractOutside={(event) => {
            if (event.target instanceof Element && event.target.closest(".toasts")) event.preventDefault();
          }}
        >
          <div className="dialog-header">
            <div>
              <Radix.Title className="dialog-title">{title}</Radix.Title>
              {description && <Radix.Description className="muted">{description}</Radix.Description>}
            </div>
            <Radix.Close asChild>
              <IconButton icon={X} label={text.close} />
            </Radix.Close>
          </div>
          <div className="dialog-body">{children}</div>
          {footer && <div className="dialog-footer">{footer}</div>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
