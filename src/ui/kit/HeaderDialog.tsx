import { type ReactElement, useState } from "react";
import { Button, type IconButtonProps } from "./Button";
import { LazyDialog, type LazyDialogProps } from "./LazyDialog";

export type HeaderDialogProps = IconButtonProps & Pick<LazyDialogProps, "dialog">;

/** A button of the header that opens a dialog. Its label shows only where there is room. */
export function HeaderDialog({ dialog, label, ...button }: HeaderDialogProps): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="ghost"
        className="header-button"
        aria-label={label}
        aria-haspopup="dialog"
        title={label}
        onClick={() => setOpen(true)}
        {...button}
      >
        <span className="header-button-label">{label}</span>
      </Button>
      {open && <LazyDialog title={label} dialog={dialog} onClose={() => setOpen(false)} />}
    </>
  );
}
