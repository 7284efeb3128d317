import type { ReactElement } from "react";
import { STUDY_LIMITS } from "../../../../study/spec";
import { useMessages } from "../../../i18n";
import { setupMessages } from "./messages";

export function NameField({
  value,
  onChange,
}: {
  value: string;
  onChange(name: string): void;
}): ReactElement {
  const text = useMessages(setupMessages);
  return (
    <label className="setup-field">
      {text.name}
      <input
        className="input"
        value={value}
        maxLength={STUDY_LIMITS.nameLength}
        placeholder={text.optional}
        autoComplete="off"
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}
