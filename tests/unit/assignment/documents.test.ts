import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { isNewer, revisionOf, sameAssignment } from "../../../src/assignment/assignment";
import {
  answerDocument,
  assignmentDocument,
  createAssignment,
  readAnswer,
  readAssignment,
} from "../../../src/assignment/documents";
import { EXERCISES } from "../../../src/assignment/exercises";
import {
  answerToken,
  assignmentToken,
  readAnswerToken,
  readAssignmentToken,
} from "../../../src/assignment/links";
import { caseFor } from "../../../src/assignment/loads";
import { readAssignmentRecord, storedAssignment } from "../../../src/assignment/record";
import { NewerVersionError } from "../../../src/formats/project/migrate";
import { unwrapRecord } from "../../../src/formats/project/record";
import { builtIn, smallCase } from "../../support/engine";

const sample = (name: string) => JSON.parse(readFileSync(`tests/fixtures/stored/${name}.json`, "utf8"));
const assignment = readAssignment(sample("assignment-v1"));
const answer = readAnswer(sample("answer-v1"));

describe("version 1", () => {
  it("opens whole as a file, and gives a student the same loads as ever", () => {
    const { format: _, version: _version, case: network, ...fields } = sample("assignment-v1");
    expect(assignment).toMatchObject({ ...fields, network });
    expect(assignment.model).toMatchObject({ dispatch: "corrective", objective: "total" });
    expect(answerDocument(answer)).toEqual(sample("answer-v1"));
    expect(caseFor(assignment, answer.student).buses.slice(1)).toEqual([
      { id: 2, load: 77.75, loadIn: { Evening: 107.5 } },
      { id: 3, load: 62.25, loadIn: { Evening: 62.5 } },
    ]);
  });

  it("opens as a link", () => {
    const links = sample("assignment-links-v1");
    expect(readAssignmentToken(links.assignment)).toEqual(assignment);
    expect(readAssignmentToken(links.builtIn).network).toEqual(builtIn("garver6"));
    expect(readAnswerToken(links.answer)).toEqual(answer);
  });

  it("opens from the browser's storage, with the work and the answers", () => {
    const record = readAssignmentRecord(unwrapRecord(sample("assignment-record-v2")).data);
    expect(record).toMatchObject({
      assignment,
      work: { name: "Student 7", plan: "1-2 1-3" },
      submissions: [{ answer }, { fault: { en: "The file is empty." } }],
      found: { 2024007: "1-2 1-3" },
    });
    expect(readAssignmentRecord(storedAssignment(record))).toEqual(record);
  });
});

describe("an assignment", () => {
  it("comes back from its file and its link, and so does an answer", () => {
    for (const each of [assignment, ...EXERCISES]) {
      expect(sameAssignment(readAssignment(assignmentDocument(each)), each)).toBe(true);
      expect(readAssignmentToken(assignmentToken(each))).toEqual(each);
    }
    expect(readAnswerToken(answerToken(answer))).toEqual(answer);
  });

  it("keeps its id when only the task's text changes", () => {
    const { id } = createAssignment(assignment);
    expect(createAssignment({ ...assignment, task: "Mended." }).id).toBe(id);
    for (const change of [
      { title: "Week 2" },
      { loadVariation: 5 },
      { model: { ...assignment.model, n1: false } },
    ])
      expect(createAssignment({ ...assignment, ...change }).id).not.toBe(id);
  });

  it("is another one once its file is edited, though the id stays", () => {
    const edited = readAssignment({ ...sample("assignment-v1"), model: { ...assignment.model, n1: false } });
    expect(edited.id).toBe(assignment.id);
    expect(sameAssignment(edited, assignment)).toBe(false);
  });

  it("is refused with the reason", () => {
    const changed = (fields: object) => () => readAssignment({ ...sample("assignment-v1"), ...fields });
    expect(changed({ version: 99 })).toThrow(NewerVersionError);
    expect(changed({ loadVariation: 51 })).toThrow("loadVariation");
    expect(changed({ case: "garver7" })).toThrow("no such built-in case");
    expect(changed({ case: smallCase([0, 50], [{ bus: 1, pmax: 99 }], [{}]) })).toThrow("two buses or more");
    expect(() => readAssignment(sample("answer-v1"))).toThrow("This is an answer, not an assignment.");
    expect(() => readAnswer({ ...sample("answer-v1"), version: 99 })).toThrow(NewerVersionError);
  });
});

it("a mended text is newer in a link and in a file, whatever the clock says, and is the same assignment", () => {
  const second = revisionOf(assignment, { ...assignment, task: "Second" }, 5000);
  const third = revisionOf(second, { ...assignment, task: "Third" }, 1000);
  for (const read of [
    readAssignmentToken(assignmentToken(third)),
    readAssignment(assignmentDocument(third)),
  ]) {
    expect([isNewer(read, second), isNewer(read, assignment), isNewer(second, read)]).toEqual([
      true,
      true,
      false,
    ]);
    expect(sameAssignment(read, assignment)).toBe(true);
  }
  expect(revisionOf(third, { ...assignment, task: "Third" }, 9000)).toBe(third);
});
