/** A file into the spreadsheet library, past the checks and repairs that each format needs. */
import { type ParsingOptions, read, type WorkBook } from "@e965/xlsx";
import { strFromU8 } from "fflate";
import { InputError } from "../../case/localized";
import type { ImportFile } from "../import-types";
import { type Report, refuse } from "../report";
import { decodeText } from "../text";
import { recordsOf } from "./compound-file";
import type { Container } from "./container";
import { assertFewCells, prepareOfficeZip, prepareSpreadsheetXml } from "./excel";
import { prepareOpenDocument, scaledTexts } from "./open-document";
import { unzipParts } from "./unzip";
import { readWebPage } from "./web-page";

export interface OpenWorkbook {
  book: WorkBook;
  /** The program that wrote it left the formulas for a spreadsheet to compute. */
  awaitsCalculation?: boolean;
  /** Where cells come without their formats: the texts of those that show numbers in thousands. */
  scaledTexts?: string[];
}

/** `raw` leaves the text of a cell for our own number reader. */
const OPTIONS: ParsingOptions = { cellNF: true, cellHTML: false, raw: true };

function refusePassword(name: string): never {
  return refuse(
    name,
    "this workbook has a password. Save a copy without one.",
    "esta planilha tem senha. Salve uma cópia sem senha.",
  );
}

export function refuseDamaged(name: string): never {
  return refuse(
    name,
    "this workbook is damaged. Open it in a spreadsheet and save it again as .xlsx.",
    "esta planilha está danificada. Abra-a em um editor de planilhas e salve-a de novo como .xlsx.",
  );
}

function refuseOther(name: string): never {
  return refuse(
    name,
    "this is not a workbook (.xlsx, .xls, .xlsb or .ods). Save it as one, or unpack a .zip first.",
    "não é uma planilha (.xlsx, .xls, .xlsb ou .ods). Salve-a em um desses formatos; descompacte um .zip antes.",
  );
}

/** `cellStyles` brings the hidden rows and columns. */
function readBytes(bytes: Uint8Array): WorkBook {
  return read(bytes, { ...OPTIONS, type: "array", cellStyles: true });
}

function openDocument(name: string, xml: string, styles = ""): OpenWorkbook {
  const { flat, sheets } = prepareOpenDocument(name, xml) ?? refuseOther(name);
  const book = read(flat, { ...OPTIONS, type: "string" });
  book.Workbook = { Sheets: sheets.map(({ hidden }) => ({ Hidden: hidden ? 1 : 0 })) };
  for (const [index, { rows, columns }] of sheets.entries()) {
    Object.assign(book.Sheets[book.SheetNames[index]], { "!rows": rows, "!cols": columns });
  }
  return { book, scaledTexts: [xml, styles].flatMap(scaledTexts) };
}

function openZip(file: ImportFile): OpenWorkbook {
  const parts = unzipParts(file);
  const text = (path: string): string => strFromU8(parts.get(path) ?? new Uint8Array());
  if (text("META-INF/manifest.xml").includes("encryption-data")) refusePassword(file.name);
  if (parts.has("content.xml")) return openDocument(file.name, text("content.xml"), text("styles.xml"));
  if (![...parts.keys()].some((path) => /^xl\//i.test(path))) refuseOther(file.name);
  const { zip, awaitsCalculation } = prepareOfficeZip(file.name, parts);
  return { book: readBytes(zip), awaitsCalculation };
}

function openMarkup(file: ImportFile, report: Report): OpenWorkbook {
  const text = decodeText(file, report).trim();
  if (text.includes("<office:spreadsheet")) return openDocument(file.name, text);
  const xml = prepareSpreadsheetXml(file.name, text);
  if (xml) return { book: read(xml, { ...OPTIONS, type: "string" }) };
  if (!/<table/i.test(text)) refuseOther(file.name);
  assertFewCells(file.name, text, /<t[dh][\s>]/gi);
  return { book: readWebPage(file.name, text) };
}

function openBinary({ name, bytes }: ImportFile): OpenWorkbook {
  const records = recordsOf(bytes);
  if (records === "password") refusePassword(name);
  return records === "other" ? refuseOther(name) : { book: readBytes(records) };
}

export function openWorkbook(file: ImportFile, container: Container, report: Report): OpenWorkbook {
  // The library logs each record that it does not know, which would land among the command line's notices.
  const log = console.error;
  console.error = (): void => {};
  try {
    return { zip: openZip, markup: openMarkup, binary: openBinary }[container](file, report);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return /password|encrypt/i.test(String(error)) ? refusePassword(file.name) : refuseDamaged(file.name);
  } finally {
    console.error = log;
  }
}
