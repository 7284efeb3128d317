/** The library's sheets into ours. */
import { type CellObject, type Range, utils, type WorkSheet } from "@e965/xlsx";
import { InputError } from "../../case/localized";
import { refuseForeignTable } from "../foreign/recognise";
import type { ImportFile } from "../import-types";
import { at, CellBudget, type Report } from "../report";
import { columnLetters, placeIn, type Row, type Sheet } from "../sheet";
import { besideNumber, type CellContext, type ReadCell, readCell } from "./cells";
import type { Container } from "./container";
import { openWorkbook, refuseDamaged } from "./open";

const ascending = (numbers: Iterable<number>): number[] => [...numbers].sort((a, b) => a - b);

function cellsOf(source: WorkSheet | undefined): [address: string, cell: CellObject][] {
  return Object.entries(source ?? {}).filter(([address]) => !address.startsWith("!"));
}

/** The cells of a sheet that are not blank: lines from 1, columns from 0. */
class Grid {
  readonly lines = new Map<number, ReadCell[]>();
  readonly columns = new Set<number>();

  constructor(
    private readonly sheet: Sheet,
    private readonly budget: CellBudget,
  ) {}

  set(line: number, column: number, cell: ReadCell): void {
    const cells = this.lines.get(line) ?? [];
    this.lines.set(line, cells);
    const added = Math.max(column + 1 - cells.length, 1);
    this.budget.spend(added, this.lines.size, column + 1, () => placeIn(this.sheet, line));
    cells[column] = cell;
    this.columns.add(column);
  }

  rows(): Row[] {
    return ascending(this.lines.keys()).map((line) => {
      const cells = Array.from(
        this.lines.get(line) ?? [],
        (cell: ReadCell | undefined) => cell ?? { value: "" },
      );
      return {
        line,
        cells: cells.map(({ value }) => value),
        ...(cells.some(({ unit }) => unit) && { units: cells.map(({ unit }) => unit) }),
        ...(cells.some(({ fault }) => fault) && { faults: cells.map(({ fault }) => fault) }),
      };
    });
  }
}

/**
 * Gives a merged value to each cell of its range. A row or column with nothing of its own only makes cells
 * taller or wider, and stays blank: filled, it would repeat a circuit or a heading.
 */
function spreadMerges(grid: Grid, ranges: readonly Range[]): Sheet["merges"] {
  const [lines, columns] = [ascending(grid.lines.keys()), ascending(grid.columns)];
  const lineIndices = new Map(lines.map((line, index) => [line, index]));
  return ranges.flatMap(({ s: start, e: end }) => {
    const [firstLine, firstColumn] = [start.r + 1, start.c];
    const cell = grid.lines.get(firstLine)?.[firstColumn];
    if (!cell) return [];
    const covered = columns.filter((column) => column >= firstColumn && column <= end.c);
    let lastLine = firstLine;
    for (let index = lineIndices.get(firstLine) ?? 0; lines[index] <= end.r + 1; index++) {
      lastLine = lines[index];
      for (const column of covered) grid.set(lastLine, column, cell);
    }
    return [{ firstLine, lastLine, firstColumn, lastColumn: covered.at(-1) ?? firstColumn }];
  });
}

function reportDoubts(sheet: Sheet, source: WorkSheet, grid: Grid, scaled: string[], report: Report): void {
  const place = placeIn(sheet);
  report.list(
    "assumption",
    sheet.rows.map(({ line }) => line).filter((line) => source["!rows"]?.[line - 1]?.hidden),
    at(place, "hidden or filtered rows were read too", "linhas ocultas ou filtradas também foram lidas"),
  );
  report.list(
    "warning",
    ascending(grid.columns)
      .filter((column) => source["!cols"]?.[column]?.hidden)
      .map(columnLetters),
    at(place, "hidden columns were read too", "colunas ocultas também foram lidas"),
  );
  report.list(
    "assumption",
    scaled,
    at(
      place,
      "cells shown in thousands or millions were read as stored, or in the unit that they show",
      "células exibidas em milhares ou milhões foram lidas como gravadas, ou na unidade que exibem",
    ),
  );
}

function readRows(
  sheet: Sheet,
  source: WorkSheet,
  context: CellContext,
  budget: CellBudget,
  report: Report,
): void {
  const grid = new Grid(sheet, budget);
  const scaled: string[] = [];
  for (const [address, stored] of cellsOf(source)) {
    const cell = readCell(stored, context);
    if (cell.value === "") continue;
    if (!/^[A-Z]+[1-9]\d*$/.test(address)) refuseDamaged(sheet.file);
    const { r, c } = utils.decode_cell(address);
    grid.set(r + 1, c, cell);
    if (cell.scaled) scaled.push(address);
  }
  sheet.merges = spreadMerges(grid, source["!merges"] ?? []);
  sheet.rows = grid.rows();
  reportDoubts(sheet, source, grid, scaled, report);
}

function reportHidden(sheet: Sheet, source: WorkSheet | undefined, report: Report): void {
  const numbers = cellsOf(source).filter(([, { t }]) => t === "n").length;
  report.add(
    numbers > 0 ? "assumption" : "warning",
    at(
      placeIn(sheet),
      `hidden, so not read (numbers: ${numbers}).`,
      `oculta, por isso não foi lida (números: ${numbers}).`,
    ),
  );
}

/** A sheet past the limits may be one that the user ignores. Each may cost as much time as a whole workbook. */
const MAX_FAULTY_SHEETS = 8;

export function readSheets(file: ImportFile, container: Container, report: Report): Sheet[] {
  const { book, awaitsCalculation = false, scaledTexts = [] } = openWorkbook(file, container, report);
  const formulas = Object.values(book.Sheets).flatMap((source) =>
    cellsOf(source).flatMap(([, cell]) => (cell.f ? [cell] : [])),
  );
  const context: CellContext = {
    zeroIsUncomputed: awaitsCalculation,
    blankIsUncomputed: formulas.every(({ v, f }) => !v && !f?.includes('""')),
    scaledTexts: new Set(scaledTexts.map(besideNumber)),
  };
  let budget = new CellBudget();
  let faults = 0;
  return book.SheetNames.flatMap((name, index) => {
    const sheet: Sheet = { file: file.name, name, rows: [] };
    if (book.Workbook?.Sheets?.[index]?.Hidden) {
      reportHidden(sheet, book.Sheets[name], report);
      return [];
    }
    // The library leaves out a sheet that it cannot parse.
    const source = book.Sheets[name] ?? refuseDamaged(file.name);
    if (source["!type"] === "chart") return [];
    const before = Object.assign(new CellBudget(), budget);
    try {
      readRows(sheet, source, context, budget, report);
    } catch (error) {
      if (!(error instanceof InputError) || ++faults > MAX_FAULTY_SHEETS) throw error;
      budget = before;
      return [{ ...sheet, rows: [], fault: error.text }];
    }
    refuseForeignTable(placeIn(sheet), sheet.rows[0]?.cells ?? []);
    return [sheet];
  });
}
