import { type FormEvent, type ReactElement, type ReactNode, useId } from "react";
import { useMessages } from "../../../i18n";
import { Button, Dialog } from "../../../kit";
import { setupMessages } from "./messages";

export interface FormDialogProps {
  title: string;
  description?: string;
  action: string;
  /** Called only when every field is valid. */
  onSubmit(): void;
  onClose(): void;
  children: ReactNode;
}

export function FormDialog({
  action,
  onSubmit,
  onClose,
  children,
  ...heading
}: FormDialogProps): ReactElement {
  const formId = useId();
  const text = useMessages(setupMessages);

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    onSubmit();
    onClose();
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      {...heading}
      footer={
        <>
          <Button onClick={onClose}>{text.cancel}</Button>
          <Button needsEntries type="submit" form={formId} variant="primary">
            {action}
          </Button>
        </>
      }
    >
      <form id={formId} className="stack" noValidate onSubmit={submit}>
        {children}
      </form>
    </Dialog>
  );
}
