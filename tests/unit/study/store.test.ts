import { beforeEach, expect, test } from "vitest";
import {
  appendRun,
  openStudySpec,
  type StudyRecord,
  showLatestStudy,
  startStudy,
  useStudies,
  useStudyDraft,
  withRuns,
} from "../../../src/ui/state/studies";
import { runOf, studyOf } from "./examples";

const spec = studyOf([{}], { runs: 2 });
const stored = (id: string, createdAt: number, rest: Partial<StudyRecord> = {}): StudyRecord => ({
  id,
  createdAt,
  spec,
  status: "paused",
  error: null,
  runs: [],
  ...rest,
});
const statuses = () => useStudies.getState().records.map(({ status }) => status);

function restoreStudies(studies: StudyRecord[]): void {
  useStudies.put(studies.map((study) => withRuns(study, study.runs)));
  showLatestStudy();
}

beforeEach(() => {
  useStudies.setState(useStudies.getInitialState());
  useStudyDraft.setState({ draft: null });
});

test("a run that arrives twice counts once, and the last run finishes the study", () => {
  restoreStudies([stored("a", 1, { status: "running" })]);
  appendRun("a", runOf(0, 1, {}));
  appendRun("a", runOf(0, 1, {}));
  expect(statuses()).toEqual(["running"]);
  appendRun("a", runOf(0, 2, {}));
  expect(statuses()).toEqual(["finished"]);
});

test("restoring shows the running study, and finishes one that was cut off after its last run", () => {
  const complete = [runOf(0, 1, {}), runOf(0, 2, {})];
  restoreStudies([
    stored("old", 1, { status: "running" }),
    stored("new", 2, { status: "running", runs: complete }),
  ]);
  expect(statuses()).toEqual(["finished", "running"]);
  expect(useStudies.getState().selectedId).toBe("old");
});

test("a study from a link stays in view when stored ones arrive, and does not start by itself", () => {
  openStudySpec(spec);
  restoreStudies([stored("a", 1)]);
  expect(useStudies.getState().selectedId).toBeNull();
  expect(useStudyDraft.getState()).toMatchObject({ draft: { design: { runs: 2 } } });
  expect(statuses()).toEqual(["paused"]);
});

test("starting a study pauses the one that is running", () => {
  restoreStudies([stored("a", 1, { status: "running" })]);
  startStudy(spec);
  expect(statuses()).toEqual(["running", "paused"]);
});
