/** Which files of a folder make the case. Folders also hold notes, licences, models and old copies. */
import { InputError } from "../case/localized";
import { LIMITS } from "../case/model";
import type { ImportFile, ImportOptions, ImportResult } from "./import-types";
import { MAX_FILES } from "./limits";
import { listOf } from "./report";

const USUAL = /\.(csv|tsv|tab|txt|xlsx|xlsm|json|m)$/i;
/** Beside files of the usual kinds, these are as often a copy or a note as a part of the case. */
const SPARE = /\.(dat|mod|run|gms|inc|md|xls|xlsb|f?ods)$/i;
/** Taken only so that the import can name them. */
const FOREIGN = /\.(rawx?|sav|pwf|cdf|nc|h5|hdf5|p|pkl|pickle|mat)$/i;
/** Hidden files, Excel's `~$` lock files, and the prose that comes with a download. */
const NO_DATA =
  /^(\.|~\$)|^(read_?me|leia_?-?me|l[eé]eme|licen[cs]e|licen[cç]i?a|copying|changelog)\b.*\.(md|txt)$/i;
/** PyPSA's folder may be past every limit; its `network.csv` is enough to name it. */
const PYPSA_FILES = ["network.csv", "snapshots.csv", "buses.csv"];

export function mayHoldCase(name: string): boolean {
  return [USUAL, SPARE, FOREIGN].some((kind) => kind.test(name)) && !NO_DATA.test(name);
}

/** Of the files that `mayHoldCase`, those to read. */
export function caseFilesAmong<File extends { name: string; size: number }>(
  files: readonly File[],
): { file: File; spare: boolean }[] {
  const named = (kind: RegExp): File[] => files.filter(({ name }) => kind.test(name));
  const needed = (chosen: File[]): { file: File; spare: boolean }[] =>
    chosen.map((file) => ({ file, spare: false }));
  if (PYPSA_FILES.every((wanted) => files.some(({ name }) => name === wanted))) {
    return needed(named(/^network\.csv$/));
  }
  const [usual, spare] = [named(USUAL), named(SPARE)];
  if (usual.length === 0) return needed(spare.length > 0 ? spare : named(FOREIGN).slice(0, 1));
  const all = [...usual, ...spare];
  const fits =
    all.length <= MAX_FILES && all.reduce((total, { size }) => total + size, 0) <= LIMITS.fileBytes;
  return [...needed(usual), ...(fits ? spare.map((file) => ({ file, spare: true })) : [])];
}

/** Spare files are read only if the others are not a whole case. */
export async function importSparingly<Draft extends { result?: ImportResult }>(
  importer: (files: readonly ImportFile[], options: ImportOptions) => Promise<Draft>,
  files: readonly ImportFile[],
  options: ImportOptions,
): Promise<Draft> {
  const [needed, spare] = [files.filter((file) => !file.spare), files.filter((file) => file.spare)];
  if (spare.length === 0) return importer(files, options);
  const draft = await importer(needed, { ...options, current: undefined }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (!draft?.result) return importer(files, options);
  const names = listOf(spare.map(({ name }) => name));
  const { notices } = draft.result.report;
  notices.splice(notices.filter(({ severity }) => severity === "assumption").length, 0, {
    severity: "warning",
    text: {
      en: `The folder's other files are a whole case, so these were not read: ${names}.`,
      pt: `Os outros arquivos da pasta são um caso completo, então estes não foram lidos: ${names}.`,
    },
  });
  return draft;
}
