import type { Highs } from "highs";
import { createEvaluator, EVALUATION_SHORTCUTS, type EvaluationShortcuts } from "../operation/evaluator";
import type { Algorithm } from "./algorithm";
import { SEARCH_SHORTCUTS, type SearchShortcuts } from "./proposal-evaluator";
import type { RunResult, RunSpec } from "./run";
import { Stepper } from "./stepper";

/** A run from start to end on this thread. */
export function runWhole(
  highs: Highs,
  spec: RunSpec,
  shortcuts: Partial<EvaluationShortcuts & SearchShortcuts> = {},
  own?: Algorithm,
): RunResult {
  const start = performance.now();
  const evaluator = createEvaluator(highs, spec.network, spec.model, {
    ...EVALUATION_SHORTCUTS,
    ...shortcuts,
  });
  try {
    const stepper = new Stepper(highs, spec, evaluator, { ...SEARCH_SHORTCUTS, ...shortcuts }, own);
    let request = stepper.advance();
    while (request) {
      request = stepper.advance(request === "generation" ? undefined : evaluator.score(request, spec.solver));
    }
    return { ...stepper.finish(), seconds: (performance.now() - start) / 1000 };
  } finally {
    evaluator.dispose();
  }
}
