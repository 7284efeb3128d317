/** The package's public interface. All that it exports is a promise to later releases: see docs/library.md. */
export { InputError } from "../case/localized";
export type { Case } from "../case/model";
export type { Plan } from "../case/plan";
export type { Finding } from "../operation/findings";
export type { Algorithm, SearchContext } from "../search/algorithm";
export type { Individual, Proposal } from "../search/individual";
export type { OperatorContext, Operators } from "../search/operators/operators";
export { type ApproachesOptions, type ApproachesResult, approaches } from "./approaches";
export { type EvaluateOptions, type EvaluateResult, evaluate } from "./evaluate";
export { type ExactOptions, type ExactResult, exact } from "./exact";
export { type CaseSource, type LoadOptions, loadCase } from "./load-case";
export { defineAlgorithm, geneticAlgorithm } from "./own-algorithm";
export { formatPlan, parsePlan } from "./plans";
export { type ReliabilityOptions, type ReliabilityResult, reliability } from "./reliability";
export { type RunOptions, type RunResult, run } from "./run";
export { exportStudy, type StudyOptions, study } from "./study";
export type { StudyResult } from "./study-result";
