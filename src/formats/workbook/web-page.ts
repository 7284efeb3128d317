/** The tables of a web page, a sheet each. The spreadsheet library would keep `&ccedil;`, and round as shown. */
import { type CellObject, type Range, utils, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { Parser } from "htmlparser2";
import { readings } from "../numbers";
import { assertTableCount, refuse } from "../report";
import { SHOWN_NUMBER } from "./cells";

/** Each cell looks through the merged ranges that reach its row. */
const MAX_MERGES = 2000;

interface Table {
  sheet: WorkSheet;
  /** The merged ranges that reach into this row from above, from left to right. */
  merges: Range[];
  row: number;
  column: number;
  cell?: { text: string; attributes: Record<string, string> };
}

/** Excel and LibreOffice keep the full number in an attribute. A date's is a count of days, unlike its text. */
function cellOf(shown: string, attributes: Record<string, string>): CellObject {
  const stored = Number(attributes["x:num"] || attributes.sdval || Number.NaN);
  const isPercent = shown.endsWith("%");
  const { point, comma } = readings(SHOWN_NUMBER.exec(shown)?.[0].trim() ?? "");
  const size = Math.abs(stored) * (isPercent ? 100 : 1);
  const isRounded = [point, comma].some(
    (reading) => reading !== undefined && Math.abs(reading - size) <= 0.5,
  );
  return isRounded ? { t: "n", v: stored, w: shown, z: isPercent ? "0%" : "0" } : { t: "s", v: shown };
}

function endCell(table: Table): void {
  if (!table.cell) return;
  const { text, attributes } = table.cell;
  const r = table.row;
  for (const { s, e } of table.merges) {
    if (s.c <= table.column && table.column <= e.c) table.column = e.c + 1;
  }
  const c = table.column;
  const [rows, columns] = [attributes.rowspan, attributes.colspan].map((span) =>
    Math.max(Math.floor(Number(span)) || 1, 1),
  );
  table.sheet[utils.encode_cell({ r, c })] = cellOf(text.replace(/\s+/g, " ").trim(), attributes);
  if (rows * columns > 1)
    table.sheet["!merges"]?.push({ s: { r, c }, e: { r: r + rows - 1, c: c + columns - 1 } });
  table.column += Math.min(columns, 1000);
  table.cell = undefined;
}

export function readWebPage(name: string, html: string): WorkBook {
  const book = utils.book_new();
  const open: Table[] = [];
  let merges = 0;
  new Parser({
    onopentag(tag, attributes) {
      const table = open.at(-1);
      if (tag === "table") {
        const sheet = { "!merges": [] };
        assertTableCount(book.SheetNames.length + 1, name);
        utils.book_append_sheet(book, sheet, `Sheet${book.SheetNames.length + 1}`);
        open.push({ sheet, merges: [], row: -1, column: 0 });
      } else if (table && tag === "tr") {
        table.row++;
        table.column = 0;
        table.merges = (table.sheet["!merges"] ?? [])
          .filter(({ e }) => e.r >= table.row)
          .sort((a, b) => a.s.c - b.s.c);
      } else if (table && (tag === "td" || tag === "th")) {
        table.row = Math.max(table.row, 0);
        table.cell = { text: "", attributes };
        if ((Number(attributes.rowspan) > 1 || Number(attributes.colspan) > 1) && ++merges > MAX_MERGES) {
          refuse(
            name,
            `this is HTML, past the limit of ${MAX_MERGES} merged ranges. Save it as .xlsx.`,
            `isto é HTML, acima do limite de ${MAX_MERGES} intervalos mesclados. Salve como .xlsx.`,
          );
        }
      } else if (table?.cell && /^(br|p|div)$/.test(tag)) table.cell.text += " ";
    },
    ontext(text) {
      const cell = open.at(-1)?.cell;
      if (cell) cell.text += text;
    },
    onclosetag(tag) {
      const table = open.at(-1);
      if (table && (tag === "td" || tag === "th")) endCell(table);
      if (tag === "table") open.pop();
    },
  }).end(html);
  return book;
}
