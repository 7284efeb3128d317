import { type ReactElement, type ReactNode, useId } from "react";
import { useMessages } from "../../i18n";
import { Button, Dialog } from "../../kit";
import { networkMessages } from "./messages";

export interface FormDialogProps {
  title: string;
  description: string;
  /** The label of the button that applies the form. */
  action: string;
  /** Called once every field is valid. Returns whether the dialog may close. */
  onApply(): boolean;
  onClose(): void;
  children: ReactNode;
}

export function FormDialog({ action, onApply, onClose, children, ...texts }: FormDialogProps): ReactElement {
  const text = useMessages(networkMessages);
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
          if (onApply()) onClose();
        }}
      >
        {children}
      </form>
    </Dialog>
  );
}
