import writeXlsxFile, { type Cell } from "write-excel-file/universal";
import type { WrittenTable } from "../tables/write";

/** In characters. */
const MIN_COLUMN_WIDTH = 10;

/** Text is stored as text, so it never runs as a formula. */
function bodyCell(value: string | number | undefined): Cell {
  return value === undefined || Number.isNaN(value) ? null : value;
}

/** One sheet for each table. */
export async function writeWorkbook(tables: readonly WrittenTable[]): Promise<Uint8Array> {
  const sheets = tables.map(({ title, rows: [header, ...body] }) => ({
    sheet: title,
    stickyRowsCount: 1,
    columns: header.map((heading) => ({ width: Math.max(MIN_COLUMN_WIDTH, String(heading).length + 3) })),
    data: [
      header.map((value): Cell => ({ value, fontWeight: "bold" })),
      ...body.map((row) => row.map(bodyCell)),
    ],
  }));
  const blob = await writeXlsxFile(sheets).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
