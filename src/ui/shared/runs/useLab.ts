import { type RefObject, useCallback, useRef, useState } from "react";
import { checkCase } from "../../../case/validate";
import { useWorkspace } from "../../state/workspace";

export interface LabControls {
  root: RefObject<HTMLDivElement | null>;
  settingsOpen: boolean;
  setSettingsOpen(open: boolean): void;
  closeSettings(): void;
  /** If the open case has a fault, the focus goes there instead. */
  mayStart(): boolean;
}

/** For a view that starts work on the open problem. */
export function useLab(): LabControls {
  const root = useRef<HTMLDivElement>(null);
  const [settingsOpen, setSettingsOpen] = useState(false);
  const closeSettings = useCallback(() => {
    setSettingsOpen(false);
    root.current?.querySelector<HTMLElement>(".settings-toggle")?.focus();
  }, []);
  const mayStart = useCallback(() => {
    if (checkCase(useWorkspace.getState().network).length === 0) return true;
    root.current?.querySelector<HTMLElement>("[role=alert] button")?.focus();
    return false;
  }, []);
  return { root, settingsOpen, setSettingsOpen, closeSettings, mayStart };
}
