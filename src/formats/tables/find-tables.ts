/** Finds the tables in a sheet, among titles, notes and totals. */
import type { Localized } from "../../case/localized";
import { readNumber } from "../numbers";
import { at, listOf, quote, type Report, refuse } from "../report";
import {
  type Column,
  type Field,
  type Header,
  plain,
  readHeader,
  settingColumns,
  type TableKind,
} from "./headings";
import { type Cell, columnLetters, placeIn, type Row, type Sheet } from "./sheet";
import { isUnit } from "./units";

export interface FoundTable {
  kind: TableKind;
  sheet: Sheet;
  header: Row;
  columns: Map<Field, Column>;
  rows: Row[];
}

export const EXPECTED_HEADERS: Localized = {
  en: 'Buses need the headings "bus" and "load"; generators "bus" and "pmax"; corridors "from", "to" and "reactance".',
  pt: 'Barras precisam dos cabeçalhos "barra" e "carga"; geradores, "barra" e "pmax"; corredores, "de", "para" e "reatância".',
};

const TOTALS = new Set(["total", "totals", "totais", "totales", "sum", "soma", "suma", "totalgeral"]);

const filled = (row: Row): Cell[] => row.cells.filter((cell) => cell !== "");
const looksNumeric = (cell: Cell): boolean => typeof cell === "number" || /^[-+−]?[.,]?\d/.test(cell);
const wording = (row: Row): string => quote(filled(row).join(" "));

/** Two numbers or more, and at least half of the cells. */
function holdsData(row: Row): boolean {
  const numbers = row.cells.filter((cell) => readNumber(String(cell)) !== undefined).length;
  return numbers > 1 && 2 * numbers >= filled(row).length;
}

