/**
 * An .xlsx with one sheet for each table. The usual writer zips a large sheet in a `blob:` worker,
 * which the page's content security policy forbids.
 */
import { strToU8, zipSync } from "fflate";
import { columnLetters } from "../tables/sheet";
import type { WrittenTable } from "../tables/write";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
export const WORKBOOK_TYPE = `${MEDIA_TYPE}.sheet`;

/** Style 0 is plain and style 1 bold. */
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="2"><xf numFmtId="0" fontId="0" xfId="0"/><xf numFmtId="0" fontId="1" xfId="0" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** In characters. */
const MIN_COLUMN_WIDTH = 12;

/** What XML cannot hold is stored as `_x000D_`, and so is the `_` of a text that looks like that. */
function escapeText(text: string): string {
  return text
    .replace(
      /_(?=x[\da-f]{4})|(?![\n\t])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

/** Text is stored as text, so it never runs as a formula. */
function cellXml(value: string | number | undefined, row: number, column: number): string {
  const start = `<c r="${columnLetters(column)}${row + 1}"${row === 0 ? ' s="1"' : ""}`;
  if (Number.isFinite(value)) return `${start}><v>${value}</v></c>`;
  return value ? `${start} t="inlineStr"><is><t>${escapeText(String(value))}</t></is></c>` : "";
}

function sheetXml({ rows }: WrittenTable): string {
  const widths = rows[0].map((heading, index) => {
    const width = Math.max(MIN_COLUMN_WIDTH, String(heading).length + 3);
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const body = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((value, column) => cellXml(value, row, column)).join("")}</row>`,
  );
  return `<worksheet ${MAIN}>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join("")}</cols><sheetData>${body.join("")}</sheetData></worksheet>`;
}

function relationships(targets: readonly { type: string; path: string }[]): string {
  const items = targets.map(
    ({ type, path }, index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

export function writeWorkbook(tables: readonly WrittenTable[]): Uint8Array {
  const parts = [
    ...tables.map((table, index) => ({
      type: "worksheet",
      path: `worksheets/sheet${index + 1}.xml`,
      xml: sheetXml(table),
    })),
    { type: "styles", path: "styles.xml", xml: STYLES },
  ];
  const sheets = tables.map(
    ({ title }, index) => `<sheet name="${title}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const types = [{ type: "sheet.main", path: "workbook.xml" }, ...parts].map(
    ({ type, path }) => `<Override PartName="/xl/${path}" ContentType="${MEDIA_TYPE}.${type}+xml"/>`,
  );
  const files = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    "_rels/.rels": relationships([{ type: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(declaration + xml)])),
  );
}
