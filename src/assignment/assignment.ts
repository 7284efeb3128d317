/** An assignment, and a student's answer to it. Both are plain JSON. */
import type { Language, Localized } from "../case/localized";
import { type Case, type ModelSettings, withDcImplied } from "../case/model";
import { electricalSignature } from "../case/references";
import { fingerprint } from "../formats/project/checksum";

/** An instructor writes in one language; the built-in exercises have both. */
export type AuthoredText = string | Localized;

export interface Assignment {
  /** Answers name it, and the students' loads are drawn from it. */
  id: string;
  title: AuthoredText;
  task: AuthoredText;
  network: Case;
  model: ModelSettings;
  /** False is by hand only. */
  allowsSearches: boolean;
  showsBestKnown: boolean;
  /** Percent: the most by which a student's load differs from the case's. 0 gives all the same loads. */
  loadVariation: number;
  /** When its text or drawing was last mended, in milliseconds since 1970. A first version has none. */
  revisedAt?: number;
}

export type AssignmentDraft = Omit<Assignment, "id">;

/** What a student fills in. */
export interface Work {
  name: string;
  /** The student's number, as typed. */
  student: string;
  plan: string;
  notes: string;
}

/** It holds no case, model, cost or verdict, so there is none to believe. */
export interface Answer extends Work {
  /** The assignment's id. */
  assignment: string;
  /** The assignment's, to name an answer that has gone astray. */
  title: string;
}

/** Texts are in characters. */
export const ASSIGNMENT_LIMITS = {
  title: 120,
  task: 10_000,
  loadVariation: 50,
  name: 120,
  student: 40,
  plan: 30_000,
  notes: 5000,
  /** In one marking. */
  answers: 1000,
} as const;

export function inLanguage(text: AuthoredText, language: Language): string {
  return typeof text === "string" ? text : text[language];
}

/** Everything but the task's text and the drawing, so that those can be mended after answers have come. */
export function idOf(draft: AssignmentDraft): string {
  const { title, network, model, allowsSearches, showsBestKnown, loadVariation } = draft;
  return fingerprint([
    title,
    electricalSignature(network),
    withDcImplied(model),
    allowsSearches,
    showsBestKnown,
    loadVariation,
  ]);
}

/** An id that came in a file proves nothing by itself: the file may have been edited. */
export function sameAssignment(a: Assignment, b: Assignment): boolean {
  return a.id === b.id && idOf(a) === idOf(b);
}

/** Of two versions of one assignment, whether `a` was mended after `b`. */
export function isNewer(a: Assignment, b: Assignment): boolean {
  return (a.revisedAt ?? 0) > (b.revisedAt ?? 0);
}

/** `edited` as the version after `known`, even if the clock was ahead where that was made. */
export function revisionOf(known: Assignment, edited: Assignment, now: number): Assignment {
  const mendable = ({ task, network }: Assignment): string => fingerprint([task, network]);
  if (mendable(known) === mendable(edited)) return known;
  return { ...edited, revisedAt: Math.max(now, (known.revisedAt ?? 0) + 1) };
}

/** `2024.017-b` and `02024017B` are one student. Empty if the text has no letter or digit. */
export function studentKey(student: string): string {
  return student
    .normalize("NFKD")
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, "")
    .replace(/^0+(?=.)/, "");
}

/** Equal for students who have the same loads. */
export function loadsKey({ loadVariation }: Assignment, student: string): string {
  return loadVariation === 0 ? "" : studentKey(student);
}

export function answerTo({ id, title }: Assignment, work: Work, language: Language): Answer {
  const { name, student, plan, notes } = work;
  return { assignment: id, title: inLanguage(title, language), name, student, plan, notes };
}
