/** A study is stored as a head and one record a run, so that a finished run costs one small write. */

import { shallow } from "zustand/shallow";
import { runId } from "../../../study/finished-run";
import { type StudyHead, type StudyRecord, useStudies, withRuns } from "../../state/studies";
import { assertRunOf, type Item, type StudyRun } from "./items";

export function studyItems({ runs, ...head }: StudyRecord, before?: StudyRecord): Item[] {
  const known = new Set(before?.runs);
  const added = runs.flatMap((run, order) =>
    known.has(run) ? [] : { kind: "study-run", data: { studyId: head.id, order, run } },
  );
  return shallow({ ...before, runs }, { ...head, runs }) ? added : [{ kind: "study", data: head }, ...added];
}

export function receiveStudies(
  heads: StudyHead[],
  all: Item[],
  reject: (item: Item, error: unknown) => void,
): void {
  const items = all.filter(({ kind }) => kind === "study-run") as Item<StudyRun>[];
  items.sort((a, b) => a.data.order - b.data.order);
  const touched = items.flatMap(({ data }) => useStudies.find(data.studyId) ?? []);
  const studies = [...new Map([...touched, ...heads].map((head) => [head.id, head])).values()].map((head) => {
    const runs = new Map(useStudies.find(head.id)?.runs.map((run) => [runId(run), run]));
    for (const item of items.filter(({ data }) => data.studyId === head.id)) {
      try {
        assertRunOf(head.spec, item.data.run);
        runs.set(runId(item.data.run), item.data.run);
      } catch (error) {
        reject(item, error);
      }
    }
    return withRuns(head, [...runs.values()]);
  });
  useStudies.put(studies);
}
