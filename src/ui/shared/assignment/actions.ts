/** What the user does with an assignment, on the stores. */
import {
  type Assignment,
  idOf,
  inLanguage,
  isNewer,
  revisionOf,
  sameAssignment,
  type Work,
} from "../../../assignment/assignment";
import { EXERCISES } from "../../../assignment/exercises";
import { caseFor } from "../../../assignment/loads";
import type { AssignmentRecord } from "../../../assignment/record";
import { assertAnswerCount } from "../../../assignment/roll";
import { type Submission, withSubmissions } from "../../../assignment/submission";
import { BUILT_IN_CASES } from "../../../case/built-ins";
import { fingerprint } from "../../../formats/project/checksum";
import { currentLanguage } from "../../i18n";
import { showToast } from "../../kit";
import {
  caseIdOf,
  changeAssignment,
  findAssignment,
  type OpenAssignment,
  openAssignment,
  putAssignments,
  useAssignments,
} from "../../state/assignments";
import { inspectPlan } from "../../state/inspected";
import { navigate } from "../../state/route";
import { openBuiltIn, openCase, useWorkspace } from "../../state/workspace";
import { findCase, keepOpenCase, openSavedCase } from "../storage/cases";
import type { SavedCase } from "../storage/items";
import { freeAssignmentId } from "../storage/merge-assignments";
import { currentExperiment } from "../storage/open-experiment";
import { barMessages } from "./messages";

/** `task` is the student's page, `mark` the instructor's, and `new` the form. */
export type Page = "task" | "mark" | "new";

export function showPage(page: Page, id: string, replace = false): void {
  navigate("assignments", { query: { [page]: id }, replace });
}

function recordOf(assignment: Assignment): AssignmentRecord | undefined {
  return useAssignments.getState().records.find((record) => sameAssignment(record.assignment, assignment));
}

/** Lists the assignment. One that is listed keeps its work and answers, and the newer of the two texts. */
export function keepAssignment(given: Assignment): AssignmentRecord {
  const known = recordOf(given);
  const isCurrent = !known || EXERCISES.includes(given) || isNewer(given, known.assignment);
  const assignment = isCurrent ? given : known.assignment;
  const id = freeAssignmentId(idOf(assignment));
  const record = {
    ...(known ?? { id, work: { name: "", student: "", plan: "", notes: "" }, submissions: [], found: {} }),
    assignment,
    savedAt: Date.now(),
  };
  putAssignments([record]);
  return record;
}

/** One from the form: it is newer than any other version. */
export function saveAssignment(edited: Assignment): AssignmentRecord {
  const known = recordOf(edited)?.assignment;
  return keepAssignment(known ? revisionOf(known, edited, Date.now()) : edited);
}

/** One from a link or a file. Where this browser has another text of it, says which was kept. */
export function receiveAssignment(given: Assignment): AssignmentRecord {
  const known = recordOf(given)?.assignment;
  const record = keepAssignment(given);
  if (!known || fingerprint([known.task]) === fingerprint([given.task])) return record;
  const text = barMessages[currentLanguage()];
  if (record.assignment === given) showToast({ text: text.newerText });
  else if (isNewer(known, given)) showToast({ text: text.olderText });
  else {
    // Neither has a date, as when an earlier release mended the text.
    const run = (): void => changeAssignment(record.id, () => ({ assignment: given }));
    showToast({ sticky: true, tone: "warning", text: text.otherText, action: { label: text.useText, run } });
  }
  return record;
}

/** The assignment that an answer names, if this browser has it. A copy that was edited by hand comes last. */
export function assignmentNamed(id: string): Assignment | undefined {
  const listed = useAssignments.getState().records.map(({ assignment }) => assignment);
  const unedited = listed.filter((assignment) => assignment.id === id && idOf(assignment) === id);
  return [...EXERCISES, ...unedited, ...listed].find((assignment) => assignment.id === id);
}

export function changeWork(id: string, change: Partial<Work>): void {
  changeAssignment(id, ({ work }) => ({ work: { ...work, ...change } }));
}

/** Returns how many were new. */
export function addSubmissions(id: string, added: readonly Submission[]): number {
  const before = findAssignment(id)?.submissions ?? [];
  const submissions = withSubmissions(before, added);
  assertAnswerCount(submissions);
  changeAssignment(id, () => ({ submissions }));
  return submissions.length - before.length;
}

/** What was open before an assignment took its place. */
let ownCase: Pick<SavedCase, "id" | "experiment"> | undefined;

let isOnPurpose = false;

function onPurpose(openAnother: () => void): void {
  isOnPurpose = true;
  try {
    openAnother();
  } finally {
    isOnPurpose = false;
  }
}

/** Opens the work, or an answer, in Inspect: on the assignment's case, with the student's loads. */
export function enterAssignment(open: OpenAssignment): void {
  const { assignment, work } = open.record;
  const { student, plan } = open.answer ?? work;
  const caseId = caseIdOf(open);
  if (!openAssignment()) {
    ownCase = { id: useWorkspace.getState().caseId, experiment: currentExperiment() };
    keepOpenCase();
  }
  if (caseId !== useWorkspace.getState().caseId)
    onPurpose(() => openCase(caseFor(assignment, student), { caseId, model: assignment.model }));
  inspectPlan(plan);
}

export function leaveAssignment(): void {
  if (!openAssignment()) return;
  onPurpose(() =>
    ownCase ? openSavedCase(findCase(ownCase.id) ?? ownCase) : openBuiltIn(BUILT_IN_CASES[0]),
  );
}

/** Opening any other case leaves the assignment, so this says so. Returns its undoing, as an effect does. */
export function announceLeaving(): () => void {
  const open = openAssignment();
  return useWorkspace.subscribe(({ caseId }, before) => {
    if (!open || isOnPurpose || caseId === before.caseId || before.caseId !== caseIdOf(open)) return;
    const text = barMessages[currentLanguage()];
    function run(): void {
      const record = open && findAssignment(open.record.id);
      if (record) enterAssignment({ ...open, record });
    }
    const dismiss = showToast({
      sticky: true,
      text: text.left(inLanguage(open.record.assignment.title, currentLanguage())),
      action: { label: text.goBack, run },
    });
    const stop = useWorkspace.subscribe(() => {
      if (!openAssignment()) return;
      dismiss();
      stop();
    });
  });
}
