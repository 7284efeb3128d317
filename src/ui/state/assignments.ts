import { useMemo } from "react";
import { type Answer, loadsKey } from "../../assignment/assignment";
import type { AssignmentRecord } from "../../assignment/record";
import { checksum, fingerprint } from "../../formats/project/checksum";
import { createCollection } from "./collection";
import type { Route } from "./route";
import { useWorkspace } from "./workspace";

export const useAssignments = createCollection<AssignmentRecord>(({ savedAt }) => savedAt);
export const { find: findAssignment, put: putAssignments, remove: dropAssignment } = useAssignments;

export function changeAssignment(
  id: string,
  change: (record: AssignmentRecord) => Partial<AssignmentRecord>,
): void {
  useAssignments.change(id, (record) => ({ ...change(record), savedAt: Date.now() }));
}

/** The open case is an assignment's: the user's own work, or with `answer`, one that was handed in. */
export interface OpenAssignment {
  record: AssignmentRecord;
  answer?: Answer;
}

/** The id under which such a case is open. Opening any other case therefore leaves the assignment. */
export function caseIdOf({ record: { id, assignment, work }, answer }: OpenAssignment): string {
  return answer
    ? `answer-${id}-${fingerprint(answer)}`
    : `task-${id}-${checksum(loadsKey(assignment, work.student))}`;
}

function openAmong(records: readonly AssignmentRecord[], caseId: string): OpenAssignment | undefined {
  const record = records.find(({ id }) => id === caseId.split("-")[1]);
  if (!record) return undefined;
  const answers = record.submissions.flatMap((handed) => ("answer" in handed ? [handed.answer] : []));
  return [undefined, ...answers]
    .map((answer) => ({ record, answer }))
    .find((open) => caseIdOf(open) === caseId);
}

export function openAssignment(): OpenAssignment | undefined {
  return openAmong(useAssignments.getState().records, useWorkspace.getState().caseId);
}

export function useOpenAssignment(): OpenAssignment | undefined {
  const records = useAssignments((state) => state.records);
  const caseId = useWorkspace((workspace) => workspace.caseId);
  return useMemo(() => openAmong(records, caseId), [records, caseId]);
}

/** What the open assignment leaves to the user; without one, everything. */
export interface Allowed {
  /** Of the case and the model. */
  changes: boolean;
  searches: boolean;
  bestKnown: boolean;
}

export function useAllowed(): Allowed {
  return allowedBy(useOpenAssignment());
}

export function allowedBy(open: OpenAssignment | undefined): Allowed {
  const limits = open?.answer ? undefined : open?.record.assignment;
  return {
    changes: !open,
    searches: limits?.allowsSearches ?? true,
    bestKnown: limits?.showsBestKnown ?? true,
  };
}

/** The pages of assignments are `#/assignments`; links are `#/assignment/…` and `#/answer/…`. */
export function isAssignmentRoute({ view }: Route): boolean {
  return ["assignments", "assignment", "answer"].includes(view);
}
