/** How the importers word what they find. */
import { InputError, type Localized } from "../case/localized";
import { type Case, type Generator, LIMITS } from "../case/model";
import { assertValidCase, type CaseFault } from "../case/validate";
import type { Notice } from "./import-types";

/** `place` leads the message: `buses.csv, line 4: …`. */
export function at(place: Localized | string, en: string, pt: string): Localized {
  const where = typeof place === "string" ? { en: place, pt: place } : place;
  return { en: `${where.en}: ${en}`, pt: `${where.pt}: ${pt}` };
}

export function refuse(place: Localized | string, en: string, pt: string): never {
  throw new InputError(at(place, en, pt));
}

export function lineOf(file: string, line: number): Localized {
  return { en: `${file}, line ${line}`, pt: `${file}, linha ${line}` };
}

const QUOTED_LENGTH = 60;

/** A user's text in a message: short, on one line, and harmless to a terminal. */
export function quote(text: string | number): string {
  const whole = String(text);
  const short = whole.length > QUOTED_LENGTH ? `${whole.slice(0, QUOTED_LENGTH)}…` : whole;
  return `"${short.replace(/\p{Cc}+/gu, " ")}"`;
}

const ITEMS_LISTED = 8;

/** `1-2, 3-4, … (25)`: the same in either language. */
export function listOf(items: readonly (string | number)[]): string {
  const shown = items.slice(0, ITEMS_LISTED).join(", ");
  return items.length > ITEMS_LISTED ? `${shown}, … (${items.length})` : shown;
}

export class Report {
  readonly notices: Notice[] = [];
  /** What the files have, for the options that would keep it. */
  readonly offered = { offUnits: false, offBranches: false };

  add(severity: Notice["severity"], text: Localized): void {
    this.notices.push({ severity, text });
  }

  /** One notice that ends in the list of what it concerns, or none if that is empty. */
  list(severity: Notice["severity"], items: readonly (string | number)[], text: Localized): void {
    if (items.length === 0) return;
    const list = listOf([...new Set(items)]);
    this.add(severity, { en: `${text.en}: ${list}.`, pt: `${text.pt}: ${list}.` });
  }
}

/** Rows of one file or matrix. Far more than a case can have, since rows may be merged or left out. */
const MAX_ROWS = 20_000;
const MAX_COLUMNS = 256;
const MAX_CELLS = 400_000;

export const SIZE_LIMITS: Localized = {
  en: `A case holds at most ${LIMITS.buses} buses, ${LIMITS.generators} generators and ${LIMITS.corridors} corridors.`,
  pt: `Um caso comporta no máximo ${LIMITS.buses} barras, ${LIMITS.generators} geradores e ${LIMITS.corridors} corredores.`,
};

const MAX_TABLES = 200;

export function assertTableCount(count: number, files: string): void {
  if (count <= MAX_TABLES) return;
  refuse(files, `past the limit of ${MAX_TABLES} tables.`, `acima do limite de ${MAX_TABLES} tabelas.`);
}

/** Counts what a parser has kept, so that it stops as soon as there is too much. */
export class CellBudget {
  private cells = 0;

  /** `added` more cells, in a row that is the `row`th and is now `width` wide. */
  spend(added: number, row: number, width: number, place: () => Localized): void {
    this.cells += added;
    if (row <= MAX_ROWS && width <= MAX_COLUMNS && this.cells <= MAX_CELLS) return;
    refuse(
      place(),
      `past the limit of ${MAX_ROWS} rows, ${MAX_COLUMNS} columns or ${MAX_CELLS} cells. ${SIZE_LIMITS.en}`,
      `acima do limite de ${MAX_ROWS} linhas, ${MAX_COLUMNS} colunas ou ${MAX_CELLS} células. ${SIZE_LIMITS.pt}`,
    );
  }
}

/** Like `assertValidCase`, but each fault is placed in the file that it came from. */
export function assertValidAt(network: Case, placeOf: (fault: CaseFault) => Localized | string): void {
  assertValidCase(network, (fault) =>
    at(placeOf(fault), `${fault.field} ${fault.text.en}.`, `${fault.field} ${fault.text.pt}.`),
  );
}

/** The bus with the most generating capacity, the first on a tie. */
export function strongestBus(ids: readonly number[], generators: readonly Generator[]): number {
  const capacity = new Map<number, number>();
  for (const { bus, pmax } of generators) capacity.set(bus, (capacity.get(bus) ?? 0) + pmax);
  return ids.reduce((best, id) => ((capacity.get(id) ?? 0) > (capacity.get(best) ?? 0) ? id : best), ids[0]);
}
