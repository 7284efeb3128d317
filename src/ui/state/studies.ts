import { create } from "zustand";
import type { Localized } from "../../case/localized";
import { type FinishedRun, runId } from "../../study/finished-run";
import {
  assertRunnable,
  type StudyDesign,
  type StudyProblem,
  type StudySpec,
  totalRuns,
} from "../../study/spec";
import type { Verification } from "../../study/verify";
import { createCollection } from "./collection";
import { newId } from "./ids";

/** A `running` study goes on by itself, in one tab. A `stopped` or `failed` one can still be resumed. */
export type StudyStatus = "running" | "paused" | "stopped" | "failed" | "finished";

export interface StudyRecord {
  id: string;
  /** Milliseconds since 1970. */
  createdAt: number;
  /** Only its name ever changes. */
  spec: StudySpec;
  status: StudyStatus;
  /** Why it `failed`. */
  error: Localized | null;
  /** Only where it was run by a program or the command line, and opened here. */
  imported?: Verification;
  /** In the order in which they finished. Runs are only appended; `runId` identifies one. */
  runs: FinishedRun[];
}

/** The study that is being set up. */
export interface StudyDraft {
  design: StudyDesign;
  /** `null` follows the open case. */
  problem: StudyProblem | null;
}

/** With none selected, the Study view shows the draft. */
export const useStudies = createCollection<StudyRecord>(({ createdAt }) => createdAt);

/** `null` until it is touched, which is the quick demonstration. */
export const useStudyDraft = create<{ draft: StudyDraft | null }>(() => ({ draft: null }));

export type StudyHead = Omit<StudyRecord, "runs">;

/** A study is finished by having all its runs. With one lost, it has something to resume. */
export function withRuns(head: StudyHead, runs: FinishedRun[]): StudyRecord {
  if (runs.length >= totalRuns(head.spec)) return { ...head, status: "finished", error: null, runs };
  return { ...head, status: head.status === "finished" ? "stopped" : head.status, runs };
}

/** Shows the study that is running, or else the newest, unless one is shown or being set up. */
export function showLatestStudy(): void {
  const { records, selectedId } = useStudies.getState();
  if (selectedId !== null || useStudyDraft.getState().draft) return;
  useStudies.select((records.find(({ status }) => status === "running") ?? records[0])?.id ?? null);
}

export function editDraft(draft: StudyDraft): void {
  useStudyDraft.setState({ draft });
  useStudies.select(null);
}

/** Sets a study up without starting it, as from a link. Untrusted values go through `readStudySpec` first. */
export function openStudySpec({ network, model, ...design }: StudySpec): void {
  editDraft({ design, problem: { network, model } });
}

export function setStudyStatus(id: string, status: StudyStatus, error: Localized | null = null): void {
  useStudies.change(id, (study) => (study.status === "finished" ? {} : { status, error }));
}

/** Pauses any other study: two at once would halve each other's speed and spoil T_M. */
export function resumeStudy(id: string): void {
  for (const other of useStudies.getState().records) {
    if (other.status === "running" && other.id !== id) setStudyStatus(other.id, "paused");
  }
  setStudyStatus(id, "running");
}

export function startStudy(spec: StudySpec): void {
  assertRunnable(spec);
  const id = newId();
  useStudies.put([{ id, createdAt: Date.now(), spec, status: "paused", error: null, runs: [] }]);
  useStudies.select(id);
  resumeStudy(id);
}

/** A run that the study already has is ignored. The last one finishes the study. */
export function appendRun(id: string, run: FinishedRun): void {
  useStudies.change(id, (study) =>
    study.runs.some((known) => runId(known) === runId(run)) ? {} : withRuns(study, [...study.runs, run]),
  );
}

/** Returns the undo, which does not set it going again. */
export function deleteStudy(id: string): () => void {
  if (useStudies.find(id)?.status === "running") setStudyStatus(id, "paused");
  return useStudies.remove(id);
}
