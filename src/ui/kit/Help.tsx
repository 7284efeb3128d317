import { CircleHelp } from "lucide-react";
import { Popover } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { useMessages } from "../i18n";
import { IconButton } from "./Button";
import { kitMessages } from "./messages";
import "./overlays.css";

/** A question mark that opens an explanation of `subject`. */
export function Help({ subject, children }: { subject: string; children: ReactNode }): ReactElement {
  const text = useMessages(kitMessages);
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton className="help-button" size="small" icon={CircleHelp} label={text.about(subject)} />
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