function isAside(row: Row): boolean {
  const first = String(filled(row)[0]).slice(0, 40);
  return /^(#(?![A-Z/]+[\d!?]|N\/[AD])|%|\/\/)/.test(first) || TOTALS.has(plain(first));
}

function chooseColumns(sheet: Sheet, row: Row, header: Header): Map<Field, Column> {
  const columns = new Map<Field, Column>();
  for (const column of header.columns.toSorted((a, b) => a.rank - b.rank)) {
    const chosen = columns.get(column.field);
    if (chosen?.rank === column.rank) {
      const both = [chosen, column].map(({ index, heading }) => `${columnLetters(index)} ${quote(heading)}`);
      refuse(
        placeIn(sheet, row.line),
        `columns ${both.join(" and ")} hold the same field. Remove one; tables go one below the other, not side by side.`,
        `as colunas ${both.join(" e ")} têm o mesmo campo. Remova uma; as tabelas ficam uma abaixo da outra, não lado a lado.`,
      );
    }
    if (!chosen) columns.set(column.field, column);
  }
  if (columns.has("from") && columns.has("to")) columns.delete("ends");
  return columns;
}

/** `baseMVA | 100` on a row of its own. */
function settingIn(sheet: Sheet, row: Row): FoundTable | undefined {
  if (filled(row).length !== 2) return undefined;
  const first = row.cells.findIndex((cell) => cell !== "");
  const column = settingColumns(row.cells).find(({ index }) => index === first);
  if (!column) return undefined;
  const columns = new Map([[column.field, { ...column, index: row.cells.length - 1 }]]);
  return { kind: "settings", sheet, header: row, columns, rows: [row] };
}

function takeUnits(table: FoundTable, row: Row): boolean {
  const isUnitRow =
    table.rows.length === 0 && filled(row).every((cell) => String(cell).length < 40 && isUnit(String(cell)));
  if (!isUnitRow) return false;
  for (const column of table.columns.values()) {
    column.unit ||= String(row.cells[column.index] ?? "").replace(/^[([]|[)\]]$|^-$/g, "");
  }
  return true;
}

function assertFits({ sheet, header }: FoundTable, row: Row): void {
  const [found, expected] = [row.cells.length, header.cells.length];
  if (sheet.name !== undefined || found === expected || (found < expected && !sheet.spaced)) return;
  refuse(
    placeIn(sheet, row.line),
    `${found} cells, but the header on line ${header.line} has ${expected}. Is a heading missing, or is a decimal comma also the separator?`,
    `${found} células, mas o cabeçalho da linha ${header.line} tem ${expected}. Falta um cabeçalho, ou a vírgula decimal também é o separador?`,
  );
}

export function refuseUnknownHeader(sheet: Sheet, row: Row): never {
  const found = listOf(filled(row).map(quote));
  return refuse(
    placeIn(sheet, row.line),
    `${found} is not a header that AGA-PET knows. ${EXPECTED_HEADERS.en}`,
    `${found} não é um cabeçalho que o AGA-PET conheça. ${EXPECTED_HEADERS.pt}`,
  );
}

/** The row most likely meant as the header of a sheet that has none. */
export function likelyHeader({ rows }: Sheet): Row {
  const firstData = rows.findIndex(holdsData);
  return rows[Math.max(firstData - 1, 0)];
}

function reportUnusedColumns({ sheet, header, columns, rows }: FoundTable, report: Report): void {
  const used = new Set([...columns.values()].map((column) => column.index));
  const unused = new Set<number>();
  for (const { cells } of rows) {
    for (const [index, cell] of cells.entries()) if (cell !== "" && !used.has(index)) unused.add(index);
  }
  report.list(
    "warning",
    [...unused].map((index) => `${columnLetters(index)} ${quote(header.cells[index] ?? "")}`),
    at(placeIn(sheet, header.line), "columns not used", "colunas não usadas"),
  );
}

/** None if the sheet has no known header. Every row that is not read is named in the report. */
export function findTables(sheet: Sheet, report: Report): FoundTable[] {
  const headers = sheet.rows.map((row) => readHeader(row.cells));
  const hasHeader = headers.some((header) => header !== undefined);
  const tables: FoundTable[] = [];
  const skipped: Row[] = [];
  const interruptions: Row[] = [];
  let open: FoundTable | undefined;
  /** Rows of words since the last row of data. */
  let words: Row[] = [];

  for (const [index, row] of sheet.rows.entries()) {
    const header = headers[index];
    const afterGap = row.line > (sheet.rows[index - 1]?.line ?? 0) + 1;
    const setting = !open || afterGap ? settingIn(sheet, row) : undefined;
    if (open?.kind === "settings" && row.cells.some(looksNumeric)) {
      assertFits(open, row);
      open.rows.push(row);
      open = undefined;
    } else if (header) {
      open = { kind: header.kind, sheet, header: row, columns: chooseColumns(sheet, row, header), rows: [] };
      tables.push(open);
      words = [];
    } else if (setting) {
      tables.push(setting);
      open = undefined;
    } else if (isAside(row)) {
      skipped.push(row);
    } else if (!open || !row.cells.some(looksNumeric)) {
      if (open && takeUnits(open, row)) continue;
      if (holdsData(row)) {
        if (!hasHeader) return [];
        refuseUnknownHeader(sheet, words.at(-1) ?? row);
      }
      skipped.push(row);
      words.push(row);
    } else if (
      headers[index + 1] &&
      afterGap &&
      !looksNumeric(filled(row)[0]) &&
      filled(row).length < filled(open.header).length
    ) {
      // The next table's title, with a number in it.
      interruptions.push(row);
    } else {
      // Numbers under an unknown header must not be taken for more rows of the table above.
      const unknown = words.find((candidate) => filled(candidate).length > 1);
      if (unknown) refuseUnknownHeader(sheet, unknown);
      interruptions.push(...words);
      words = [];
      assertFits(open, row);
      open.rows.push(row);
    }
  }

  if (tables.length === 0) return [];
  const describe = (rows: Row[]): string[] => rows.map((row) => `${row.line} ${wording(row)}`);
  const doubtful = new Set(interruptions);
  report.list(
    "info",
    describe(skipped.filter((row) => !doubtful.has(row))),
    at(
      placeIn(sheet),
      "lines skipped as titles, notes or totals",
      "linhas ignoradas como títulos, notas ou totais",
    ),
  );
  report.list(
    "warning",
    describe(interruptions),
    at(
      placeIn(sheet),
      "lines of text skipped inside a table",
      "linhas de texto ignoradas dentro de uma tabela",
    ),
  );
  for (const table of tables) {
    if (table.header !== table.rows[0]) reportUnusedColumns(table, report);
    if (table.rows.length > 0) continue;
    report.add(
      "warning",
      at(
        placeIn(sheet, table.header.line),
        "no rows under this header.",
        "não há linhas sob este cabeçalho.",
      ),
    );
  }
  return tables;
}
