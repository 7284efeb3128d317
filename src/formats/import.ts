/** Files of any format into a case and a report. The content tells the format; the name only helps. */
import { assumptionsOf, unratedCircuits, withAssumptions } from "../case/assumptions";
import { InputError } from "../case/localized";
import type { Case } from "../case/model";
import { canBeDuplicated } from "../case/prepare";
import { withVersion } from "../case/scenarios";
import { FaultyCaseError } from "../case/validate";
import { type Contents, joinContents, unlessIgnored, unreadable } from "./blocks/block";
import { findBlocks } from "./blocks/find-blocks";
import { importSparingly } from "./folder";
import { refuseForeign } from "./foreign/recognise";
import {
  type EmergencyRating,
  type ImportFile,
  type ImportOptions,
  type ImportReport,
  type ImportResult,
  type Notice,
  SEVERITIES,
} from "./import-types";
import { importJson } from "./json-import";
import { assertImportSize } from "./limits";
import type { QuestionError } from "./matching/flags";
import { matchColumns } from "./matching/matching";
import type { Matching } from "./matching-types";
import { readMatpower } from "./matpower/read";
import { withIncludes } from "./modelling/includes";
import { holdsBareMatrices } from "./modelling/matlab";
import { isModel, type ModelFile, readModels } from "./modelling/read";
import { draftCase } from "./project/schema";
import { assertTableCount, listOf, Report, refuse } from "./report";
import { readDelimited, startsAsCase, withoutQuotedLines } from "./tables/delimited";
import { isEconomic } from "./tables/economics";
import { AmbiguousNumberError } from "./tables/entry";
import { EXPECTED_HEADERS, readTables } from "./tables/read";
import { joinYears } from "./tables/stages";
import { decodeText, headOf } from "./text";
import { isWorkbook, readWorkbook } from "./workbook/read";

interface Read {
  format: ImportReport["format"];
  network: Case;
  updatesCurrent?: boolean;
  emergencyRatings?: EmergencyRating[];
  offCandidates?: boolean;
}

/** An import as far as it gets. With open questions, `result` rests on the best guesses. */
export interface ImportDraft {
  result?: ImportResult;
  /** Why what was read is no case. */
  error?: InputError;
  /** The case that was read, where all that is wrong with it can be mended in the editor. */
  faulty?: Case;
  /** Of a case in tables. */
  matching?: Matching;
  unanswered?: QuestionError;
}

