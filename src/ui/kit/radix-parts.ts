export { Dialog, DropdownMenu, Popover, Tabs } from "radix-ui";
