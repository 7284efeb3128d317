import { describeError, type Localized } from "../case/localized";
import type { Answer } from "./assignment";

/** One thing that was handed in: an answer, or the reason why it is none. `source` names the file. */
export type Submission = { source: string; answer: Answer } | { source: string; fault: Localized };

export const isAnswer = (handed: Submission): handed is Submission & { answer: Answer } => "answer" in handed;

/** Within one message, an answer counts once: as its link and as its file, or quoted again. */
export function withoutRepeats(found: readonly Submission[]): Submission[] {
  const seen = new Set<string>();
  return found.filter((handed) => {
    if (!isAnswer(handed)) return true;
    const key = JSON.stringify(handed.answer);
    return !seen.has(key) && seen.add(key);
  });
}

export function trySubmission(source: string, read: () => Answer): Submission {
  try {
    return { source, answer: read() };
  } catch (error) {
    return { source, fault: describeError(error) };
  }
}

/** What is there already, from the same source, is left out: a platform's zip may be dropped again as it grows. */
export function withSubmissions(before: readonly Submission[], added: readonly Submission[]): Submission[] {
  const known = new Set(before.map((handed) => JSON.stringify(handed)));
  return [...before, ...added.filter((handed) => !known.has(JSON.stringify(handed)))];
}
