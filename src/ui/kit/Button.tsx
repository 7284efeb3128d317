import type { LucideIcon } from "lucide-react";
import type { ComponentProps, MouseEvent, ReactElement } from "react";
import { classes } from "./classes";
import { isBlockedByEntry } from "./entries";
import "./Button.css";

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: "primary" | "secondary" | "ghost" | "danger";
  size?: "small" | "medium" | "large";
  icon?: LucideIcon;
  /** It acts on what is typed, so a refused entry blocks it. */
  needsEntries?: boolean;
  /** A click changes what it does, as Run becomes Pause, so the second of a double click is ignored. */
  toggles?: boolean;
}

/** In a sandboxed frame without `allow-forms` the browser would send no `submit` event. */
function submit(event: MouseEvent<HTMLButtonElement>): void {
  const { form } = event.currentTarget;
  event.preventDefault();
  if (form?.noValidate || form?.reportValidity())
    form.dispatchEvent(new Event("submit", { bubbles: true, cancelable: true }));
}

export function Button({
  variant = "secondary",
  size = "medium",
  icon: Icon,
  className,
  children,
  needsEntries,
  toggles,
  onClick,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={classes("button", className)}
      data-variant={variant}
      data-size={size}
      onClick={(event) => {
        if ((toggles && event.detail > 1) || (needsEntries && isBlockedByEntry())) event.preventDefault();
        else if (rest.type === "submit") submit(event);
        else onClick?.(event);
      }}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export interface IconButtonProps extends Omit<ButtonProps, "children"> {
  icon: LucideIcon;
  /** The accessible name and the tooltip. */
  label: string;
}

export function IconButton({ label, className, ...rest }: IconButtonProps): ReactElement {
  return (
    <Button
      variant="ghost"
      className={classes("icon-button", className)}
      aria-label={label}
      title={label}
      {...rest}
    />
  );
}
