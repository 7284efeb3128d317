/** Keeps a study the same in every tab that has it, and lets only one of them work on it. */
import type { FinishedRun } from "../../../study/finished-run";
import { anySignal } from "../../../workers/any-signal";
import { appendRun, deleteStudy, type StudyRecord, setStudyStatus, useStudies } from "../../state/studies";

type Message = { id: string } & (
  | { kind: "runs"; runs: FinishedRun[] }
  | ({ kind: "status" } & Pick<StudyRecord, "status" | "error">)
  | { kind: "deleted" }
  | { kind: "who-works" }
  | { kind: "working"; since: number; runs: FinishedRun[] }
);

/** How long a tab waits for an answer, and then before it asks again, where there are no locks. */
const ANSWER_MS = 700;

const channel = new BroadcastChannel("aga-pet.studies.1");
/** The studies that this tab is working on. */
const turns = new Map<string, { since: number; giveWay: AbortController }>();
const workingElsewhere = new Set<string>();
let hearing = false;

function tell(message: Message): void {
  channel.postMessage(message);
}

function hear(message: Message): void {
  const { id } = message;
  const study = useStudies.getState().studies.find((candidate) => candidate.id === id);
  if (!study) return;
  if ("runs" in message) for (const run of message.runs) appendRun(id, run);
  else if (message.kind === "status") setStudyStatus(id, message.status, message.error);
  else if (message.kind === "deleted") deleteStudy(id);

  if (message.kind === "working") workingElsewhere.add(id);
  const turn = turns.get(id);
  if (!turn) return;
  // Without locks two tabs may be at work. The one that started first goes on.
  const rival = message.kind === "working" && !navigator.locks ? message : null;
  if (rival && rival.since <= turn.since) turn.giveWay.abort();
  else if (rival || message.kind === "who-works")
    tell({ id, kind: "working", since: turn.since, runs: study.runs });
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

type Work = (signal: AbortSignal) => Promise<void>;

/** Says whether the work ended by giving way to another tab. */
async function takeTurn(id: string, signal: AbortSignal, work: Work): Promise<boolean> {
  // The fraction parts two tabs that start in the same millisecond.
  const turn = { since: Date.now() + Math.random(), giveWay: new AbortController() };
  turns.set(id, turn);
  tell({ id, kind: "working", since: turn.since, runs: [] });
  try {
    await work(anySignal(signal, turn.giveWay.signal));
    return turn.giveWay.signal.aborted;
  } finally {
    if (turns.get(id) === turn) turns.delete(id);
  }
}

async function untilNobodyAnswers(id: string, signal: AbortSignal, patience: number): Promise<void> {
  do {
    workingElsewhere.delete(id);
    tell({ id, kind: "who-works" });
    await new Promise((resolve) => setTimeout(resolve, patience));
    signal.throwIfAborted();
  } while (workingElsewhere.has(id));
}

/** Does `work` once no other tab is working on the study. Rejects if the signal aborts before that. */
export async function whenAlone(id: string, signal: AbortSignal, work: Work): Promise<void> {
  if (navigator.locks) {
    // The answer brings the runs that finished while this tab was loading.
    tell({ id, kind: "who-works" });
    await navigator.locks.request(`aga-pet.study.${id}`, { signal }, () => takeTurn(id, signal, work));
    return;
  }
  // Plain http has no locks. A busy tab may answer late: this one then gives way, and waits longer.
  for (let patience = ANSWER_MS; ; patience *= 2) {
    await untilNobodyAnswers(id, signal, patience);
    if (!(await takeTurn(id, signal, work))) return;
  }
}