function formatOf(name: string, text: string): ImportReport["format"] | "matrices" {
  if (/^\s*\{/.test(text) || /\.json$/i.test(name)) return "json";
  if (holdsBareMatrices(text)) return "matrices";
  const isMatlab =
    /\.m$/i.test(name) || /^[ \t]*(?:mpc\.\w+[ \t]*=|function[ \t]+(?:\[|\w+[ \t]*=))/m.test(text);
  return isMatlab ? "matpower" : "tables";
}

/** Its tables, or else its text, which is a model's or a whole case. */
async function contentsOfFile(
  file: ImportFile,
  isAlone: boolean,
  report: Report,
): Promise<Contents | { format: "json" | "matpower" | "model"; text: string }> {
  const { name } = file;
  const isOurs = !isWorkbook(file) && startsAsCase(headOf(file.bytes));
  if (!isOurs) refuseForeign(file);
  if (isWorkbook(file)) {
    const sheets = await readWorkbook(file, report);
    return joinContents(sheets.map((sheet) => unlessIgnored(sheet, () => findBlocks(sheet, report))));
  }
  const text = decodeText(file, report);
  if (text.trim() === "" && isAlone) refuse(name, "there is nothing in it.", "não há nada nele.");
  const format = isOurs || text.trim() === "" ? "tables" : formatOf(name, withoutQuotedLines(text));
  if (format === "matrices" || (format === "tables" && !isOurs && isModel({ name, text })))
    return { format: "model", text };
  if (format === "tables") return findBlocks(readDelimited(name, text), report);
  if (isAlone) return { format, text };
  return refuse(
    name,
    "a JSON or MATPOWER file is a whole case. Import it on its own.",
    "um arquivo JSON ou MATPOWER é um caso completo. Importe-o sozinho.",
  );
}

function withAssumed(network: Case, { notices }: Report): Case {
  return withAssumptions(
    network,
    notices.flatMap(({ severity, text }) => (severity === "assumption" ? text : [])),
  );
}

function resultOf(read: Read, report: Report): ImportResult {
  const { format, updatesCurrent = false, emergencyRatings = [], offCandidates = false } = read;
  const network = withAssumed(read.network, report);
  const nothingToBuild = network.corridors.every((corridor) => corridor.maxNew === 0);
  const unrated = unratedCircuits(network);
  const notices: Notice[] = [
    // A case file's unlimited circuits were not assumed: it says so itself.
    ...(format === "json" ? assumptionsOf(network).slice(unrated ? 1 : 0) : assumptionsOf(network)).map(
      (text) => ({
        severity: "assumption" as const,
        text,
      }),
    ),
    ...SEVERITIES.slice(1).flatMap((severity) =>
      report.notices.filter((notice) => notice.severity === severity),
    ),
  ];
  const offers = {
    emergencyRatings,
    offCandidates,
    ...report.offered,
    duplicates: nothingToBuild && network.corridors.some(canBeDuplicated),
    ratings: unrated !== undefined,
  };
  return { network, report: { format, updatesCurrent, notices, offers } };
}

function draftOf(read: () => Read, report: Report): ImportDraft {
  try {
    return { result: resultOf(read(), report) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const network = error instanceof FaultyCaseError ? draftCase.safeParse(error.network).data : undefined;
    return { error, faulty: network?.buses.length ? withAssumed(withVersion(network), report) : undefined };
  }
}

function draftFromTables(
  contents: Contents,
  files: string,
  name: string,
  options: ImportOptions,
  report: Report,
): ImportDraft {
  const { blocks, settings } = contents;
  const fault = blocks.at(0)?.sheet.fault;
  if (fault && blocks.every(({ sheet }) => sheet.fault)) throw new InputError(fault);
  if (blocks.length === 0 && !settings.some(({ field }) => isEconomic(field))) {
    refuse(
      files,
      `no table of numbers was found. ${EXPECTED_HEADERS.en}`,
      `nenhuma tabela de números foi encontrada. ${EXPECTED_HEADERS.pt}`,
    );
  }
  assertTableCount(blocks.length, files);
  const { matching, unanswered, ...matched } = matchColumns(contents, options, report);
  function read(): Read {
    const last = readTables({ ...matched, files }, name, options, report);
    const { years } = matched;
    if (years.length === 0) return { format: "tables", ...last };
    const earlier = years.slice(0, -1).map((year) => {
      // The last year's notices stand for all.
      const unheard = new Report();
      return readTables(
        { ...matchColumns(contents, options, unheard, year), years, files },
        name,
        options,
        unheard,
      ).network;
    });
    return { format: "tables", ...last, network: joinYears(years, [...earlier, last.network], report) };
  }
  return { ...draftOf(read, report), matching, unanswered };
}

async function draftFromAll(files: readonly ImportFile[], options: ImportOptions): Promise<ImportDraft> {
  if (files.length === 0) {
    throw new InputError({
      en: "There is no table, workbook, case file or MATPOWER file to import.",
      pt: "Não há tabela, planilha, arquivo de caso nem arquivo do MATPOWER para importar.",
    });
  }
  assertImportSize(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
  const report = new Report();
  const defaultName =
    options.name ?? (files.length === 1 ? files[0].name.replace(/\.\w+$/, "") : "Imported case");
  const parts: Contents[] = [];
  const models: ModelFile[] = [];
  for (const file of withIncludes(files)) {
    const { name } = file;
    const found = await contentsOfFile(file, files.length === 1, report).catch((error: unknown) => {
      if (files.length === 1 || !(error instanceof InputError)) throw error;
      return unreadable({ file: name, rows: [], fault: error.text });
    });
    if ("blocks" in found) {
      parts.push(found);
      continue;
    }
    const { format, text } = found;
    if (format === "model") {
      models.push({ name, text });
      continue;
    }
    if (options.column?.length || options.table?.length || options.period?.length) {
      report.add("warning", {
        en: `${name} has no columns to match: --column, --table and --period were not used.`,
        pt: `${name} não tem colunas a associar: --column, --table e --period não foram usados.`,
      });
    }
    const read = (): Omit<Read, "format"> =>
      format === "json"
        ? { network: importJson(name, text, report) }
        : readMatpower(name, text, defaultName, options, report);
    return draftOf(() => ({ format, ...read() }), report);
  }
  return draftFromTables(
    joinContents([...parts, readModels(models, report)]),
    listOf(files.map(({ name }) => name)),
    defaultName,
    options,
    report,
  );
}

/** Throws an `InputError` for a fault that no matching of columns can mend. */
export function draftImport(files: readonly ImportFile[], options: ImportOptions = {}): Promise<ImportDraft> {
  return importSparingly(draftFromAll, files, options);
}

/** Gives a valid case, or throws an `InputError` that names the file, the place and the cause, or asks. */
export async function importFiles(
  files: readonly ImportFile[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  const { result, error, unanswered } = await draftImport(files, options);
  // Guesses by the values mean little while it is not known how to read them.
  if (error instanceof AmbiguousNumberError) throw error;
  if (unanswered || !result) throw unanswered ?? error;
  return result;
}
