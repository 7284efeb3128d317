/** What the readers of AMPL, GAMS and MATLAB find in the files of one import. Nothing is run. */
import type { Block } from "../blocks/block";
import { fieldNamed, parseHeading } from "../headings/headings";
import type { Cell } from "../sheet";

export interface Named {
  file: string;
  line: number;
  name: string;
}

export interface IndexedRow {
  line: number;
  keys: string[];
  values: Cell[];
  /** A matrix's 0: it holds for a row that another table has, and adds none. */
  filler?: boolean;
}

export interface Indexed extends Named {
  /** The name of each key's set; empty where the file gives none. */
  domains: string[];
  columns: string[];
  rows: IndexedRow[];
  /** By column: the value at keys that are not listed, if the language has one. */
  absent: (Cell | undefined)[];
  /** Where its columns are parameters of their own, and not labels. */
  parameters?: string[];
  /** The text that explains it. */
  description?: string;
}

export interface Scalar extends Named {
  value: Cell;
  /** It is the `default` of a parameter that lists no values. */
  isDefault?: boolean;
  /** From a declaration, so it gives way to any data for the name. */
  inModel?: boolean;
}

export interface LabelSet extends Named {
  members: string[][];
}

/** One that is not known to be harmless. `name` is its first word, or what it assigns to. */
export interface Statement extends Named {
  /** The names that it may change. */
  changes: string[];
  /** Unless it changes data, it only reports a solution. */
  afterSolve?: boolean;
}

export interface ModelData {
  tables: Indexed[];
  /** MATLAB's, which have no keys. */
  matrices: Block[];
  scalars: Scalar[];
  sets: LabelSet[];
  statements: Statement[];
  /** Objectives, constraints and bounds. */
  equations: Named[];
  /** By a parameter's name: what an AMPL model says of it. */
  declared: Map<string, { sets: string[]; arity?: number; absent?: Cell }>;
}

export function emptyModelData(): ModelData {
  return {
    tables: [],
    matrices: [],
    scalars: [],
    sets: [],
    statements: [],
    equations: [],
    declared: new Map(),
  };
}

export function copyOf({ declared, ...lists }: ModelData): ModelData {
  const copies = Object.entries(lists).map(([kind, items]) => [kind, [...items]]);
  return { ...Object.fromEntries(copies), declared: new Map(declared) };
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i;

export const unquoted = (text: string): string => text.replace(/^(['"])(.*)\1$/, "$2");

/** These languages have decimal points, so a number is never ambiguous. */
export function cellOf(text: string): Cell {
  return NUMBER.test(text) ? Number(text.replace(/d/i, "e")) : unquoted(text);
}

export const keyOf = (keys: readonly string[]): string => keys.join("\n").toLowerCase();
export const keysOf = ({ rows }: Indexed): Set<string> => new Set(rows.map(({ keys }) => keyOf(keys)));

type Kind = "buses" | "generators" | "corridors";

export const fieldOf = (kind: Kind, name: string): string =>
  fieldNamed(kind, parseHeading(name))?.field ?? "";

export const speaksOf = (names: readonly string[], kind: Kind, ...fields: string[]): boolean =>
  names.some((name) => fields.includes(fieldOf(kind, name)));

export const isFieldName = (name: string): boolean =>
  (["buses", "generators", "corridors"] as const).some((kind) => fieldOf(kind, name));
