import { CircleHelp } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import { useMessages } from "../i18n";
import { IconButton } from "./Button";
import { kitMessages } from "./messages";
import { useRadixIfLoaded } from "./useRadix";
import "./overlays.css";

/** A question mark that opens an explanation of `subject`. */
export function Help({ subject, children }: { subject: string; children: ReactNode }): ReactElement {
  const text = useMessages(kitMessages);
  const [open, setOpen] = useState(false);
  const Popover = useRadixIfLoaded(open)?.Popover;
  const button = {
    className: "help-button",
    size: "small",
    icon: CircleHelp,
    label: text.about(subject),
  } as const;
  if (!Popover) return <IconButton {...button} onClick={() => setOpen(true)} />;
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <IconButton {...button} />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="floating help" aria-label={subject} sideOffset={4} collisionPadding={8}>
          <strong>{subject}</strong>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
