/** The part of marking that needs the engine: plans in plan notation, on one case and model. */
import { InputError, type Language, type Localized, UserError } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import { costOf } from "../case/objective";
import { formatPlan, type Plan, parsePlan } from "../case/plan";
import type { Verdict } from "../operation/evaluation";
import type { Evaluator } from "../operation/evaluator";
import { findingWords } from "../operation/finding-words";
import { evaluatePlan } from "../operation/result";

export interface Judgement {
  /** In standard notation, if it fits the case. */
  plan: string;
  feasible: boolean;
  /** What the model minimises; `null` for a plan that cannot be evaluated. */
  cost: number | null;
  failure: Localized | null;
}

export interface CheapestPlan {
  plan: string;
  cost: number;
}

export interface Bench {
  network: Case;
  model: ModelSettings;
  evaluator: Evaluator;
}

/** A plan that does not fit the case, or has no power flow, fails with that reason. */
export function judgePlan({ network, model, evaluator }: Bench, text: string): Judgement {
  try {
    const plan = parsePlan(network, text);
    const { feasible, costs, findings } = evaluatePlan(evaluator, plan);
    const say = (language: Language): string => {
      const { failures, sentence } = findingWords(network, language);
      const unproved = findings.filter(({ kind }) => kind === "noneFound");
      return [...failures(findings, 1), ...unproved.map((finding) => sentence(finding))].join(" ");
    };
    const failure = feasible ? null : { en: say("en"), pt: say("pt") };
    return { plan: formatPlan(network, plan), feasible, cost: costOf(costs, model), failure };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { plan: text, feasible: false, cost: null, failure: error.text };
  }
}

/** The cheapest of these plans that is feasible here; of equals, the earliest. One that cannot be evaluated is passed over. */
export function cheapestFeasible(
  { network, model, evaluator }: Bench,
  texts: readonly string[],
): CheapestPlan | null {
  let best: CheapestPlan | null = null;
  function beatsBest(plan: Plan): number | null {
    const bar = best?.cost ?? Infinity;
    if (evaluator.objective.lowerBound(evaluator.objective.investmentIn(plan)) >= bar) return null;
    // The fast solver sifts; a cost that is reported comes from HiGHS, as the answers' own do.
    const beats = (verdict: Verdict): boolean => verdict.feasible && costOf(verdict, model) < bar;
    if (!beats(evaluator.judge(plan, "fast"))) return null;
    const verdict = evaluator.judge(plan);
    return beats(verdict) ? costOf(verdict, model) : null;
  }
  for (const text of texts) {
    try {
      const cost = beatsBest(parsePlan(network, text));
      if (cost !== null) best = { plan: text, cost };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  return best;
}
