import { Check, ChevronDown } from "lucide-react";
import { type ReactElement, useId } from "react";
import type { ChoiceParameter } from "../../search/parameters";
import { useLocalize } from "../i18n";
import { Menu } from "./Menu";
import { useRadixIfLoaded } from "./useRadix";
import "./controls.css";

export interface ExplainedChoiceProps<Value extends string> {
  parameter: ChoiceParameter;
  value: Value;
  id?: string;
  disabled?: boolean;
  onChange(value: Value): void;
}

/** A select whose options each say in a line what they mean, or if marked `disabled`, why they are not offered. */
export function ExplainedChoice<Value extends string>({
  parameter,
  value,
  onChange,
  ...button
}: ExplainedChoiceProps<Value>): ReactElement {
  const localize = useLocalize();
  const id = useId();
  const Radix = useRadixIfLoaded(false)?.DropdownMenu;
  const label = localize(parameter.label);
  const chosen = parameter.choices.find((choice) => choice.value === value);
  const shown = chosen ? localize(chosen.label) : value;
  return (
    <Menu
      align="start"
      trigger={
        <button
          type="button"
          className="input explained-choice"
          aria-label={`${label}: ${shown}`}
          {...button}
        >
          {shown}
          <ChevronDown aria-hidden />
        </button>
      }
    >
      {Radix && (
        <Radix.RadioGroup aria-label={label} value={value} onValueChange={(next) => onChange(next as Value)}>
          {parameter.choices.map((choice) => (
            <Radix.RadioItem
              key={choice.value}
              className="menu-item explained-option"
              value={choice.value}
              disabled={"disabled" in choice}
              aria-label={localize(choice.label)}
              aria-describedby={id + choice.value}
            >
              <span>
                <b>{localize(choice.label)}</b>
                <small id={id + choice.value}>{localize(choice.help)}</small>
              </span>
              <Radix.ItemIndicator className="menu-tick">
                <Check aria-hidden />
              </Radix.ItemIndicator>
            </Radix.RadioItem>
          ))}
        </Radix.RadioGroup>
      )}
    </Menu>
  );
}
