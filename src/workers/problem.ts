import type { Case, ModelSettings } from "../case/model";

/** A case and a model as one text: cheap to send with every batch, and to compare with the last. */
export type Problem = string;

export function problemOf(network: Case, model: ModelSettings): Problem {
  return JSON.stringify({ network, model });
}

export function readProblem(problem: Problem): { network: Case; model: ModelSettings } {
  return JSON.parse(problem);
}
