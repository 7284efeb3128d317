import type { SearchContext } from "./context";
import { agaPet, agc } from "./genetic";
import type { Steps } from "./individual";
import type { AlgorithmName } from "./parameters";
import { agaPetPlus } from "./plus/aga-pet-plus";

export interface Algorithm {
  steps(context: SearchContext): Steps<void>;
  /** It repairs every child. So it needs the stress of each infeasible plan, and may give up with none feasible. */
  repairs: boolean;
}

export const IMPLEMENTATIONS: Record<AlgorithmName, Algorithm> = {
  "aga-pet": { steps: agaPet, repairs: false },
  agc: { steps: agc, repairs: false },
  "aga-pet-plus": { steps: agaPetPlus, repairs: true },
};
