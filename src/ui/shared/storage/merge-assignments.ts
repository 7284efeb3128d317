import { isNewer, sameAssignment, type Work } from "../../../assignment/assignment";
import type { AssignmentRecord } from "../../../assignment/record";
import { withSubmissions } from "../../../assignment/submission";
import { fingerprint } from "../../../formats/project/checksum";
import { findAssignment, putAssignments, useAssignments } from "../../state/assignments";
import { isUnreadable } from "./status";

const isBlank = (work: Work): boolean => Object.values(work).every((text) => text === "");

/** `id`, or one like it. */
export function freeAssignmentId(id: string): string {
  return isUnreadable(`assignment/${id}`) || findAssignment(id) ? freeAssignmentId(fingerprint([id])) : id;
}

/** Answers join those that are here. Work that differs from the user's comes in beside it. Returns whether anything was new. */
export function mergeAssignment(incoming: AssignmentRecord): boolean {
  const own = useAssignments
    .getState()
    .records.find(
      ({ assignment, work }) =>
        sameAssignment(assignment, incoming.assignment) &&
        (isBlank(work) || isBlank(incoming.work) || fingerprint(work) === fingerprint(incoming.work)),
    );
  if (!own) {
    putAssignments([{ ...incoming, id: freeAssignmentId(incoming.id) }]);
    return true;
  }
  const merged = {
    ...own,
    assignment: isNewer(incoming.assignment, own.assignment) ? incoming.assignment : own.assignment,
    work: isBlank(own.work) ? incoming.work : own.work,
    submissions: withSubmissions(own.submissions, incoming.submissions),
  };
  const isNew = fingerprint(merged) !== fingerprint(own);
  if (isNew) putAssignments([merged]);
  return isNew;
}
