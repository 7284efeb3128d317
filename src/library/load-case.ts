import { withTypicalAcData } from "../case/ac-data";
import { findBuiltIn } from "../case/built-ins";
import type { Case } from "../case/model";
import { importFiles } from "../formats/import";
import {
  BRANCHES_KEPT,
  DECIMAL_MARKS,
  EMERGENCY_RATINGS,
  type ImportFile,
  type ImportOptions,
  type Notice,
} from "../formats/import-types";
import { assertImportSize } from "../formats/limits";
import type { ParameterRule, ParameterRules } from "../search/parameters";
import { copyOfCase, describeIgnored } from "./given-case";
import { readPath } from "./host";
import { assertKnownOptions, checkedOption, refuseOption } from "./options";

/** A browser's `File` is one. */
interface NamedBlob {
  name: string;
  size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

type CaseFile = NamedBlob | ImportFile;

/** A built-in name, the path of a file or folder (in Node), a case object, or one or several files. */
export type CaseSource = string | Case | CaseFile | readonly CaseFile[];

export interface LoadOptions extends Omit<ImportOptions, "current" | "answers" | "remembered"> {
  /** Supplies the tables that the files lack. */
  base?: Case;
  /** Assumes typical reactive loads and limits where the case has none, and says so among its assumptions. */
  typicalAc?: boolean;
  /** Called for each thing that the import assumed, left out or changed. */
  onNotice?(notice: Notice): void;
}

function choiceOf(values: readonly string[]): ParameterRule {
  return { kind: "choice", choices: values.map((value) => ({ value })), default: values[0] };
}

/** Only checked: an option that is not given stays open, for the files to settle. */
const IMPORT_RULES: ParameterRules = {
  decimal: choiceOf(DECIMAL_MARKS),
  emergencyRating: choiceOf(EMERGENCY_RATINGS),
  keepCandidates: { kind: "switch", default: false },
  keepUnits: { kind: "switch", default: false },
  keepBranches: choiceOf(BRANCHES_KEPT),
  typicalAc: { kind: "switch", default: false },
};

function isFile(value: unknown): value is CaseFile {
  const { name, bytes, arrayBuffer } = Object(value);
  return typeof name === "string" && (bytes === Object(bytes) || typeof arrayBuffer === "function");
}

async function bytesOf(files: readonly CaseFile[]): Promise<ImportFile[]> {
  assertImportSize(
    files.map((file) => ({ name: file.name, size: "size" in file ? file.size : file.bytes.length })),
  );
  return Promise.all(
    files.map(async (file) =>
      "arrayBuffer" in file
        ? { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
        : { ...file, bytes: new Uint8Array(file.bytes) },
    ),
  );
}

/** A valid case, which is the caller's own to change. */
export async function loadCase(source: CaseSource, options: LoadOptions = {}): Promise<Case> {
  assertKnownOptions(options, [
    ...Object.keys(IMPORT_RULES),
    "name",
    "base",
    "column",
    "table",
    "period",
    "onNotice",
  ]);
  for (const key of ["column", "table", "period"] as const) {
    const answers: unknown = options[key] ?? [];
    if (!Array.isArray(answers) || answers.some((answer) => typeof answer !== "string"))
      refuseOption(key, "must be a list of texts", "deve ser uma lista de textos");
  }
  for (const [key, rule] of Object.entries(IMPORT_RULES)) {
    const value = options[key as keyof LoadOptions];
    if (value !== undefined) checkedOption(key, rule, value);
  }
  const { typicalAc, ...others } = options;
  const network = await readSource(source, others);
  if (!typicalAc) return network;
  const filled = withTypicalAcData(network);
  for (const text of filled.assumptions?.slice(network.assumptions?.length) ?? [])
    options.onNotice?.({ severity: "assumption", text });
  return filled;
}

async function readSource(source: CaseSource, options: LoadOptions): Promise<Case> {
  const { onNotice, base, ...importOptions } = options;
  const current = base && copyOfCase(base);
  if (base) describeIgnored(base);
  if (typeof (options.name ?? "") !== "string") refuseOption("name", "must be text", "deve ser um texto");
  const given: unknown[] = [source].flat();
  let found: { files: ImportFile[]; name?: string };
  if (typeof source === "string") {
    const builtIn = findBuiltIn(source);
    if (builtIn) return structuredClone(builtIn.network);
    found = await readPath(source);
  } else if (given.every(isFile)) found = { files: await bytesOf(given) };
  else {
    const network = copyOfCase(source as Case);
    for (const text of describeIgnored(source as Case)) onNotice?.({ severity: "warning", text });
    return network;
  }

  const { network, report } = await importFiles(found.files, {
    name: found.name,
    ...importOptions,
    current,
  });
  for (const notice of report.notices) onNotice?.(notice);
  return network;
}
