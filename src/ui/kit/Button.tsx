import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { classes } from "./classes";
import "./Button.css";

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: "primary" | "secondary" | "ghost" | "danger";
  size?: "small" | "medium" | "large";
  icon?: LucideIcon;
}

export function Button({
  variant = "secondary",
  size = "medium",
  icon: Icon,
  className,
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={classes("button", className)}
      data-variant={variant}
      data-size={size}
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
