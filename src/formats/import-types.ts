import type { Localized } from "../case/localized";
import type { Case } from "../case/model";
import type { Answer, RememberedAnswer } from "./matching-types";

export interface ImportFile {
  name: string;
  bytes: Uint8Array;
  /** Found in a folder, and read only if the other files are not a whole case. */
  spare?: boolean;
}

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const EMERGENCY_RATINGS = ["rateB", "rateC"] as const;
export type EmergencyRating = (typeof EMERGENCY_RATINGS)[number];

export const BRANCHES_KEPT = ["available", "candidates"] as const;
export type BranchesKept = (typeof BRANCHES_KEPT)[number];

export const EXPORT_FORMATS = ["json", "csv", "xlsx", "matpower"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ImportOptions {
  /** For a case whose files give it no name. Default: the file's own. */
  name?: string;
  /** The open case. It supplies the tables that the files lack. */
  current?: Case;
  /** For numbers written as text in tables. Default: what the numbers show. */
  decimal?: DecimalMark;
  /** The MATPOWER column to take as emergency capacity. Default: none. */
  emergencyRating?: EmergencyRating;
  /** Keeps the MATPOWER candidates whose status is 0. Default: they are left out. */
  keepCandidates?: boolean;
  /** Keeps the generators that are off, as available. Default: they are left out. */
  keepUnits?: boolean;
  /** What the branches that are off become. Default: candidates with `keepCandidates`, else they are left out. */
  keepBranches?: BranchesKept;
  /** As the flags: `"[TABLE:]HEADING=field"`, with a number from 1 where there is no heading. */
  column?: readonly string[];
  /** As the flags: `"TABLE=kind"`. */
  table?: readonly string[];
  /** As the flag: the years, seasons or other periods to take, where tables give several. The first that fits holds. */
  period?: readonly string[];
  /** By the name of a block. */
  answers?: Record<string, Answer>;
  /** From earlier imports, by the signature of a block's headings. */
  remembered?: Record<string, RememberedAnswer>;
}

export function branchesKept({ keepBranches, keepCandidates }: ImportOptions): BranchesKept | undefined {
  return keepBranches ?? (keepCandidates ? "candidates" : undefined);
}

/**
 * Gravest first. An `assumption` can change the answer, and stays with the case. A `warning` is worth
 * a look, such as a blank cell that was read as 0.
 */
export const SEVERITIES = ["assumption", "warning", "info"] as const;

export interface Notice {
  severity: (typeof SEVERITIES)[number];
  text: Localized;
}

/** The options and preparation steps that would make a difference to this import. */
export interface ImportOffers {
  emergencyRatings: EmergencyRating[];
  /** Some MATPOWER candidate has status 0. */
  offCandidates: boolean;
  offUnits: boolean;
  offBranches: boolean;
  /** No corridor can take a new circuit. */
  duplicates: boolean;
  /** Some corridor has no rating. */
  ratings: boolean;
}

export interface ImportReport {
  format: "json" | "tables" | "matpower";
  /** Whether part of the case came from `options.current`. */
  updatesCurrent: boolean;
  /** Gravest first. */
  notices: Notice[];
  offers: ImportOffers;
}

export interface ImportResult {
  network: Case;
  report: ImportReport;
}
