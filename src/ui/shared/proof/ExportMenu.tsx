import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { describeError } from "../../../case/localized";
import type { Problem } from "../../../case/problem";
import { caseTitle } from "../../../case/titles";
import { MODEL_FORMATS, type ModelFormat } from "../../../exact/proof";
import { safeFileName } from "../../../formats/file-name";
import { browserPlatform } from "../../../sandbox/platform";
import { WorkerPool } from "../../../workers/pool";
import { useLanguage, useMessages } from "../../i18n";
import { Button, Menu, MenuItem, showToast } from "../../kit";
import { downloadFile } from "../export/download";
import { exactMessages } from "./messages";

export function ExportMenu({ network, model }: Problem): ReactElement {
  const text = useMessages(exactMessages);
  const language = useLanguage();
  const [isWriting, setWriting] = useState(false);

  async function save(format: ModelFormat): Promise<void> {
    // A worker of its own: the proof's may be busy, and only ending one frees a large model's memory.
    const pool = new WorkerPool(browserPlatform, 1);
    setWriting(true);
    try {
      const file = await pool.run((worker) => worker.exportModel(network, model, format));
      downloadFile(safeFileName(caseTitle(network, language), format), file, "application/octet-stream");
    } catch (error) {
      showToast({ tone: "danger", text: describeError(error) });
    } finally {
      pool.dispose();
      setWriting(false);
    }
  }

  return (
    <Menu
      needsEntries
      trigger={
        <Button className="proof-export" variant="ghost" size="small" icon={Download}>
          {isWriting ? text.exporting : text.export}
        </Button>
      }
    >
      {MODEL_FORMATS.map((format) => (
        <MenuItem key={format} disabled={isWriting} onSelect={() => save(format)}>
          {text.formats[format]}
        </MenuItem>
      ))}
    </Menu>
  );
}
