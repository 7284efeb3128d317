import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { BUILT_IN_CASES } from "../../../case/built-ins";
import { useLocalize, useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { openBuiltIn } from "../../state/workspace";
import { loadStorage } from "./load";
import { storageMessages } from "./messages";
import { useStorageStatus } from "./status";
import "./storage.css";

type Action = "exportProject" | "exportUnreadable" | "removeUnreadable" | "retrySaving";

function run(action: Action): () => Promise<void> {
  return async () => (await loadStorage())[action]();
}

/** Says what is wrong with storage, for as long as it is wrong or until it is hidden. */
export function StorageNotices({ hideable = true }: { hideable?: boolean }): ReactElement | null {
  const text = useMessages(storageMessages);
  const localize = useLocalize();
  const fault = useStorageStatus((status) => status.fault);
  const unreadable = useStorageStatus((status) => status.unreadable);
  const [hidden, setHidden] = useState<string[]>([]);
  const showsFault = fault && !hidden.includes(fault);
  const showsUnreadable = unreadable.length > 0 && !hidden.includes("unreadable");
  if (!showsFault && !showsUnreadable) return null;

  const hide = (notice: string): ReactElement | false =>
    hideable && (
      <Button size="small" variant="ghost" onClick={() => setHidden([...hidden, notice])}>
        {text.hide}
      </Button>
    );
  return (
    <div className="stack storage-notices">
      {showsFault && (
        <Notice
          tone="warning"
          title={text.faults[fault]}
          actions={
            <>
              <Button size="small" icon={Download} onClick={run("exportProject")}>
                {text.download}
              </Button>
              <Button size="small" onClick={run("retrySaving")}>
                {text.retry}
              </Button>
              {hide(fault)}
            </>
          }
        >
          {text.faultAdvice[fault]} {fault === "blocked" && top !== self && text.framed}
        </Notice>
      )}
      {showsUnreadable && (
        <Notice
          tone="warning"
          title={text.unreadable(unreadable.length)}
          actions={
            <>
              <Button size="small" icon={Download} onClick={run("exportUnreadable")}>
                {text.downloadUnreadable}
              </Button>
              {unreadable.some(({ newer }) => !newer) && (
                <Button size="small" variant="danger" onClick={run("removeUnreadable")}>
                  {text.removeUnreadable}
                </Button>
              )}
              {hide("unreadable")}
            </>
          }
        >
          {localize(unreadable[0].reason)} {text.unreadableAdvice}
        </Notice>
      )}
    </div>
  );
}

/** For a view that has crashed. A reload brings the same case back, so one way out is to leave it. */
export function RecoveryActions({ retry }: { retry(): void }): ReactElement {
  const text = useMessages(storageMessages);
  return (
    <>
      <Button
        onClick={() => {
          openBuiltIn(BUILT_IN_CASES[0]);
          retry();
        }}
      >
        {text.startOver}
      </Button>
      <Button icon={Download} onClick={run("exportProject")}>
        {text.download}
      </Button>
    </>
  );
}
