/** The tour's questions to the engine, which works in the inspector's worker. */
import { useCallback, useEffect, useState } from "react";
import type { RunResult } from "../../../search/run";
import { problemText } from "../../../workers/problem-text";
import { inspectorPool } from "../../state/engine";
import { demoSpec, NETWORK, SECURE_MODEL } from "./example";
import type { Score } from "./slow-motion";
import { usePlace } from "./usePlace";

const PROBLEM = problemText(NETWORK, SECURE_MODEL);

export const score: Score = (batch) => inspectorPool.run((worker) => worker.score(PROBLEM, batch, "fast"));

/**
 * Asks whenever `ask` changes, and keeps the last answer on show until the next arrives.
 * A failure goes to the view's error boundary, which offers to try again.
 */
export function useAnswer<Answer>(ask: () => Promise<Answer>): Answer | undefined {
  const [state, setState] = useState<{ answer?: Answer; error?: unknown }>({});
  useEffect(() => {
    let wanted = true;
    ask().then(
      (answer) => wanted && setState({ answer }),
      (error) => wanted && setState({ error }),
    );
    return () => {
      wanted = false;
    };
  }, [ask]);
  if (state.error) throw state.error;
  return state.answer;
}

/** The run of the tour's seed, from its start to its stop. */
export function useDemoRun({ refinement }: { refinement: boolean }): RunResult | undefined {
  const { seed } = usePlace();
  return useAnswer(
    useCallback(
      () => inspectorPool.run((worker) => worker.runWhole(demoSpec(seed, refinement))),
      [seed, refinement],
    ),
  );
}
