/** The user's algorithms as a kind of stored work. */
import { InputError } from "../../../case/localized";
import { algorithmSchema, readShape } from "../../../formats/project/schema";
import { ALGORITHMS, readOwnAlgorithm } from "../../../search/parameters";
import { type AlgorithmRecord, askToRun, mayRun, openEditor, useAlgorithms } from "../../state/algorithms";
import { newId } from "../../state/ids";
import { chooseOwn } from "../../state/workspace";
import { freeName, renamed, withName } from "../algorithms/code-name";
import type { Voice } from "../runs/differences";
import { deleteAlgorithm, saveAlgorithm } from "../runs/own-algorithms";
import type { Row } from "./row";

export function readAlgorithmRecord(value: unknown): AlgorithmRecord {
  const record = readShape(algorithmSchema, value);
  const own = readOwnAlgorithm(record.own);
  if (own.source !== undefined) return { ...record, own };
  throw new InputError({ en: "Its code is missing.", pt: "Falta o seu código." });
}

/** Code from a file is shown, and is not allowed until the user says so. */
export function mergeAlgorithm({ savedAt, own: given }: AlgorithmRecord): boolean {
  const codeOf = ({ source = "" }): string => withName(source, "");
  const stemOf = (name: string): string => name.replace(/ \d+$/, "");
  const isHere = useAlgorithms
    .getState()
    .records.some(({ own }) => codeOf(own) === codeOf(given) && stemOf(own.name) === stemOf(given.name));
  if (isHere) return false;
  const name = freeName(given.name);
  const own = name === given.name ? given : renamed(given, name);
  useAlgorithms.put([{ id: newId(), savedAt, own, allowed: mayRun(own) }]);
  void askToRun([own]);
  return true;
}

export function algorithmRow({ id, savedAt, own, allowed }: AlgorithmRecord, { language }: Voice): Row {
  return {
    name: own.name,
    details: allowed
      ? []
      : [{ en: "not yet allowed to run", pt: "ainda sem permissão para executar" }[language]],
    time: savedAt,
    open: () => void openEditor({ own, onSaved: chooseOwn }),
    rename(name) {
      const isOurs = (ALGORITHMS as readonly string[]).includes(name);
      saveAlgorithm(renamed(own, freeName(isOurs ? `${name} 2` : name)), id, allowed);
    },
    remove: () => deleteAlgorithm(id),
  };
}
