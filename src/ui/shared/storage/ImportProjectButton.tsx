import { Upload } from "lucide-react";
import { type ReactElement, useRef } from "react";
import { useMessages } from "../../i18n";
import { Button } from "../../kit";
import { importProjectFile } from "./load";
import { storageMessages } from "./messages";

export function ImportProjectButton({
  label,
  onImported,
}: {
  label?: string;
  onImported?(): void;
}): ReactElement {
  const text = useMessages(storageMessages);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={Upload} onClick={() => picker.current?.click()}>
        {label ?? text.importProject}
      </Button>
      <input
        ref={picker}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={async ({ target }) => {
          for (const file of [...(target.files ?? [])]) await importProjectFile(file);
          // The same file may be chosen again.
          target.value = "";
          onImported?.();
        }}
      />
    </>
  );
}
