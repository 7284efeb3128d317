import { isDeterministic } from "../../../search/algorithms";
import type { RunResult, RunSpec } from "../../../search/run";
import { totalsOf } from "../../shared/open-case/totals";

export type Advice =
  | "addGeneration"
  | "lossesOff"
  | "addCandidates"
  | "secureDispatch"
  | "automaticPenalty"
  | "risingPenalty"
  | "runLonger"
  | "moreEvaluations"
  | "tryPlus"
  | "searchWider"
  | "n1Off";

/** What to try after a run with no feasible plan, likeliest first. `losses` are the nearest plan's, in MW. */
export function adviceFor(
  { network, model, search }: RunSpec,
  { stopReason, lowPenalty }: Pick<RunResult, "stopReason" | "lowPenalty">,
  losses: number,
): Advice[] {
  const { load, generation, candidates } = totalsOf(network);
  // No circuit and no setting makes up for missing generation.
  if (generation < load - 1e-6) return ["addGeneration"];
  if (losses > 0 && generation < load + losses) return ["lossesOff"];

  const searchedAll = candidates === 0 || stopReason === "exhausted";
  // A constructive heuristic has no population.
  const isGenetic = !isDeterministic(search.algorithm);
  const applies: [Advice, boolean][] = [
    [model.alpha === null ? "risingPenalty" : "automaticPenalty", lowPenalty !== undefined],
    ["runLonger", stopReason === "stopped"],
    ["moreEvaluations", stopReason === "evaluation-limit"],
    ["secureDispatch", model.n1 && model.dispatch === "least-cost"],
    ["tryPlus", !searchedAll && stopReason !== "stopped" && search.algorithm !== "aga-pet-plus"],
    ["searchWider", isGenetic && !searchedAll && stopReason !== "stopped"],
    ["addCandidates", stopReason !== "stopped"],
    ["n1Off", model.n1],
  ];
  return applies.filter(([, holds]) => holds).map(([advice]) => advice);
}
