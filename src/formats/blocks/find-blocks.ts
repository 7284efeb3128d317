/** Finds the blocks of numbers in a sheet, among titles, notes and totals. */
import { ECONOMICS } from "../../case/year-fields";
import { fieldNamed, knownHeader, parseHeading } from "../headings/headings";
import { isPeriod } from "../headings/periods";
import { circuitsTitled } from "../headings/titles";
import { assertTableCount, at, quote, type Report, refuse } from "../report";
import { placeIn, type Row, type Sheet } from "../sheet";
import { type Block, type Contents, type Heading, joinContents, type Setting } from "./block";
import { filled, givesFigure, holdsData, isAside, isOneText, isValue, looksNumeric } from "./cells";
import { findHeader, type Header } from "./header";
import { scenarioRows } from "./scenario-rows";
import { sideBySide, withoutScratch } from "./side-by-side";

const firstColumn = (row: Row): number => row.cells.findIndex((cell) => cell !== "");
const startsWithText = (row: Row): boolean => !isValue(filled(row)[0]);
const wording = (row: Row): string => [...new Set(filled(row))].join(" ");

/** `baseMVA | 100` on a row of its own. */
export function settingIn(sheet: Sheet, row: Row): Setting | undefined {
  const naming = filled(row).length === 2 && fieldNamed("settings", parseHeading(filled(row)[0]));
  return naming
    ? {
        sheet,
        row,
        index: row.cells.length - 1,
        heading: String(filled(row)[0]),
        field: naming.field,
        unit: naming.unit,
      }
    : undefined;
}

/** A bus or a scenario may be called "Base", but hardly "Annuity". */
const isEconomic = (sheet: Sheet, row: Row): boolean => (settingIn(sheet, row)?.field ?? "") in ECONOMICS;

function assertFits(sheet: Sheet, line: number, expected: number, row: Row): void {
  const found = row.cells.length;
  const fits = found === expected || (!sheet.spaced && (found < expected || row.cells[expected] === ""));
  if (sheet.name !== undefined || fits) return;
  refuse(
    placeIn(sheet, row.line),
    `${found} cells, but the header on line ${line} has ${expected}. Is a heading missing, or is a decimal comma also the separator?`,
    `${found} células, mas o cabeçalho da linha ${line} tem ${expected}. Falta um cabeçalho, ou a vírgula decimal também é o separador?`,
  );
}

/** Many data files start with the number of their buses and lines. */
function givesSizes(row: Row, next: Row | undefined): boolean {
  const counts = row.cells.length <= 3 && row.cells.every((cell) => /^\d+$/.test(String(cell)));
  return counts && next !== undefined && (next.cells.length !== row.cells.length || !holdsData(next));
}

function countsCircuits(headings: readonly Heading[]): boolean {
  const namings = knownHeader(headings.map(({ text }) => text))?.namings ?? [];
  return namings.some((naming) => naming?.field === "existing");
}

/** Reads tables that stand one below the other. */
class BlockFinder {
  readonly blocks: Block[] = [];
  readonly settings: Setting[] = [];
  readonly skipped: Row[] = [];
  /** Skipped rows that stand inside a table. */
  readonly interruptions: Row[] = [];
  private open: Block | undefined;
  /** Blocks in which a row of data starts with a name. */
  private readonly withNamedRows = new Set<Block>();
  /** Rows of words since the last row of numbers. */
  private words: Row[] = [];
  private readonly headers;
  private readonly hasKnownHeader: boolean;
  /** Lines from one row to the next, where no blank line is meant. */
  private readonly spacing: number;

  constructor(
    private readonly sheet: Sheet,
    private readonly rows: readonly Row[],
  ) {
    this.headers = rows.map((row) => knownHeader(row.cells));
    this.hasKnownHeader = this.headers.some(Boolean);
    const steps = rows.slice(1).map((row, index) => row.line - rows[index].line);
    this.spacing = steps.reduce((least, step) => Math.min(least, step), 2);
    for (let index = 0; index < rows.length; index++) index += this.read(index);
    this.dropWords();
  }

  /** A known header with no rows under it is an empty table; other words are notes. */
  private dropWords(): void {
    for (const row of this.words.splice(0)) {
      const header = knownHeader(row.cells) && findHeader(this.sheet, [row], row.cells.length);
      if (header) this.blocks.push(this.blockUnder(header, "", row.line));
      else this.skipped.push(row);
      assertTableCount(this.blocks.length, this.sheet.file);
    }
  }

