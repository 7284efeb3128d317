import type { ReactElement, ReactNode } from "react";
import "./Readouts.css";

export interface Readout {
  label: string;
  value: ReactNode;
  /** Smaller, after the value: a unit or a limit. */
  suffix?: string;
}

/** A row of labelled figures. */
export function Readouts({ items }: { items: readonly Readout[] }): ReactElement {
  return (
    <dl className="readouts">
      {items.map(({ label, value, suffix }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {value} {suffix && <small>{suffix}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
