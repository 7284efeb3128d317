import { InputError } from "../case/localized";
import type { Case } from "../case/model";
import { formatPlan, parsePlan } from "../case/plan";
import { type Evaluation, flatten } from "../operation/flat-result";
import { EngineApi } from "../workers/engine-api";
import { type Assumed, assumedIn } from "./assumed";
import { type Explanation, explain } from "./explain";
import { platform } from "./host";
import {
  assertKnownOptions,
  MODEL_OPTIONS,
  type ModelOptions,
  readOptions,
  readProblem,
  type Switched,
  switchedIn,
} from "./options";
import { readPlanText } from "./plans";

export interface EvaluateOptions extends ModelOptions {
  /** Adds `circuits` and `redispatch`. */
  explain?: boolean;
}

const EVALUATE_OPTIONS = { ...MODEL_OPTIONS, explain: { kind: "switch", default: false } } as const;

export interface EvaluateResult extends Evaluation, Partial<Explanation>, Assumed, Switched {
  plan: string;
}

/** On the caller's thread, and kept between calls: starting a worker takes far longer than an evaluation. */
let engine: Promise<EngineApi> | undefined;

async function startEngine(): Promise<EngineApi> {
  const started = new EngineApi();
  await started.start(await platform.solver());
  return started;
}

/** Evaluates one plan, such as `"3-5 4-6x3"`; by default, the network as it stands. */
export async function evaluate(
  network: Case,
  plan = "",
  options: EvaluateOptions = {},
): Promise<EvaluateResult> {
  assertKnownOptions(options, Object.keys(EVALUATE_OPTIONS));
  const problem = readProblem(network, options);
  const { solver, explain: explains } = readOptions(EVALUATE_OPTIONS, options);
  const circuits = parsePlan(problem.network, readPlanText(plan));
  engine ??= startEngine();
  try {
    const started = await engine;
    const { network: checked, model } = problem;
    const result = started.inspect(checked, model, circuits, solver);
    return {
      plan: formatPlan(checked, circuits),
      ...flatten(result),
      ...(explains && explain(result, (fewer) => started.evaluate(checked, model, fewer, solver))),
      ...switchedIn(options),
      ...assumedIn(checked, model),
    };
  } catch (error) {
    // HiGHS did not load, or failed so that its memory cannot be trusted.
    if (!(error instanceof InputError)) engine = undefined;
    throw error;
  }
}
