import type { ComponentProps, ReactElement } from "react";
import { classes } from "./classes";
import "./DataTable.css";

/** A table that scrolls under its heading. Give number cells the class `numeric`, and a chosen row `data-selected`. */
export function DataTable({
  label,
  className,
  ...rest
}: ComponentProps<"table"> & { label: string }): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <div className="data-table-scroll" tabIndex={0}>
      <table className={classes("data-table", className)} aria-label={label} {...rest} />
    </div>
  );
}
