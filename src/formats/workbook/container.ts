/** Which files are workbooks, and how they are packed. */
import type { ImportFile } from "../import-types";
import { headOf } from "../text";

/** `binary` is an .xls, or a newer workbook with a password. `markup` is XML or HTML, often named .xls. */
export type Container = "zip" | "binary" | "markup";

const MARKUP_NAME = /\.(xls[xm]?|f?ods|xml|html?)$/i;
const MARKUP_CONTENT = /schemas-microsoft-com:office:(spreadsheet|excel)|xmlns:office=|^\s*<table/i;

export function containerOf({ name, bytes }: ImportFile): Container | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === "PK\x03\x04") return "zip";
  if (start === "\xd0\xcf\x11\xe0") return "binary";
  // Before Excel 5, an .xls was a bare list of records.
  if (/\.xls$/i.test(name) && bytes[0] === 9 && [4, 6, 8, 16].includes(bytes[2]) && bytes[3] === 0) {
    return "binary";
  }
  const head = headOf(bytes);
  return /^\s*</.test(head) && (MARKUP_NAME.test(name) || MARKUP_CONTENT.test(head)) ? "markup" : undefined;
}
