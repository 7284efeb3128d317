/** The address of the What if view holds its question, and the two runs that it compares. */
import { navigate } from "./route";

export const QUESTIONS = ["runs", "growth", "foresight"] as const;
export type Question = (typeof QUESTIONS)[number];

export function askWhatIf(question: Question, replace = false): void {
  navigate("what-if", { query: { ask: question }, replace });
}

let isComparisonRequested = false;

/** Opens forward, backward and joint planning of the open case, and starts it. */
export function requestComparison(): void {
  isComparisonRequested = true;
  askWhatIf("foresight");
}

/** True once for each request. */
export function takeComparisonRequest(): boolean {
  const wasRequested = isComparisonRequested;
  isComparisonRequested = false;
  return wasRequested;
}

/** `a` and `b` are the ids of runs. */
export function compareRuns(a: string, b: string, replace = false): void {
  navigate("what-if", { query: { ask: "runs", a, b }, replace });
}
