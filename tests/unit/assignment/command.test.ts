/** The built command line: `npm run build:cli` comes first. */

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { assignmentDocument, createAssignment, writeDocument } from "../../../src/assignment/documents";
import { EXERCISES } from "../../../src/assignment/exercises";
import { answerOf, fileOf, linkOf, zipOf } from "../../support/class";
import { runCommand } from "../../support/command";

const check = (args: string[], input?: string) => runCommand(["check", ...args, "--workers", "1"], input);

const folder = mkdtempSync(join(tmpdir(), "aga-pet-"));
afterAll(() => rmSync(folder, { recursive: true }));

const assignment = createAssignment({ ...EXERCISES[0], title: "Week 1" });
const file = join(folder, "week-1.json");
mkdirSync(join(folder, "a"));
writeFileSync(file, writeDocument(assignmentDocument(assignment)));
writeFileSync(join(folder, "a", "answer.json"), fileOf(answerOf(assignment, 1, "1-2 1-3x2 2-5")));
writeFileSync(join(folder, "b.zip"), zipOf({ "link.txt": linkOf(answerOf(assignment, 2, "1-2 1-4")) }));
writeFileSync(join(folder, "c.json"), fileOf(answerOf(assignment, 3, "")).slice(0, 70));

it("marks a folder", () => {
  const { stdout, status } = check([file, folder, "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    title: "Week 1",
    answers: [
      { name: "Student 1", source: "a/answer.json", feasible: true, cost: 120, gap: 100, best: { cost: 60 } },
      {
        name: "Student 2",
        feasible: false,
        cost: 40,
        gap: null,
        failure: expect.stringContaining("is shed"),
      },
    ],
    notMarked: [{ source: "c.json" }, { source: "week-1.json" }],
  });
});

it("takes an exercise by its name and links from standard input, and prints a table or a CSV", () => {
  const link = linkOf(answerOf(EXERCISES[0], 7, "1-4x2 1-2"));
  expect(check(["first-plan", "-", "--no-search"], link).stdout).toMatch(/Student 7 +7 +yes +60 +60 +0\n/);
  expect(check(["first-plan", "-", "--no-search", "--csv"], link).stdout).toContain(
    "Student 7,7,yes,60,0,,,1-2 1-4x2,",
  );
});

it("ends with 2 where the assignment or a path is wrong", () => {
  expect(check([join(folder, "a", "answer.json"), folder])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("This is an answer, not an assignment."),
  });
  expect(check([file, join(folder, "none")])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no such file"),
  });
});
