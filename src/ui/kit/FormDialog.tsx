import { type ReactElement, type ReactNode, useId } from "react";
import { useMessages } from "../i18n";
import { Button } from "./Button";
import { Dialog } from "./Dialog";
import { kitMessages } from "./messages";

export interface FormDialogProps {
  title: string;
  description?: string;
  /** The label of the button that applies the form. */
  action: string;
  /** Called once every field is valid. With `false` the dialog stays open. */
  onApply(): unknown;
  onClose(): void;
  children: ReactNode;
}

export function FormDialog({ action, onApply, onClose, children, ...texts }: FormDialogProps): ReactElement {
  const text = useMessages(kitMessages);
  const id = useId();
  return (
    <Dialog
      open
      onOpenChange={onClose}
      {...texts}
      footer={
        <>
          <Button onClick={onClose}>{text.cancel}</Button>
          <Button needsEntries variant="primary" type="submit" form={id}>
            {action}
          </Button>
        </>
      }
    >
      <form
        id={id}
        className="stack"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          if (onApply() !== false) onClose();
        }}
      >
        {children}
      </form>
    </Dialog>
  );
}
