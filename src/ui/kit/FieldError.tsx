import type { ReactElement } from "react";
import "./controls.css";

export function FieldError({ id, text }: { id?: string; text?: string }): ReactElement | null {
  if (!text) return null;
  return (
    <span className="field-error" id={id} role="alert">
      {text}
    </span>
  );
}
