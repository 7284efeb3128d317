import { Check, type LucideIcon } from "lucide-react";
import { type ComponentProps, cloneElement, type ReactElement, type ReactNode, useState } from "react";
import type { ChoiceProps } from "./choices";
import { isBlockedByEntry } from "./entries";
import { useRadix, useRadixIfLoaded } from "./useRadix";
import "./overlays.css";

export interface MenuProps {
  /** A `Button` or an `IconButton`. */
  trigger: ReactElement<ComponentProps<"button">>;
  align?: "start" | "end";
  /** As a `Button`'s. */
  needsEntries?: boolean;
  children: ReactNode;
}

export function Menu({ trigger, align = "end", needsEntries, children }: MenuProps): ReactElement {
  const [open, setOpen] = useState(false);
  const change = (opens: boolean): void => setOpen(opens && !(needsEntries && isBlockedByEntry()));
  const Radix = useRadixIfLoaded(open)?.DropdownMenu;
  // A press that comes early opens the menu as soon as it can be drawn.
  if (!Radix)
    return cloneElement(trigger, {
      "aria-haspopup": "menu",
      onPointerDown: () => change(true),
      onClick: () => change(true),
    });
  return (
    <Radix.Root modal={false} open={open} onOpenChange={change}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="floating menu" align={align} sideOffset={6} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export interface MenuItemProps {
  opensDialog?: boolean;
  icon?: LucideIcon;
  disabled?: boolean;
  onSelect(): void;
  children: ReactNode;
}

/** A dialog gives the focus back to where it was, and the item will be gone by then. */
function focusTrigger({ target }: Event): void {
  const menu = (target as Element).closest("[role=menu]");
  document.getElementById(menu?.getAttribute("aria-labelledby") ?? "")?.focus();
}

export function MenuItem({
  icon: Icon,
  opensDialog,
  onSelect,
  children,
  ...rest
}: MenuItemProps): ReactElement {
  const Radix = useRadix().DropdownMenu;
  return (
    <Radix.Item
      className="menu-item"
      onSelect={(event) => {
        if (opensDialog) focusTrigger(event);
        onSelect();
      }}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </Radix.Item>
  );
}

/** An item with a tick of its own. The menu stays open, for the next. */
export function MenuCheck({
  children,
  ...rest
}: {
  checked: boolean;
  disabled?: boolean;
  onCheckedChange(checked: boolean): void;
  children: ReactNode;
}): ReactElement {
  const Radix = useRadix().DropdownMenu;
  return (
    <Radix.CheckboxItem className="menu-item" onSelect={(event) => event.preventDefault()} {...rest}>
      {children}
      <Radix.ItemIndicator className="menu-tick">
        <Check aria-hidden />
      </Radix.ItemIndicator>
    </Radix.CheckboxItem>
  );
}

export function MenuSeparator(): ReactElement {
  const Radix = useRadix().DropdownMenu;
  return <Radix.Separator className="menu-separator" />;
}

/** A titled group of items, of which one is ticked. */
export function MenuChoice<Value extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  const Radix = useRadix().DropdownMenu;
  return (
    <Radix.RadioGroup aria-label={label} value={value} onValueChange={(chosen) => onChange(chosen as Value)}>
      <Radix.Label className="menu-label">{label}</Radix.Label>
      {options.map(({ icon: Icon, ...option }) => (
        <Radix.RadioItem
          key={option.value}
          className="menu-item"
          value={option.value}
          disabled={option.disabled}
        >
          {Icon && <Icon aria-hidden />}
          {option.label}
          <Radix.ItemIndicator className="menu-tick">
            <Check aria-hidden />
          </Radix.ItemIndicator>
        </Radix.RadioItem>
      ))}
    </Radix.RadioGroup>
  );
}