  private blockUnder(header: Header | undefined, title: string, line: number): Block {
    const { sheet, hasKnownHeader: amongKnown } = this;
    return { sheet, name: "", title, line, headings: header?.headings ?? [], rows: [], amongKnown };
  }

  private start(header: Header | undefined, row: Row): void {
    this.words = this.words.filter((words) => !header?.rows.includes(words));
    const titleRow = this.words.findLast((words) => isOneText(words) || this.sheet.spaced);
    this.dropWords();
    const line = header?.rows[0].line ?? row.line;
    this.open = this.blockUnder(header, titleRow ? wording(titleRow).slice(0, 80) : "", line);
    this.blocks.push(this.open);
    assertTableCount(this.blocks.length, this.sheet.file);
  }

  /** Returns how many more rows it took. */
  private read(index: number): number {
    const { sheet, rows, open } = this;
    const [row, next] = [rows[index], rows[index + 1]];
    const header = this.headers[index];
    const afterGap = row.line > (rows[index - 1]?.line ?? 0) + this.spacing;
    const underHeader = this.words.length > 0 && knownHeader(this.words.at(-1)?.cells ?? []) !== undefined;
    const inTable = underHeader || (open !== undefined && this.withNamedRows.has(open));
    const afterTitle = this.words.length > 0 && !underHeader;
    const setting =
      !header && (afterGap || afterTitle || !inTable || isEconomic(sheet, row))
        ? settingIn(sheet, row)
        : undefined;
    if (header?.section === "settings" && next?.cells.some(looksNumeric)) {
      assertFits(sheet, row.line, row.cells.length, next);
      for (const [at, naming] of header.namings.entries()) {
        const [heading, value = ""] = [String(row.cells[at]), next.cells[at]];
        if (naming) {
          this.settings.push({
            sheet,
            row: next,
            index: at,
            heading,
            field: naming.field,
            unit: naming.unit,
          });
        } else if (isValue(value)) this.skipped.push({ line: next.line, cells: [heading, value] });
      }
      this.open = undefined;
      return 1;
    }
    if (header?.section === "scenarios" || header?.section === "stages") return this.readScenarios(index);
    if (setting) {
      this.settings.push(setting);
      this.open = undefined;
    } else if (header || this.headsByPeriod(index) || (!isAside(row) && !row.cells.some(looksNumeric)))
      this.words.push(row);
    else if (isAside(row) || (index === 0 && givesSizes(row, next))) this.skipped.push(row);
    else if (underHeader && !afterGap) this.readData(row, afterGap);
    else this.readNumbers(index, afterGap || this.words.length > 0);
    return 0;
  }

  /** A row of years just above or below a known header is a part of it. */
  private headsByPeriod(index: number): boolean {
    const row = this.rows[index];
    return [index - 1, index + 1].some((at) => {
      if (!this.headers[at] || Math.abs(this.rows[at].line - row.line) > 1) return false;
      const { cells } = this.rows[at];
      const own = row.cells.filter((cell, column) => cell !== "" && cell !== cells[column]);
      const first = firstColumn(this.rows[at]);
      return ["", cells[first]].includes(row.cells[first]) && new Set(own).size > 1 && own.every(isPeriod);
    });
  }

  /** `index` is the header's. Returns how many rows follow it with no gap. */
  private readScenarios(index: number): number {
    const { sheet, rows, headers } = this;
    let end = index + 1;
    const follows = (): boolean => end < rows.length && rows[end].line <= rows[end - 1].line + this.spacing;
    const isSetting = (at: number): boolean => at < rows.length && settingIn(sheet, rows[at]) !== undefined;
    while (
      follows() &&
      !headers[end] &&
      !isEconomic(sheet, rows[end]) &&
      !(isSetting(end) && isSetting(end + 1))
    )
      end++;
    const run = rows.slice(index + 1, end);
    this.start(findHeader(sheet, [rows[index]], rows[index].cells.length), rows[index]);
    const block = this.open as Block;
    block.rows = scenarioRows(run, follows());
    for (const row of block.rows) assertFits(sheet, block.line, block.headings.length, row);
    const kept = new Set(block.rows);
    this.skipped.push(...run.filter((row) => !kept.has(row)));
    return run.length;
  }

