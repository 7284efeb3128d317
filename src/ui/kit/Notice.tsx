import { CircleAlert, CircleCheck, Info, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useMessages } from "../i18n";
import { kitMessages } from "./messages";
import "./Notice.css";

export type Tone = "neutral" | "accent" | "success" | "warning" | "danger";

export const TONE_ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

export interface NoticeProps {
  tone?: Tone;
  title?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A message in the flow of the page. A `danger` one is an alert. Line breaks in its text are kept. */
export function Notice({ tone = "neutral", title, actions, children }: NoticeProps): ReactElement {
  const Icon = TONE_ICONS[tone];
  return (
    <div className="notice" data-tone={tone} role={tone === "danger" ? "alert" : "status"}>
      <Icon aria-hidden />
      <div className="notice-content">
        <div className="notice-text">
          {title && <strong className="notice-title">{title}</strong>}
          {children}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
    </div>
  );
}

export function Badge({
  tone = "neutral",
  icon: Icon,
  children,
}: {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}): ReactElement {
  return (
    <span className="badge" data-tone={tone}>
      {Icon && <Icon aria-hidden />}
      {children}
    </span>
  );
}

/** Fills its parent while something loads. */
export function Loading(): ReactElement {
  const text = useMessages(kitMessages);
  return (
    <div className="placeholder" role="status">
      <LoaderCircle className="spinning" aria-hidden />
      <span className="visually-hidden">{text.loading}</span>
    </div>
  );
}

/** Fills its parent while there is nothing to show yet. */
export function EmptyState({
  icon: Icon,
  children,
}: {
  icon: LucideIcon;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="placeholder">
      <Icon aria-hidden />
      <p>{children}</p>
    </div>
  );
}
