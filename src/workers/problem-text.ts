import type { Case, ModelSettings } from "../case/model";
import type { Problem } from "../case/problem";

/** A problem as one text: cheap to send with every batch, and to compare with the last. */
export type ProblemText = string;

export function problemText(network: Case, model: ModelSettings): ProblemText {
  return JSON.stringify({ network, model });
}

export function readProblem(text: ProblemText): Problem {
  return JSON.parse(text);
}
