import { ChevronDown, type LucideIcon } from "lucide-react";
import { type ComponentProps, type ReactElement, type ReactNode, useId } from "react";
import { classes } from "./classes";
import "./controls.css";

export interface Option<Value extends string> {
  value: Value;
  label: string;
  icon?: LucideIcon;
  disabled?: boolean;
  /** A `Select` lists the options that share this under it. */
  group?: string;
}

export interface ChoiceProps<Value extends string> {
  /** The accessible name; it is not drawn. */
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
}

/** A few options side by side. */
export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
  size,
}: ChoiceProps<Value> & { size?: "small" }): ReactElement {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label} data-size={size}>
      {options.map(({ icon: Icon, ...option }) => (
        <label key={option.value} data-checked={option.value === value} data-disabled={option.disabled}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            disabled={option.disabled}
            onChange={() => onChange(option.value)}
          />
          {Icon && <Icon aria-hidden />}
          {option.label}
        </label>
      ))}
    </div>
  );
}

export type SelectProps<Value extends string> = ChoiceProps<Value> &
  Omit<ComponentProps<"select">, "value" | "onChange">;

export function Select<Value extends string>({
  label,
  options,
  onChange,
  className,
  ...rest
}: SelectProps<Value>): ReactElement {
  const groups = [...new Set(options.map(({ group }) => group))];
  const optionsOf = (group?: string): ReactElement[] =>
    options
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value} disabled={option.disabled}>
          {option.label}
        </option>
      ));
  return (
    <span className={classes("select", className)}>
      <select
        className="input"
        aria-label={label}
        onChange={(event) => onChange(event.target.value as Value)}
        {...rest}
      >
        {groups.flatMap((group) =>
          group === undefined ? (
            optionsOf()
          ) : (
            <optgroup key={group} label={group}>
              {optionsOf(group)}
            </optgroup>
          ),
        )}
      </select>
      <ChevronDown aria-hidden />
    </span>
  );
}

export interface SwitchProps extends Omit<ComponentProps<"input">, "onChange" | "children"> {
  checked: boolean;
  onChange(checked: boolean): void;
  /** Drawn beside the switch. Without it, name the switch by `id` or `aria-label`. */
  label?: ReactNode;
}

export function Switch({ label, checked, onChange, ...rest }: SwitchProps): ReactElement {
  const control = (
    <input
      className="switch"
      type="checkbox"
      role="switch"
      checked={checked}
      aria-checked={checked}
      onChange={(event) => onChange(event.target.checked)}
      {...rest}
    />
  );
  if (!label) return control;
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: `control` is the input.
    <label className="switch-label">
      {control}
      {label}
    </label>
  );
}
