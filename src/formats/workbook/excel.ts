/**
 * Excel's formats, made safe for the spreadsheet library. It makes a cell for each address of a range, skips
 * what is malformed, and reads a formula with no saved result as 0 or as a blank.
 */
import { strFromU8, strToU8, zipSync } from "fflate";
import { CellBudget } from "../report";

const WORKSHEET = /(^|\/)worksheets\/[^/]+$/i;

export function assertFewCells(name: string, text: string, cell: RegExp, budget = new CellBudget()): void {
  budget.spend(text.match(cell)?.length ?? 0, 0, 0, () => ({ en: name, pt: name }));
}

function prepareSheetXml(xml: string): string {
  if (/<[^<>!]*</.test(xml) || !/(worksheet|\/)>$/.test(xml.trimEnd())) throw new Error("Malformed XML");
  return xml
    .replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, "")
    .replace(/<(?:\w+:)?col\s[^<>]*>/g, (tag) =>
      /hidden="(1|true)"/.test(tag) ? tag.replace(/max="\d{4,}"/, 'max="999"') : "",
    )
    .replace(/(<(?:\w+:)?f\s[^<>]*?)t="array"/g, "$1")
    .replace(/<(?:\w+:)?c(?:\s[^<>]*)?(?=>\s*<(?:\w+:)?f[\s>])/g, (tag) =>
      /\st=/.test(tag) ? tag : `${tag} t="n"`,
    );
}

const HYPERLINK_RECORD = 494;

/** An .xlsb sheet is a list of records: a type and a size, each seven bits to a byte, and the data. */
function withoutHyperlinks(records: Uint8Array): Uint8Array {
  const kept = new Uint8Array(records.length);
  let [offset, length] = [0, 0];
  const next = (): number => {
    const byte = records[offset++] ?? 0;
    return byte < 128 ? byte : byte - 128 + 128 * next();
  };
  while (offset < records.length) {
    const start = offset;
    const [type, size] = [next(), next()];
    offset += size;
    if (offset > records.length) throw new Error("A record is cut short");
    if (type === HYPERLINK_RECORD) continue;
    kept.set(records.subarray(start, offset), length);
    length += offset - start;
  }
  return kept.subarray(0, length);
}

/** Sheets that share a part would each have it read again. */
function assertDistinct(xml: string, reference: RegExp): void {
  const found = [...xml.matchAll(reference)].map(([, target]) => target);
  if (new Set(found).size < found.length) throw new Error("Two sheets share a part");
}

/** The parts of an .xlsx or .xlsb, zipped again without compression. */
export function prepareOfficeZip(
  name: string,
  parts: ReadonlyMap<string, Uint8Array>,
): { zip: Uint8Array; awaitsCalculation: boolean } {
  const budget = new CellBudget();
  let awaitsCalculation = false;
  function prepare(path: string, bytes: Uint8Array): Uint8Array {
    if (/\.bin$/i.test(path)) return WORKSHEET.test(path) ? withoutHyperlinks(bytes) : bytes;
    // As Latin-1, so that each byte comes back as it was.
    let xml = strFromU8(bytes, true);
    if (/workbook\.xml$/i.test(path)) {
      awaitsCalculation = /fullCalcOnLoad="(1|true)"/.test(xml);
      assertDistinct(xml, /<(?:\w+:)?sheet\s[^<>]*:id="([^"<>]*)"/g);
    } else if (/workbook\.\w+\.rels$/i.test(path)) {
      assertDistinct(xml, /\b(\w{0,9}sheets\/[^"<>/]*)"/g);
    } else if (WORKSHEET.test(path)) {
      assertFewCells(name, xml, /<(?:\w+:)?(?:v|is)>/g, budget);
      xml = prepareSheetXml(xml);
    }
    return strToU8(xml.replace(/<(?:\w+:)?drawing\s[^<>]*>/g, ""), true);
  }
  const prepared = Object.fromEntries([...parts].map(([path, bytes]) => [path, prepare(path, bytes)]));
  return { zip: zipSync(prepared, { level: 0 }), awaitsCalculation };
}

/** Excel 2003's XML. Nothing if the text is not that. */
export function prepareSpreadsheetXml(name: string, text: string): string | undefined {
  if (!/<(?:\w+:)?Workbook\s/.test(text) || /<html/i.test(text)) return undefined;
  assertFewCells(name, text, /<(?:\w+:)?Data\s/g);
  const start = text.startsWith("<?xml") ? "" : '<?xml version="1.0"?>';
  return (start + text)
    .replace(/<(?:\w+:)?Column\s[^<>]*>/g, (tag) => tag.replace(/Span="\d{4,}"/, 'Span="999"'))
    .replace(/<Cell(\s[^<>]*?)(?:\/>|><\/Cell>)/g, (cell, attributes) =>
      attributes.includes("Formula=") ? `<Cell${attributes}><Data ss:Type="Number">NaN</Data></Cell>` : cell,
    );
}
