/** The spreadsheet library is large, so it is loaded with the first workbook. */
import type { ImportFile } from "../import-types";
import type { Report } from "../report";
import type { Sheet } from "../sheet";
import { containerOf } from "./container";

export const isWorkbook = (file: ImportFile): boolean => containerOf(file) !== undefined;

/** The sheets that are not hidden. */
export async function readWorkbook(file: ImportFile, report: Report): Promise<Sheet[]> {
  const { readSheets } = await import("./sheets");
  return readSheets(file, containerOf(file) ?? "zip", report);
}
