import { type ReactElement, useId } from "react";
import { NumberField, type NumberFieldProps } from "./NumberField";
import "./LabelledNumber.css";

export function LabelledNumber({ help, ...field }: NumberFieldProps & { help?: string }): ReactElement {
  const id = useId();
  return (
    <div className="case-field">
      <label htmlFor={id}>{field.label}</label>
      <NumberField id={id} {...field} />
      {help && <small className="muted">{help}</small>}
    </div>
  );
}
