import { Unzip, UnzipInflate } from "fflate";
import type { ImportFile } from "../import-types";
import { refuse } from "../report";

const MEGABYTE = 1024 * 1024;
/** The largest case takes about 1 MB as XML. */
export const MAX_UNZIPPED_BYTES = 20 * MEGABYTE;
const MAX_PARTS = 2000;
/** Deflate expands at most about 1000-fold, so a step cannot overshoot the limit by much. */
const STEP_BYTES = 4096;

/** The XML parts of a workbook, by path in lower case. The bytes are counted: declared sizes may lie. */
export function unzipParts({ name, bytes }: ImportFile): Map<string, string> {
  const parts = new Map<string, string>();
  let unzipped = 0;
  let count = 0;
  const unzip = new Unzip((entry) => {
    count++;
    if (!/\.(xml|rels)$/i.test(entry.name)) return;
    const decoder = new TextDecoder();
    let text = "";
    entry.ondata = (error, data, final): void => {
      if (error) throw error;
      unzipped += data.length;
      text += decoder.decode(data, { stream: !final });
      if (final) parts.set(entry.name.replaceAll("\\", "/").toLowerCase(), text);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    unzip.push(bytes.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= bytes.length);
    if (unzipped > MAX_UNZIPPED_BYTES || count > MAX_PARTS) {
      const size = `${MAX_UNZIPPED_BYTES / MEGABYTE} MB`;
      refuse(
        name,
        `unzipped, this workbook is past the limit of ${size} or ${MAX_PARTS} parts. Copy the tables into a new one.`,
        `descompactada, esta planilha passa do limite de ${size} ou ${MAX_PARTS} partes. Copie as tabelas para uma nova.`,
      );
    }
  }
  return parts;
}
