import type { Problem } from "../../case/problem";
import type { ExactResult } from "../../exact/proof";
import { createCollection } from "./collection";

/** What the exact solver has shown for one problem, whose model is as the user set it. */
export interface ProofRecord extends ExactResult, Problem {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
}

export const useProofs = createCollection<ProofRecord>(({ savedAt }) => savedAt);
