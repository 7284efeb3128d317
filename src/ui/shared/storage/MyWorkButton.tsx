import { FolderOpen, FolderX } from "lucide-react";
import { lazy, type ReactElement } from "react";
import { useMessages } from "../../i18n";
import { HeaderDialog } from "../../kit/HeaderDialog";
import { storageMessages } from "./messages";
import { saveState, useStorageStatus } from "./status";

const MyWorkDialog = lazy(() => import("./MyWorkDialog"));

export function MyWorkButton(): ReactElement {
  const text = useMessages(storageMessages);
  const state = useStorageStatus(saveState);
  const icon = state === "failed" ? FolderX : FolderOpen;
  return <HeaderDialog icon={icon} label={text.myWork} data-storage={state} dialog={MyWorkDialog} />;
}
