/** Between the stores of cases, runs, studies, sweeps and proofs and their records, in both directions. */

import { shallow } from "zustand/shallow";
import { describeError } from "../../../case/localized";
import { NewerVersionError } from "../../../formats/project/migrate";
import type { FinishedRun } from "../../../study/finished-run";
import { dropAssignment, putAssignments, useAssignments } from "../../state/assignments";
import { addProofs, removeProof, useProofs } from "../../state/proofs";
import { addRuns, removeRun, useRuns } from "../../state/runs";
import {
  addStudies,
  appendRun,
  deleteStudy,
  renameStudy,
  type StudyRecord,
  setStudyStatus,
  useStudies,
} from "../../state/studies";
import { addSweeps, removeSweep, useSweeps } from "../../state/sweeps";
import { dropCase, receiveCases, useCases } from "./cases";
import { assertRunOf, type Item, keyOf, readItem, type StudyHead, type StudyRun, withRuns } from "./items";
import { type Unreadable, useStorageStatus } from "./status";
import type { Writer } from "./writer";

/** Set while stores take what the database already has. */
let receiving = false;

function headOf({ runs: _, ...head }: StudyRecord): StudyHead {
  return head;
}

/** The study's records that `before` lacks: a finished run costs one small write. */
function studyItems(study: StudyRecord, before?: StudyRecord): Item[] {
  const known = new Set(before?.runs);
  const head: Item[] =
    before && shallow(headOf(before), headOf(study)) ? [] : [{ kind: "study", data: headOf(study) }];
  return head.concat(
    study.runs.flatMap((run, order): Item[] =>
      known.has(run) ? [] : [{ kind: "study-run", data: { studyId: study.id, order, run } }],
    ),
  );
}

function watch<State, Entry extends { id: string }>(
  writer: Writer,
  store: { getState(): State; subscribe(listener: (state: State, before: State) => void): unknown },
  listOf: (state: State) => readonly Entry[],
  itemsOf: (entry: Entry, before?: Entry) => Item[],
): () => void {
  function save(list: readonly Entry[], before: readonly Entry[]): void {
    if (receiving || list === before) return;
    const gone = new Map(before.map((entry) => [entry.id, entry]));
    for (const entry of list) {
      const old = gone.get(entry.id);
      gone.delete(entry.id);
      if (old !== entry) itemsOf(entry, old).forEach(writer.put);
    }
    for (const entry of gone.values()) itemsOf(entry).map(keyOf).forEach(writer.remove);
  }
  store.subscribe((state, before) => save(listOf(state), listOf(before)));
  return () => save(listOf(store.getState()), []);
}

/** Saves every change from now on. Returns a function that saves all there is. */
export function watchCollections(writer: Writer): () => void {
  const savers = [
    watch(
      writer,
      useCases,
      (state) => state.cases,
      (data) => [{ kind: "case", data }],
    ),
    watch(
      writer,
      useRuns,
      (state) => state.records,
      (data) => [{ kind: "run", data }],
    ),
    watch(writer, useStudies, (state) => state.studies, studyItems),
    watch(
      writer,
      useSweeps,
      (state) => state.sweeps,
      (data) => [{ kind: "sweep", data }],
    ),
    watch(
      writer,
      useProofs,
      (state) => state.proofs,
      (data) => [{ kind: "proof", data }],
    ),
    watch(
      writer,
      useAssignments,
      (state) => state.records,
      (data) => [{ kind: "assignment", data }],
    ),
  ];
  return () => {
    for (const saveAll of savers) saveAll();
  };
}

function receiveStudies(
  heads: StudyHead[],
  entries: StudyRun[],
  reject: (item: Item, error: unknown) => void,
): void {
  entries.sort((a, b) => a.order - b.order);
  function runsOf({ id, spec }: StudyHead): FinishedRun[] {
    return entries.flatMap((data) => {
      if (data.studyId !== id) return [];
      try {
        assertRunOf(spec, data.run);
        return [data.run];
      } catch (error) {
        reject({ kind: "study-run", data }, error);
        return [];
      }
    });
  }
  const { studies } = useStudies.getState();
  for (const study of studies) for (const run of runsOf(study)) appendRun(study.id, run);
  for (const head of heads) {
    const known = studies.find(({ id }) => id === head.id);
    if (!known) addStudies([withRuns(head, runsOf(head))]);
    else if (known.spec.name !== head.spec.name) renameStudy(head.id, head.spec.name);
    // A study finishes by having all its runs, never by hearsay.
    if (known && head.status !== "finished") setStudyStatus(head.id, head.status, head.error);
  }
}

const DROPPERS: Record<string, ((id: string) => void) | undefined> = {
  case: dropCase,
  run: removeRun,
  study: deleteStudy,
  sweep: removeSweep,
  proof: removeProof,
  assignment: dropAssignment,
};

/** Puts records from the database into the stores; `undefined` is a deleted one. Returns the readable items. */
export function receive(records: ReadonlyMap<string, unknown>): Item[] {
  const items: Item[] = [];
  const unreadable: Unreadable[] = [];
  function reject(key: string, error: unknown): void {
    const newer = error instanceof NewerVersionError;
    unreadable.push({ key, value: records.get(key), reason: describeError(error), newer });
  }

  receiving = true;
  try {
    for (const [key, record] of records) {
      const [kind, id] = key.split("/");
      try {
        if (record === undefined) DROPPERS[kind]?.(id);
        else items.push(readItem(record));
      } catch (error) {
        reject(key, error);
        // The list may hold this tab's copy of the case, which is saved under another id.
        if (kind === "case") dropCase(id);
      }
    }
    receiveCases(items.flatMap((item) => (item.kind === "case" ? [item.data] : [])));
    addRuns(items.flatMap((item) => (item.kind === "run" ? [item.data] : [])));
    addSweeps(items.flatMap((item) => (item.kind === "sweep" ? [item.data] : [])));
    addProofs(items.flatMap((item) => (item.kind === "proof" ? [item.data] : [])));
    putAssignments(items.flatMap((item) => (item.kind === "assignment" ? [item.data] : [])));
    receiveStudies(
      items.flatMap((item) => (item.kind === "study" ? [item.data] : [])),
      items.flatMap((item) => (item.kind === "study-run" ? [item.data] : [])),
      (item, error) => reject(keyOf(item), error),
    );
  } finally {
    receiving = false;
  }
  useStorageStatus.setState((status) => ({
    unreadable: [...status.unreadable.filter(({ key }) => !records.has(key)), ...unreadable],
  }));
  return items;
}
