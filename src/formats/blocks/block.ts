import { InputError, type Localized } from "../../case/localized";
import type { Row, Sheet } from "../sheet";

export interface Heading {
  /** Of both rows, where the header has two. */
  text: string;
  /** The lower row's alone, where that differs. */
  lower?: string;
  /** Without the period that it names, once that period is taken. */
  bare?: string;
  /** From a row of units. */
  unit?: string;
}

/** Rows of numbers that belong together, as they were read: nothing is known yet of what they mean. */
export interface Block {
  sheet: Sheet;
  /** Short, and unique in its import: flags and answers go by it. */
  name: string;
  title: string;
  /** The header's, or else the first row's. */
  line: number;
  /** By column; empty if there is no header. */
  headings: Heading[];
  rows: Row[];
  /** In an indexed table, how many of the first columns are its keys. */
  keys?: number;
  /** Keys that it does not list have a default, so it need not list every bus. */
  sparse?: boolean;
  /** The headings come from a comment, which need not be one. */
  tentative?: boolean;
  /** It shares its sheet with a known table, so it is not passed over in silence. */
  amongKnown?: boolean;
  /** The lines of statements that change its numbers, and were not run. */
  changedAt?: number[];
  /** What those statements assign to. */
  changedNames?: string[];
}

/** One of the case's own fields, such as `baseMVA`, and the cell that gives it. */
export interface Setting {
  sheet: Sheet;
  row: Row;
  index: number;
  heading: string;
  field: string;
  unit: string;
}

export interface Contents {
  blocks: Block[];
  settings: Setting[];
}

/** Stands for a sheet that could not be read, so that the user can ignore it. */
export function unreadable(sheet: Sheet): Contents {
  const name = sheet.name ?? sheet.file;
  return { blocks: [{ sheet, name, title: name, line: 1, headings: [], rows: [] }], settings: [] };
}

/** The user may yet ignore a sheet or a file that cannot be read, so its fault waits. */
export function unlessIgnored(sheet: Sheet, read: () => Contents): Contents {
  try {
    return sheet.fault ? unreadable(sheet) : read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return unreadable({ ...sheet, fault: error.text });
  }
}

export function joinContents(parts: readonly Contents[]): Contents {
  return {
    blocks: parts.flatMap(({ blocks }) => blocks),
    settings: parts.flatMap(({ settings }) => settings),
  };
}

export function statementsNotRun({ changedNames = [], changedAt = [] }: Block): Localized {
  const name = changedNames.slice(0, 5).join(", ");
  const lines = changedAt.slice(0, 5).join(", ");
  return {
    en: `Statements that change ${name} were not run (line ${lines}): the numbers are taken as written.`,
    pt: `Comandos que alteram ${name} não foram executados (linha ${lines}): os números valem como estão escritos.`,
  };
}
