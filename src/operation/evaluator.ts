import type { Highs } from "highs";
import type { Case, ModelSettings } from "../case/model";
import { hasBudget, hasStages } from "../case/stages";
import { ScheduleEvaluator } from "./schedule-evaluator";
import { EVALUATION_SHORTCUTS, type EvaluationShortcuts, StaticEvaluator } from "./static-evaluator";

export { EVALUATION_SHORTCUTS, type EvaluationShortcuts };

/** Plan in, evaluation out, for one case and model. No answer depends on what was solved before. */
export type Evaluator = StaticEvaluator | ScheduleEvaluator;

/** The case must be valid (`assertValidCase`). Call `dispose` when done. */
export function createEvaluator(
  highs: Highs,
  network: Case,
  model: ModelSettings,
  shortcuts: EvaluationShortcuts = EVALUATION_SHORTCUTS,
): Evaluator {
  const Kind = hasStages(network) || hasBudget(network) ? ScheduleEvaluator : StaticEvaluator;
  return new Kind(highs, network, model, shortcuts);
}
