import { useMemo } from "react";
import type { Case, ModelSettings } from "../../../case/model";
import { type Reference, referencesFor, sameProblem } from "../../../case/references";
import { useAllowed } from "../../state/assignments";
import { type RunRecord, useRuns } from "../../state/runs";

/** The published plans of this case and model, cheapest first. An assignment never gives them away. */
export function useReferences(network: Case, model: ModelSettings): Reference[] {
  const { changes } = useAllowed();
  return useMemo(() => (changes ? referencesFor(network, model) : []), [network, model, changes]);
}

/** The cheapest of them, for its cost, unless an assignment hides that too. */
export function useBestKnown(network: Case, model: ModelSettings): Reference | undefined {
  const { bestKnown } = useAllowed();
  return useMemo(
    () => (bestKnown ? referencesFor(network, model)[0] : undefined),
    [network, model, bestKnown],
  );
}

/** The user's runs on this case and model that found a feasible plan, newest first. */
export function useSuccessfulRuns(network: Case, model: ModelSettings): RunRecord[] {
  const { searches } = useAllowed();
  return useRuns((runs) => runs.records).filter(
    ({ spec, result }) => searches && result.plans.length > 0 && sameProblem(spec, { network, model }),
  );
}

/** (investment − benchmark) / benchmark; `null` where a benchmark of 0 leaves no ratio. */
export function gapTo(benchmark: number, investment: number): number | null {
  if (Math.abs(investment - benchmark) <= 1e-9 * benchmark) return 0;
  return benchmark > 0 ? investment / benchmark - 1 : null;
}
