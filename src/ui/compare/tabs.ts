/** Keeps a study the same in every tab that has it, and lets only one of them work on it. */
import type { FinishedRun } from "../../study/finished-run";
import { appendRun, deleteStudy, type StudyRecord, setStudyStatus, useStudies } from "../state/studies";

type Message = { id: string } & (
  | { kind: "runs"; runs: FinishedRun[] }
  | ({ kind: "status" } & Pick<StudyRecord, "status" | "error">)
  | { kind: "deleted" }
  | { kind: "who-works" }
  | { kind: "working"; runs: FinishedRun[] }
);

/** How long a tab waits for an answer, and then before it asks again, where there are no locks. */
const ANSWER_MS = 700;

const channel = new BroadcastChannel("aga-pet.studies.1");
const workingHere = new Set<string>();
const workingElsewhere = new Set<string>();
let hearing = false;

function tell(message: Message): void {
  channel.postMessage(message);
}

function hear(message: Message): void {
  const { id } = message;
  const study = useStudies.getState().studies.find((candidate) => candidate.id === id);
  if (!study) return;
  if (message.kind === "working") workingElsewhere.add(id);
  if ("runs" in message) for (const run of message.runs) appendRun(id, run);
  else if (message.kind === "status") setStudyStatus(id, message.status, message.error);
  else if (message.kind === "deleted") deleteStudy(id);
  else if (workingHere.has(id)) tell({ id, kind: "working", runs: study.runs });
}

function tellChange(before: StudyRecord, after: StudyRecord | undefined): void {
  if (!after) {
    tell({ id: before.id, kind: "deleted" });
    return;
  }
  const { id, status, error, runs } = after;
  if (runs.length > before.runs.length) tell({ id, kind: "runs", runs: runs.slice(before.runs.length) });
  // A study finishes by having all its runs, never by hearsay.
  if (status !== before.status && status !== "finished") tell({ id, kind: "status", status, error });
}

export function keepTabsInStep(): void {
  channel.onmessage = ({ data }: MessageEvent<Message>) => {
    hearing = true;
    try {
      hear(data);
    } finally {
      hearing = false;
    }
  };
  useStudies.subscribe(({ studies }, previous) => {
    if (hearing) return;
    for (const before of previous.studies) {
      const after = studies.find(({ id }) => id === before.id);
      if (after !== before) tellChange(before, after);
    }
  });
}

/** Plain http has no locks. If two tabs ever both went ahead, they would only repeat each other's runs. */
async function untilNobodyAnswers(id: string, signal: AbortSignal): Promise<void> {
  do {
    workingElsewhere.delete(id);
    tell({ id, kind: "who-works" });
    await new Promise((resolve) => setTimeout(resolve, ANSWER_MS * (1 + Math.random())));
    signal.throwIfAborted();
  } while (workingElsewhere.has(id));
}

/** Does `work` once no other tab is working on the study. Rejects if the signal aborts before that. */
export async function whenAlone(id: string, signal: AbortSignal, work: () => Promise<void>): Promise<void> {
  async function workHere(): Promise<void> {
    workingHere.add(id);
    try {
      await work();
    } finally {
      workingHere.delete(id);
    }
  }
  if (!navigator.locks) return untilNobodyAnswers(id, signal).then(workHere);
  // The answer brings the runs that finished while this tab was loading.
  tell({ id, kind: "who-works" });
  await navigator.locks.request(`aga-pet.study.${id}`, { signal }, workHere);
}
