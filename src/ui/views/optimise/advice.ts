import { least } from "d3-array";
import type { Case } from "../../../case/model";
import { hasBudget, stageCases } from "../../../case/stages";
import { isDeterministic } from "../../../search/algorithms";
import type { RunResult, RunSpec } from "../../../search/run";
import { type CaseTotals, totalsOf } from "../../shared/open-case/totals";

export type Advice =
  | "raiseBudget"
  | "addGeneration"
  | "lossesOff"
  | "coverLosses"
  | "addReactive"
  | "addCandidates"
  | "secureDispatch"
  | "automaticPenalty"
  | "risingPenalty"
  | "runLonger"
  | "moreEvaluations"
  | "tryPlus"
  | "searchWider"
  | "n1Off";

/** Of the stage that has the least generation to spare. */
export function tightestTotals(network: Case): CaseTotals {
  return least(stageCases(network).map(totalsOf), ({ load, generation }) => generation - load) as CaseTotals;
}

/** What to try after a run with no feasible plan, likeliest first. `losses` are the nearest plan's, in MW. */
export function adviceFor(
  { network, model, search }: RunSpec,
  { stopReason, lowPenalty, beyondBudget }: Pick<RunResult, "stopReason" | "lowPenalty" | "beyondBudget">,
  losses: number,
  lacksReactive = false,
): Advice[] {
  const { load, generation, candidates } = tightestTotals(network);
  // No circuit and no setting makes up for missing generation.
  if (generation < load - 1e-6) return ["addGeneration"];
  if (losses > 0 && generation < load + losses) return [model.network === "ac" ? "coverLosses" : "lossesOff"];

  const searchedAll = candidates === 0 || stopReason === "exhausted";
  // A constructive heuristic has no population.
  const isGenetic = !isDeterministic(search.algorithm);
  const applies: [Advice, boolean][] = [
    ["raiseBudget", beyondBudget !== undefined],
    [model.alpha === null ? "risingPenalty" : "automaticPenalty", lowPenalty !== undefined],
    ["addReactive", lacksReactive],
    ["runLonger", stopReason === "stopped"],
    ["moreEvaluations", stopReason === "evaluation-limit"],
    ["secureDispatch", model.n1 && model.dispatch === "least-cost"],
    ["tryPlus", !searchedAll && stopReason !== "stopped" && search.algorithm !== "aga-pet-plus"],
    ["searchWider", isGenetic && !searchedAll && stopReason !== "stopped"],
    ["addCandidates", stopReason !== "stopped" && !beyondBudget],
    ["n1Off", model.n1 && !beyondBudget],
    ["raiseBudget", hasBudget(network) && !beyondBudget],
  ];
  return applies.filter(([, holds]) => holds).map(([advice]) => advice);
}
