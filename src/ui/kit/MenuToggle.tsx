import { Square, SquareCheck } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useRadix } from "./useRadix";

export interface MenuToggleProps {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
}

/** An option for the items of a `Menu`. Changing it leaves the menu open. */
export function MenuToggle({ checked, onChange, children }: MenuToggleProps): ReactElement {
  const Radix = useRadix().DropdownMenu;
  const Icon = checked ? SquareCheck : Square;
  return (
    <Radix.CheckboxItem
      className="menu-item"
      checked={checked}
      onCheckedChange={onChange}
      onSelect={(event) => event.preventDefault()}
    >
      <Icon aria-hidden />
      {children}
    </Radix.CheckboxItem>
  );
}
