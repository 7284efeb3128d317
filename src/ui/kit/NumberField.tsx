import type { ComponentProps, ReactElement } from "react";
import type { Quantity } from "../../formats/typed-numbers";
import { useFormat, useMessages } from "../i18n";
import { classes } from "./classes";
import { type EntryReading, useEntry } from "./entries";
import { FieldError } from "./FieldError";
import { kitMessages } from "./messages";
import { useNumberReader } from "./useNumberReader";
import "./controls.css";

export interface NumberFieldProps
  extends Omit<ComponentProps<"input">, "value" | "onChange" | "ref" | "onBlur" | "onKeyDown">,
    Quantity {
  /** The accessible name, and the subject of an error. It is not drawn. */
  label: string;
  value: number | null;
  /** Gets valid values, or the one from before a refused entry. `null` is an empty field, and needs `optional`. */
  onChange(value: number | null): void;
  /** What is wrong, as the rest of a sentence that starts with the label. Unreadable text arrives as NaN. */
  validate?(value: number): string | undefined;
  optional?: boolean;
  integer?: boolean;
}

/** Takes a decimal comma or point, and the field's unit. `useEntry` says what becomes of other text. */
export function NumberField({
  label,
  value,
  onChange,
  validate,
  optional,
  integer,
  unit,
  measures,
  className,
  ...rest
}: NumberFieldProps): ReactElement {
  const format = useFormat();
  const { notANumber } = useMessages(kitMessages);
  const readNumber = useNumberReader();

  function read(text: string): EntryReading<number | null> {
    if (optional && text.trim() === "") return { value: null };
    const { value: parsed, question } = readNumber(text, integer ? "whole" : "any", { unit, measures });
    const wrong = question ?? validate?.(parsed) ?? (Number.isFinite(parsed) ? undefined : notANumber);
    return wrong ? { error: `${label} ${wrong}.` } : { value: parsed };
  }

  const printed = value === null ? "" : format.editable(value);
  const { input, error } = useEntry({ value, printed, read, onChange });
  return (
    <>
      <span className={classes("number-field", className)}>
        <input
          className="input"
          inputMode={integer ? "numeric" : "decimal"}
          aria-label={label}
          {...input}
          {...rest}
        />
        {unit && <span className="number-unit">{unit}</span>}
      </span>
      <FieldError {...error} />
    </>
  );
}
