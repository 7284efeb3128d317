import type { ReactElement } from "react";
import { type AlgorithmName, type OwnAlgorithm, SEARCH_PARAMETERS } from "../../../search/parameters";
import { useLocalize, useMessages } from "../../i18n";
import { type Option, Select } from "../../kit";
import { openEditor, recordOfCode, useAlgorithms } from "../../state/algorithms";
import { algorithmMessages } from "./messages";

export interface AlgorithmSelectProps {
  id?: string;
  value: AlgorithmName | OwnAlgorithm;
  onChange(algorithm: AlgorithmName): void;
  /** Without it, only ours are offered. */
  onOwn?(own: OwnAlgorithm): void;
}

/** Ours, the user's, and the way to the editor. */
export function AlgorithmSelect({ id, value, onChange, onOwn }: AlgorithmSelectProps): ReactElement {
  const localize = useLocalize();
  const text = useMessages(algorithmMessages);
  const records = useAlgorithms((algorithms) => algorithms.records);
  const { label, choices } = SEARCH_PARAMETERS.algorithm;
  const own = typeof value === "string" ? undefined : value;
  const saved = own && recordOfCode(own);

  const entries: (Option<string> & { choose?(): void })[] = choices.map((choice) => ({
    value: choice.value,
    label: localize(choice.label),
    choose: () => onChange(choice.value),
  }));
  if (onOwn) {
    const edit = (edited?: OwnAlgorithm) => () => void openEditor({ own: edited, onSaved: onOwn });
    const yours = [
      ...records.map((one) => ({
        value: `own-${one.id}`,
        label: one.own.name,
        choose: () => onOwn(one.own),
      })),
      ...(own && !saved ? [{ value: "own-unsaved", label: text.unsaved(own.label ?? own.name) }] : []),
      ...(own?.source === undefined ? [] : [{ value: "edit", label: text.editCode, choose: edit(own) }]),
      { value: "write", label: text.write, choose: edit() },
    ];
    entries.push(...yours.map((entry) => ({ ...entry, group: text.yours })));
  }
  return (
    <Select
      id={id}
      label={localize(label)}
      value={own ? `own-${saved?.id ?? "unsaved"}` : String(value)}
      options={entries}
      onChange={(chosen) => entries.find((entry) => entry.value === chosen)?.choose?.()}
    />
  );
}
