import type { ReactElement, ReactNode } from "react";
import type { ChoiceProps } from "./choices";
import { useRadix } from "./useRadix";
import "./controls.css";

export interface TabsProps<Value extends string> extends ChoiceProps<Value> {
  /** Controls at the end of the tabs' line. */
  actions?: ReactNode;
  /** The content of the chosen tab. */
  children: ReactNode;
}

export function Tabs<Value extends string>({
  label,
  value,
  options,
  onChange,
  actions,
  children,
}: TabsProps<Value>): ReactElement {
  const Radix = useRadix().Tabs;
  return (
    <Radix.Root className="tabs" value={value} onValueChange={(chosen) => onChange(chosen as Value)}>
      <div className="tabs-bar">
        <Radix.List className="tabs-list" aria-label={label}>
          {options.map(({ icon: Icon, ...option }) => (
            <Radix.Trigger key={option.value} className="tab" value={option.value} disabled={option.disabled}>
              {Icon && <Icon aria-hidden />}
              {option.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      <Radix.Content className="tabs-panel" value={value}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
