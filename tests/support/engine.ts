import loadHighs from "highs";
import { findBuiltIn } from "../../src/case/built-ins";
import { type Case, type Corridor, DEFAULT_MODEL, type ModelSettings } from "../../src/case/model";
import { parsePlan } from "../../src/case/plan";
import type { SolverName } from "../../src/operation/evaluation";
import { createEvaluator, EVALUATION_SHORTCUTS } from "../../src/operation/evaluator";
import { flatten } from "../../src/operation/flat-result";
import { inspectPlan } from "../../src/operation/result";

export const highs = await loadHighs();

export const CLASSICAL = { ...DEFAULT_MODEL, losses: false, n1: false };

export const TRANSPORT: ModelSettings = { ...CLASSICAL, network: "transport" };

/** HiGHS then owes nothing to the fast solver, so each is a check on the other. */
export const HIGHS_ALONE = { ...EVALUATION_SHORTCUTS, advancedStart: false };

export const builtIn = (id: string) => findBuiltIn(id)?.network as Case;

export function resultOf(
  network: Case,
  model: Partial<ModelSettings>,
  plan: string | Uint8Array,
  solver: SolverName = "highs",
  shortcuts = EVALUATION_SHORTCUTS,
) {
  const evaluator = createEvaluator(highs, network, { ...DEFAULT_MODEL, ...model }, shortcuts);
  try {
    return inspectPlan(evaluator, typeof plan === "string" ? parsePlan(network, plan) : plan, solver);
  } finally {
    evaluator.dispose();
  }
}

/** As the library gives it. */
export const inspect = (...problem: Parameters<typeof resultOf>) => flatten(resultOf(...problem), true);

/** Buses are numbered from 1, in the order of their loads. */
export function smallCase(
  loads: number[],
  generators: Case["generators"],
  corridors: Partial<Corridor>[],
): Case {
  const defaults = {
    from: 1,
    to: 2,
    resistance: 0,
    reactance: 0.1,
    capacity: 100,
    existing: 1,
    maxNew: 0,
    cost: 10,
  };
  return {
    format: "aga-pet-case",
    version: 1,
    name: "Test",
    baseMVA: 100,
    costUnit: "M$",
    swingBus: 1,
    buses: loads.map((load, index) => ({ id: index + 1, load })),
    generators,
    corridors: corridors.map((corridor) => ({ ...defaults, ...corridor })),
  };
}
