import { Download, MonitorDown } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useMessages } from "../../i18n";
import { Button, Dialog, Notice, type Tone } from "../../kit";
import { downloadFile } from "../export/download";
import { offlineMessages } from "./messages";
import { install, type Offline, useOffline } from "./offline";
import { SINGLE_FILE } from "./protocol";
import "./offline.css";

const COPY_TONES: Record<Offline["copy"], Tone> = {
  saving: "neutral",
  saved: "success",
  failed: "warning",
  unavailable: "warning",
};

/** Not a plain link, which would save the host's error page under the file's name. */
async function downloadSingleFile(): Promise<void> {
  const response = await fetch(SINGLE_FILE, { cache: "no-cache" });
  const page = await response.text();
  if (!response.ok || !page.includes("worker-src blob:")) throw new Error(`No ${SINGLE_FILE}`);
  downloadFile(SINGLE_FILE, page, "text/html");
}

function OfflineOptions(): ReactElement {
  const text = useMessages(offlineMessages);
  const { copy, hasUpdate, installPrompt } = useOffline();
  const [download, setDownload] = useState<"idle" | "busy" | "failed">("idle");
  const startDownload = (): void => {
    if (download === "busy") return;
    setDownload("busy");
    downloadSingleFile().then(
      () => setDownload("idle"),
      () => setDownload("failed"),
    );
  };
  return (
    <div className="offline-options">
      <Notice tone={COPY_TONES[copy]}>{text.copy[copy]}</Notice>
      {hasUpdate && (
        <Notice tone="accent" actions={<Button onClick={() => location.reload()}>{text.reload}</Button>}>
          {text.updateReady}
        </Notice>
      )}
      {copy !== "unavailable" && !matchMedia("(display-mode: standalone)").matches && (
        <section>
          <h3>{text.installTitle}</h3>
          <p className="muted">
            {text.installText} {!installPrompt && text.installByMenu}
          </p>
          {installPrompt && (
            <Button icon={MonitorDown} onClick={install}>
              {text.install}
            </Button>
          )}
        </section>
      )}
      <section>
        <h3>{text.fileTitle}</h3>
        <p className="muted">{text.fileText}</p>
        <Button icon={Download} aria-disabled={download === "busy"} onClick={startDownload}>
          {text.download}
        </Button>
      </section>
      {download === "failed" && <Notice tone="danger">{text.downloadFailed}</Notice>}
    </div>
  );
}

export default function OfflineDialog({ onClose }: { onClose(): void }): ReactElement {
  const text = useMessages(offlineMessages);
  return (
    <Dialog open onOpenChange={onClose} title={text.title} description={text.description}>
      <OfflineOptions />
    </Dialog>
  );
}