  /** A row with a number in it may still be a header or a note. */
  private readNumbers(index: number, apart: boolean): void {
    const { open } = this;
    const [row, next] = [this.rows[index], this.rows[index + 1]];
    const header = findHeader(this.sheet, this.words, row.cells.length);
    const goesOn = open && (!apart || this.withNamedRows.has(open));
    if (goesOn || !startsWithText(row) || (header?.known && !isOneText(row))) {
      this.readData(row, apart);
    } else if (
      next &&
      !header &&
      holdsData(next) &&
      !startsWithText(next) &&
      next.cells.length === row.cells.length
    ) {
      // Headings such as years.
      this.words.push(row);
    } else if (isOneText(row)) this.words.push(row);
    else if (holdsData(row) || (header && !this.hasKnownHeader)) this.readData(row, apart);
    else (open ? this.interruptions : this.skipped).push(row);
  }

  private readData(row: Row, apart: boolean): void {
    const { sheet, open, words } = this;
    const header = findHeader(sheet, words, row.cells.length);
    const last = open?.rows.at(-1);
    const otherShape =
      last && (last.cells.length !== row.cells.length || firstColumn(last) !== firstColumn(row));
    if (header) this.start(header, row);
    else if (!open) {
      if (!holdsData(row)) {
        this.skipped.push(row);
        return;
      }
      this.start(undefined, row);
    } else if (
      open.headings.length === 0 ? apart || (sheet.spaced && otherShape) : words.length > 0 && otherShape
    ) {
      this.start(undefined, row);
    } else if (
      words.some(
        (title) =>
          isPeriod(wording(title)) || (circuitsTitled(wording(title)) && !countsCircuits(open.headings)),
      )
    ) {
      // "Candidates" or "Winter" between the rows: what follows is another table under the same header.
      this.start({ rows: [{ line: row.line, cells: [] }], headings: open.headings, known: true }, row);
    } else this.interruptions.push(...words.splice(0));
    const block = this.open as Block;
    if (block.headings.length > 0) assertFits(sheet, block.line, block.headings.length, row);
    block.rows.push(row);
    if (startsWithText(row)) this.withNamedRows.add(block);
  }
}

/** Every row that is not read is named in the report. */
export function findBlocks(sheet: Sheet, report: Report): Contents {
  const { rows: tabled, scratch } = withoutScratch(sheet.rows);
  const finders = (sheet.spaced ? [tabled] : sideBySide(tabled)).map((rows) => new BlockFinder(sheet, rows));
  const contents = joinContents(finders);
  const describe = (rows: Row[]): string[] =>
    rows.toSorted((a, b) => a.line - b.line).map((row) => `${row.line} ${quote(wording(row))}`);
  const [skipped, interruptions] = [
    finders.flatMap((one) => one.skipped),
    finders.flatMap((one) => one.interruptions),
  ];
  report.list(
    "assumption",
    describe([...skipped, ...interruptions].filter(givesFigure)),
    at(placeIn(sheet), "lines with figures that were not used", "linhas com números que não foram usados"),
  );
  if (scratch) {
    report.add(
      "assumption",
      at(
        placeIn(sheet),
        `cells beside the tables, under no heading, were not used: ${scratch}.`,
        `células ao lado das tabelas, sem cabeçalho, não foram usadas: ${scratch}.`,
      ),
    );
  }
  if (contents.blocks.length + contents.settings.length === 0) {
    if (sheet.rows.length > 0) {
      report.add(
        "warning",
        at(placeIn(sheet), "skipped, as it has no table.", "ignorado, pois não tem tabela."),
      );
    }
    return contents;
  }
  report.list(
    "info",
    describe(skipped.filter((row) => !givesFigure(row))),
    at(
      placeIn(sheet),
      "lines skipped as titles, notes or totals",
      "linhas ignoradas como títulos, notas ou totais",
    ),
  );
  report.list(
    "warning",
    describe(interruptions.filter((row) => !givesFigure(row))),
    at(
      placeIn(sheet),
      "lines of text skipped inside a table",
      "linhas de texto ignoradas dentro de uma tabela",
    ),
  );
  for (const block of contents.blocks) {
    block.name = sheet.name ?? sheet.file;
    // The name of a sheet or a file speaks of its table only if it has just one.
    if (contents.blocks.length === 1) block.title ||= sheet.name ?? sheet.file.replace(/\.\w+$/, "");
  }
  return contents;
}
