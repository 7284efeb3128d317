/** What the matching of columns shows, asks and is told. Plain data, so that it crosses to a worker. */
import type { Localized } from "../case/localized";

/** What a block of numbers is a table of. */
export const ROLES = [
  "buses",
  "loads",
  "generators",
  "corridors",
  "circuits",
  "existing",
  "candidates",
  "scenarios",
  "stages",
  "ignore",
] as const;
export type Role = (typeof ROLES)[number];

/** In place of a field. */
export const IGNORE = "ignore";

export interface ColumnAnswer {
  field: string;
  /** Default: the heading's. */
  unit?: string;
}

/** What the user says of one block. */
export interface Answer {
  role?: Role;
  /** By column, from 0. */
  columns?: Record<number, ColumnAnswer>;
}

export interface RememberedAnswer extends Answer {
  /** By column: the size of the values that it was given for. Earlier releases kept none. */
  sizes?: Record<number, number>;
}

export interface Choice {
  label: Localized;
  answer: Answer;
  /** The option `period` from then on, its own first. It holds for all tables, so that none is of another year. */
  period?: string[];
}

export interface Question {
  /** The block's name. */
  block: string;
  /** The columns in doubt. */
  columns: number[];
  /** None if the text has its own. */
  place?: Localized;
  text: Localized;
  /** The best guess comes first. */
  choices: Choice[];
  /** The less likely answers, as one list. */
  others?: { label: Localized; choices: Choice[] };
  /** Fields that the block cannot do without, and that no column was found for. */
  missing?: string[];
}

export interface ColumnView {
  index: number;
  heading: string;
  field: string;
  unit: string;
  /** The first few cells, as they were read. */
  samples: (string | number)[];
  /** The median size of its numbers that are not 0; 0 if it has none. */
  size: number;
}

export interface BlockView {
  name: string;
  title: string;
  place: Localized;
  /** Equal for blocks with the same headings; empty where there are none. */
  signature: string;
  /** Whether an earlier import's answer was applied. */
  remembered: boolean;
  /** `settings` is one figure of the case's own. */
  role: Role | "settings";
  rowCount: number;
  columns: ColumnView[];
  /** Those that a column may give a load or a limit in. */
  scenarios: readonly string[];
  years: readonly number[];
  /** For each way in which it differs by period: the choices, and the one that was made. */
  periods: { choices: Choice[]; taken: string; columns: number[] }[];
}

export interface Matching {
  blocks: BlockView[];
  questions: Question[];
}

/** To name a column's field again leaves its unit as it was given. */
export function mergeAnswers(earlier: Answer = {}, later: Answer = {}): Answer {
  const columns: Record<string, ColumnAnswer> = { ...earlier.columns };
  for (const [index, column] of Object.entries(later.columns ?? {})) {
    if (column.unit !== undefined || column.field !== columns[index]?.field) columns[index] = column;
  }
  return { role: later.role ?? earlier.role, columns };
}
